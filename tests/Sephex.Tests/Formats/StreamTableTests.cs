using System.Text;
using System.Text.Json;
using Sephex.Formats;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Formats;

/// <summary>
/// The same four streams, which need 20 kW of heating and 60 kW of cooling at 10 K, in the layouts that people keep.
/// </summary>
public sealed class StreamTableTests : IDisposable
{
    private const string Rows = "A,20,135,2\nB,170,60,3\nC,80,140,4\nD,150,30,1.5\n";
    private const string Plain = "Name,Supply temperature,Target temperature,CP\n" + Rows;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("Stream,Tin,Tout,mCp")]
    [InlineData("stream name,T_in,T_out,F*Cp (kW/K)")]
    [InlineData("No.,T in °C,T out °C,CP kW/°C")]
    [InlineData("Tag,INLET TEMP. (DEG C),OUTLET TEMP. (DEG C),HEAT CAPACITY FLOW RATE (KW/K)")]
    [InlineData(",Ts / °C,Tt / °C,CP / kW K-1")]
    [InlineData("id,supplyTemp,targetTemp,heatCapacityFlow")]
    [InlineData("name,t_supply_degC,t_target_degC,cp_kW_per_K")]
    [InlineData("Stream,T1,T2,W (kW/K)")]
    [InlineData("Stream,From,To,Heat capacity flowrate")]
    [InlineData("Stream,Initial temperature (Ts),Final temperature (Tt),\"Heat capacity\nrate, kW/K\"")]
    [InlineData("Strom,Eintrittstemperatur in °C,Austrittstemperatur in °C,Wärmekapazitätsstrom in kW/K")]
    [InlineData("Nom,Température d'entrée (°C),Température de sortie (°C),mCp (kW/K)")]
    [InlineData("Survey of 2024,,,\nRev,3,Date,2024\n\nStream,Temperature (°C),,CP\n,In,Out,kW/K")]
    [InlineData(",Supply,Target,Heat capacity\nStream,temperature,temperature,flow rate\n-,[°C],[°C],[kW/K]")]
    [InlineData("Stream,Ts（°C）,Tt（°C）,MCP [KW/C OR KW/K]")]
    [InlineData("sep=,\nStream,Ts,Tt,CP\n1,2,3,4")]
    public void Columns_are_found_by_meaning(string header) => AssertFourStreams($"{header}\n{Rows}");

    [Theory]
    [InlineData(
        "Duty (MW);Target (K);Supply (K)\n0,23;408,15;293,15\n0,33;333,15;443,15\n0,24;413,15;353,15\n0,18;303,15;423,15"
    )]
    [InlineData("Name;Ts;Tt;Q [W]\nA;20;135;230.000,0\nB;170;60;330.000\nC;80;140;240 000\nD;150;30;180'000")]
    [InlineData(
        "Name,Ts,Tt,Q [W]\n\"A, wet\",20,135,\"230,000\"\n6\" line,170,60,\"330,000\"\nC,80,140,\"240,000\"\nD,150,30,\"180,000\""
    )]
    [InlineData(
        "Name\tTs\tTt\tΔH\r\nA\t20 °C\t275 °F\t(230)\r\nB\t170\t60\t330\r\nC\t80\t140\t−240\r\nD\t150\t30\t0.18 MW\r\nTotal\t\t\t40\r\n"
    )]
    [InlineData("Name,Ts,Tt,Duty,Unit\nA,20,135,230,kW\nB,170,60,0.33,MW\nC,80,140,240,kW\nD,150,30,180,kW")]
    [InlineData("Name,Ts,Tt,Flow,Cp\nA,20,135,1,2\nB,170,60,2,1.5\nC,80,140,1,4\nD,150,30,0.5,3")]
    [InlineData(
        "Name,Ts,Tt,CP,Duty\nA,20,135,2,\nB,170,60,-,330\n\nC,80,140,4,240\nMeasured in May, June and July\nD,150,30,1.5,180\n,,,,\nSum,420,365,10.5,750"
    )]
    [InlineData(
        "Name,Ts (°C),Ts (K),Tt (°C),Ts*,Inlet pressure (bar),CP\nA,20,293.15,135,25,1,2\nB,170,443.15,60,165,1,3\nC,80,353.15,140,85,1,4\nD,150,423.15,30,145,1,1.5"
    )]
    [InlineData("All temperatures in K\nName,Ts,Tt,CP\nA,293,408,2\nB,443,333,3\nC,353,413,4\nD,423,303,1.5")]
    [InlineData(
        "Hot streams\nName,Ts,Tt,CP\nB,170,60,3\nD,150,30,1.5\n\nCold streams\nName,CP,Ts,Tt\nA,2,20,135\nC,4,80,140\n\nUtilities\nName,Type,Ts,Tt\nSteam,hot,200,200"
    )]
    [InlineData("Hot,,,,,Cold\nName,Ts,Tt,CP,,Name,Ts,Tt,CP\nB,170,60,3,,A,20,135,2\nD,150,30,1.5,,C,80,140,4")]
    [InlineData(
        "Stream,A,B,C,D\nSupply temperature (°C),20,170,80,150\nTarget temperature (°C),135,60,140,30\nDuty (kW),230,330,240,180"
    )]
    [InlineData("Name,Ts,Tt,CP,Active\nA,20,135,2,yes\nB,170,60,3,yes\nOld,300,30,9,no\nC,80,140,4,\nD,150,30,1.5,yes")]
    [InlineData("Name,Ts,Tt,CP\n" + Rows + "\nExchanger,Area,Shells,Passes\nE1,20,135,2")]
    [InlineData(
        "Stream          T supply   T target   Duty   CP\n                °C         °C         kW     kW/K\nFeed 1          20         135        230\nReactor outlet  170        60                3\nRecycle         80         140        240    4\nProduct         150        30         180    1.5"
    )]
    [InlineData(
        "# a survey\nname Ts (C) Tt (C) CP\nFeed 20 135 2\nReactor outlet 170 60 3\n\"Recycle 2\" 80 140 4\nProduct 150 30 1.5"
    )]
    [InlineData(
        "| Name | Ts | Tt | CP |\n|---|---|---|---|\n| A | 20 | 135 | 2 |\n| B | 170 | 60 | 3 |\n| C | 80 | 140 | 4 |\n| D | 150 | 30 | 1.5 |"
    )]
    public void A_layout_is_read_rightly(string text) => AssertFourStreams(text);

    [Theory]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-8", true)]
    [InlineData("windows-1252", false)]
    public void An_encoding_is_recognised(string name, bool marked)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. marked ? encoding.GetPreamble() : [],
            .. encoding.GetBytes("Name,Ts (°F),Tt (°F),CP (kW/K)\r\nKühler,212,32,2\r\n"),
        ];
        PlantStream stream = Assert.Single(ProblemFile.Read(workspace.Write("t.csv", bytes)).Streams);
        Assert.Equal(("Kühler", 100, 0), (stream.Name, stream.SupplyTemperature, stream.TargetTemperature));
    }

    [Theory]
    [InlineData("windows-1253")]
    [InlineData("gb2312")]
    [InlineData("shift_jis")]
    public void The_headings_tell_the_code_page(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Encoding.GetEncoding(name).GetBytes("Name,Ts (°C),Tt (°C),Duty,ΔTcont\nA,100,50,2,7\n");
        Assert.Equal(7, Assert.Single(ProblemFile.Read(workspace.Write("t.csv", bytes)).Streams).ApproachContribution);
    }

    [Theory]
    [InlineData("Name,Type,Ts,Tt,Q\nA,Cold,20,135,230\nV,H,100,100,50", true)]
    [InlineData("Name,Ts,Tt,Q\nA,20,135,-230\nV,100,100,50", true)]
    [InlineData("Name,Ts,Tt,Q\nB,170,60,-330\nV,100,100,50", false)]
    [InlineData("Name,Ts,Tt,Q\nCold streams\nA,20,135,230\nV,100,100,50", false)]
    [InlineData("Name,Kind,Ts,Tt,Mass flow (kg/s),Latent heat (kJ/kg)\nV,condenser,100,100,0.5,100", true)]
    public void Equal_temperatures_are_a_latent_heat(string text, bool releases)
    {
        LatentHeat heat = Assert.Single(ProblemFile.Read(workspace.Write("t.csv", text)).LatentHeats);
        Assert.Equal(
            (100, releases ? 50 : null, releases ? null : 50),
            (heat.Temperature, heat.Releases, heat.Absorbs)
        );
    }

    [Theory]
    [InlineData("Name,Ts,Tt,CP,Duty\nA,20,135,2,2300", "t.csv:2, cell E2: the duty of 'A', 2300 kW, contradicts")]
    [InlineData("Name,Ts,Tt,Duty\nV,100,100,50", "cell B2: 'V' stays at 100 °C")]
    [InlineData("Name,Type,Ts,Tt,CP\nA,hot,20,135,2", "cell B2: 'A' is called hot")]
    [InlineData("Name,Ts,Tt,Q\nA,20,135,-230\nB,170,60,330\nC,80,140,240", "cell D4: the sign")]
    [InlineData(Plain + "E,90,,2", "t.csv:6: 'E' has no target temperature")]
    [InlineData(Plain + "E,90", "'E' has no target temperature")]
    [InlineData(Plain + "E,90,40,TBD", "cell D6: heat capacity flow: 'TBD' is not a number")]
    [InlineData(Plain + "E,90,40,1,5", "more values than the table has columns")]
    [InlineData("Name;Ts;Tt;Q\nA;20;135;1.234\nB;170;60;330", "'1.234' may mean 1.234 or 1234")]
    [InlineData("Name,Ts,Tt,Duty (MBtu/h)\nA,20,135,2", "cell D1: duty: 'MBtu/h' is not a known unit")]
    [InlineData("Name,Ts,Tt,Duty hp\nA,20,135,2", "is not a known unit of heat flow")]
    [InlineData("Name,Ts,Tt,Duty (1e3 kW)\nA,20,135,2", "is not a known unit of heat flow")]
    [InlineData("Name,Ts,Tt,Duty (kWh)\nA,20,135,2", "is not a known unit of heat flow")]
    [InlineData("Name,Ts (°F),Tt (°F),Duty\nA,20,135,2", "has no unit")]
    [InlineData("Name,Ts,Tt,Mass flow,CP\nA,20,135,2,2", "may be a specific heat or a heat capacity flow")]
    [InlineData("Name,Ts,Tt,Duty summer (kW),Duty winter (kW)\nA,20,135,200,260", "two columns give the duty")]
    [InlineData("Name,Ts,Tt,Colour\nA,20,135,2", "no heading names a duty")]
    [InlineData(Rows, "no stream table was found")]
    [InlineData("name Ts Tt CP Q\nA 20 135 2 230\nB 170 60 330", "fewer values")]
    [InlineData("Name,Ts,Tt,CP\nA,-300,135,2", "cell B2: streams.A.supply_temperature: -300 °C is below absolute zero")]
    public void What_is_contradictory_or_ambiguous_is_refused_by_cell(string text, string message)
    {
        Outcome outcome = Run("targets", workspace.Write("t.csv", text), "--min-approach", "10");
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("point", 1.234)]
    [InlineData("comma", 1234)]
    public void The_user_may_say_which_is_the_decimal_mark(string mark, double duty) =>
        Near(duty, Targets(workspace.Write("t.csv", "Name;Ts;Tt;Q\nA;20;135;1.234"), "--decimal", mark).Hot);

    [Fact]
    public void What_was_taken_assumed_and_skipped_is_said()
    {
        string error = Run(
            "targets",
            workspace.Write("t.csv", "Survey\nName,Ts,Tt,CP,Owner\nA,20,135,2,x\nA,170,60,3,y\nTotal,,,5"),
            "--min-approach",
            "10"
        ).Error;
        string[] expected =
        [
            "B 'Ts' is supply temperature in °C",
            "not used: E 'Owner'",
            "kW/K for heat capacity flow",
            "row 1 (above the header)",
            "row 5 (a total)",
            "'A (2)'",
        ];
        Assert.All(expected, note => Assert.Contains(note, error));
    }

    [Fact]
    public void An_imported_table_gives_the_same_targets_and_solves_once_completed()
    {
        string yaml = workspace.PathOf("p.yaml");
        Succeed(
            "import",
            workspace.Write("t.csv", Plain.With("A,", "\"no: #1, {x}\",").With("B,", "null,").With("C,", "007,")),
            "--output",
            yaml
        );
        Assert.Equal((20, 60), Targets(yaml));
        Assert.Equal(["no: #1, {x}", "null", "007", "D"], ProblemFile.Read(yaml).Streams.Select(stream => stream.Name));
        Assert.Contains("# TO SUPPLY", File.ReadAllText(yaml));
        Near(20, Solve(File.ReadAllText(yaml).With("\nexchangers:\n", "\n" + SteamAndWater)).Utilities[0].Duty, 1e-3);
    }

    [Theory]
    [InlineData("streams: t.csv")]
    [InlineData("stream_table: {file: t.csv, decimal: point}")]
    public void A_problem_file_can_name_a_table_which_is_then_safe_from_output(string line)
    {
        string table = workspace.Write("t.csv", Plain);
        string problem = workspace.Write("p.yaml", SteamAndWater + line);
        Assert.Equal((20, 60), Targets(problem));
        Assert.Equal(2, Run("solve", problem, "--json", table).Code);
    }

    [Fact]
    public void A_table_with_utilities_and_prices_solves_as_it_is()
    {
        string table = workspace.Write(
            "t.csv",
            "Name,Type,Ts,Tt,CP,Price (€/MWh)\nA,C,20,135,2,\nB,H,170,60,3,\nSteam,HU,200,200,,30\nWater,CU,10,20,,1\ndTmin,10"
        );
        Assert.Contains($"Total cost {100 * 8} €/year", Succeed("solve", table));
    }

    [Fact]
    public void Too_many_rows_are_refused() =>
        Assert.Contains(
            "limit of 100,000 rows",
            Run(
                "targets",
                workspace.Write("t.csv", Plain + string.Concat(Enumerable.Repeat("A,20,135,2\n", 100_001)))
            ).Error
        );

    internal static (double Hot, double Cold) Targets(string path, params string[] flags)
    {
        using JsonDocument json = JsonDocument.Parse(
            Succeed(["targets", path, "--min-approach", "10", "--json", "-", .. flags])
        );
        return (
            Math.Round(json.RootElement.GetProperty("hot_utility").GetDouble(), 6),
            Math.Round(json.RootElement.GetProperty("cold_utility").GetDouble(), 6)
        );
    }

    private void AssertFourStreams(string text) => Assert.Equal((20, 60), Targets(workspace.Write("t.csv", text)));
}
