using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Layout;

namespace Sephex.Formats.Tables.Rows;

/// <summary>
/// Finds operating cases that stand in blocks of rows, one below or beside another: under titles such as "Summer" and
/// "Case 2", or with the same streams in each.
/// </summary>
internal static class CaseBlocks
{
    /// <summary>One name that comes again may be chance.</summary>
    private const int FewestRepeatedStreams = 2;

    /// <summary>A longer text that speaks of the summer is a remark.</summary>
    private const int MostWordsInTitle = 4;

    /// <summary>Null when the rows are all of one case.</summary>
    public static CaseDivision? Divide(List<ReadTable> tables)
    {
        // Sheets are joined only where the user or their names say so.
        foreach (IGrouping<string, ReadTable> ofSheet in tables.GroupBy(table => table.Table.Sheet.Name))
        {
            List<Block> runs = [.. ofSheet.SelectMany(RunsIn)];
            List<Block> cases = runs.Count > 1 ? CasesAmong(runs) : [];
            if (cases.Count > 1 && DivisionInto(cases) is { Names.Count: > 1 } division)
            {
                return division;
            }
        }

        return null;
    }

    private static bool NamesCase(Cell? title)
    {
        string[] words = Vocabulary.Words(title?.Text ?? "");
        if (title is null || words.Length > MostWordsInTitle || words.Contains("study"))
        {
            return false;
        }

        Notion notions = Vocabulary.NotionsOf(title.Text);
        bool isNumbered = words is [.., [>= '0' and <= '9', ..]];
        return notions.HasAny(Notion.Case) || (notions.HasAny(Notion.Period) && isNumbered);
    }

    /// <summary>A cell that stands alone, or two such as "Case:" and "Summer"; else null.</summary>
    private static Cell? TitleIn(SheetRow row, Table table)
    {
        Cell[] cells = row.HoldsData ? [] : table.ValuesIn(row);
        if (cells is [Cell lone])
        {
            return StreamKind.Read(lone.Text) is null ? lone : null;
        }

        Cell? joined = cells is [Cell label, Cell value] ? label with { Text = $"{label.Text} {value.Text}" } : null;
        return NamesCase(joined) ? joined : null;
    }

    /// <summary>Whether a title such as "Winter utilities" has all the words of another.</summary>
    private static bool Mentions(Cell? title, Cell? other) =>
        title is not null
        && other is not null
        && Vocabulary.Words(other.Text).All(Vocabulary.Words(title.Text).Contains);

    private static bool NamesZone(Cell? title) =>
        title is not null
        && !NamesCase(title)
        && (
            Vocabulary.NotionsOf(title.Text).HasAny(Notion.Zone)
            || Vocabulary.Words(title.Text) is ["process" or "unit", _, ..]
        );

    /// <summary>The table's rows, parted wherever a title stands between them.</summary>
    private static List<Block> RunsIn(ReadTable table)
    {
        List<Block> runs = [];
        Cell? title = null;
        bool startsRun = true;
        int next = 0;
        foreach (SheetRow row in table.Table.Above.Concat(table.Table.Body))
        {
            if (next < table.Rows.Count && table.Rows[next].Source == row)
            {
                if (startsRun)
                {
                    runs.Add(new Block(title, title?.Place ?? row.Place));
                }

                runs[^1].Rows.Add(table.Rows[next]);
                next++;
                title = null;
                startsRun = false;
            }
            else if (TitleIn(row, table.Table) is Cell lone)
            {
                // Of several titles, the one that names a case counts, or else the last.
                title = NamesCase(title) && !NamesCase(lone) ? title : lone;
                startsRun = true;
            }
        }

        return runs;
    }

    /// <summary>Joins each run to the one before it, unless it begins another case.</summary>
    private static List<Block> CasesAmong(List<Block> runs)
    {
        List<Block> cases = [];
        HashSet<string> streamsOfLast = [];
        int repeatedInAll = 0;
        foreach (Block run in runs)
        {
            if (run.Rows.All(row => row.IsUtility))
            {
                Block? owner = cases.Find(block => Mentions(run.Title, block.Title)) ?? cases.LastOrDefault();
                owner?.Rows.AddRange(run.Rows);
                continue;
            }

            string[] streams =
            [
                .. run.Rows.Where(row => !row.IsUtility && row.Name is not null).Select(Identity).Distinct(),
            ];
            int repeated = NamesZone(run.Title) ? 0 : streams.Count(streamsOfLast.Contains);
            repeatedInAll += repeated;
            if (cases.Count == 0 || NamesCase(run.Title) || 2 * repeated > streams.Length)
            {
                cases.Add(new Block(run.Title, run.Place));
                streamsOfLast.Clear();
            }

            cases[^1].Rows.AddRange(run.Rows);
            streamsOfLast.UnionWith(streams);
        }

        // Rows above the first title of a case, such as "Base load", run in all of them if none of them comes again.
        int titled = cases.Count(block => NamesCase(block.Title));
        if (titled > 1 && !NamesCase(cases[0].Title) && !ShareStreams(cases[0], cases[1]))
        {
            cases.RemoveAt(0);
        }

        return titled > 1 || repeatedInAll >= FewestRepeatedStreams ? cases : [];
    }

    private static bool ShareStreams(Block first, Block second) =>
        first.Rows.Select(Identity).Intersect(second.Rows.Select(Identity)).Any();

    /// <summary>Hot and cold streams may both be numbered from 1.</summary>
    private static string Identity(TableRow row) => $"{row.IsHotByDirection ?? row.IsHotByLabel} {row.Name?.Text}";

    private static CaseDivision DivisionInto(List<Block> cases)
    {
        CaseDivision division = new(
            cases[1].Place,
            "the blocks of rows look like",
            "make them one block, with a name for each stream"
        );
        IEnumerable<TableRow> utilities = cases.SelectMany(block => block.Rows).Where(row => row.IsUtility);
        ILookup<string?, TableRow> utilitiesByName = utilities.ToLookup(row => row.Name?.Text);
        bool ServesAllCases(TableRow row) => row.IsUtility && utilitiesByName[row.Name?.Text].Count() == 1;

        foreach ((int index, Block block) in cases.Index())
        {
            string name = block.Title?.OneLine.TrimEnd(':') ?? $"block {index + 1}";
            if (!division.Names.Contains(name))
            {
                division.Names.Add(name);
            }

            foreach (TableRow row in block.Rows.Where(row => !ServesAllCases(row)))
            {
                division.CasesOfRow[row] = [name];
            }
        }

        return division;
    }

    private sealed record Block(Cell? Title, Place Place)
    {
        public List<TableRow> Rows { get; } = [];
    }
}
