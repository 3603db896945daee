using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Workbooks;

/// <summary>A row as it was read: its cell in the first column, and its keys.</summary>
internal sealed record ItemRow(Cell First, IReadOnlyList<MapEntry> Entries)
{
    public Place Place => First.Place;

    public MapNode Map => new(Place, Entries);

    public ItemRow Without(string key) => this with { Entries = [.. Entries.Where(entry => entry.Key != key)] };
}

/// <summary>A sheet with one row for each item of a list or a map, and one column for each of an item's keys.</summary>
/// <param name="name">The name on its tab.</param>
/// <param name="path">The keys that lead to the items, with dots between them.</param>
internal abstract class ItemSheet(string name, string path)
{
    /// <summary>The key under which a row carries its item's name, where that is not kept apart.</summary>
    public const string NameKey = "name";

    public string Name => name;

    /// <summary>Where it stands among the sheets.</summary>
    public required int Tab { get; init; }

    /// <summary>
    /// For items that belong to the items of another sheet: the title of the column that says to which.
    /// </summary>
    public string? Owner { get; init; }

    /// <summary>Whether its owners stand on no other sheet.</summary>
    public bool MakesItsOwners { get; init; }

    /// <summary>Keys whose columns come before the others.</summary>
    public string[] FirstKeys { get; init; } = [];

    /// <summary>Nested sections that have a sheet of their own.</summary>
    public string[] KeysElsewhere { get; init; } = [];

    /// <summary>Whether a row with one cell is an item. Otherwise it is taken for a remark.</summary>
    public bool MayHaveNameAlone { get; init; }

    /// <summary>The keys that lead to the map in which the items' key stands, or to their owners.</summary>
    public string[] ParentPath => path.Split('.')[..^1];

    /// <summary>The first column names the row, or what it belongs to.</summary>
    public List<Field> Columns => field ??= ListColumns();

    /// <summary>The keys that have a further column for each component.</summary>
    public IEnumerable<Key> KeysByComponent =>
        ItemKeys.Keys.Where(key => key.Holds is NamedShape { IsByComponent: true });

    /// <summary>The key under which the items stand.</summary>
    public string ItemsKey => path.Split('.')[^1];

    private Section ItemKeys
    {
        get
        {
            Section section = ProblemKeys.Root;
            foreach (string key in path.Split('.'))
            {
                section = section[key].Holds.InnerSection!;
            }

            return section;
        }
    }

    /// <summary>The rows to write for the items that <paramref name="parent"/> holds.</summary>
    public abstract IEnumerable<MapNode> RowsOf(MapNode parent);

    /// <summary>The keys that one or more rows give to the map that holds their items.</summary>
    public abstract IEnumerable<MapEntry> EntriesOf(List<ItemRow> rows, Reading reading);

    /// <summary>Adds the columns that stand for no key of an item.</summary>
    protected virtual void AddOwnColumns(List<Field> columns) { }

    private List<Field> ListColumns()
    {
        IEnumerable<Key> keys = ItemKeys.Keys.ExceptBy(KeysElsewhere, key => key.Name);
        List<Field> columns = Field.AllOf(keys.OrderByDescending(key => FirstKeys.Contains(key.Name)));
        AddOwnColumns(columns);
        if (Owner is not null)
        {
            columns.Insert(0, Field.OfText(Owner));
        }

        return columns;
    }
}
