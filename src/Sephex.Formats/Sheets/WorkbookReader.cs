using System.Globalization;
using System.Text;
using ExcelDataReader;
using Sephex.Formats.Documents;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Sheets;

/// <summary>Reads the stored values of an xlsx, xlsm or xls workbook.</summary>
internal static class WorkbookReader
{
    public static bool IsWorkbook(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Read(byte[] bytes, string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            Dictionary<Place, string> defects = bytes[0] == 0x50 ? WorkbookPackage.Inspect(bytes, path) : [];
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<Sheet> sheets = [];
            do
            {
                Place place = new(path) { Sheet = reader.Name, IsTable = true };
                sheets.Add(
                    new Sheet(place, ReadRows(reader, place, defects)) { Hidden = reader.VisibleState != "visible" }
                );
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // A damaged workbook can make the reader fail in any way.
            throw new InvalidInputException(
                path,
                $"the workbook cannot be read ({error.Message.TrimEnd('.')})",
                "Open it in a spreadsheet program and use Save As with the type Excel Workbook (.xlsx), without a password"
            );
        }
    }

    /// <summary>The rows of the reader's present sheet.</summary>
    public static List<SheetRow> ReadRows(
        IExcelDataReader reader,
        Place sheet,
        Dictionary<Place, string>? defects = null
    )
    {
        List<SheetRow> rows = [];
        int width = Math.Min(reader.FieldCount, InputLimits.Columns + 1);
        Cell?[] cells = new Cell?[width];
        long values = 0;
        for (int line = 1; reader.Read(); line++)
        {
            int filled = 0;
            for (int column = 0; column < width; column++)
            {
                cells[column] = CellOf(reader, column, sheet, line, defects);
                filled = cells[column] is null ? filled : column + 1;
            }

            if (filled > 0)
            {
                rows.Add(
                    new SheetRow(sheet with { Line = line }, cells[..filled])
                    {
                        Hidden = defects is not null && reader.RowHeight == 0,
                    }
                );
                RefuseIfTooLarge(sheet with { Line = line }, rows.Count, filled, values += filled);
            }
        }

        return rows;
    }

    public static void RefuseIfTooLarge(Place place, int rows, int columns, long cells)
    {
        if (rows > InputLimits.Rows || columns > InputLimits.Columns || cells > InputLimits.Cells)
        {
            throw new InvalidInputException(
                place.ToString(),
                $"the table is larger than the limit of {Wording.Number(InputLimits.Rows)} rows, {InputLimits.Columns} columns or {Wording.Number(InputLimits.Cells)} cells",
                "Copy the stream table alone into a new file"
            );
        }
    }

    private static Cell? CellOf(
        IExcelDataReader reader,
        int column,
        Place sheet,
        int line,
        Dictionary<Place, string>? defects
    )
    {
        Place Here() => sheet with { Line = line, Column = column + 1 };
        object? value = reader.GetValue(column);
        if (defects?.Count > 0 && defects.TryGetValue(Here(), out string? defect))
        {
            return new Cell(Here(), "#") { Defect = defect };
        }

        string text = (value as string ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")
            .Trim()
            .Trim('\u200B', '\uFEFF');
        return value switch
        {
            double or int => new Cell(Here(), text) { Number = Convert.ToDouble(value, CultureInfo.InvariantCulture) },
            DateTime or TimeSpan => new Cell(Here(), text)
            {
                Defect = "holds a date, which the spreadsheet may have made of a number",
            },
            _ => text.Length == 0 ? null : new Cell(Here(), text),
        };
    }
}
