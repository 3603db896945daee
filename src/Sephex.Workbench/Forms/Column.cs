using Sephex.Formats.Editing;

namespace Sephex.Workbench.Forms;

/// <summary>A column of a table of items: one key, or one component under a key.</summary>
public sealed record Column(KeyDescription Key, string? Component = null)
{
    /// <summary>An empty table offers this many. The others are in each row's own form until a row uses them.</summary>
    private const int UsualCount = 4;

    /// <summary>Above "°C", the word "temperature" would only widen the column.</summary>
    public string Title => Component ?? Key.Title.Replace(" temperature", "", StringComparison.Ordinal);

    /// <summary>What stands under the title.</summary>
    public string Unit => Component is null || Key.Unit.Length > 0 ? Key.Unit : Key.Title.ToLowerInvariant();

    /// <summary>
    /// The keys that fit a cell and that are required, in use, among the first, or <paramref name="shown"/> already. So
    /// no column vanishes while its last cell is being typed in.
    /// </summary>
    public static List<Column> Of(Slot table, IReadOnlyList<Slot> items, IReadOnlyList<Column> shown)
    {
        TypedValue[] rows = [.. items.Select(item => item.Value).OfType<TypedValue>()];
        HashSet<string> used = [.. rows.SelectMany(row => row.Entries ?? []).Select(entry => entry.Key)];
        bool IsWanted(KeyDescription key) =>
            key.IsRequired || used.Contains(key.Name) || shown.Any(column => column.Key == key);

        IReadOnlyList<KeyDescription> keys = table.Key.Item!.Keys;
        KeyDescription[] inCells =
        [
            .. keys.Where(key => rows.Append(null).All(row => CellText.Fits(key, row?[key.Name]))),
        ];

        // A built-in component needs only its name, and a mixture's columns are its components.
        bool needsNoMore = table.Path.Text == "components" || keys.Any(key => key.IsByComponent);
        HashSet<KeyDescription> first = [.. inCells.Take(needsNoMore ? 0 : UsualCount)];

        List<Column> columns = [];
        foreach (KeyDescription key in keys.Where(key => IsWanted(key) || first.Contains(key)))
        {
            if (key.IsByComponent)
            {
                IEnumerable<string> components = References.NamesUnder(table.Text, "components");
                columns.AddRange(components.Select(component => new Column(key, component)));
            }
            else if (inCells.Contains(key))
            {
                columns.Add(new Column(key));
            }
        }

        return columns;
    }

    /// <summary>The keys in use that fit no cell, such as segments. A row only says how many it has of them.</summary>
    public static List<KeyDescription> LeftOver(IReadOnlyList<Slot> rows, List<Column> columns) =>
        [
            .. (rows is [Slot row, ..] ? row.Key.Keys : []).Where(key =>
                !columns.Exists(column => column.Key == key) && rows.Any(other => other.Value?[key.Name] is not null)
            ),
        ];

    public Slot CellIn(Slot row) => Component is null ? row.Field(Key) : row.Field(Key).Named(Component);
}
