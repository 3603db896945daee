using Sephex.Formats.Problems;
using Sephex.Formats.Tables;
using Sephex.Problems;

namespace Sephex.Formats;

/// <summary>
/// A problem file, stream table or workbook that has been opened, but whose values have not yet been judged. So its
/// notes are at hand even when loading fails, where they often show why. A sweep loads it once for each point.
/// </summary>
public sealed class ProblemSource
{
    /// <summary>Stands for the file in the places of text that came from none.</summary>
    private const string TextName = "text";

    private ProblemSource(ProblemDocument document, ReadOptions options)
    {
        Document = document;
        Options = options;
    }

    /// <summary>The file and those that it names. No output should replace one of them.</summary>
    public IReadOnlyList<string> Files => [.. Document.Inputs];

    /// <summary>How text and tables were understood: which column was taken for what, and what was skipped.</summary>
    public IReadOnlyList<Note> Notes => Document.Notes;

    internal ProblemDocument Document { get; }

    internal ReadOptions Options { get; }

    /// <summary>Opens a file of any kind that Sephex reads, and the table that it names.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or its layout is not understood.</exception>
    public static ProblemSource Open(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new ReadOptions();
        options.ThrowIfInvalid();
        return new ProblemSource(ProblemDocument.Open(path, TableOptionsOf(options), TablePurposeOf(options)), options);
    }

    /// <summary>Opens the content of a file of any kind that Sephex reads, such as an upload or pasted cells.</summary>
    /// <param name="name">Stands for the file in messages. A file that it names is looked for beside it.</param>
    /// <param name="content">Its bytes, which are held to the limits of files.</param>
    /// <param name="options">How to read it.</param>
    /// <exception cref="InvalidInputException">It is too large, or its layout is not understood.</exception>
    public static ProblemSource FromBytes(string name, byte[] content, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        options ??= new ReadOptions();
        options.ThrowIfInvalid();
        ProblemOpener opener = new(name, TableOptionsOf(options), TablePurposeOf(options));
        return new ProblemSource(opener.Open(content, mayNameTable: true), options);
    }

    /// <summary>Opens YAML or JSON text. A file that it names is looked for from the working folder.</summary>
    /// <exception cref="InvalidInputException">The text is no problem file.</exception>
    public static ProblemSource Parse(string text, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        options ??= new ReadOptions();
        options.ThrowIfInvalid();
        ProblemDocument document = ProblemDocument.Parse(
            text,
            TextName,
            TableOptionsOf(options),
            TablePurposeOf(options)
        );
        return new ProblemSource(document, options);
    }

    /// <summary>Reads the values, and validates the problem.</summary>
    /// <exception cref="InvalidInputException">The problem has faults; each is given with its place.</exception>
    public LoadedProblem Load() => Document.Load(Options);

    private static TableOptions TableOptionsOf(ReadOptions options) =>
        new(options.Sheets, options.DecimalMark, options.Encoding)
        {
            Case = options.Case,
            IgnoredColumns = options.IgnoredColumns,
            JoinSegments = options.JoinSegments,
            AllowedFiles = options.AllowedFiles,
        };

    /// <summary>
    /// Whether it may be a draft is known only once it is open, so until then its utilities count too.
    /// </summary>
    private static Purpose TablePurposeOf(ReadOptions options) =>
        options.Purpose is null or Purpose.Retrofit ? Purpose.Network : options.Purpose.Value;
}
