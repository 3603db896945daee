using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Workbooks;

/// <summary>Turns the values of a problem file into cells, as <see cref="WorkbookCells"/> reads them back.</summary>
internal static class CellValues
{
    /// <summary>A string, a double, or null for an empty cell.</summary>
    public static object? Of(Field field, MapNode keys) =>
        keys.At(field.Path) switch
        {
            ScalarNode scalar => Of(scalar),
            ListNode { Items: [ScalarNode only] } => Of(only),
            ListNode list => string.Join("; ", list.Items.Select(TextOf)),
            MapNode bounds when field.Holds is Amount => RangeOf(bounds),
            MapNode named when field.Holds is NamedShape => string.Join("; ", named.Entries.Select(TextOf)),

            // Nothing is given, or a section that has a sheet of its own.
            _ => null,
        };

    private static object? Of(ScalarNode scalar)
    {
        if (!scalar.IsText && double.TryParse(scalar.Text, CultureInfo.InvariantCulture, out double number))
        {
            return number;
        }

        return scalar.Text;
    }

    private static string RangeOf(MapNode bounds) =>
        (TextOf(bounds[Amount.Min]), TextOf(bounds[Amount.Max])) switch
        {
            (null, null) => "any",
            (string min, null) => $">= {min}",
            (null, string max) => $"<= {max}",
            (string min, string max) => $"{min} to {max}",
        };

    private static string TextOf(MapEntry entry) => $"{entry.Key}: {TextOf(entry.Value)}";

    private static string? TextOf(Node? node) => (node as ScalarNode)?.Text;
}
