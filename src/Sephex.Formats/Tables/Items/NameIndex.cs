using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>A stream, latent heat or utility of the problem, and the row that it came from.</summary>
/// <param name="Name">Its name in the problem, which has a number added if the row's name is taken.</param>
/// <param name="IsHot">Whether it gives heat.</param>
/// <param name="Row">Its row.</param>
internal sealed record NamedItem(string Name, bool IsHot, TableRow Row)
{
    /// <summary>What its name has after that of its row, where one row gives two items.</summary>
    public string Suffix { get; init; } = "";
}

/// <summary>Finds the items that a cell names, as "C1, C2" or "H1-C1" does.</summary>
internal sealed class NameIndex(IReadOnlyList<NamedItem> items, List<ReadTable> tables)
{
    private const StringSplitOptions OnlyWords = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <summary>From the surest to the loosest, since a name may itself hold a space or a dash.</summary>
    private static readonly string[][] Separators =
    [
        [",", ";", "\n", "|"],
        [" and ", " und ", " et ", " y ", " with ", "&", "+", "/", " - ", "->", "↔", "→", "–"],
        [" "],
        ["-"],
    ];

    private ILookup<string, NamedItem> ByTypedName =>
        field ??= items
            .Where(item => item.Row.Name is not null)
            .ToLookup(item => item.Row.Name!.OneLine, StringComparer.OrdinalIgnoreCase);

    /// <summary>By a second column of names, such as "Tag" or "No." beside "Description".</summary>
    private ILookup<string, NamedItem> ByOtherName =>
        field ??= OtherNames().ToLookup(other => other.Key, other => other.Value, StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<NamedItem> Items => items;

    /// <summary>The items of each name in the text, in its order; null unless all of it is names.</summary>
    public List<NamedItem[]>? Find(string text) => Find(text, level: 0);

    private IEnumerable<KeyValuePair<string, NamedItem>> OtherNames()
    {
        ILookup<SheetRow, NamedItem> itemsOfRow = items.ToLookup(item => item.Row.Source);
        foreach (ReadTable table in tables)
        {
            IEnumerable<TableColumn> headedAsNames = table.Table.Columns.Where(column => column.Role == Role.Name);
            foreach (int index in headedAsNames.Select(column => column.Index).Intersect(table.Plan.Unused))
            {
                foreach (TableRow row in table.Rows.Where(row => row.Source[index] is not null))
                {
                    // Tables that stand side by side share their rows.
                    if (itemsOfRow[row.Source].FirstOrDefault(item => item.Row.Name == row.Name) is NamedItem item)
                    {
                        yield return new(row.Source[index]!.OneLine, item);
                    }
                }
            }
        }
    }

    private List<NamedItem[]>? Find(string text, int level)
    {
        // A program may write a list with brackets and quotes, but a name may also end in a bracket.
        string[] spellings = [text.Trim(), text.Trim(' ', '[', ']', '(', ')', '{', '}', '"', '\'', '.')];
        foreach (string name in spellings)
        {
            if (ByTypedName.Contains(name))
            {
                // Where names differ only in case, the one that is spelt alike is meant.
                NamedItem[] exact = [.. ByTypedName[name].Where(item => item.Row.Name!.OneLine == name)];
                return [exact.Length > 0 ? exact : [.. ByTypedName[name]]];
            }

            // Such a column may also hold what many rows share.
            if (ByOtherName[name].Take(2).ToArray() is [NamedItem only])
            {
                return
                [
                    [only],
                ];
            }
        }

        if (level == Separators.Length)
        {
            return null;
        }

        List<NamedItem[]> found = [];
        foreach (string part in text.Split(Separators[level], OnlyWords))
        {
            if (Find(part, level + 1) is not List<NamedItem[]> inPart)
            {
                return null;
            }

            found.AddRange(inPart);
        }

        return found.Count > 0 ? found : null;
    }
}
