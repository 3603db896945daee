using System.Text;
using ExcelDataReader;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Sheets;

/// <summary>Reads the stored values of an xlsx, xlsm or xls workbook.</summary>
internal static class WorkbookReader
{
    public static bool IsWorkbook(byte[] bytes) => IsZipArchive(bytes) || IsCompoundFile(bytes);

    public static List<Sheet> Read(byte[] bytes, string path)
    {
        // Text in an xls file may be in a Windows code page.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ReadSheets(bytes, path);
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // A damaged workbook can make the reader fail in any way.
            throw new InvalidInputException(
                path,
                $"the workbook cannot be read ({error.Message.TrimEnd('.')})",
                "Open it in a spreadsheet program and use Save As with the type Excel Workbook (.xlsx), "
                    + "without a password"
            );
        }
    }

    /// <summary>The container of xlsx and xlsm, by its first bytes.</summary>
    private static bool IsZipArchive(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    /// <summary>The container of xls, and of any workbook with a password, by its first bytes.</summary>
    private static bool IsCompoundFile(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static List<Sheet> ReadSheets(byte[] bytes, string path)
    {
        Dictionary<Place, string> defects = IsZipArchive(bytes) ? WorkbookPackage.Inspect(bytes, path) : [];
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<BinaryWorkbook.ErrorCell> errors = IsCompoundFile(bytes) ? BinaryWorkbook.ErrorsIn(bytes) : [];
        ILookup<int, BinaryWorkbook.ErrorCell> errorsOfXls = errors.ToLookup(error => error.SheetIndex);
        List<Sheet> sheets = [];
        do
        {
            Place place = new(path) { Sheet = reader.Name, IsTable = true };
            foreach (BinaryWorkbook.ErrorCell error in errorsOfXls[sheets.Count])
            {
                defects[place with { Line = error.Line, Column = error.Column }] = $"holds the error {error.Name}";
            }

            List<SheetRow> rows = new SheetReader(reader, place, defects).ReadRows();
            sheets.Add(new Sheet(place, rows) { Hidden = reader.VisibleState != "visible" });
        } while (reader.NextResult());
        return sheets;
    }
}
