using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables;
using Sephex.Formats.Workbooks;
using Sephex.Problems;
using Sephex.Problems.Validation;

namespace Sephex.Formats.Problems;

/// <summary>A problem as it was read, with notes on what was assumed or deserves a look.</summary>
internal sealed record LoadedProblem(Problem Problem, IReadOnlyList<Note> Notes);

/// <summary>
/// A problem file, stream table or workbook as the nodes of a problem file, before its keys are read.
/// </summary>
/// <param name="Files">The file itself, then the table that it names.</param>
/// <param name="Root">The keys.</param>
/// <param name="Notes">How tables were understood.</param>
internal sealed record ProblemDocument(IReadOnlyList<string> Files, MapNode Root, IReadOnlyList<Note> Notes)
{
    /// <summary>Streams alone seldom come with all that a network needs, and are not wrong for that.</summary>
    public bool MayBeDraft => IsStreamTable || (Root["feeds"] is null && Root["utilities"] is null);

    /// <summary>Every file that is read, which no output may replace.</summary>
    public IEnumerable<string> Inputs =>
        ComponentBinder.PathOf(Root[ComponentLibrary.Key]) is string library ? Files.Append(library) : Files;

    private bool IsStreamTable { get; init; }

    /// <summary>
    /// What a file is, is told from its content, and from its name only where that says YAML or JSON.
    /// </summary>
    public static ProblemDocument Open(
        string path,
        TableOptions? options = null,
        Purpose purpose = Purpose.Network,
        bool mayNameTable = true
    )
    {
        options ??= TableOptions.None;
        bool named = Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json";
        byte[] bytes = InputFile.ReadBytes(path, named ? InputLimits.ProblemMegabytes : InputLimits.TableMegabytes);
        Reading reading = new(path, purpose);
        StreamTables tables = new(reading, options);
        List<MapEntry> entries;
        bool whole = false;
        if (WorkbookReader.IsWorkbook(bytes))
        {
            List<Sheet> sheets = WorkbookReader.Read(bytes, path);
            whole = ProblemWorkbookReader.IsWholeProblem(sheets);
            entries = whole
                ? new ProblemWorkbookReader(sheets, reading, options).Read(path)
                : tables.FromSheets(sheets, path);
        }
        else
        {
            string text = InputFile.Decode(
                bytes,
                path,
                options.Encoding,
                reading,
                named ? null : start => StreamTables.SenseOf(start, path)
            );
            bool keyed = named || LooksLikeProblemFile(text);
            if (keyed && mayNameTable)
            {
                ProblemDocument parsed = Parse(text, path, options, purpose);
                return parsed with { Notes = [.. reading.Notes, .. parsed.Notes] };
            }

            text = text.ReplaceLineEndings("\n");
            entries = tables.FromText(text, path, keyed ? null : StreamTables.DelimiterOf(text, path));
        }

        reading.ThrowIfFaulty([]);
        return new ProblemDocument([path], new MapNode(new Place(path), entries), reading.Notes)
        {
            IsStreamTable = !whole,
        };
    }

    public static ProblemDocument Parse(
        string text,
        string file,
        TableOptions? options = null,
        Purpose purpose = Purpose.Network
    )
    {
        if (text.Length > InputLimits.ProblemMegabytes << 20)
        {
            throw new InvalidInputException(
                file,
                $"the file is larger than the limit of {InputLimits.ProblemMegabytes} MB",
                "Keep many streams in a table"
            );
        }

        // YAML holds nearly all of JSON, but not its tabs and escapes.
        bool json = file.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || IsJson(text);
        Node root = json ? new JsonDocumentReader(text, file).Read() : new YamlDocumentReader(text, file).Read();
        return root is MapNode map
            ? NamedTable.Include(new ProblemDocument([file], map, []), options ?? TableOptions.None, purpose)
            : throw new InvalidInputException(
                root.Place.ToString(),
                "this is not a problem file, which has keys such as feeds: or streams:",
                "Start from `sephex example`"
            );
    }

    /// <summary><paramref name="minApproach"/> overrides or supplies the file's.</summary>
    public LoadedProblem Load(double? minApproach = null, Purpose purpose = Purpose.Network)
    {
        Reading reading = new(Files[0], purpose);
        reading.Mark("", Root.Place);
        Problem problem = new Value(reading, "", Root).Keys(ProblemBinder.Bind);
        if (minApproach is not null && (problem.HasHeat || problem.Feeds.Count == 0))
        {
            problem = problem with { Exchangers = (problem.Exchangers ?? new()) with { MinApproach = minApproach } };
        }

        reading.ThrowIfFaulty(ProblemValidator.Faults(problem, purpose));
        return new LoadedProblem(
            problem,
            [
                .. reading.Notes,
                .. ProblemValidator
                    .Warnings(problem, purpose)
                    .Select(warning => new Note
                    {
                        Text = reading.Locate(warning).ToString(),
                        Setting = warning.Setting,
                    }),
            ]
        );
    }

    private static bool IsJson(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)).Take(2)) == "{\"";

    private static bool LooksLikeProblemFile(string text) =>
        IsJson(text)
        || text.Split('\n', 2000)
            .Any(line =>
                line.TrimEnd()
                    is "components:"
                        or "feeds:"
                        or "streams:"
                        or "latent_heats:"
                        or "utilities:"
                        or "format: 1"
                || line.StartsWith("streams: {", StringComparison.Ordinal)
                || line.StartsWith("feeds: {", StringComparison.Ordinal)
            );
}
