using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>The rows of numbers of a table, to judge its columns by what they hold.</summary>
internal sealed class TableData
{
    /// <summary>Values enough to tell what a column holds, however many empty cells lie between them.</summary>
    private const int SampleSize = 200;

    private static readonly WordList UnitHeadings = new("unit units uom einheit");

    private readonly Table table;
    private readonly int width;

    public TableData(Table table)
    {
        this.table = table;
        int[] temperatures = [.. table.Temperatures.Select(column => column.Index)];
        bool HasTemperature(SheetRow row) => temperatures.Any(index => CellNumbers.IsMeantAsNumber(row[index]));

        Rows = table.Body.FindAll(row => HasTemperature(row) || row.HoldsData);
        width = Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Length);
    }

    public IReadOnlyList<SheetRow> Rows { get; }

    public IEnumerable<Cell?> CellsAt(int index) => Rows.Select(row => row[index]);

    /// <summary>Whether any of the column's values is such.</summary>
    public bool HasSome(int index, Func<Cell, bool> isSuch) => ValuesAt(index).Any(isSuch);

    /// <summary>Whether more than half of the column's first values are such.</summary>
    public bool HasMostly(int index, Func<Cell, bool> isSuch)
    {
        Cell[] sample = [.. ValuesAt(index).Take(SampleSize)];
        return 2 * sample.Count(isSuch) > sample.Length;
    }

    /// <summary>The positions within the table that none of the columns has, and that are not ignored.</summary>
    public List<int> IndicesBesides(IEnumerable<TableColumn> columns)
    {
        int count = Math.Max(0, Math.Min(table.Span.End, width) - table.Span.First);
        IEnumerable<int> taken = columns.Select(column => column.Index).Concat(table.Ignored);
        return [.. Enumerable.Range(table.Span.First, count).Except(taken)];
    }

    /// <summary>The top cell of a column's heading; one with no text where the column has none.</summary>
    public Cell HeadingCellAt(int index) =>
        table.HeaderCellsAt(index).FirstOrDefault() ?? new Cell(table.Place with { Column = index + 1 }, "");

    /// <summary>All the text of a column's heading, on one line.</summary>
    public string TitleAt(int index) => table.TitleAt(index);

    /// <summary>A column that is given its role for what it holds.</summary>
    public TableColumn ColumnAt(int index, Role role)
    {
        Cell cell = HeadingCellAt(index);
        return new TableColumn(index, cell, cell.Text, new Heading(role, Sureness.Guess, ""));
    }

    /// <summary>
    /// The column that holds the units of another's values: one headed "Unit" just to its right, or else one such as
    /// "temperature_unit" whose cells are units of its kind.
    /// </summary>
    public int? UnitColumnOf(TableColumn column)
    {
        int next = column.Index + 1;
        if (table.HeaderCellsAt(next).Any(heading => UnitHeadings.Matches(heading.Text)))
        {
            return next;
        }

        if (column.Heading.HasUnit)
        {
            return null;
        }

        Dimension? dimension = Roles.DimensionOf(column.Role);
        foreach (int index in IndicesBesides([]))
        {
            string title = TitleAt(index);
            bool namesUnitOfSomething = Vocabulary.Words(title) is [_, _, ..] words && words.Any(UnitHeadings.Contains);
            bool isOfOtherEnd =
                Heading.Read([title])?.Role is Role role && role != column.Role && role != Role.Temperature;
            bool HoldsUnit(Cell cell) => Dimension.InTable(cell.Text) == dimension;

            if (namesUnitOfSomething && !isOfOtherEnd && HasMostly(index, HoldsUnit))
            {
                return index;
            }
        }

        return null;
    }

    private IEnumerable<Cell> ValuesAt(int index) =>
        CellsAt(index).OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell));
}
