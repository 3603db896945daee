using System.IO.Compression;
using ClosedXML.Excel;
using Sephex.Formats;
using Sephex.Formats.Problems;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Formats;

public sealed class WorkbookTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Cli.CommandTests.Examples), MemberType = typeof(Cli.CommandTests))]
    public void An_example_as_a_workbook_is_the_same_problem(string name)
    {
        Succeed("example", name, "--output", workspace.PathOf("p.xlsx"));
        Succeed("import", workspace.PathOf("p.xlsx"), "--output", workspace.PathOf("back.yaml"));
        string expected = ProblemYamlWriter.Write(Example(name));
        Assert.Equal(expected, ProblemYamlWriter.Write(ProblemFile.Read(workspace.PathOf("p.xlsx"))));
        Assert.Equal(expected, ProblemYamlWriter.Write(ProblemFile.Read(workspace.PathOf("back.yaml"))));
        Near(CostOf(Example(name))!.Value, CostOf(ProblemFile.Read(workspace.PathOf("p.xlsx"))), 1e-9);
    }

    /// <summary>
    /// Version 0.1.0 wrote each workbook from the YAML file beside it. Together they fill every sheet.
    /// </summary>
    [Theory]
    [InlineData("format-1-workbook")]
    [InlineData("format-1-workbook-columns")]
    public void A_workbook_of_the_released_tool_opens_whole(string name)
    {
        string stem = Path.Combine(Repository, "tests", "Sephex.Tests", "Formats", "Released", name);
        string expected = ProblemYamlWriter.Write(ProblemFile.Read(stem + ".yaml"));
        Assert.Equal(expected, ProblemYamlWriter.Write(ProblemFile.Read(stem + ".xlsx")));
    }

    [Fact]
    public void Names_that_look_like_formulas_numbers_or_totals_stay_names()
    {
        string text = ExampleText("whole-plant")
            .With("Membrane:", "'=1+1':")
            .With("Effluent:", "\"'蒸気\":")
            .With("Crude:", "'007':")
            .With("Reactor:", "Total condenser:");
        Succeed("import", workspace.Write("p.yaml", text), "--output", workspace.PathOf("p.xlsx"));
        Assert.Equal(
            ProblemYamlWriter.Write(ProblemFile.Parse(text)),
            ProblemYamlWriter.Write(ProblemFile.Read(workspace.PathOf("p.xlsx")))
        );
        using XLWorkbook workbook = new(workspace.PathOf("p.xlsx"));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void A_unit_in_a_heading_may_be_changed_and_a_fault_names_its_cell()
    {
        string path = workspace.PathOf("p.xlsx");
        Succeed("example", "example-1", "--output", path);
        using XLWorkbook workbook = new(path);
        IXLWorksheet feeds = workbook.Worksheet("Feeds");
        feeds.Cell("E1").Value = "flow of a [t/h]";
        feeds.Cell("E2").Value = 54;
        feeds.Cell("B2").Value = "140 °F";
        workbook.Save();
        Feed feed = ProblemFile.Read(path).Feeds[0];
        Assert.Equal((15, 60), (feed.Flows["A"], feed.Temperature));
        feeds.Cell("F2").Value = -1;
        workbook.Save();
        Assert.Contains("sheet 'Feeds', cell F2: feeds.F1.flows.B: -1 is negative", Run("check", path).Error);
    }

    [Fact]
    public void A_doubtful_number_in_a_problem_workbook_asks_for_the_decimal_mark()
    {
        string path = workspace.PathOf("p.xlsx");
        Succeed("example", "example-1", "--output", path);
        using XLWorkbook workbook = new(path);
        workbook.Worksheet("Feeds").Cell("E2").Value = "1,234";
        workbook.Save();
        IReadOnlyList<Fault> faults = Assert.Throws<InvalidInputException>(() => ProblemFile.Read(path)).Faults;
        Assert.Equal(Setting.DecimalMark, Assert.Single(faults).Setting);
    }

    [Fact]
    public void Formulas_are_read_by_their_stored_value_and_text_as_numbers() =>
        Assert.Equal(
            (20, 60),
            StreamTableTests.Targets(
                Book(book =>
                    (book.Worksheet(1).Cell("E4").FormulaA1, book.Worksheet(1).Cell("E7").Value) = ("1+1", "1,5")
                )
            )
        );

    [Theory]
    [InlineData("1/0", true, "cell E4: heat capacity flow: the cell holds the error #DIV/0!")]
    [InlineData("1+1", false, "cell E4: heat capacity flow: the cell holds a formula with no stored value")]
    public void A_cell_without_a_usable_value_is_refused(string formula, bool calculate, string message) =>
        Assert.Contains(
            message,
            Run("targets", Book(book => book.Worksheet(1).Cell("E4").FormulaA1 = formula, calculate)).Error
        );

    [Fact]
    public void Two_sheets_of_streams_need_a_choice()
    {
        string path = Book(book => book.Worksheet(1).CopyTo("Winter").Cell("E4").Value = 3);
        Assert.Contains("Choose one sheet", Run("targets", path).Error);
        Assert.Equal((20, 60), StreamTableTests.Targets(path, "--sheet", "summer"));
    }

    [Fact]
    public void Utilities_may_have_a_sheet_of_their_own()
    {
        string path = Book(book =>
            book.AddWorksheet("Utilities")
                .Cell("A1")
                .InsertData(
                    new object[][]
                    {
                        ["Name", "Type", "Temperature (°C)", "Price ($/GJ)"],
                        ["Steam", "Hot", 200, 10],
                        ["Water", "Cold", 10, 0],
                    }
                )
        );
        Assert.Contains($"Total cost {20 * 288} $/year", Succeed("solve", path, "--min-approach", "10"));
    }

    [Fact]
    public void What_is_no_readable_workbook_is_refused_with_a_remedy()
    {
        Assert.Contains(
            "Save As",
            Run("targets", workspace.Write("old.xls", [0xD0, 0xCF, 0x11, 0xE0, 0, 0, 0, 0])).Error
        );
        Assert.Contains(
            "Save As",
            Run("targets", workspace.Write("cut.xlsx", File.ReadAllBytes(Book(_ => { }))[..900])).Error
        );
        Assert.Contains("Save As", Run("targets", Zip("xl/workbook.bin", 1)).Error);
        Assert.Contains("unpacks to more than the limit", Run("targets", Zip("xl/workbook.xml", 101)).Error);
    }

    private string Zip(string part, int megabytes)
    {
        string path = workspace.PathOf($"{megabytes}.xlsb");
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        using Stream entry = zip.CreateEntry(part, CompressionLevel.Fastest).Open();
        entry.Write(new byte[megabytes << 20]);
        return path;
    }

    private string Book(Action<XLWorkbook> change, bool calculate = true)
    {
        using XLWorkbook book = new();
        IXLWorksheet sheet = book.AddWorksheet("Summer");
        sheet.Cell("A1").Value = "Heat survey";
        sheet
            .Cell("B3")
            .InsertData(
                new object[][]
                {
                    ["Name", "Ts", "Tt", "CP"],
                    ["A", 20, 135, 2],
                    ["B", 170, 60, 3],
                    ["C", 80, 140, 4],
                    ["D", 150, 30, 1.5],
                }
            );
        change(book);
        book.SaveAs(workspace.PathOf("t.xlsx"), new SaveOptions { EvaluateFormulasBeforeSaving = calculate });
        return workspace.PathOf("t.xlsx");
    }
}
