using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables;
using Sephex.Formats.Workbooks;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>
/// Hands a file to the reader for its kind. The kind is told from the content, and from the name only where that says
/// YAML or JSON.
/// </summary>
internal sealed class ProblemOpener(string path, TableOptions options, Purpose purpose)
{
    private readonly Reading reading = new(path, purpose);
    private readonly bool isNamedAsProblemFile = FileKind.IsNamedAsProblemFile(path);

    public ProblemDocument Open(bool mayNameTable)
    {
        int megabytes = isNamedAsProblemFile ? InputLimits.ProblemMegabytes : InputLimits.TableMegabytes;
        byte[] bytes = InputFile.ReadBytes(path, megabytes);
        if (WorkbookReader.IsWorkbook(bytes))
        {
            return OpenWorkbook(bytes);
        }

        string text = Decode(bytes);
        bool hasKeys = isNamedAsProblemFile || FileKind.LooksLikeProblemFile(text);
        if (hasKeys && mayNameTable)
        {
            ProblemDocument parsed = ProblemDocument.Parse(text, path, options, purpose);
            return parsed with { Notes = [.. reading.Notes, .. parsed.Notes] };
        }

        return OpenTextTable(text.ReplaceLineEndings("\n"), hasKeys);
    }

    private ProblemDocument OpenWorkbook(byte[] bytes)
    {
        List<Sheet> sheets = WorkbookReader.Read(bytes, path);
        if (ProblemWorkbookReader.IsWholeProblem(sheets))
        {
            return DocumentOf(new ProblemWorkbookReader(sheets, reading, options).Read(path), isStreamTable: false);
        }

        return DocumentOf(new StreamTables(reading, options).FromSheets(sheets, path), isStreamTable: true);
    }

    private ProblemDocument OpenTextTable(string text, bool hasKeys)
    {
        StreamTables tables = new(reading, options);
        List<MapEntry> entries = tables.FromText(text, path, hasKeys ? null : StreamTables.DelimiterOf(text, path));
        return DocumentOf(entries, isStreamTable: true);
    }

    /// <summary>A table's headings show which code page makes sense of it; a problem file has no such clue.</summary>
    private string Decode(byte[] bytes)
    {
        Func<string, int>? sense = isNamedAsProblemFile ? null : start => StreamTables.SenseOf(start, path);
        return InputFile.Decode(bytes, path, options.Encoding, reading, sense);
    }

    private ProblemDocument DocumentOf(List<MapEntry> entries, bool isStreamTable)
    {
        reading.ThrowIfFaulty([]);
        MapNode root = new(new Place(path), entries);
        return new ProblemDocument([path], root, reading.Notes) { IsStreamTable = isStreamTable };
    }
}
