using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Workbooks;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>
/// Hands a file to the reader for its kind. The kind is told from the content, and from the name only where that says
/// YAML or JSON.
/// </summary>
internal sealed class ProblemOpener(string path, TableOptions options, Purpose purpose)
{
    private readonly Reading reading = new(path, purpose) { UtilitiesAreGiven = options.UtilitiesAreGiven };
    private readonly bool isNamedAsProblemFile = FileKind.IsNamedAsProblemFile(path);

    private int MostMegabytes => isNamedAsProblemFile ? InputLimits.ProblemMegabytes : InputLimits.TableMegabytes;

    /// <summary>The text of a problem file, sound or not; null for a table, a list of streams or a workbook.</summary>
    public static string? ProblemTextIn(string name, byte[] bytes, string? encoding) =>
        new ProblemOpener(name, TableOptions.None with { Encoding = encoding }, Purpose.Draft).ProblemTextIn(bytes);

    public ProblemDocument Open(bool mayNameTable) => Open(InputFile.ReadBytes(path, MostMegabytes), mayNameTable);

    public ProblemDocument Open(byte[] bytes, bool mayNameTable)
    {
        InputFile.ThrowIfTooLarge(path, bytes.Length, MostMegabytes);
        if (WorkbookReader.IsWorkbook(bytes))
        {
            return OpenWorkbook(bytes);
        }

        string text = Decode(bytes);
        if (isNamedAsProblemFile || FileKind.LooksLikeProblemFile(text))
        {
            return OpenKeys(text, mayNameTable);
        }

        List<MapEntry> entries = new StreamTables(reading, options).FromText(text.ReplaceLineEndings("\n"), path);
        return DocumentOf(entries, isStreamTable: true);
    }

    /// <summary>Reads YAML or JSON: a problem file with the table that it names, or a list of streams.</summary>
    public ProblemDocument OpenKeys(string text, bool mayNameTable)
    {
        Node root = ReadNodes(text);
        if (StreamList.SheetsOf(root) is List<Sheet> lists)
        {
            return DocumentOf(new StreamTables(reading, options).FromSheets(lists, path), isStreamTable: true);
        }

        if (!mayNameTable)
        {
            throw MissingTable.In([], path);
        }

        if (root is not MapNode keys)
        {
            throw new InvalidInputException(
                root.Place.ToString(),
                "this is not a problem file, which has keys such as feeds: or streams:",
                "Start from one of the built-in examples"
            );
        }

        NamedFiles.ThrowIfNotAllowed(keys, options.AllowedFiles);
        return NamedTable.Include(new ProblemDocument([path], keys, reading.Notes), options, purpose);
    }

    private string? ProblemTextIn(byte[] bytes)
    {
        InputFile.ThrowIfTooLarge(path, bytes.Length, MostMegabytes);
        string? text = WorkbookReader.IsWorkbook(bytes) ? null : Decode(bytes);
        if (text is null || !(isNamedAsProblemFile || FileKind.LooksLikeProblemFile(text)))
        {
            return null;
        }

        InputFile.ThrowIfTooLarge(path, text.Length, InputLimits.ProblemMegabytes);
        try
        {
            return StreamList.SheetsOf(ReadNodes(text)) is null ? text : null;
        }
        catch (InvalidInputException)
        {
            // A fault in its syntax can be mended in the text.
            return text;
        }
    }

    private Node ReadNodes(string typed)
    {
        if (typed.Length > InputLimits.BytesIn(InputLimits.ProblemMegabytes))
        {
            throw new InvalidInputException(
                path,
                $"the file is larger than the limit of {InputLimits.ProblemMegabytes} MB",
                "Keep many streams in a table"
            );
        }

        // YAML holds nearly all of JSON, but not its tabs and escapes.
        string text = PastedText.Clean(typed, path, reading);
        bool isJson = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || FileKind.LooksLikeJson(text);
        return isJson ? new JsonDocumentReader(text, path).Read() : new YamlDocumentReader(text, path).Read();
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

    /// <summary>A table's headings show which code page makes sense of it; a problem file has no such clue.</summary>
    private string Decode(byte[] bytes)
    {
        Func<string, int>? sense = isNamedAsProblemFile ? null : start => TextLayout.SenseOf(start, path);
        return InputFile.Decode(bytes, path, options.Encoding, reading, sense);
    }

    private ProblemDocument DocumentOf(List<MapEntry> entries, bool isStreamTable)
    {
        reading.ThrowIfFaulty([]);
        MapNode root = new(new Place(path), entries);
        return new ProblemDocument([path], root, reading.Notes) { IsStreamTable = isStreamTable };
    }
}
