using Sephex.Formats;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Synthesis;
using Sephex.Workbench.Runs;

namespace Sephex.Workbench.Sittings;

/// <summary>The targets of one draft, with their page.</summary>
/// <param name="Version">Differs for each, so that the browser knows when to fetch the page again.</param>
/// <param name="Draft">What they are of.</param>
/// <param name="Figures">The targets.</param>
/// <param name="Output">The page.</param>
public sealed record LiveTargets(int Version, Draft Draft, EnergyTargets Figures, Output Output)
{
    /// <summary>The run whose streams they are of, for a problem with feeds.</summary>
    public Run? Design { get; init; }
}

/// <summary>What the library makes of a draft. It is worked out after every edit.</summary>
public sealed record Assessment(Draft Draft)
{
    /// <summary>The keys that a network's streams do not follow from, once it is chosen.</summary>
    private static readonly string[] KeysBesideStreams = ["name", "exchangers", "utilities", "cost_basis"];

    /// <summary>Null while it has faults.</summary>
    public Problem? Problem { get; private init; }

    public IReadOnlyList<Fault> Faults { get; private init; } = [];

    /// <summary>The run that the draft seems to be meant for.</summary>
    public Purpose Purpose =>
        (Draft.Text.Root?["existing"], Draft.Text.Root?["retrofit"]) switch
        {
            (null, _) => Purpose.Network,
            (_, null) => Purpose.Rating,
            _ => Purpose.Retrofit,
        };

    /// <summary>What is not wrong, but missing for that run.</summary>
    public IReadOnlyList<Fault> Needs { get; private init; } = [];

    public IReadOnlyList<Note> Notes { get; private init; } = [];

    /// <summary>Whether it is streams alone, which need heating or cooling and have nowhere to get it.</summary>
    public bool LacksUtilities =>
        Purpose == Purpose.Network
        && Problem is { Feeds.Count: 0, Utilities.Count: 0 }
        && Problem.Streams.Count + Problem.LatentHeats.Count > 0
        && Targets?.Figures is not { HotUtility: 0, ColdUtility: 0 };

    /// <summary>While the draft has faults, these are the last that the same problem had.</summary>
    public LiveTargets? Targets { get; private init; }

    /// <summary>Why this draft has no targets of its own.</summary>
    public string? WhyNoTargets { get; private init; }

    /// <summary>It never throws.</summary>
    internal static Assessment Of(Draft draft, Assessment? previous, IReadOnlyList<Run> runs, int version)
    {
        Assessment assessment = new(draft);
        try
        {
            assessment = assessment.Read();
            if (assessment.Problem is Problem problem)
            {
                return assessment.WithTargets(problem, runs, version);
            }

            LiveTargets? last = previous?.Draft.Origin == draft.Origin ? previous.Targets : null;
            return assessment with { Targets = last, WhyNoTargets = "Targets follow once the faults are mended." };
        }
        catch (Exception error)
        {
            return assessment with { WhyNoTargets = string.Join(' ', Message.Of("", error).Lines) };
        }
    }

    private static IEnumerable<string> StreamKeysOf(Draft draft) =>
        draft.Text.Root!.Entries!.Where(entry => !KeysBesideStreams.Contains(entry.Key)).Select(entry => $"{entry}");

    private Assessment Read()
    {
        Assessment forRun = Read(Purpose);
        if (forRun.Problem is not null)
        {
            return forRun;
        }

        Assessment asDraft = Read(Purpose.Draft);
        return asDraft with { Needs = [.. forRun.Faults.Except(asDraft.Faults)] };
    }

    private Assessment Read(Purpose purpose)
    {
        try
        {
            ProblemSource source = Draft.Open(purpose);
            LoadedProblem loaded = source.Load();
            return this with { Problem = loaded.Problem, Notes = [.. source.Notes, .. loaded.Notes] };
        }
        catch (InvalidInputException invalid)
        {
            return this with { Faults = invalid.Faults };
        }
    }

    private Assessment WithTargets(Problem problem, IReadOnlyList<Run> runs, int version)
    {
        Run? design = null;
        if (problem.Feeds.Count > 0)
        {
            design = runs.LastOrDefault(run =>
                run.Network is not null && StreamKeysOf(run.Draft).SequenceEqual(StreamKeysOf(Draft))
            );
            if (design is null)
            {
                return this with { WhyNoTargets = "Feeds have targets once their separators are chosen. Solve first." };
            }
        }

        Network? network = design?.Network;
        EnergyTargets targets = Targeting.Targets(problem, network);
        Output output = new($"{Draft.Stem}-targets", Report.OfTargets(problem, network, targets));
        output.OfferJson(() => ResultFile.TargetsToJson(targets));
        return this with { Targets = new LiveTargets(version, Draft, targets, output) { Design = design } };
    }
}
