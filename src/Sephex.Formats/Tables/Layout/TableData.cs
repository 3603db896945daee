using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>The rows of numbers of a table, to judge its columns by what they hold.</summary>
internal sealed class TableData
{
    /// <summary>Rows enough to tell what a column holds.</summary>
    private const int SampleRows = 200;

    private static readonly WordList UnitHeadings = new("unit units uom einheit");

    private readonly Table table;

    public TableData(Table table)
    {
        this.table = table;
        Rows = [.. table.Body.Where(row => row.Cells.Count(CellNumbers.IsNumber) >= SheetRow.LeastNumbersInData)];
    }

    public IReadOnlyList<SheetRow> Rows { get; }

    public IEnumerable<Cell?> CellsAt(int index) => Rows.Select(row => row[index]);

    /// <summary>Whether any of the column's first values is such.</summary>
    public bool HasSome(int index, Func<Cell, bool> isSuch) => SampleAt(index).Any(isSuch);

    /// <summary>Whether more than half of the column's first values are such.</summary>
    public bool HasMostly(int index, Func<Cell, bool> isSuch)
    {
        Cell[] sample = SampleAt(index);
        return 2 * sample.Count(isSuch) > sample.Length;
    }

    /// <summary>The positions within the table that none of the columns has.</summary>
    public List<int> IndicesBesides(IEnumerable<TableColumn> columns)
    {
        int width = Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Length);
        int count = Math.Max(0, Math.Min(table.Span.End, width) - table.Span.First);
        return [.. Enumerable.Range(table.Span.First, count).Except(columns.Select(column => column.Index))];
    }

    /// <summary>The top cell of a column's heading; one with no text where the column has none.</summary>
    public Cell HeadingCellAt(int index) =>
        table.HeaderCellsAt(index).FirstOrDefault() ?? new Cell(table.Place with { Column = index + 1 }, "");

    /// <summary>A column that is given its role for what it holds.</summary>
    public TableColumn ColumnAt(int index, Role role)
    {
        Cell cell = HeadingCellAt(index);
        return new TableColumn(index, cell, cell.Text, new Heading(role, Sureness.Guess, ""));
    }

    /// <summary>The text to the right of a value, if that column is headed "Unit".</summary>
    public string? UnitBeside(SheetRow row, TableColumn column)
    {
        int next = column.Index + 1;
        if (row[next] is not { Number: null } cell)
        {
            return null;
        }

        return table.HeaderCellsAt(next).Any(heading => UnitHeadings.Matches(heading.Text)) ? cell.Text : null;
    }

    private Cell[] SampleAt(int index) =>
        [.. CellsAt(index).Take(SampleRows).OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell))];
}
