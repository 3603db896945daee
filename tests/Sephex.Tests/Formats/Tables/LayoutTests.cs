using Sephex.Formats;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Formats.Tables;

/// <summary>What stands in, beside and below ordinary tables.</summary>
public sealed class LayoutTests : TableTests
{
    private const string DutyRows = "H1,185,55,520\nH2,140,45,570\nC1,30,165,675\nC2,70,130,420\n";

    [Theory]
    [InlineData("tag,input_temperature,output_temperature,heat_load")]
    [InlineData("Stream,Input,Output,Energy input (kW)")]
    [InlineData("Stream,InputTemp,OutputTemp,Heat transfer (kW)")]
    [InlineData("Stream,Entering temperature,Leaving temperature,Heat transfer rate")]
    [InlineData("Stream,T input [°C],T output [°C],Heat transferred")]
    [InlineData("Strom,Zulauftemperatur,Ablauftemperatur,Wärmeübergang [kW]")]
    [InlineData("Corriente,T entrada,T salida,Transferencia de calor (kW)")]
    [InlineData("Stream,Tstart,Tend,Cooling capacity (kW)")]
    public void A_heading_is_known_by_its_words_and_its_unit(string header) =>
        Assert.Equal(Summer, Targets(Csv($"{header}\n{DutyRows}")));

    [Fact]
    public void The_unit_in_the_cells_decides_too() =>
        Assert.Equal(0.52 * 1000, Read("Name,Ts,Tt,Heat transfer\nH1,185,55,0.52 MW").Streams[0].Duty);

    [Theory]
    [InlineData("Tin,Tout", "tstart,tend")]
    [InlineData("Tin,Tout", "t_start [min],t_end [min]")]
    [InlineData("Ts,Tt", "ts,tf")]
    [InlineData("In,Out", "t start,t end")]
    [InlineData("Tstart,Tend", "t_start_s,t_end_s")]
    [InlineData("Start temperature,End temperature", "Start,End")]
    [InlineData("Tein,Taus", "t Anfang,t Ende")]
    [InlineData("Tin measured,Tout measured", "Tstart,Tend")]
    public void Times_are_not_taken_for_temperatures(string temperatures, string times) =>
        Assert.Equal(
            Summer,
            Targets(Csv($"Stream,{temperatures},CP,{times}\n{SummerRows.Replace("\n", ",0,6000\n")}"))
        );

    [Fact]
    public void Streams_that_run_at_different_times_get_a_warning() =>
        Assert.Contains(
            "all streams are taken to run at once",
            Run("check", Csv("Stream,Tin,Tout,CP,tstart,tend\nH1,185,55,4,0,60\nC1,30,165,5,60,90")).Error
        );

    [Theory]
    [InlineData(",,,,,0,,")]
    [InlineData("5,,,,,0,,")]
    [InlineData("5,Stream 5,,,,0,1,cold")]
    [InlineData("5,,0,0,0,0,1,")]
    [InlineData("5,,,,#DIV/0!,0.0,,")]
    [InlineData("5,,-,-,-,-,1,")]
    [InlineData("5")]
    public void A_spare_row_of_a_template_is_skipped(string row)
    {
        const string Table = "No,Name,Tin,Tout,CP,Duty,HTC,Type\n1,H1,185,55,4,520,1,hot\n";
        Assert.Equal(
            ["H1", "C1"],
            Read($"{Table}{row}\n6,C1,30,165,5,675,1,cold\n{row}\n").Streams.Select(stream => stream.Name)
        );
    }

    [Theory]
    [InlineData("5,H9,,,,40", "'H9' has no supply temperature")]
    [InlineData("5,H9,90,40,,", "'H9' has no duty")]
    [InlineData("5,H9,#REF!,#REF!,,0", "'#REF!' is not a number")]
    public void A_row_that_is_half_filled_in_is_no_spare_one(string row, string message) =>
        Assert.Contains(message, Refusal("targets", Csv($"No,Name,Tin,Tout,CP,Duty\n1,H1,185,55,4,520\n{row}")));

    [Theory]
    [InlineData("\n,,,,,In,Out,Q\n,,,,Hot,210,209,\n,,,,Cold,160,165,25")]
    [InlineData("\n,In,Out,Q\nHot,210,200,25\nCold,160,165,25")]
    [InlineData("\nItem,In,Out,Q\nE1 shell,210,200,25\nE1 tubes,160,165,25")]
    [InlineData("\n,T1,T2,Duty\nHot,210,200,25\nCold,160,165,25")]
    [InlineData("\n,Ein,Aus\nheiß,210,200")]
    [InlineData("\nT,Q\n180,115\n75,0")]
    [InlineData("\nQuick check\nName,Ts,Tt,CP\nH1 above the pinch,185,80,4")]
    [InlineData("\nNebenrechnung\nH1 oben,185,80,4")]
    [InlineData("\nCheck,185,80,4")]
    [InlineData("\nHot utility,115\nCold utility,110\nRecovered,,,980")]
    [InlineData("\n,130,520")]
    public void Scratch_work_below_the_table_is_no_stream(string below) =>
        Assert.Equal(Summer, Targets(Csv(Streams + below)));

    [Theory]
    [InlineData(
        "Name,Ts,Tt,CP,,,In,Out,Q\nH1,185,55,4,,Hot,210,200,25\nH2,140,45,6,,Cold,160,165,25\nC1,30,165,5\nC2,70,130,7"
    )]
    [InlineData("Name,Ts,Tt,CP\nH1,185,55,4,,130,520\nH2,140,45,6,,95,570\nC1,30,165,5\nC2,70,130,7")]
    [InlineData("Name,Ts,Tt,CP\nH1,185,55,4\nH2,140,45,6\n,,,,,,In,Out,Q\nC1,30,165,5,,Hot,210,200,25\nC2,70,130,7")]
    [InlineData(",In,Out,Q\nHot,210,200,25\n\n" + Streams)]
    public void Scratch_work_beside_or_above_the_table_is_no_stream(string text) =>
        Assert.Equal(Summer, Targets(Csv(text)));

    [Fact]
    public void A_nameless_row_that_stands_apart_is_asked_about() =>
        Assert.Contains(
            "t.csv:7: this row has no name and stands apart",
            Refusal("targets", Csv(Streams + "\n,185,80,4"))
        );

    [Theory]
    [InlineData(Header + "H1,185,55,4\nH2,140,45,6\n\nC1,30,165,5\nC2,70,130,7")]
    [InlineData(Header + "H1,185,55,4\nH2,140,45,6\n\nStream,In,Out,Duty\nC1,30,165,675\nC2,70,130,420")]
    [InlineData(Header + "H1,185,55,4\nH2,140,45,6\n\nCold streams\nIn,Out,Duty\n30,165,675\n70,130,420")]
    [InlineData("T hot in,T hot out,CP\n185,55,4\n140,45,6\n\nT cold in,T cold out,CP\n30,165,5\n70,130,7")]
    [InlineData("Name,Ts (K),Tt (K),CP\nH1,458,328,4\nH2,413,318,6\n\nName,Ts,Tt,CP\nC1,303,438,5\nC2,343,403,7")]
    [InlineData(
        "All temperatures in K\nName,Ts,Tt,CP,,Name,Ts,Tt,CP\nH1,458,328,4,,C1,303,438,5\nH2,413,318,6,,C2,343,403,7"
    )]
    public void Streams_in_a_second_block_are_read(string text) => Assert.Equal(Summer, Targets(Csv(text)));

    [Theory]
    [InlineData("Name,Temperature (°C),CP\nH1,185-55,4\nH2,140-45,6\nC1,30-165,5\nC2,70-130,7")]
    [InlineData(
        "Name,Type,Temperature range,CP\nH1,hot,55 – 185,4\nH2,hot,45 – 140,6\nC1,cold,30 – 165,5\nC2,cold,70 – 130,7"
    )]
    [InlineData("Name,T,Duty\nH1,458 → 328 K,520\nH2,413 → 318 K,570\nC1,303 → 438 K,675\nC2,343 → 403 K,420")]
    public void A_stream_may_have_both_temperatures_in_one_cell(string text) =>
        Assert.Equal(Summer, Targets(Csv(text)));

    [Fact]
    public void Ranges_that_all_rise_do_not_show_which_streams_are_hot() =>
        Assert.Contains(
            "does not show whether it is heated or cooled",
            Refusal("targets", Csv("Name,T,CP\nA,55-185,4\nB,30-165,5"))
        );

    [Theory]
    [InlineData("DTmin 10\nHS1 185 55 4\nHS2 140 45 6\nCS1 30 165 5\nCS2 70 130 7\nHU1 220 219 100\nCU1 15 25 10")]
    [InlineData(
        "An example\nDTmin 10.0\nHS0  185  55 4.000 \nHS1  140  45 6\nCS0   30 165 5\nCS1   70 130 7\n"
            + "HU0 220.000 219.000     100 174.022\nCU0 15 25     10 4.634"
    )]
    [InlineData(
        "DTmin\t10\nHS1\t185\t55\t4\nHS2\t140\t45\t6\nCS1\t30\t165\t5\nCS2\t70\t130\t7\n"
            + "HU1\t220\t219\t100\nCU1\t15\t25\t10"
    )]
    public void The_benchmark_layout_needs_no_header(string text)
    {
        string path = Files.Write("t.dat", text);
        Assert.Equal(10, ProblemFile.Read(path).Exchangers!.MinApproach);
        Assert.Equal((115 * 100) + (110 * 10), Cost(path));
    }

    [Theory]
    [InlineData("H1 185 55 4\nC1 30 165 5")]
    [InlineData("HS1 185 55 4 1\nCS1 30 165 5 1")]
    [InlineData("HS1 185 55 4\nCS1 30 165")]
    public void Other_numbers_without_a_header_are_refused(string text) =>
        Assert.Contains("no stream table was found", Refusal("targets", Csv(text)));

    [Theory]
    [InlineData("")]
    [InlineData("liquid")]
    public void A_kind_counts_wherever_it_first_stands(string others)
    {
        string rows = string.Concat(Enumerable.Range(1, 500).Select(number => $"S{number},{others},90,40,5\n"));
        Problem problem = Read($"Name,Type,Ts,Tt,Duty\n{rows}Fuel,hot utility,500,499,9000\n");
        Assert.Equal((500, "Fuel"), (problem.Streams.Count, Assert.Single(problem.Utilities).Name));
    }

    [Fact]
    public void What_may_change_the_answer_is_said_last()
    {
        string table = Csv("Survey\nName,Ts,Tt,CP,Owner,Margin\nH1,185,55,4,Ann,2\nC1,30,165,5,Bo,3\nTotal,,,9\n");
        string[] lines = Run("targets", table, "--min-approach", "10").Error.Trim().Split('\n');
        string[] notes = [.. lines.TakeWhile(line => line.StartsWith("note: ", StringComparison.Ordinal))];
        string[] warnings = lines[notes.Length..];

        Assert.All(warnings, line => Assert.StartsWith("warning: ", line));
        Assert.Contains("'Owner'", string.Concat(notes));
        Assert.Contains("a total", string.Concat(notes));
        Assert.Contains("'Margin'", string.Concat(warnings));
        Assert.Contains("assumed °C", string.Concat(warnings));
    }
}
