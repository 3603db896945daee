using System.Globalization;
using System.Text.RegularExpressions;
using Sephex.Problems.Keys;

namespace Sephex.Tests.Formats;

/// <summary>
/// Holds the manual to the table of keys. A table in the manual is headed "Key" for the top of a problem, or else "Key
/// under `path`, …", and its second column may be "Default".
/// </summary>
public class KeyManualTests
{
    private static readonly string[] Pages =
    [
        "problem-file.md",
        "columns.md",
        "components.md",
        "existing.md",
        "heat-pumps.md",
    ];

    [Fact]
    public void Every_key_is_documented_with_its_default_and_no_other_is()
    {
        string[] declared = [.. DeclaredKey.All.Select(key => Entry(key.Path, DefaultOf(key)))];
        string[] documented = [.. Pages.SelectMany(EntriesOfPage)];
        Assert.Contains("columns.recovery = 0.99", declared);
        Assert.Empty(declared.Except(documented));
        Assert.Empty(documented.Except(declared));
    }

    private static string Entry(string path, string usual) => usual.Length == 0 ? path : $"{path} = {usual}";

    private static string DefaultOf(DeclaredKey declared) =>
        declared.Section.DefaultOf(declared.Key) is object value ? TextOf(declared.Key.Holds, value) : "";

    private static string TextOf(Shape shape, object value) =>
        shape switch
        {
            Quantity or WholeNumber or Label => Convert.ToString(value, CultureInfo.InvariantCulture)!,
            Flag => (bool)value ? "true" : "false",
            Choice choice => choice.WordFor(value),
            Either either => TextOf(either.ShapeOf(value), value),
            ListShape list => string.Join(", ", ListShape.ItemsOf(value).Select(item => TextOf(list.Item, item))),
            _ => "",
        };

    private static IEnumerable<string> EntriesOfPage(string page)
    {
        string[] paragraphs = File.ReadAllText(Path.Combine(Repository, "docs", page)).Split("\n\n");
        return paragraphs.Where(text => text.StartsWith("| Key", StringComparison.Ordinal)).SelectMany(EntriesOfTable);
    }

    private static List<string> EntriesOfTable(string table)
    {
        string[][] rows = [.. table.Trim().Split('\n').Select(CellsOf)];
        string[] header = rows[0];
        string[] prefixes = [.. NamesIn(header[0]).Select(path => path + ".").DefaultIfEmpty("")];
        List<string> entries = [];

        // The second line of a table is its rule.
        foreach (string[] row in rows.Skip(2))
        {
            string usual = header[1] == "Default" ? row[1].Trim('`') : "";
            foreach (string prefix in prefixes)
            {
                entries.AddRange(NamesIn(row[0]).Select(name => Entry(prefix + name, usual)));
            }
        }

        return entries;
    }

    private static string[] CellsOf(string line) => line.Trim('|').Split('|', StringSplitOptions.TrimEntries);

    private static IEnumerable<string> NamesIn(string cell) =>
        Regex.Matches(cell, "`([^`]+)`").Select(match => match.Groups[1].Value);
}
