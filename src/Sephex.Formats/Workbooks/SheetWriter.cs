using ClosedXML.Excel;

namespace Sephex.Formats.Workbooks;

/// <summary>Writes formatted sheets. Numbers are numbers, and text is stored as text, so a name that starts with = is no formula.</summary>
internal sealed class SheetWriter : IDisposable
{
    private readonly XLWorkbook workbook = new();

    /// <summary>A cell is a string, a double or null. <paramref name="formats"/> gives number formats by column.</summary>
    public void Add(
        string name,
        IReadOnlyList<string> headings,
        IEnumerable<IReadOnlyList<object?>> rows,
        Func<int, double, string?>? formats = null
    )
    {
        IXLWorksheet sheet = workbook.AddWorksheet(name);
        int[] widths = new int[headings.Count];
        foreach ((int line, IReadOnlyList<object?> row) in rows.Prepend(headings).Index())
        {
            foreach ((int column, object? value) in row.Index().Where(cell => cell.Item is not null))
            {
                IXLCell cell = sheet.Cell(line + 1, column + 1);
                if (value is double number)
                {
                    cell.Value = number;
                    cell.Style.NumberFormat.Format = formats?.Invoke(column, number) ?? "";
                    widths[column] = Math.Max(widths[column], 11);
                    continue;
                }

                // The library drops one leading apostrophe, as Excel does when it is typed.
                string text = (string)value!;
                cell.Value = text.StartsWith('\'') ? "'" + text : text[..Math.Min(text.Length, 32_000)];
                cell.Style.IncludeQuotePrefix |= text is ['=' or '+' or '-' or '@', ..];
                widths[column] = Math.Max(widths[column], text.Sum(letter => letter >= '\u2E80' ? 2 : 1));
            }
        }

        IXLStyle header = sheet.Range(1, 1, 1, headings.Count).Style;
        header.Font.Bold = true;
        header.Fill.BackgroundColor = XLColor.FromHtml("#DDE6F0");
        header.Border.BottomBorder = XLBorderStyleValues.Thin;
        sheet.SheetView.FreezeRows(1);
        foreach ((int column, int width) in widths.Index())
        {
            // Counted, not measured: measuring needs fonts, which a server may lack.
            sheet.Column(column + 1).Width = Math.Min(width + 3, 130);
        }
    }

    public void Save(Stream stream)
    {
        using MemoryStream whole = new();
        workbook.SaveAs(whole);
        whole.WriteTo(stream);
    }

    public void Dispose() => workbook.Dispose();
}
