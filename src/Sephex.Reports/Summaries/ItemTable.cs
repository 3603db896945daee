using Sephex.Problems.Keys;

namespace Sephex.Reports.Summaries;

/// <summary>
/// A table with a row for each item. Every key that no added column shows gets a column of its own after them, so a new
/// key is shown with no change here.
/// </summary>
internal sealed class ItemTable<TItem>(string title, Section section)
    where TItem : notnull
{
    private readonly List<Column> columns = [];
    private readonly HashSet<string> shownKeys = [];

    /// <summary>Adds a column that <paramref name="shows"/> some keys in its own way.</summary>
    public void Add(TextColumn heading, Func<TItem, string> cell, params string[] shows)
    {
        columns.Add(new Column(heading, cell));
        Omit(shows);
    }

    /// <summary>Adds a key's own column here, ahead of its turn.</summary>
    public void Add(string name)
    {
        Key key = section[name];
        Add(KeyText.HeadingOf(key), item => KeyText.Of(section, key, item), name);
    }

    /// <summary>For keys that are shown elsewhere.</summary>
    public void Omit(params string[] keys) => shownKeys.UnionWith(keys);

    public void Print(SummaryWriter writer, IEnumerable<TItem> items)
    {
        foreach (Key key in section.Keys.Where(key => !shownKeys.Contains(key.Name)))
        {
            Add(key.Name);
        }

        TextColumn[] headings = [.. columns.Select(column => column.Heading)];
        writer.PrintTable(title, headings, items.Select(RowOf));
    }

    private string[] RowOf(TItem item) => [.. columns.Select(column => column.Cell(item))];

    private sealed record Column(TextColumn Heading, Func<TItem, string> Cell);
}
