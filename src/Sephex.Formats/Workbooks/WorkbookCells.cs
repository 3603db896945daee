using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Workbooks;

/// <summary>Turns the cells of a problem workbook into the values of a problem file.</summary>
internal sealed class WorkbookCells(Reading reading, char? givenMark)
{
    /// <summary>Names are parted by semicolons, or by commas where no name holds one.</summary>
    public static ListNode ListOf(Cell cell, string[] known) =>
        new(
            cell.Place,
            [
                .. cell
                    .Text.Split(
                        cell.Text.Contains(';') || known.Any(name => name.Contains(',')) ? ';' : ',',
                        StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                    )
                    .Select(name => new ScalarNode(cell.Place, name)),
            ]
        );

    /// <summary>Null for a dash, and after a fault. A number gets <paramref name="unit"/> unless it has its own.</summary>
    public Node? Read(Cell cell, Field field, string unit, char? mark, bool asBounds = false)
    {
        if (field.Dimension is null && cell.Defect is null)
        {
            return new ScalarNode(cell.Place, cell.Text);
        }

        ScalarNode Quantity(Cell part)
        {
            CellNumber number = CellNumbers.Read(part, givenMark ?? mark, strict: givenMark is not null);
            string shown =
                number.Unit.Length > 0 ? number.Unit
                : unit.Equals(field.BareUnit, StringComparison.OrdinalIgnoreCase) ? ""
                : unit;
            return ScalarNode.Quantity(cell.Place, number.Value, shown);
        }

        MapEntry Limit(string key, string text) => new(key, cell.Place, Quantity(new Cell(cell.Place, text.Trim())));
        try
        {
            string text = cell
                .Text.Replace("≥", ">=", StringComparison.Ordinal)
                .Replace("≤", "<=", StringComparison.Ordinal);
            int to = text.IndexOf(" to ", StringComparison.OrdinalIgnoreCase);
            MapEntry[]? limits =
                !asBounds ? null
                : text.Equals("any", StringComparison.OrdinalIgnoreCase) ? []
                : text.StartsWith('>') ? [Limit("min", text.TrimStart('>', '='))]
                : text.StartsWith('<') ? [Limit("max", text.TrimStart('<', '='))]
                : to > 0 ? [Limit("min", text[..to]), Limit("max", text[(to + 4)..])]
                : null;
            return limits is not null ? new MapNode(cell.Place, limits)
                : CellNumbers.IsBlank(cell) ? null
                : Quantity(cell);
        }
        catch (QuantityException error)
        {
            reading.Fail(
                "",
                cell.Place,
                $"{field.Title}: {error.Message}",
                asBounds ? $"{error.Remedy}; a range is '2 to 8', '>= 2', '<= 8' or 'any'" : error.Remedy
            );
            return null;
        }
    }
}
