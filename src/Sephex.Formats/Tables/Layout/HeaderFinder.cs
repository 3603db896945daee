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
    /// <param name="firstData">The row of numbers under them.</param>
    public static Table? Find(Sheet sheet, List<SheetRow> textRows, SheetRow firstData)
    {
        SheetRow[] candidates = [.. textRows.TakeLast(RowsToSearch).Where(MayBeInHeader)];
        List<Table> tables = [];
        for (int count = 1; count <= MostHeaderRows; count++)
        {
            for (int first = candidates.Length - count; first >= 0; first--)
            {
                tables.Add(TableUnder(candidates[first..(first + count)], sheet, textRows, firstData));
            }
        }

        return tables.Where(table => table.IsUsable || table.HasBothTemperatures).MaxBy(ScoreOf);
    }

    /// <summary>The columns to which the header gives a role.</summary>
    public static List<TableColumn> ColumnsOf(IReadOnlyList<SheetRow> header, SheetRow? firstData = null)
    {
        List<TableColumn> columns = [];
        int width = header.Max(row => row.Cells.Length);
        for (int index = 0; index < width; index++)
        {
            if (ColumnAt(index, header, firstData?[index]) is TableColumn column)
            {
                columns.Add(column);
            }
        }

        return WithoutTimes(columns);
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

    private static Table TableUnder(SheetRow[] header, Sheet sheet, List<SheetRow> textRows, SheetRow firstData)
    {
        int top = textRows.IndexOf(header[0]);
        List<TableColumn> columns = ColumnsOf(header, firstData);
        bool HoldsRange(TableColumn column) =>
            column.Role.IsTemperature() && CellRange.Read(firstData[column.Index]) is not null;

        return new Table(sheet, textRows[..top], header, columns)
        {
            Body = [.. textRows[top..].Except(header)],
            HasRanges = columns.Any(HoldsRange),
        };
    }

    /// <summary>
    /// "tstart" and "tend" are temperatures in one table, and in another the times beside "Tin" and "Tout".
    /// </summary>
    private static List<TableColumn> WithoutTimes(List<TableColumn> columns)
    {
        List<TableColumn> ends = columns.FindAll(column => column.Role is Role.Supply or Role.Target);
        List<TableColumn> mayBeTimes = ends.FindAll(column =>
            !column.Heading.HasUnit && TimeHeadings.MayBeTime(column.Title)
        );

        // A capital T is a temperature, unless the others are surely so.
        bool IsOutranked(TableColumn time) =>
            ends.Except(mayBeTimes)
                .Any(other =>
                    other.Role == time.Role && (other.Heading.Sureness > Sureness.Guess || time.Title[0] != 'T')
                );

        return [.. columns.Except(mayBeTimes.Where(IsOutranked))];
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

    private static TableColumn? ColumnAt(int index, IReadOnlyList<SheetRow> header, Cell? firstValue)
    {
        // A merged cell heads all its columns, but only those that have a heading of their own are columns.
        IEnumerable<Cell> filled = header.Select(row => row.Covering(index)).OfType<Cell>();
        Cell[] cells = [.. filled.Where(cell => !CellNumbers.IsBlank(cell))];
        Cell? own = header.Select(row => row[index]).FirstOrDefault(cell => !CellNumbers.IsBlank(cell));
        if (own is null)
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
        Heading? heading = Heading.Read(texts, CellNumbers.DimensionOf(firstValue));
        return heading is null ? null : new TableColumn(index, own, title, heading);
    }

    /// <summary>Saved as text, a merged "Temperature (°C)" above "In" and "Out" stands over the first only.</summary>
    private static Cell? GroupReachingOver(int index, IReadOnlyList<SheetRow> header)
    {
        if (header.Count == 1 || header[0].Covering(index) is not null)
        {
            return null;
        }

        return header[0][index - 1] is Cell left && NamesGroup(left) ? left : null;
    }
}
