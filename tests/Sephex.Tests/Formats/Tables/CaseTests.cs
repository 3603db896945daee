namespace Sephex.Tests.Formats.Tables;

/// <summary>Tables that hold several operating cases.</summary>
public sealed class CaseTests : TableTests
{
    [Theory]
    [InlineData("OC", "1", "2")]
    [InlineData("Season", "Summer", "Winter")]
    [InlineData("Case name", "Base", "Turndown")]
    [InlineData("Time period", "1", "2")]
    [InlineData("Betriebsfall", "Sommer", "Winter")]
    [InlineData("Mode", "A", "B")]
    [InlineData("Crude slate", "Light", "Heavy")]
    [InlineData("", "SOR", "EOR")]
    public void A_column_of_cases_needs_a_choice(string heading, string first, string second)
    {
        string path = Csv($"{heading},{Header}{Marked(SummerRows, first)}{Marked(WinterRows, second)}");
        string refusal = Refusal("targets", path);
        Assert.Contains($"2 operating cases, '{first}' and '{second}'", refusal);
        Assert.Contains("--case", refusal);
        Assert.Equal(Summer, Targets(path, "--case", first));
        Assert.Equal(Winter, Targets(path, "--case", second.ToLowerInvariant()));
    }

    [Theory]
    [InlineData("Summer\n" + Streams + "\nWinter\n" + Header + WinterRows, "winter")]
    [InlineData(Header + "Case 1\n" + SummerRows + "Case 2\n" + WinterRows, "2")]
    [InlineData("Period,1\n" + Header + "A,185,55,4\n\nPeriod,2\n" + Header + WinterRows, "2")]
    [InlineData("Name,Ts,Tt,CP_1,CP_2\nH1,240,90,9,2.5\nH2,155,35,9,8\nC1,50,210,9,4\nC2,85,145,1,9", "2")]
    [InlineData("Today\n" + Streams + "\nAfter the revamp\n" + Header + WinterRows, "revamp")]
    [InlineData(Streams + "\n" + Header + WinterRows, "2")]
    [InlineData(
        "Season,"
            + Header
            + "Summer,H1,185,55,4\n,C1,30,165,5\nWinter,H1,240,90,2.5\n,H2,155,35,8\n,C1,50,210,4\n,C2,85,145,9",
        "Winter"
    )]
    [InlineData(
        "Season,"
            + Header
            + "Summer,H0,185,55,4\nWinter,H1,240,90,2.5\nall,H2,155,35,8\n,C1,50,210,4\nSummer/Winter,C2,85,145,9",
        "Winter"
    )]
    [InlineData(
        "Summer,,,,,Winter\nName,Ts,Tt,CP,,Name,Ts,Tt,CP\nH1,185,55,4,,H1,240,90,2.5\n"
            + "H2,140,45,6,,H2,155,35,8\nC1,30,165,5,,C1,50,210,4\nC2,70,130,7,,C2,85,145,9",
        "Winter"
    )]
    [InlineData(
        "Name,Ts,Tt,CP summer,CP winter\nH1,240,90,9,2.5\nH2,155,35,9,8\nC1,50,210,9,4\nC2,85,145,1,9",
        "Winter"
    )]
    [InlineData(
        "Summer\nHot streams\n"
            + Header
            + "1,185,55,4\nCold streams\n"
            + Header
            + "1,30,165,5\nWinter\nHot streams\n"
            + Header
            + "1,240,90,2.5\n2,155,35,8\nCold streams\n"
            + Header
            + "1,50,210,4\n2,85,145,9",
        "Winter"
    )]
    public void So_do_cases_in_other_layouts(string text, string winter)
    {
        Assert.Contains("case", Refusal("targets", Csv(text)));
        Assert.Equal(Winter, Targets(Csv(text), "--case", winter));
    }

    [Theory]
    [InlineData("Zone," + Header + "A,H,185,55,4\nA,C,30,165,5\nB,H,140,45,6\nB,C,70,130,7")]
    [InlineData("Zone,Owner," + Header + "A,Ann,H9,185,55,4\nA,Ann,C9,30,165,5\nB,Bo,H9,140,45,6\nB,Bo,C9,70,130,7")]
    [InlineData("Plant A\n" + Header + "H1,185,55,4\nC1,30,165,5\nPlant B\n" + Header + "H1,140,45,6\nC1,70,130,7")]
    [InlineData(
        "Hot streams\n" + Header + "1,185,55,4\n2,140,45,6\nCold streams\n" + Header + "1,30,165,5\n2,70,130,7"
    )]
    [InlineData(
        "Step,"
            + Header
            + "1,H1,185,100,4\n2,H1,100,55,4\n1,H2,140,90,6\n2,H2,90,45,6\n1,C1,30,80,5\n2,C1,80,165,5\n1,C2,70,130,7"
    )]
    [InlineData(
        "Mode," + Header + "batch,H1,185,55,4\nbatch,H2,140,45,6\ncontinuous,C1,30,165,5\ncontinuous,C2,70,130,7"
    )]
    [InlineData("Season," + Header + "Summer,H1,185,55,4\nSummer,H2,140,45,6\nsummer,C1,30,165,5\nSummer,C2,70,130,7")]
    public void Zones_segments_and_one_case_need_none(string text) => Assert.Equal(Summer, Targets(Csv(text)));

    [Fact]
    public void Utilities_that_are_listed_once_serve_every_case() =>
        Assert.Equal(
            12_600,
            Cost(Csv($"Summer\n{Streams}\nWinter\n{Header}{WinterRows}{Utilities}"), "--case", "Summer")
        );

    [Fact]
    public void A_block_of_utilities_belongs_to_the_case_that_its_title_names()
    {
        string cheap = Utilities.With(",100", ",5");
        string path = Csv(
            $"Summer\n{Streams}\nWinter\n{Header}{WinterRows}\nSummer prices{Utilities}\nWinter prices{cheap}"
        );
        Assert.Equal(12_600, Cost(path, "--case", "Summer"));
    }

    [Fact]
    public void Utilities_may_have_cases_too()
    {
        const string Prices = "\nUtility,Case,T,Price\nSteam,1,220,100\nSteam,2,220,5\nCooling water,,15,10";
        Assert.Equal(
            12_600,
            Cost(Csv($"Case,{Header}{Marked(SummerRows, "1")}{Marked(WinterRows, "2")}{Prices}"), "--case", "1")
        );
    }

    [Fact]
    public void A_problem_file_chooses_one_and_the_command_line_wins()
    {
        Csv($"OC,{Header}{Marked(SummerRows, "1")}{Marked(WinterRows, "2")}");
        string path = Files.Write("p.yaml", "stream_table: {file: t.csv, case: 2}");
        Assert.Equal(Winter, Targets(path));
        Assert.Equal(Summer, Targets(path, "--case", "1"));
        Assert.Contains("'3' is not one of the operating cases '1' and '2'", Refusal("targets", path, "--case", "3"));
    }

    [Fact]
    public void An_ignored_column_of_cases_joins_them()
    {
        string path = Csv($"Case,{Header}a,H1,185,55,4\na,H2,140,45,6\nb,C1,30,165,5\nb,C2,70,130,7");
        Assert.Equal(Summer, Targets(path, "--ignore-column", "Case"));
    }

    [Fact]
    public void A_case_that_cannot_be_found_is_not_passed_over()
    {
        Assert.Contains("no operating case 'Winter' was found", Refusal("targets", Csv(Streams), "--case", "Winter"));
        string problem = Files.Write(
            "p.yaml",
            "streams: {H1: {supply_temperature: 90, target_temperature: 40, duty: 5}}"
        );
        Assert.Contains("names no table", Refusal("targets", problem, "--case", "Winter"));
    }

    private static string Marked(string rows, string mark) =>
        string.Concat(rows.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => $"{mark},{row}\n"));
}
