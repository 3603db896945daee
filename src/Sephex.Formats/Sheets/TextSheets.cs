using System.Text;
using ExcelDataReader;
using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>Cuts text into cells, at a delimiter or at spaces.</summary>
internal static class TextSheets
{
    /// <summary>Stands for runs of two or more spaces, which leave names with single spaces whole.</summary>
    public const char WideSpace = '\u2003';

    /// <summary>Those that seldom stand in text for another reason come first.</summary>
    public static readonly char[] Delimiters = ['\t', ';', ',', '|', WideSpace, ' '];

    public static Sheet Cut(string text, string path, char delimiter)
    {
        Place place = new(path) { IsTable = true };
        List<SheetRow> rows = delimiter is ' ' or WideSpace
            ? new SpacedText(text, place, atSingleSpaces: delimiter == ' ').Rows()
            : CutAtDelimiter(text, place, delimiter);
        return new Sheet(place, rows) { Delimiter = delimiter };
    }

    private static List<SheetRow> CutAtDelimiter(string text, Place place, char delimiter)
    {
        // The reader asks for a Windows code page even when it does not use it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        ExcelReaderConfiguration configuration = new()
        {
            AutodetectSeparators = [delimiter],
            FallbackEncoding = Encoding.UTF8,
        };
        MemoryStream bytes = new(Encoding.UTF8.GetBytes(text));
        using IExcelDataReader reader = ExcelReaderFactory.CreateCsvReader(bytes, configuration);
        return new SheetReader(reader, place, defects: null).ReadRows();
    }
}
