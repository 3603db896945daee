using System.Buffers.Binary;

namespace Sephex.Formats.Sheets;

/// <summary>
/// Finds the errors in an xls workbook, which the workbook reader gives as empty cells. Such a workbook is a row of
/// records, each a type, a length and so many bytes. The numbers here are those of Microsoft's [MS-XLS], section 2.4.
/// </summary>
internal static class BinaryWorkbook
{
    private const int RecordHeaderBytes = 4;

    // The types of record.
    private const int Formula = 0x0006;
    private const int EndOfPart = 0x000A;
    private const int Encryption = 0x002F;
    private const int SheetEntry = 0x0085;
    private const int BooleanOrError = 0x0205;
    private const int StartOfPart = 0x0809;

    /// <summary>A cell's record begins with its row, its column and its format, of two bytes each.</summary>
    private const int CellHeaderBytes = 6;

    /// <summary>Excel 97 and later have the first name, and Excel 5 the second.</summary>
    private static readonly string[] StreamNames = ["Workbook", "Book"];

    public static List<ErrorCell> ErrorsIn(byte[] file)
    {
        byte[] records = new CompoundFile(file).Stream(StreamNames);
        List<ErrorCell> errors = [];
        Dictionary<int, int> sheetsByOffset = [];
        int? sheet = null;
        int openParts = 0;
        int offset = 0;
        while (offset + RecordHeaderBytes <= records.Length)
        {
            int type = NumberAt(records, offset);
            int start = offset + RecordHeaderBytes;
            int length = Math.Min(NumberAt(records, offset + 2), records.Length - start);
            ReadOnlySpan<byte> body = records.AsSpan(start, length);
            switch (type)
            {
                case Encryption:
                    return errors;

                // The entry of a sheet has the offset of its part, its visibility, and 0 if it is a worksheet.
                case SheetEntry when body is [_, _, _, _, _, 0, ..]:
                    sheetsByOffset.TryAdd(BinaryPrimitives.ReadInt32LittleEndian(body), sheetsByOffset.Count);
                    break;
                case StartOfPart when sheetsByOffset.TryGetValue(offset, out int index):
                    sheet = index;
                    openParts = 1;
                    break;

                // A chart on a sheet is a part inside the sheet's, with cells of its own.
                case StartOfPart:
                    openParts++;
                    break;
                case EndOfPart:
                    openParts--;
                    sheet = openParts == 0 ? null : sheet;
                    break;
                case Formula or BooleanOrError when sheet is not null && openParts == 1:
                    if (ErrorIn(type, body) is string name)
                    {
                        errors.Add(new ErrorCell(sheet.Value, NumberAt(body, 0) + 1, NumberAt(body, 2) + 1, name));
                    }

                    break;
            }

            offset = start + length;
        }

        return errors;
    }

    private static int NumberAt(ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

    private static string? ErrorIn(int type, ReadOnlySpan<byte> cell)
    {
        ReadOnlySpan<byte> value = cell[Math.Min(CellHeaderBytes, cell.Length)..];
        return type switch
        {
            // The value, and 1 if it is an error.
            BooleanOrError when value is [byte code, 1, ..] => NameOf(code),

            // A result that ends in FFFF is no number. It then begins with its kind, which is 2 for an error.
            Formula when value is [2, _, byte code, _, _, _, 0xFF, 0xFF, ..] => NameOf(code),
            _ => null,
        };
    }

    private static string NameOf(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    /// <summary>Worksheets count from 0, and lines and columns from 1.</summary>
    internal sealed record ErrorCell(int SheetIndex, int Line, int Column, string Name);
}
