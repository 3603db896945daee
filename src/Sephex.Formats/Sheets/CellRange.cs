using Sephex.Formats.Quantities;

namespace Sephex.Formats.Sheets;

/// <summary>Two temperatures in one cell, as "15-25", "90/70 °C" or "-20 to -15", each as a cell of its own.</summary>
/// <param name="From">The first, with the unit of the second if it has none.</param>
/// <param name="To">The second.</param>
/// <param name="IsDirected">Whether an arrow shows the supply. With a dash, many write the lower first.</param>
internal sealed record CellRange(Cell From, Cell To, bool IsDirected)
{
    /// <summary>In characters. Longer text is a remark.</summary>
    private const int LongestRange = 40;

    private static readonly string[] Arrows = ["->", "=>", "→", "⇒"];

    private static readonly string[] Separators =
    [
        .. Arrows,
        .. "... .. … – — - ~ /".Split(' '),
        " to ",
        " bis ",
        " auf ",
        " à ",
        " a ",
    ];

    /// <summary>Null when the cell holds anything else.</summary>
    public static CellRange? Read(Cell? cell)
    {
        // This is asked of every cell, so names are turned away by their first character.
        if (cell is not { Number: null, Text: [(>= '0' and <= '9') or '-' or '−' or '+', _, _, ..] })
        {
            return null;
        }

        if (cell.Text.Length > LongestRange || CellNumbers.IsNumber(cell))
        {
            return null;
        }

        return Separators.Select(separator => SplitAt(separator, cell)).FirstOrDefault(range => range is not null);
    }

    private static CellRange? SplitAt(string separator, Cell cell)
    {
        // The first character may be a minus sign.
        int index = cell.Text.IndexOf(separator, 1, StringComparison.OrdinalIgnoreCase);
        if (index < 0)
        {
            return null;
        }

        Cell first = cell with { Text = cell.Text[..index].Trim() };
        Cell second = cell with { Text = cell.Text[(index + separator.Length)..].Trim() };
        if (!IsTemperature(first) || !IsTemperature(second))
        {
            return null;
        }

        if (CellNumbers.UnitOf(first).Length == 0)
        {
            first = first with { Text = $"{first.Text} {CellNumbers.UnitOf(second)}".Trim() };
        }

        return new CellRange(first, second, Arrows.Contains(separator));
    }

    private static bool IsTemperature(Cell end) =>
        CellNumbers.IsNumber(end)
        && (CellNumbers.UnitOf(end).Length == 0 || CellNumbers.DimensionOf(end) == Dimension.Temperature);
}
