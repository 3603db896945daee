using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// Finds the tables in a sheet: one below another, side by side, or with their headings down the side.
/// </summary>
internal static class TableFinder
{
    /// <summary>A table that runs across has a row for each quantity, and a few titles.</summary>
    private const int MostRowsAcross = 40;

    /// <summary>Two temperatures and a heat.</summary>
    private const int FewestColumns = 3;

    /// <summary>Usable tables, and those that name both temperatures but no heat.</summary>
    public static List<Table> Find(Sheet sheet)
    {
        List<Table> tables = FindDownwards(sheet);

        // Cut at single spaces, headings of several words would shift the values of their lines.
        bool mayRunAcross = sheet.Rows.Count <= MostRowsAcross && sheet.Delimiter != ' ';
        if (tables.Count == 0 && mayRunAcross)
        {
            return FindDownwards(sheet.Transposed()).FindAll(table => table.IsUsable);
        }

        return tables;
    }

    private static List<Table> FindDownwards(Sheet sheet)
    {
        List<Table> tables = [];
        List<SheetRow> textRows = [];
        foreach (SheetRow row in sheet.Rows)
        {
            if (!row.HoldsData)
            {
                textRows.Add(row);
                continue;
            }

            if (textRows.Count > 0 && HeaderFinder.Find(sheet, textRows, row) is Table table)
            {
                Begin(table, tables);
            }
            else
            {
                tables.LastOrDefault()?.Body.AddRange(textRows);
            }

            tables.LastOrDefault()?.Body.Add(row);
            textRows.Clear();
        }

        tables.LastOrDefault()?.Body.AddRange(textRows);
        return [.. tables.SelectMany(SplitSideBySide)];
    }

    private static void Begin(Table table, List<Table> tables)
    {
        if (tables.Count == 0)
        {
            IEnumerable<SheetRow> allAbove = table.Sheet.Rows.TakeWhile(row => row != table.Header[0]);
            tables.Add(table with { Above = [.. allAbove] });
            return;
        }

        // What stands between two tables is also judged as the end of the first, so that a stream with gaps is not
        // taken for a title.
        tables[^1].Body.AddRange(table.Above);
        tables.Add(table);
    }

    /// <summary>Parts tables that share the rows of their headers.</summary>
    private static IEnumerable<Table> SplitSideBySide(Table table)
    {
        TableColumn[] columns = [.. table.Columns];
        for (int split = FewestColumns; split < columns.Length; split++)
        {
            // Hot streams on the left and cold ones on the right repeat the same headings.
            bool repeats = columns[split].Role == columns[0].Role;
            bool followsGap = HasGapBetween(columns[split - 1], columns[split], table);
            if (!repeats && !followsGap)
            {
                continue;
            }

            int border = columns[split].Index;
            Table left = table with { Columns = columns[..split], Span = table.Span with { End = border } };
            Table right = table with { Columns = columns[split..], Span = table.Span with { First = border } };
            bool standsAlone = repeats ? right.IsUsable : IsTableOfItsOwn(right);
            if (left.IsUsable && standsAlone && !RepeatsInOtherUnits(left, right))
            {
                return [left, .. SplitSideBySide(right)];
            }
        }

        return [table];
    }

    private static bool HasGapBetween(TableColumn left, TableColumn right, Table table)
    {
        IEnumerable<int> between = Enumerable.Range(left.Index + 1, right.Index - left.Index - 1);
        return between.Any(index => table.Header.All(row => row.Covering(index) is null));
    }

    /// <summary>Utilities with their own names, or scratch work under "In" and "Out"; not just more columns.</summary>
    private static bool IsTableOfItsOwn(Table right) =>
        (right.IsUsable && right.Has(Role.Name)) || (right.HasBothTemperatures && right.TemperaturesAreGuessed);

    private static bool RepeatsInOtherUnits(Table left, Table right) =>
        !right.Has(Role.Name)
        && right.Columns[0].Role == left.Columns[0].Role
        && right.Columns[0].Heading.Unit != left.Columns[0].Heading.Unit;
}
