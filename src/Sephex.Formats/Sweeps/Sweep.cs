using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Formats.Sweeps;

/// <summary>A problem solved across a range of one input.</summary>
public sealed class Sweep
{
    private readonly List<SweepPoint> points = [];
    private readonly List<string> separationNetworks = [];

    private Sweep(Problem problem, Variation variation, IEnumerable<SweepPoint> solved)
    {
        Problem = problem;
        Variation = variation;
        int? previous = null;
        foreach (SweepPoint point in solved)
        {
            int? number = NumberSeparationNetwork(point);
            bool changes = number is not null && previous is not null && number != previous;
            points.Add(point with { SeparationNetwork = number, ChangesSeparation = changes });
            previous = number ?? previous;
        }
    }

    /// <summary>The problem at the first point.</summary>
    public Problem Problem { get; }

    /// <summary>What was varied.</summary>
    public Variation Variation { get; }

    /// <summary>One for each value, in the variation's order.</summary>
    public IReadOnlyList<SweepPoint> Points => points;

    /// <summary>
    /// The distinct separation networks, in the order in which they occur. Each says which mixtures go to which
    /// separator types, and is empty if no separator is used. A problem without feeds has none.
    /// </summary>
    public IReadOnlyList<string> SeparationNetworks => separationNetworks;

    /// <summary>Solves every point, on all cores. One with no network says why, and the sweep goes on.</summary>
    /// <param name="source">The problem.</param>
    /// <param name="variation">The input and its values.</param>
    /// <param name="options">They hold for each point, the time limit too.</param>
    /// <param name="progress">Is told how many points are done, from any thread.</param>
    /// <param name="cancellationToken">Ends the sweep, which keeps the points that it has.</param>
    /// <exception cref="InvalidInputException">
    /// The path leads to no number, or the problem has faults at the first or the last value.
    /// </exception>
    public static Sweep Run(
        ProblemSource source,
        Variation variation,
        SynthesisOptions? options = null,
        IProgress<int>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(variation);
        variation.ThrowIfInvalid();
        options ??= new SynthesisOptions();
        options.ThrowIfInvalid();
        ThrowIfOverridden(variation, source.Options);

        // Both ends are read first, so that a bad path or range is refused before any work.
        SweepSolver solver = new(source, variation, options with { CompareWithSequential = false });
        Problem first = solver.ProblemAt(variation.Values[0]);
        solver.ProblemAt(variation.Values[^1]);
        return new Sweep(first, variation, solver.SolveAll(progress, cancellationToken));
    }

    /// <summary>A row for each point. Text that starts like a formula gets an apostrophe before it.</summary>
    public string ToCsv() => SweepCsv.Of(this);

    /// <summary>The points, each with its whole result.</summary>
    public string ToJson() => SweepJson.Of(this);

    private static void ThrowIfOverridden(Variation variation, ReadOptions options)
    {
        if (variation.Path == "exchangers.min_approach" && options.MinApproach is not null)
        {
            throw new InvalidInputException(
                null,
                "the minimum approach that is given would override the value that is varied",
                "Leave it out",
                Setting.MinApproach
            );
        }
    }

    private int? NumberSeparationNetwork(SweepPoint point)
    {
        if (Problem.Feeds.Count == 0 || point.DescribeSeparators() is not string separators)
        {
            return null;
        }

        if (!separationNetworks.Contains(separators))
        {
            separationNetworks.Add(separators);
        }

        return separationNetworks.IndexOf(separators) + 1;
    }
}
