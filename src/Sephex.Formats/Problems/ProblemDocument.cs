using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Formats.Tables;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Retrofit;

namespace Sephex.Formats.Problems;

/// <summary>
/// A problem file, stream table or workbook as the nodes of a problem file, before its keys are read.
/// </summary>
/// <param name="Files">The file itself, then the table that it names.</param>
/// <param name="Root">The keys.</param>
/// <param name="Notes">How tables were understood.</param>
internal sealed record ProblemDocument(IReadOnlyList<string> Files, MapNode Root, IReadOnlyList<Note> Notes)
{
    public bool IsStreamTable { get; init; }

    /// <summary>Streams alone, or a plant as it is, seldom come with all that a design needs, and are not wrong for that.</summary>
    public bool MayBeDraft =>
        IsStreamTable || (Root["feeds"] is null && (Root["utilities"] is null || Root["existing"] is not null));

    /// <summary>Every file that is read, which no output may replace.</summary>
    public IEnumerable<string> Inputs =>
        ComponentBinder.PathOf(Root[ComponentLibrary.Key]) is string library ? Files.Append(library) : Files;

    /// <summary>A file that a problem file names is read as a table, and so may not name another.</summary>
    public static ProblemDocument Open(
        string path,
        TableOptions? options = null,
        Purpose purpose = Purpose.Network,
        bool mayNameTable = true
    ) => new ProblemOpener(path, options ?? TableOptions.None, purpose).Open(mayNameTable);

    /// <summary>Reads YAML or JSON, and joins in the table that it names.</summary>
    public static ProblemDocument Parse(
        string text,
        string file,
        TableOptions? options = null,
        Purpose purpose = Purpose.Network
    ) => new ProblemOpener(file, options ?? TableOptions.None, purpose).OpenKeys(text, mayNameTable: true);

    public LoadedProblem Load(ReadOptions options)
    {
        NamedFiles.ThrowIfNotAllowed(Root, options.AllowedFiles);
        Purpose purpose = options.Purpose ?? (MayBeDraft ? Purpose.Draft : Purpose.Network);
        Reading reading = new(Files[0], purpose);
        reading.Mark("", Root.Place);
        Problem problem = new Value(reading, "", Root).Keys(ProblemBinder.Bind);
        problem = WithMinApproach(
            problem,
            options.MinApproach ?? problem.Exchangers?.MinApproach ?? options.FallbackApproach
        );
        IEnumerable<Fault> faults = ProblemValidator.Faults(problem, purpose);

        // A solve or targets do not run the existing network, and so do not mind if it cannot run.
        bool runsExisting =
            problem.Existing is not null && options.Purpose is null or Purpose.Rating or Purpose.Retrofit;
        reading.ThrowIfFaulty(runsExisting ? faults.Union(RunningFaults.Of(problem)) : faults);

        IEnumerable<Note> warnings = ProblemValidator
            .Warnings(problem, purpose)
            .Select(warning => new Note
            {
                Text = reading.Locate(warning).ToString(),
                Setting = warning.Setting,
                IsWarning = true,
            });
        return new LoadedProblem { Problem = problem, Notes = [.. reading.Notes, .. warnings] };
    }

    /// <summary>A problem of separation alone stays one: exchanger settings would have its heat costed.</summary>
    private static Problem WithMinApproach(Problem problem, double? minApproach)
    {
        bool isSeparationAlone = problem.Feeds.Count > 0 && !problem.HasHeat;
        if (minApproach is null || isSeparationAlone)
        {
            return problem;
        }

        ExchangerSettings settings = problem.Exchangers ?? new ExchangerSettings();
        return problem with { Exchangers = settings with { MinApproach = minApproach } };
    }
}
