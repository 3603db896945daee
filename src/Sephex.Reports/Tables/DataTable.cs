namespace Sephex.Reports.Tables;

/// <summary>
/// A row of strings, doubles and nulls. The key marks it together with the same item in the drawings.
/// </summary>
internal sealed record DataRow(string? Key, IReadOnlyList<object?> Cells);

/// <summary>
/// A table for the page and the workbook alike, both of which leave out one that has no rows. A heading that ends in
/// "°C" holds temperatures.
/// </summary>
internal sealed record DataTable(string Title, IReadOnlyList<string> Headings, IReadOnlyList<DataRow> Rows)
{
    private const int SignificantDigits = 4;
    private const int MostDecimals = 12;

    public bool IsEmpty => Rows.Count == 0;

    /// <summary>Starts a table with a row for each item.</summary>
    public static TableBuilder<T> Of<T>(string title, IEnumerable<T> items) => new(title, items);

    public bool HoldsNumbers(int column) => Rows.Any(row => row.Cells[column] is double);

    /// <summary>The decimals that show a temperature to 0.1 K, and anything else to four digits.</summary>
    public int DecimalsOf(int column, double value)
    {
        if (Headings[column].EndsWith("°C", StringComparison.Ordinal))
        {
            return 1;
        }

        if (double.IsInteger(value))
        {
            return 0;
        }

        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return Math.Clamp(SignificantDigits - 1 - magnitude, 0, MostDecimals);
    }
}
