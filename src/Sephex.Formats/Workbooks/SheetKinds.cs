using Sephex.Formats.Documents;
using Sephex.Formats.Problems;

namespace Sephex.Formats.Workbooks;

/// <summary>The items of a list, such as the forbidden cuts.</summary>
internal class ListSheet(string name, string path) : ItemSheet(name, path)
{
    public override IEnumerable<MapNode> RowsOf(MapNode parent) => ItemsOf(parent[ItemsKey]);

    public override IEnumerable<MapEntry> EntriesOf(List<ItemRow> rows, Reading reading) => [ListOf(ItemsKey, rows)];

    protected static IEnumerable<MapNode> ItemsOf(Node? list) => (list as ListNode)?.Items.Cast<MapNode>() ?? [];

    protected static MapEntry ListOf(string key, List<ItemRow> rows)
    {
        Place place = rows[0].Place;
        return new MapEntry(key, place, new ListNode(place, rows.ConvertAll(row => row.Map)));
    }
}

/// <summary>The pairs with their own U and costs, and those that are forbidden. A column tells them apart.</summary>
internal sealed class MatchSheet(string name, string path) : ListSheet(name, path)
{
    private const string ForbiddenKey = "forbidden";

    public override IEnumerable<MapNode> RowsOf(MapNode parent)
    {
        MapEntry mark = ProblemNodes.Entry(ForbiddenKey, ProblemNodes.Text("yes"));
        IEnumerable<MapNode> forbidden = ItemsOf(parent[ForbiddenKey]).Select(pair => pair.With([mark]));
        return base.RowsOf(parent).Concat(forbidden);
    }

    public override IEnumerable<MapEntry> EntriesOf(List<ItemRow> rows, Reading reading)
    {
        foreach (IGrouping<bool, ItemRow> group in rows.GroupBy(row => IsForbidden(row, reading)))
        {
            string key = group.Key ? ForbiddenKey : ItemsKey;
            yield return ListOf(key, [.. group.Select(row => row.Without(ForbiddenKey))]);
        }
    }

    protected override void AddOwnColumns(List<Field> columns)
    {
        int afterPair = columns.FindIndex(column => column.Path is ["cold"]) + 1;
        columns.Insert(afterPair, Field.OfText("Forbidden", ForbiddenKey));
    }

    private static bool IsForbidden(ItemRow row, Reading reading)
    {
        if (row.Map[ForbiddenKey] is not Node mark)
        {
            return false;
        }

        Value value = new(reading, "", mark);
        return value.Choice(("yes", true), ("no", false), ("true", true), ("false", false), ("x", true));
    }
}

/// <summary>The items of a map by name, such as the feeds.</summary>
internal class NamedSheet(string name, string path) : ItemSheet(name, path)
{
    public override IEnumerable<MapNode> RowsOf(MapNode parent) =>
        (parent[ItemsKey] as MapNode)?.Entries.Select(RowOf) ?? [];

    public override IEnumerable<MapEntry> EntriesOf(List<ItemRow> rows, Reading reading)
    {
        Place place = rows[0].Place;
        return [new MapEntry(ItemsKey, place, new MapNode(place, rows.ConvertAll(ItemOf)))];
    }

    protected static MapNode RowOf(MapEntry item) =>
        ((MapNode)item.Value).With([ProblemNodes.Entry(NameKey, ProblemNodes.Text(item.Key))]);

    protected MapEntry ItemOf(ItemRow row)
    {
        string? itemName = Owner is null ? row.First.Text : (row.Map[NameKey] as ScalarNode)?.Text;
        return new MapEntry(itemName ?? "", row.Place, row.Without(NameKey).Map);
    }

    protected override void AddOwnColumns(List<Field> columns) =>
        columns.Insert(0, Owner is null ? Field.OfText("Name") : Field.OfText("Name", NameKey));
}

/// <summary>The correlations of the components. A column gives the key of the property that each describes.</summary>
internal sealed class CorrelationSheet(string name, string path) : NamedSheet(name, path)
{
    public override IEnumerable<MapNode> RowsOf(MapNode parent) =>
        parent.Entries.Where(entry => entry.Value is MapNode curve && curve["equation"] is not null).Select(RowOf);

    public override IEnumerable<MapEntry> EntriesOf(List<ItemRow> rows, Reading reading) => rows.Select(ItemOf);

    protected override void AddOwnColumns(List<Field> columns) => columns.Insert(0, Field.OfText("Property", NameKey));
}
