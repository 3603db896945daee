using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Finds a header: up to three rows of text that stand above a row of numbers and name its columns.</summary>
internal static class HeaderFinder
{
    /// <summary>A word over a group of columns, the headings, and their units.</summary>
    private const int MostHeaderRows = 3;

    /// <summary>Labels and remarks may stand between a header and its numbers, but not many.</summary>
    private const int RowsToSearch = 8;

    // Headers are ranked first by being usable, then mainly by the number of columns that they name.
    private const int ScoreIfUsable = 1000;
    private const int ScorePerColumn = 10;
    private const int ScorePerUnit = 5;

    /// <summary>
    /// The table that the best header among the rows begins, or null. Ties go to fewer and lower rows.
    /// </summary>
    /// <param name="sheet">Their sheet.</param>
    /// <param name="textRows">The rows between one row of numbers and the next.</param>
    public static Table? Find(Sheet sheet, List<SheetRow> textRows)
    {
        SheetRow[] candidates = [.. textRows.TakeLast(RowsToSearch).Where(MayBeInHeader)];
        List<Table> tables = [];
        for (int count = 1; count <= MostHeaderRows; count++)
        {
            for (int first = candidates.Length - count; first >= 0; first--)
            {
                tables.Add(TableUnder(candidates[first..(first + count)], sheet, textRows));
            }
        }

        return tables.Where(table => table.IsUsable || table.HasBothTemperatures).MaxBy(ScoreOf);
    }

    /// <summary>The columns to which the header gives a role.</summary>
    public static List<TableColumn> ColumnsOf(IReadOnlyList<SheetRow> header)
    {
        List<TableColumn> columns = [];
        int width = header.Max(row => row.Cells.Length);
        for (int index = 0; index < width; index++)
        {
            if (ColumnAt(index, header) is TableColumn column)
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    private static bool MayBeInHeader(SheetRow row)
    {
        if (row.Ragged || row.Cells.Any(CellNumbers.IsNumber))
        {
            return false;
        }

        if (row.LoneCell is not Cell lone)
        {
            return true;
        }

        // A lone cell is a title, unless it is a word over a group of columns or a unit.
        bool isInFirstColumn = row[0] is not null;
        return !isInFirstColumn && (NamesGroup(lone) || Dimension.InTable(lone.Text) is not null);
    }

    private static bool NamesGroup(Cell cell) => Heading.Read([cell.Text])?.Role == Role.Temperature;

    private static Table TableUnder(SheetRow[] header, Sheet sheet, List<SheetRow> textRows)
    {
        int top = textRows.IndexOf(header[0]);
        return new Table(sheet, textRows[..top], header, ColumnsOf(header))
        {
            Body = [.. textRows[top..].Except(header)],
        };
    }

    private static int ScoreOf(Table table)
    {
        int score = table.IsUsable ? ScoreIfUsable : 0;
        foreach (TableColumn column in table.Columns)
        {
            score += ScorePerColumn + column.Heading.Sureness;
            score += column.Heading.HasUnit ? ScorePerUnit : 0;
        }

        return score;
    }

    private static TableColumn? ColumnAt(int index, IReadOnlyList<SheetRow> header)
    {
        IEnumerable<Cell> filled = header.Select(row => row[index]).OfType<Cell>();
        Cell[] cells = [.. filled.Where(cell => !CellNumbers.IsBlank(cell))];
        if (cells.Length == 0)
        {
            return null;
        }

        string[] texts = [.. cells.Select(cell => cell.Text)];
        if (GroupReachingOver(index, header) is Cell group)
        {
            string[] withGroup = [group.Text, .. texts];
            texts = Heading.Read(withGroup)?.Role is Role.Supply or Role.Target ? withGroup : texts;
        }

        string title = string.Join(' ', texts).ReplaceLineEndings(" ");
        return Heading.Read(texts) is Heading heading ? new TableColumn(index, cells[0], title, heading) : null;
    }

    /// <summary>A merged "Temperature (°C)" above "In" and "Out" stands in the first of the two only.</summary>
    private static Cell? GroupReachingOver(int index, IReadOnlyList<SheetRow> header)
    {
        if (header.Count == 1 || header[0][index] is not null)
        {
            return null;
        }

        return header[0][index - 1] is Cell left && NamesGroup(left) ? left : null;
    }
}
