using ClosedXML.Excel;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// Writes formatted sheets. Numbers are numbers, and text is stored as text, so a name that starts with = is no
/// formula.
/// </summary>
internal sealed class SheetWriter : IDisposable
{
    /// <summary>A little under the 32,767 characters that a cell of Excel holds.</summary>
    private const int LongestText = 32_000;

    // Widths are in characters. They are counted, not measured: measuring needs fonts, which a server may lack.
    private const int NumberWidth = 11;
    private const int Margin = 3;
    private const int WidestColumn = 130;

    /// <summary>The East Asian scripts start here, and their characters take two places.</summary>
    private const char FirstWideCharacter = '\u2E80';

    private const string HeaderColour = "#DDE6F0";

    private readonly XLWorkbook workbook = new();

    /// <param name="name">The name of the sheet.</param>
    /// <param name="headings">Its first row.</param>
    /// <param name="rows">A cell is a string, a double or null.</param>
    /// <param name="formats">Gives the number format for a column, counted from 0, and a value.</param>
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
            for (int column = 0; column < row.Count; column++)
            {
                if (row[column] is double number)
                {
                    WriteNumber(sheet.Cell(line + 1, column + 1), number, formats?.Invoke(column, number));
                    widths[column] = Math.Max(widths[column], NumberWidth);
                }
                else if (row[column] is object text)
                {
                    WriteText(sheet.Cell(line + 1, column + 1), (string)text);
                    widths[column] = Math.Max(widths[column], WidthOf((string)text));
                }
            }
        }

        FormatHeader(sheet, headings.Count);
        for (int column = 0; column < widths.Length; column++)
        {
            sheet.Column(column + 1).Width = Math.Min(widths[column] + Margin, WidestColumn);
        }
    }

    /// <summary>The library needs a stream that can seek, which <paramref name="stream"/> need not be.</summary>
    public void Save(Stream stream)
    {
        using MemoryStream whole = new();
        workbook.SaveAs(whole);
        whole.WriteTo(stream);
    }

    public void Dispose() => workbook.Dispose();

    private static void WriteNumber(IXLCell cell, double number, string? format)
    {
        cell.Value = number;
        cell.Style.NumberFormat.Format = format ?? "";
    }

    private static void WriteText(IXLCell cell, string text)
    {
        string kept = text[..Math.Min(text.Length, LongestText)];

        // The library drops one leading apostrophe, as Excel does when it is typed.
        cell.Value = kept.StartsWith('\'') ? "'" + kept : kept;
        bool looksLikeFormula = kept is ['=' or '+' or '-' or '@', ..];
        cell.Style.IncludeQuotePrefix |= looksLikeFormula;
    }

    private static int WidthOf(string text) => text.Sum(letter => letter >= FirstWideCharacter ? 2 : 1);

    private static void FormatHeader(IXLWorksheet sheet, int columns)
    {
        IXLStyle header = sheet.Range(1, 1, 1, columns).Style;
        header.Font.Bold = true;
        header.Fill.BackgroundColor = XLColor.FromHtml(HeaderColour);
        header.Border.BottomBorder = XLBorderStyleValues.Thin;
        sheet.SheetView.FreezeRows(1);
    }
}
