namespace Sephex.Reports.Pages;

/// <summary>A row of strings, doubles and nulls. The key marks it together with the same item in the drawings.</summary>
internal sealed record DataRow(string? Key, IReadOnlyList<object?> Cells);

/// <summary>A table for the page and the workbook alike. A heading that ends in "°C" holds temperatures.</summary>
internal sealed record DataTable(string Title, IReadOnlyList<string> Headings, IReadOnlyList<DataRow> Rows)
{
    public static DataTable Of<T>(
        string title,
        string[] headings,
        IEnumerable<T> items,
        Func<T, object?[]> cells,
        Func<T, string>? key = null
    )
    {
        DataRow[] rows = [.. items.Select(item => new DataRow(key?.Invoke(item), cells(item)))];
        int[] filled =
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Where(column => rows.Any(row => row.Cells[column] is not (null or ""))),
        ];
        return new(
            title,
            [.. filled.Select(column => headings[column])],
            [.. rows.Select(row => row with { Cells = [.. filled.Select(column => row.Cells[column])] })]
        );
    }

    /// <summary>The decimals that show a temperature to 0.1 K, and anything else to four digits.</summary>
    public int DecimalsOf(int column, double value) =>
        Headings[column].EndsWith("°C", StringComparison.Ordinal) ? 1
        : double.IsInteger(value) || value == 0 ? 0
        : Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 12);
}
