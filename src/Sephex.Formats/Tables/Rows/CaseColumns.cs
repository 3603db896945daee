using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;

namespace Sephex.Formats.Tables.Rows;

/// <summary>
/// Finds a column that tells operating cases apart: one headed "Season" or the like, or any other under whose values
/// the same streams come again.
/// </summary>
internal static class CaseColumns
{
    private static readonly WordList EveryCase = new(
        "all both always any * alle beide immer tous toutes todos todas ambos"
    );

    /// <summary>Streams of different parts of a plant, and the parts of one stream, may share their names.</summary>
    private static readonly WordList HeadingsOfParts = new(
        "unit process segment seg part subprocess prozess unite unidad"
    );

    /// <summary>Null when no column holds more than one case.</summary>
    public static CaseDivision? Divide(List<ReadTable> tables)
    {
        foreach (ReadTable table in tables)
        {
            foreach (int index in CandidatesIn(table))
            {
                CaseDivision division = DivisionBy(index, table, tables);
                if (division.Names.Count > 1 && TellsCases(division, index, table))
                {
                    return division;
                }
            }
        }

        return null;
    }

    /// <summary>The values in the columns that are headed as cases.</summary>
    public static List<string> NamesIn(List<ReadTable> tables)
    {
        IEnumerable<string> ValuesIn(ReadTable table) =>
            table
                .Plan[Role.Case]
                .SelectMany(column => table.Rows.Select(row => ValueOf(row, column.Index)))
                .OfType<string>();

        return [.. tables.SelectMany(ValuesIn).Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    private static string? ValueOf(TableRow row, int index) =>
        CellNumbers.IsBlank(row.Source[index]) ? null : row.Source[index]!.OneLine;

    private static bool NamesPart(string title) =>
        Vocabulary.NotionsOf(title).HasAny(Notion.Zone) || Vocabulary.Words(title).Any(HeadingsOfParts.Contains);

    private static IEnumerable<int> CandidatesIn(ReadTable table)
    {
        IEnumerable<int> headed = table.Plan[Role.Case].Select(column => column.Index);
        int[] others = [.. table.Plan.Unused.Where(index => !NamesPart(table.Table.TitleAt(index)))];
        if (others.Length == 0)
        {
            return headed;
        }

        string[] names = [.. table.Rows.Select(row => row.Name?.Text).OfType<string>()];
        return names.Distinct().Count() < names.Length ? headed.Concat(others) : headed;
    }

    /// <summary>By the column, and by those with the same heading in the other tables.</summary>
    private static CaseDivision DivisionBy(int index, ReadTable table, List<ReadTable> tables)
    {
        string title = table.Table.TitleAt(index);
        CaseDivision division = new(
            table.Plan.Data.HeadingCellAt(index).Place,
            $"column {ColumnNotes.NameOf(table.Table, index)} holds",
            "have the column ignored"
        );
        AddRows(division, table.Rows, index);
        foreach (ReadTable other in tables.Where(other => !ReferenceEquals(other, table) && title.Length > 0))
        {
            IEnumerable<int> columns = other.Plan[Role.Case].Select(column => column.Index).Concat(other.Plan.Unused);
            bool IsAlike(int column) => Vocabulary.AreAlike(other.Table.TitleAt(column), title);

            foreach (int alike in columns.Where(IsAlike).Take(1))
            {
                AddRows(division, other.Rows, alike);
            }
        }

        return division;
    }

    private static void AddRows(CaseDivision division, List<TableRow> rows, int index)
    {
        List<string?> values = rows.ConvertAll(row => ValueOf(row, index));
        if (AreWrittenOnce(values))
        {
            FillDown(values, rows);
        }

        // Each name as it is first spelt.
        HashSet<string> names = new(division.Names, StringComparer.OrdinalIgnoreCase);
        HashSet<string> typed = new(values.OfType<string>(), StringComparer.OrdinalIgnoreCase);
        foreach ((TableRow row, string? value) in rows.Zip(values))
        {
            if (value is null || EveryCase.Matches(value))
            {
                continue;
            }

            string[] cases = CasesListedIn(value, typed);
            division.Names.AddRange(cases.Where(names.Add));
            division.CasesOfRow[row] = Array.ConvertAll(cases, name =>
                names.TryGetValue(name, out string? first) ? first : name
            );
        }
    }

    /// <summary>Saved as text, a merged cell stands in the first row of its case only.</summary>
    private static bool AreWrittenOnce(List<string?> values)
    {
        string[] written = [.. values.OfType<string>()];
        bool IsFollowedByBlank(int index) =>
            values[index] is null || (index + 1 < values.Count && values[index + 1] is null);

        return values is [not null, ..]
            && written.Distinct().Count() == written.Length
            && Enumerable.Range(0, values.Count).All(IsFollowedByBlank);
    }

    /// <summary>Utilities listed once, under the last case, serve all.</summary>
    private static void FillDown(List<string?> values, List<TableRow> rows)
    {
        ILookup<string?, TableRow> utilities = rows.Where(row => row.IsUtility).ToLookup(row => row.Name?.Text);
        string? current = null;
        for (int index = 0; index < values.Count; index++)
        {
            current = values[index] ?? current;
            bool servesAll = rows[index].IsUtility && utilities[rows[index].Name?.Text].Count() == 1;
            values[index] = servesAll ? null : current;
        }
    }

    /// <summary>"Summer, Winter" lists two cases if one of them also stands alone; "2023/24" is one.</summary>
    private static string[] CasesListedIn(string value, HashSet<string> typed)
    {
        string[] parts = value.Split(
            [",", ";", "/", "+", "&", " and "],
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        );
        return parts.Any(typed.Contains) ? parts : [value];
    }

    private static bool TellsCases(CaseDivision division, int index, ReadTable table)
    {
        List<TableRow> rows = table.Rows.FindAll(division.CasesOfRow.ContainsKey);
        TableColumn? headed = table.Plan[Role.Case].FirstOrDefault(column => column.Index == index);
        bool lacksNames = rows.All(row => row.Name is null);
        bool numbersTheRows = division.Names.Count >= rows.Count && rows.Count == table.Rows.Count;
        if (headed is not null && !numbersTheRows && (headed.Heading.Sureness > Sureness.Guess || lacksNames))
        {
            return true;
        }

        // For each stream, the cases in which it stands. Rows that continue each other are the segments of one stream.
        int[] parts = [.. table.Plan.Unused.Where(other => NamesPart(table.Table.TitleAt(other)))];
        string Identity(TableRow row) =>
            string.Join('\n', parts.Select(part => ValueOf(row, part)).Append(row.Name!.Text));

        List<TableRow[]> streams =
        [
            .. rows.Where(row => row.Name is not null).GroupBy(Identity).Select(group => group.ToArray()),
        ];
        int CasesOf(TableRow[] stream) =>
            AreSegments(stream) ? 1 : stream.SelectMany(row => division.CasesOfRow[row]).Distinct().Count();

        int repeated = streams.Count(stream => CasesOf(stream) > 1);
        if (headed is not null)
        {
            return repeated > 0;
        }

        // With no heading to say so, most streams must stand in every case.
        int inEveryCase = streams.Count(stream => CasesOf(stream) == division.Names.Count);
        return inEveryCase > 1 && 2 * inEveryCase > streams.Count;
    }

    private static bool AreSegments(TableRow[] rows) =>
        rows.Zip(rows.Skip(1))
            .All(pair => pair.First[Role.Target] is Measured end && end.Value == pair.Second[Role.Supply]?.Value);
}
