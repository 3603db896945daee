using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// The columns that the user does not want read. Each is named by its heading, with its unit or without, or by its
/// letter if it has no heading.
/// </summary>
internal sealed class IgnoredColumns(IReadOnlyList<string> names)
{
    private readonly HashSet<string> found = [];
    private readonly HashSet<string> needed = [];
    private readonly List<string> headings = [];

    /// <summary>
    /// The table without them. One that it cannot do without stays, since another table's may be meant.
    /// </summary>
    public Table Apply(Table table)
    {
        if (names.Count == 0 || table.Explanation is not null)
        {
            return table;
        }

        int width = table.Header.Concat(table.Body).Max(row => row.Cells.Length);
        for (int index = table.Span.First; index < Math.Min(width, table.Span.End); index++)
        {
            headings.Add(table.TitleAt(index));
            string[] naming = [.. names.Where(name => NamesColumn(name, table, index))];
            if (naming.Length == 0)
            {
                continue;
            }

            Table without = table with
            {
                Columns = [.. table.Columns.Where(column => column.Index != index)],
                Ignored = [.. table.Ignored, index],
            };
            bool isNeeded = table.IsUsable && (!without.IsUsable || without.IsOfUtilities != table.IsOfUtilities);
            if (isNeeded)
            {
                needed.UnionWith(naming);
            }
            else
            {
                found.UnionWith(naming);
                table = without;
            }
        }

        return table;
    }

    /// <summary>Whether the user has named the label of a setting.</summary>
    public bool Includes(Cell label)
    {
        string[] naming = [.. names.Where(name => NamesHeading(name, [label.Text]))];
        found.UnionWith(naming);
        return naming.Length > 0;
    }

    /// <summary>A name that fits no column is a slip, and the column that was meant would be read.</summary>
    public void RefuseUnknown(string path)
    {
        if (names.FirstOrDefault(name => !found.Contains(name)) is not string name)
        {
            return;
        }

        if (needed.Contains(name))
        {
            throw new InvalidInputException(
                path,
                $"the table cannot be read without its column {Quote(name)}",
                "Do not ignore it",
                Setting.IgnoredColumns
            );
        }

        string remedy = Suggest(name, [.. headings.Where(heading => heading.Length > 0).Distinct()]);
        throw new InvalidInputException(path, $"there is no column {Quote(name)} to ignore", remedy);
    }

    private static bool NamesColumn(string name, Table table, int index)
    {
        string[] texts = [.. table.HeaderCellsAt(index).Select(cell => cell.Text)];
        if (texts.Length > 0)
        {
            return NamesHeading(name, texts);
        }

        string letter = (table.Place with { Column = index + 1 }).ColumnName;
        return letter.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
    }

    public static bool NamesHeading(string name, string[] texts)
    {
        string withoutUnit = HeadingText.Read(texts).Label;
        string[] forms = [string.Join(' ', texts), texts[0], withoutUnit];

        // A heading such as "#" has no words to compare.
        return Vocabulary.Words(name).Length == 0
            ? forms.Contains(name)
            : forms.Any(form => Vocabulary.AreAlike(form, name));
    }
}
