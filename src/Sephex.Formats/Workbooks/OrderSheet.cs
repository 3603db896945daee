using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// The order of an existing network, with a row for each exchanger on each stream, from the supply. Rows that follow
/// each other with the same label under Split are one split, and Branch tells its branches apart.
/// </summary>
internal sealed class OrderSheet(string name, string path) : ItemSheet(name, path)
{
    private const string Exchanger = "exchanger";
    private const string Split = "split";
    private const string Branch = "branch";
    private const string Fraction = "fraction";

    public override IEnumerable<MapNode> RowsOf(MapNode parent)
    {
        foreach (MapEntry stream in (parent[ItemsKey] as MapNode)?.Entries ?? [])
        {
            MapNode start = new(stream.Place, [ProblemNodes.Entry(NameKey, ProblemNodes.Text(stream.Key))]);
            int splits = 0;
            foreach (Node stage in ((ListNode)stream.Value).Items)
            {
                splits += stage is MapNode ? 1 : 0;
                IEnumerable<MapNode> rows = stage is MapNode split
                    ? RowsOfSplit(start.With([Numbered(Split, splits)]), split)
                    : [start.With([ProblemNodes.Entry(Exchanger, stage)])];
                foreach (MapNode row in rows)
                {
                    yield return row;
                }
            }
        }
    }

    public override IEnumerable<MapEntry> EntriesOf(List<ItemRow> rows, Reading reading)
    {
        IEnumerable<MapEntry> streams = rows.GroupBy(row => row.First.Text)
            .Select(own => ListUnder(own.Key, own.First().Place, StagesOf([.. own])));
        return [new MapEntry(ItemsKey, rows[0].Place, new MapNode(rows[0].Place, [.. streams]))];
    }

    protected override void AddOwnColumns(List<Field> columns) =>
        columns.AddRange([
            Field.OfText("Stream"),
            Field.OfText("Exchanger", Exchanger),
            Field.OfText("Split", Split),
            Field.OfText("Branch", Branch),
            new Field("Fraction", [Fraction], ExistingKeys.Branch[Fraction].Holds),
        ]);

    private static MapEntry Numbered(string key, int number) =>
        ProblemNodes.Entry(key, ScalarNode.Quantity(new Place(""), number, unit: ""));

    private static MapEntry ListUnder(string key, Place place, IEnumerable<Node> items) =>
        new(key, place, new ListNode(place, [.. items]));

    private static string? LabelOf(ItemRow row, string key) => (row.Map[key] as ScalarNode)?.Text;

    /// <summary>A bypass has a row with no exchanger.</summary>
    private static IEnumerable<MapNode> RowsOfSplit(MapNode start, MapNode split)
    {
        foreach ((int index, MapNode branch) in ((ListNode)split["branches"]!).Items.Cast<MapNode>().Index())
        {
            MapNode row = start.With([Numbered(Branch, index + 1), ProblemNodes.Entry(Fraction, branch[Fraction]!)]);
            IEnumerable<Node> exchangers = (branch["exchangers"] as ListNode)?.Items ?? [];
            foreach (
                MapNode one in exchangers
                    .Select(id => row.With([ProblemNodes.Entry(Exchanger, id)]))
                    .DefaultIfEmpty(row)
            )
            {
                yield return one;
            }
        }
    }

    private static IEnumerable<Node> StagesOf(List<ItemRow> rows)
    {
        while (rows.Count > 0)
        {
            ItemRow first = rows[0];
            string? split = LabelOf(first, Split);
            int length = split is null ? 1 : rows.TakeWhile(row => LabelOf(row, Split) == split).Count();
            IEnumerable<Node> branches = rows[..length].GroupBy(row => LabelOf(row, Branch)).Select(BranchOf);
            bool isWhole = split is null && first.Map[Fraction] is null;
            yield return isWhole
                ? first.Map[Exchanger] ?? new ScalarNode(first.Place, Text: null)
                : new MapNode(first.Place, [ListUnder("branches", first.Place, branches)]);
            rows = rows[length..];
        }
    }

    /// <summary>Its rows may repeat its fraction. Two that differ are given twice, which the binder reports.</summary>
    private static MapNode BranchOf(IEnumerable<ItemRow> rows)
    {
        Place place = rows.First().Place;
        IEnumerable<MapEntry> fractions = rows.SelectMany(row => row.Entries)
            .Where(entry => entry.Key == Fraction)
            .DistinctBy(entry => ((ScalarNode)entry.Value).Text);
        MapEntry exchangers = ListUnder("exchangers", place, rows.Select(row => row.Map[Exchanger]).OfType<Node>());
        return new MapNode(place, [.. fractions, exchangers]);
    }
}
