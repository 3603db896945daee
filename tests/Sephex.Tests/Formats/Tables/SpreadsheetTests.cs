using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using NPOI.HSSF.UserModel;
using NPOI.SS.UserModel;
using NPOI.SS.Util;
using NPOI.XSSF.UserModel;
using Sephex.Formats;

namespace Sephex.Tests.Formats.Tables;

/// <summary>What only a workbook can hold, in real xls and xlsx files that another library writes.</summary>
public sealed class SpreadsheetTests : TableTests
{
    private const string DemoSheet =
        "Name,Ts,Tt,CP,,Utility,Type,Ts,Tt,Price\nH1,240,90,2.5,,Fuel,hot,280,279,5\nC1,50,210,4,,Air,cold,10,20,1";
    private const string CheapUtilities = "Utility,Type,Ts,Tt,Price\nSteam,hot,280,279,5\nWater,cold,10,20,1";
    private const string Megawatts = "Name,Ts,Tt,Duty\nH1,185,55,0.52\nH2,140,45,0.57\nC1,30,165,0.675\nC2,70,130,0.42";

    public static TheoryData<string> Kinds => ["xls", "xlsx"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_workbook_is_read_with_its_formulas_names_and_sheets(string kind)
    {
        IWorkbook book = NewBook(kind);
        ISheet streams = AddSheet(book, "Ströme", Streams.With("H2", "Kühler"));
        streams.GetRow(1).GetCell(3).SetCellFormula("520/(B2-C2)");
        AddSheet(book, "Utilities", Utilities);
        AddSheet(book, "Options", "ΔTmin,12");
        book.GetCreationHelper().CreateFormulaEvaluator().EvaluateAll();
        string path = Save(book, kind);

        Problem problem = ProblemFile.Read(path);
        Assert.Equal(kind == "xls" ? 0xD0 : 'P', File.ReadAllBytes(path)[0]);
        Assert.Equal(("Kühler", 12), (problem.Streams[1].Name, problem.Exchangers!.MinApproach));
        Assert.Equal(12_600, Cost(path));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_merged_cell_counts_for_all_its_rows(string kind)
    {
        const string Table =
            "Type,Name,Temperature,,Duty,dT cont\n,,In (K),Out (K)\nhot,H1,458.15,328.15,520,20\n"
            + ",V,373.15,,50\ncold,C1,303.15,438.15,675";
        string path = WithMerges(kind, Table, "A1:A2", "B1:B2", "C1:D1", "E1:E2", "F1:F2", "A3:A4", "C4:D4", "F3:F5");

        Problem problem = ProblemFile.Read(path);
        Assert.Equal([20, 20], problem.Streams.Select(stream => stream.ApproachContribution));
        Assert.Equal(
            (100, 50, 20),
            (
                problem.LatentHeats[0].Temperature,
                problem.LatentHeats[0].Releases,
                problem.LatentHeats[0].ApproachContribution
            )
        );
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_stream_that_takes_two_rows_is_one_stream(string kind)
    {
        string path = WithMerges(
            kind,
            "Name,Ts,Tt,CP,Remark\nH1,185,55,4,measured\n,,,,in May",
            "A2:A3",
            "B2:B3",
            "C2:C3",
            "D2:D3"
        );
        Assert.Equal((0, 520), Targets(path));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_merged_duty_may_be_a_sum_and_is_refused(string kind) =>
        Assert.Contains(
            "cell D2: the duty is merged",
            Refusal("targets", WithMerges(kind, "Name,Ts,Tt,Duty\nH1,185,55,520\nH2,140,45", "D2:D3"))
        );

    [Theory]
    [InlineData("xlsx", "0.000 \"MW\"", 1)]
    [InlineData("xls", "0.000 \"MW\"", 1)]
    [InlineData("xls", "#,##0.00\\ \\M\\W;[Red]\\-#,##0.00\\ \\M\\W", 1)]
    [InlineData("xlsx", "General\" MW\"", 1)]
    [InlineData("xlsx", "0.0\\ [$MW]", 1)]
    [InlineData("xlsx", "0.0,\" MW\"", 1000)]
    [InlineData("xlsx", "0\" approx.\"", 1000)]
    public void A_unit_in_the_number_format_is_read(string kind, string format, double stored) =>
        Assert.Equal(Summer, Targets(WithFormat(kind, Megawatts, format, stored)));

    [Theory]
    [InlineData("Duty (kW)", "0.00 \"MW\"", "shows MW, but its column is in kW")]
    [InlineData("Duty", "0.00 \"MBtu/h\"", "'MBtu/h' is not a known unit")]
    public void A_format_that_is_not_clear_is_refused(string heading, string format, string message) =>
        Assert.Contains(message, Refusal("targets", WithFormat("xlsx", Megawatts.With("Duty", heading), format, 1)));

    [Theory]
    [InlineData("xls", 4, false)]
    [InlineData("xls", 4, true)]
    [InlineData("xls", 5, true)]
    [InlineData("xlsx", 5, true)]
    public void An_error_is_no_empty_cell(string kind, int column, bool isFormula)
    {
        IWorkbook book = NewBook(kind);
        AddSheet(book, "Cover", "Survey");
        ISheet sheet = AddSheet(
            book,
            "Data",
            "Name,Ts,Tt,CP,dT cont,Type\nH1,185,55,4,5,hot\nH2,140,45,6,5,hot\nC1,30,165,5,5,cold"
        );
        ICell cell = sheet.GetRow(2).GetCell(column);
        if (isFormula)
        {
            cell.SetCellFormula("1/0");
            book.GetCreationHelper().CreateFormulaEvaluator().EvaluateAll();
        }
        else
        {
            cell.SetCellErrorValue(FormulaError.DIV0.Code);
        }

        string refusal = Refusal("targets", Save(book, kind));
        Assert.Contains($"sheet 'Data', cell {(char)('A' + column)}3", refusal);
        Assert.Contains("holds the error #DIV/0!", refusal);
    }

    [Fact]
    public void An_error_is_found_where_rows_and_cells_have_no_addresses()
    {
        IWorkbook book = NewBook("xlsx");
        ISheet sheet = AddSheet(book, "Data", "Name,Ts,Tt,CP,dT cont\nH1,185,55,4,5\nH2,140,45,6,5");
        sheet.GetRow(2).GetCell(4).SetCellErrorValue(FormulaError.REF.Code);
        string path = Save(book, "xlsx");
        RemoveAddresses(path);
        Assert.Contains("cell E3: approach contribution: the cell holds the error #REF!", Refusal("targets", path));
    }

    [Theory]
    [InlineData("Streams", "Demo", DemoSheet, "Streams", Streams, "Utilities", Utilities)]
    [InlineData("Plant", "Demo", DemoSheet, "Plant", Streams + Utilities, "Utilities", CheapUtilities)]
    [InlineData(
        "Streams B",
        "Streams A",
        Header + WinterRows,
        "Utilities A",
        CheapUtilities,
        "Streams B",
        Streams,
        "Utilities B",
        Utilities
    )]
    [InlineData(
        "Summer",
        "Winter",
        Header + WinterRows,
        "Winter utilities",
        CheapUtilities,
        "Summer",
        Streams,
        "Utilities",
        Utilities
    )]
    [InlineData(
        "Streams",
        "Streams",
        Streams,
        "Utilities",
        Utilities,
        "Streams (2)",
        Header + WinterRows,
        "Utilities (2)",
        CheapUtilities
    )]
    [InlineData(
        "Plant",
        "Demo",
        DemoSheet + "\n\nArea cost,500",
        "Plant",
        Streams + Utilities,
        "Demo costs",
        "Fixed cost,9000"
    )]
    public void A_chosen_sheet_takes_nothing_from_other_cases(string chosen, params string[] namesAndTables)
    {
        string path = WithSheets(namesAndTables);
        Assert.Equal(12_600, Cost(path, "--sheet", chosen));
        Assert.Equal(12_600, Cost(path, "--case", chosen));
    }

    [Fact]
    public void An_error_is_found_in_a_large_xls_file_whose_last_sector_is_not_padded()
    {
        IWorkbook book = NewBook("xls");
        ISheet sheet = AddSheet(book, "Data", Header + string.Concat(Enumerable.Repeat(SummerRows, 500)));
        sheet.GetRow(2000).GetCell(3).SetCellErrorValue(FormulaError.NA.Code);
        byte[] bytes = File.ReadAllBytes(Save(book, "xls"));

        string refusal = Refusal("targets", Files.Write("short.xls", bytes[..^8]));
        Assert.Contains("cell D2001: heat capacity flow: the cell holds the error #N/A", refusal);
    }

    [Fact]
    public void The_plant_of_a_whole_problem_may_forbid_matches_too()
    {
        const string Settings = "Setting,Value\nMinimum approach,10\nArea cost,0";
        string streams = Streams.With("CP", "CP,Forbidden").With("55,4", "55,4,C1") + "\ndTmin,20\nArea cost,120";
        ExchangerSettings read = ProblemFile
            .Read(WithSheets("Problem", Settings, "Streams", streams, "Utilities", Utilities))
            .Exchangers!;
        Assert.Equal((10, 0), (read.MinApproach, read.Cost.AreaCost));
        Assert.Equal([new MatchPair("H1", "C1")], read.Forbidden);
    }

    [Fact]
    public void Two_lists_of_utilities_need_a_choice()
    {
        string path = WithSheets("Streams", Streams, "Utilities today", Utilities, "Utilities 2040", CheapUtilities);
        Assert.Contains("each hold utilities", Refusal("solve", path));
        Assert.Equal(Summer, Targets(path));
        Assert.Equal(12_600, Cost(path, "--sheet", "Streams", "--sheet", "Utilities today"));
    }

    [Fact]
    public void Costs_and_forbidden_matches_may_have_sheets_of_their_own()
    {
        string path = WithSheets(
            "Streams",
            Streams,
            "Economics",
            "Area cost,120",
            "Results",
            "Area cost,5321",
            "Forbidden",
            "Hot,Cold\nH2,C1"
        );
        ExchangerSettings settings = ProblemFile.Read(path).Exchangers!;
        Assert.Equal((120, new MatchPair("H2", "C1")), (settings.Cost.AreaCost, Assert.Single(settings.Forbidden)));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_survey_may_have_its_sides_in_merged_headings(string kind)
    {
        const string Survey =
            "Exchanger,Hot side,,,Cold side,,,Duty (kW)\n,Stream,In,Out,Stream,In,Out\n"
            + "E1,Oil,150,95,Feed,40,95,550\nK1,Oil,95,40,CW,15,25,550\nF1,Steam,,,Feed,95,150,550";
        IWorkbook book = NewBook(kind);
        AddSheet(book, "Cover", "Energy survey");
        ISheet sheet = AddSheet(book, "Exchangers", Survey);
        sheet.AddMergedRegion(CellRangeAddress.ValueOf("B1:D1"));
        sheet.AddMergedRegion(CellRangeAddress.ValueOf("E1:G1"));
        Assert.Contains("450 kW crosses", Workspace.Succeed("rate", Save(book, kind), "--min-approach", "10"));
    }

    private static IWorkbook NewBook(string kind) => kind == "xls" ? new HSSFWorkbook() : new XSSFWorkbook();

    /// <summary>A sheet with the cells of a text with commas. Numbers are stored as such.</summary>
    private static ISheet AddSheet(IWorkbook book, string name, string table)
    {
        ISheet sheet = book.CreateSheet(name);
        foreach ((int index, string line) in table.Split('\n').Index())
        {
            IRow row = sheet.CreateRow(index);
            foreach ((int column, string text) in line.Split(',').Index())
            {
                if (double.TryParse(text, CultureInfo.InvariantCulture, out double number))
                {
                    row.CreateCell(column).SetCellValue(number);
                }
                else if (text.Length > 0)
                {
                    row.CreateCell(column).SetCellValue(text);
                }
            }
        }

        return sheet;
    }

    private static void RemoveAddresses(string path)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Update);
        using Stream part = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        string xml = new StreamReader(part).ReadToEnd();
        part.SetLength(0);
        using StreamWriter writer = new(part);
        writer.Write(Regex.Replace(xml, " r=\"[A-Z]*[0-9]+\"", ""));
    }

    private string Save(IWorkbook book, string kind)
    {
        using MemoryStream bytes = new();
        book.Write(bytes, leaveOpen: true);
        book.Dispose();
        return Files.Write($"t.{kind}", bytes.ToArray());
    }

    private string WithSheets(params string[] namesAndTables)
    {
        IWorkbook book = NewBook("xlsx");
        foreach (string[] sheet in namesAndTables.Chunk(2))
        {
            AddSheet(book, sheet[0], sheet[1]);
        }

        return Save(book, "xlsx");
    }

    private string WithMerges(string kind, string table, params string[] ranges)
    {
        IWorkbook book = NewBook(kind);
        ISheet sheet = AddSheet(book, "Data", table);
        foreach (string range in ranges)
        {
            sheet.AddMergedRegion(CellRangeAddress.ValueOf(range));
        }

        return Save(book, kind);
    }

    /// <summary>With the last column in the format, and its numbers multiplied by the factor.</summary>
    private string WithFormat(string kind, string table, string format, double factor)
    {
        IWorkbook book = NewBook(kind);
        ISheet sheet = AddSheet(book, "Data", table);
        ICellStyle style = book.CreateCellStyle();
        style.DataFormat = book.CreateDataFormat().GetFormat(format);
        for (int row = 1; row <= sheet.LastRowNum; row++)
        {
            ICell cell = sheet.GetRow(row).Cells[^1];
            cell.SetCellValue(factor * cell.NumericCellValue);
            cell.CellStyle = style;
        }

        return Save(book, kind);
    }
}
