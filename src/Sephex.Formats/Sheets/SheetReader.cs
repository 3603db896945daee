using System.Globalization;
using ExcelDataReader;
using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>Reads the rows of the sheet at which a reader of workbooks or of delimited text stands.</summary>
/// <param name="reader">Before the sheet's first row.</param>
/// <param name="sheet">The sheet's place.</param>
/// <param name="defects">What is wrong with a workbook's cells, by their places; null for text.</param>
internal sealed class SheetReader(IExcelDataReader reader, Place sheet, Dictionary<Place, string>? defects)
{
    private const char ZeroWidthSpace = '\u200B';
    private const char ByteOrderMark = '\uFEFF';

    private readonly NumberFormats formats = new();

    private bool IsWorkbook => defects is not null;

    public List<SheetRow> ReadRows()
    {
        List<SheetRow> rows = [];
        SheetLimits limits = new();

        // One column more than the limit shows that a row is past it.
        Cell?[] cells = new Cell?[Math.Min(reader.FieldCount, InputLimits.Columns + 1)];
        for (int line = 1; reader.Read(); line++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = ReadCell(line, column);
            }

            int length = Array.FindLastIndex(cells, cell => cell is not null) + 1;
            if (length > 0)
            {
                Place place = sheet with { Line = line };
                limits.CountRow(place, length);
                rows.Add(new SheetRow(place, cells[..length]) { Hidden = IsWorkbook && reader.RowHeight == 0 });
            }
        }

        return IsWorkbook ? MergedCells.Spread(rows, reader.MergeCells ?? [], sheet) : rows;
    }

    private Cell? ReadCell(int line, int column)
    {
        // Made only where it is needed, since most cells of a wide sheet are empty.
        Place Here() => sheet with { Line = line, Column = column + 1 };

        if (defects?.Count > 0 && defects.TryGetValue(Here(), out string? defect))
        {
            return new Cell(Here(), Cell.ErrorText) { Defect = defect };
        }

        object? value = reader.GetValue(column);
        string shown = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        string text = shown.Trim().Trim(ZeroWidthSpace, ByteOrderMark);
        if (value is double or int)
        {
            Cell stored = new(Here(), text) { Number = Convert.ToDouble(value, CultureInfo.InvariantCulture) };
            return formats.Apply(reader.GetNumberFormatString(column), stored);
        }

        if (value is DateTime or TimeSpan)
        {
            return new Cell(Here(), text) { Defect = "holds a date, which the spreadsheet may have made of a number" };
        }

        return text.Length == 0 ? null : new Cell(Here(), text);
    }
}
