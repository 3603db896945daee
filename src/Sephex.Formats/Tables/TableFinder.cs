using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables;

/// <summary>A column that has a role.</summary>
internal sealed record TableColumn(int Index, Cell Cell, string Title, Heading Heading);

/// <summary>One header with the rows under it, and the rows above it that belong to no table.</summary>
internal sealed record Table(
    Sheet Sheet,
    IReadOnlyList<SheetRow> Above,
    IReadOnlyList<SheetRow> Header,
    IReadOnlyList<TableColumn> Columns
)
{
    public List<SheetRow> Body { get; init; } = [];

    /// <summary>The columns that it spans, where tables stand side by side.</summary>
    public (int First, int End) Span { get; init; } = (0, int.MaxValue);

    public bool Has(params Role[] roles) => Columns.Any(column => roles.Contains(column.Heading.Role));

    public bool HasHeat =>
        Has(Role.Duty, Role.HeatCapacityFlow, Role.BareCp)
        || (Has(Role.MassFlow) && Has(Role.SpecificHeat, Role.LatentHeat));

    /// <summary>Whether the rows are utilities unless they say otherwise.</summary>
    public bool IsOfUtilities =>
        (Vocabulary.NotionsOf(Sheet.Name) & (Notion.Utility | Notion.Fluid)) == Notion.Utility
        || StreamKind.Read(Sheet.Name) is { IsUtility: true }
        || (!HasHeat && Has(Role.Price, Role.MaxDuty))
        || Columns.Where(column => column.Heading.Role == Role.Name).MaxBy(column => column.Heading.Sureness)
            is TableColumn name
            && Vocabulary.NotionsOf(name.Title).HasFlag(Notion.Utility);

    public bool IsUsable =>
        (Has(Role.Supply) && Has(Role.Target) && (HasHeat || IsOfUtilities))
        || (Has(Role.Temperature, Role.Supply) && (IsOfUtilities || (Has(Role.Duty) && Has(Role.Temperature))));
}

/// <summary>Finds the tables in a sheet. A header is up to three rows of text that stand above a row of numbers and name its columns.</summary>
internal static class TableFinder
{
    private const int HeaderRows = 3;

    /// <summary>Usable tables, and those that name temperatures but no heat.</summary>
    public static List<Table> Find(Sheet sheet)
    {
        List<Table> tables = [];
        List<SheetRow> pending = [];
        foreach (SheetRow row in sheet.Rows)
        {
            int numbers = row.Cells.Count(cell => CellNumbers.IsNumber(cell) || cell?.Defect is not null);
            if (numbers < 2)
            {
                pending.Add(row);
                continue;
            }

            if (pending.Count > 0 && ReadHeader(sheet, pending) is Table table)
            {
                // What stands between two tables is judged as the end of the first, so that a stream with gaps is not taken for a title.
                tables.LastOrDefault()?.Body.AddRange(table.Above);
                tables.Add(
                    tables.Count == 0
                        ? table with
                        {
                            Above = [.. sheet.Rows.TakeWhile(above => above != table.Header[0])],
                        }
                        : table
                );
            }
            else
            {
                tables.LastOrDefault()?.Body.AddRange(pending);
            }

            tables.LastOrDefault()?.Body.Add(row);
            pending.Clear();
        }

        tables.LastOrDefault()?.Body.AddRange(pending);
        return [.. tables.SelectMany(SideBySide)];
    }

    private static Table? ReadHeader(Sheet sheet, List<SheetRow> pending)
    {
        // A lone cell is a title, unless it is a word over a group of columns or a unit.
        static bool MayHead(SheetRow row) =>
            !row.Ragged
            && !row.Cells.Any(CellNumbers.IsNumber)
            && (
                row.Filled.Skip(1).Any()
                || (
                    row[0] is null
                    && (IsGroup(row.Filled.First().Text) || Dimension.InTable(row.Filled.First().Text) is not null)
                )
            );

        SheetRow[] candidates = [.. pending.TakeLast(8).Where(MayHead)];
        Table? best = null;
        int bestScore = 0;
        for (int count = 1; count <= HeaderRows; count++)
        {
            for (int first = candidates.Length - count; first >= 0; first--)
            {
                SheetRow[] header = candidates[first..(first + count)];
                Table table = new(sheet, [.. pending.TakeWhile(row => row != header[0])], header, ColumnsOf(header))
                {
                    Body = [.. pending.SkipWhile(row => row != header[0]).Except(header)],
                };
                int score =
                    table.Columns.Sum(column => 10 + column.Heading.Sureness + (column.Heading.Unit.Length > 0 ? 5 : 0))
                    + (table.IsUsable ? 1000 : 0);
                if (score > bestScore && (table.IsUsable || (table.Has(Role.Supply) && table.Has(Role.Target))))
                {
                    (best, bestScore) = (table, score);
                }
            }
        }

        return best;
    }

    private static bool IsGroup(string text) => Heading.Read([text])?.Role == Role.Temperature;

    public static List<TableColumn> ColumnsOf(IReadOnlyList<SheetRow> header)
    {
        List<TableColumn> columns = [];
        for (int index = 0; index < header.Max(row => row.Cells.Length); index++)
        {
            Cell[] cells =
            [
                .. header.Select(row => row[index]).OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell)),
            ];
            string[] texts = [.. cells.Select(cell => cell.Text)];

            // A merged "Temperature (°C)" above "In" and "Out" stands in the first of the two only.
            if (
                header.Count > 1
                && header[0][index] is null
                && header[0][index - 1] is Cell left
                && texts.Length > 0
                && IsGroup(left.Text)
            )
            {
                texts = Heading.Read([left.Text, .. texts])?.Role is Role.Supply or Role.Target
                    ? [left.Text, .. texts]
                    : texts;
            }

            if (texts.Length > 0 && Heading.Read(texts) is Heading heading)
            {
                columns.Add(new TableColumn(index, cells[0], string.Join(' ', texts).ReplaceLineEndings(" "), heading));
            }
        }

        return columns;
    }

    /// <summary>Hot streams on the left and cold ones on the right repeat the same headings.</summary>
    private static IEnumerable<Table> SideBySide(Table table)
    {
        TableColumn[] columns = [.. table.Columns];
        for (int split = 3; split < columns.Length; split++)
        {
            Table left = table with { Columns = columns[..split], Span = (table.Span.First, columns[split].Index) };
            Table right = table with
            {
                Columns = columns[split..],
                Span = (columns[split].Index, table.Span.End),
                Above = [],
            };
            if (
                columns[split].Heading.Role == columns[0].Heading.Role
                && left.IsUsable
                && right.IsUsable
                && !RepeatsInOtherUnits(left, right)
            )
            {
                return [left, .. SideBySide(right)];
            }
        }

        return [table];
    }

    private static bool RepeatsInOtherUnits(Table left, Table right) =>
        !right.Has(Role.Name) && right.Columns[0].Heading.Unit != left.Columns[0].Heading.Unit;
}
