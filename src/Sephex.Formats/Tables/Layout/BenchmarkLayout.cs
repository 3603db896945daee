using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// The layout without a header in which Letsios, Kouyialis and Misener (2018) published the benchmark problems of heat
/// recovery. A line has a name such as HS1, CS1, HU1 or CU1, the supply and the target temperature, and then the heat
/// capacity flow of a stream or the price of a utility.
/// </summary>
internal static class BenchmarkLayout
{
    /// <summary>The name and three numbers.</summary>
    private const int CellsInLine = 4;

    private const int LettersOfKind = 2;

    private const string Explanation =
        "there is no header, and the lines are read as in the published benchmarks: name, supply and target "
        + "temperature, and the heat capacity flow of a stream (HS, CS) or the price of a utility (HU, CU)";

    private static readonly string[] Headings =
    [
        "Name",
        "Supply temperature",
        "Target temperature",
        "Heat capacity flow",
        "Price",
        "Kind",
        "a utility's fourth number",
    ];

    /// <summary>
    /// Null unless every line of numbers is such a line. With other names, the third number might as well be a duty.
    /// </summary>
    public static Table? Find(Sheet sheet)
    {
        List<SheetRow> lines = [];
        List<SheetRow> remarks = [];
        foreach (SheetRow row in sheet.Rows)
        {
            Cell[] cells = [.. row.Filled];
            StreamKind? kind = KindOf(cells[0].Text);
            if (kind is not null && HasItsNumbers(cells, kind))
            {
                lines.Add(UnderHeadings(row, cells, kind));
            }
            else if (kind is not null || cells.Count(CellNumbers.IsNumber) >= CellsInLine - 1)
            {
                return null;
            }
            else
            {
                remarks.Add(row);
            }
        }

        if (lines.Count == 0)
        {
            return null;
        }

        SheetRow header = new(lines[0].Place, [.. Headings.Select(text => new Cell(lines[0].Place, text))]);
        List<TableColumn> columns = HeaderFinder
            .ColumnsOf([header])
            .FindAll(column => column.Index < Headings.Length - 1);
        return new Table(sheet with { DecimalMark = '.' }, remarks, [header], columns)
        {
            Body = lines,
            Explanation = Explanation,
        };
    }

    private static StreamKind? KindOf(string name)
    {
        string letters = name.TrimEnd("0123456789".ToCharArray());
        return letters.Length == LettersOfKind && StreamKind.Read(letters) is { IsHot: not null } kind ? kind : null;
    }

    /// <summary>
    /// A few of the published files give each utility one number more, which their authors do not read.
    /// </summary>
    private static bool HasItsNumbers(Cell[] cells, StreamKind kind)
    {
        bool hasRightCount = cells.Length == CellsInLine || (kind.IsUtility && cells.Length == CellsInLine + 1);
        return hasRightCount && cells.Skip(1).All(CellNumbers.IsNumber);
    }

    private static SheetRow UnderHeadings(SheetRow row, Cell[] cells, StreamKind kind)
    {
        Cell name = cells[0];
        Cell supply = cells[1];
        Cell target = cells[2];
        Cell? capacity = kind.IsUtility ? null : cells[3];
        Cell? price = kind.IsUtility ? cells[3] : null;
        Cell letters = name with { Text = name.Text[..LettersOfKind] };
        return new SheetRow(row.Place, [name, supply, target, capacity, price, letters, .. cells[CellsInLine..]]);
    }
}
