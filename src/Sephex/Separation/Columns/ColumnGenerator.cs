using Sephex.Problems;
using Sephex.Separation.Columns.Stages;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>A column that the superstructure does not hold, and why.</summary>
internal sealed record LeftOutColumn(Mixture Mixture, string Split, double Pressure, Objection Objection)
{
    public string Reason => Objection.Reason;
}

/// <summary>
/// Works out the columns that can split a mixture, on all cores, and keeps the reasons against the others.
/// </summary>
internal sealed class ColumnGenerator
{
    private readonly Problem problem;
    private readonly ColumnSettings settings;
    private readonly IReadOnlyList<Component> components;
    private readonly DesignTime time;
    private readonly CancellationToken cancellation;
    private readonly double[] pressures;
    private readonly ModelChoice choice;
    private readonly ColumnObjections objections;
    private readonly List<LeftOutColumn> leftOut = [];
    private int considered;

    /// <param name="problem">It has settings for columns.</param>
    /// <param name="components">In the order of the bits of a set.</param>
    /// <param name="time">Is told how many candidates it cost.</param>
    /// <param name="cancellation">Is heeded between one design and the next.</param>
    public ColumnGenerator(
        Problem problem,
        IReadOnlyList<Component> components,
        DesignTime time,
        CancellationToken cancellation
    )
    {
        this.problem = problem;
        this.components = components;
        this.time = time;
        this.cancellation = cancellation;
        settings = problem.Columns!;
        pressures = [.. settings.Pressures.Distinct().Order()];
        choice = ModelChoice.Of(problem);
        objections = new ColumnObjections(problem, choice);

        // Designs take time, so what is sure to be too many is refused before the first.
        RefuseAbove(problem.Feeds.Sum(feed => CutsOf(feed.Flows.Values.Count(flow => flow > 0))) * pressures.Length);
    }

    public IReadOnlyList<LeftOutColumn> LeftOut => leftOut;

    /// <summary>One column for each pressure and each cut between neighbours in boiling point.</summary>
    public List<GeneratedColumn> For(Mixture mixture)
    {
        Candidate[] candidates = [.. pressures.SelectMany(pressure => CandidatesAt(pressure, mixture))];
        considered += candidates.Length;
        RefuseAbove(considered);

        // Each design is independent of the others, and is put in its own place, so the order of the threads has no
        // effect.
        ParallelOptions options = new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.ForEach(candidates, options, ScreenAndDesign);
        DesignOneInHaste(candidates);
        List<GeneratedColumn> columns = [];
        foreach (Candidate candidate in candidates)
        {
            if (candidate.Objection is Objection objection)
            {
                leftOut.Add(new LeftOutColumn(mixture, SplitOf(candidate.Cut), candidate.Cut.Pressure, objection));
            }
            else
            {
                columns.Add(candidate.Column!);
            }
        }

        return columns;
    }

    /// <summary>The cuts of all runs of neighbours among so many components.</summary>
    private static long CutsOf(long count) => count * ((count * count) - 1) / 6;

    private static void RefuseAbove(long candidates)
    {
        if (candidates > Limits.ColumnCandidates)
        {
            throw new LimitReachedException(
                $"The problem has more than the limit of {Number(Limits.ColumnCandidates)} candidate columns. "
                    + "List fewer pressures, or lump components that always travel together."
            );
        }
    }

    /// <summary>
    /// Without an azeotrope between them, two components keep the order of their boiling points in any mixture.
    /// </summary>
    private IEnumerable<Candidate> CandidatesAt(double pressure, Mixture mixture)
    {
        int[] order =
        [
            .. ComponentSet.Members(mixture.Set).OrderBy(index => components[index].BoilingPointAt(pressure)),
        ];
        Blend feed = new([.. order.Select(index => components[index])], [.. order.Select(mixture.FlowOf)]);
        MixtureModel model = choice.For(feed.Components);
        double[] fractions = Fractions.Of(feed.MolarFlows);
        for (int topCount = 1; topCount < order.Length; topCount++)
        {
            yield return new Candidate(
                new(model, pressure, fractions, topCount, settings.Recovery, settings.RefluxFactor),
                feed
            );
        }
    }

    private void ScreenAndDesign(Candidate candidate)
    {
        candidate.Objection = objections.ToCut(candidate.Cut);
        if (candidate.Objection is not null || Estimate(candidate) is not ShortcutEstimate estimate)
        {
            return;
        }

        candidate.Estimate = estimate;
        candidate.Objection = objections.ToEstimate(estimate);
        if (candidate.Objection is null && !time.IsOver)
        {
            Design(candidate);
        }
    }

    /// <summary>
    /// Of those that time left undecided, the first that works, in order of the vapour that they should need.
    /// </summary>
    private void DesignOneInHaste(Candidate[] candidates)
    {
        IEnumerable<Candidate> undecided = candidates.Where(one => one is { Objection: null, Column: null });
        foreach (Candidate candidate in undecided.OrderBy(one => one.Estimate!.LeastVapour))
        {
            cancellation.ThrowIfCancellationRequested();
            if (candidates.Any(one => one is { Objection: null, Column: not null }))
            {
                candidate.Objection = new Objection("there was no time to work it out");
                time.Skipped++;
            }
            else
            {
                Design(candidate);
            }
        }
    }

    private void Design(Candidate candidate)
    {
        CutOutcome outcome = DesignCache.Design(candidate.Estimate!);
        candidate.Column = outcome.Column is null
            ? null
            : new GeneratedColumn(problem, choice, candidate.Feed, outcome.Column);
        candidate.Objection = outcome.Objection ?? objections.ToDesign(candidate.Column!);
    }

    /// <summary>Null when a part does not boil, which is then the candidate's objection.</summary>
    private static ShortcutEstimate? Estimate(Candidate candidate)
    {
        SharpCut cut = candidate.Cut;
        IPhaseEquilibrium model = cut.Model.At(cut.Pressure);
        SaturationPoint? Boil(string part, double[] flows)
        {
            SaturationPoint? point = Saturation.BubblePoint(model, Fractions.Of(flows));
            candidate.Objection ??= point is null ? ColumnObjections.NotBoiling(part, cut.Model) : null;
            return point;
        }

        SaturationPoint? top = Boil("top", ShortcutEstimate.TopFlows(cut));
        SaturationPoint? bottom = Boil("bottom", ShortcutEstimate.BottomFlows(cut));
        SaturationPoint? feed = Boil("feed", cut.Feed);
        return candidate.Objection is null ? new ShortcutEstimate(cut, feed!, top!, bottom!) : null;
    }

    /// <summary>Such as "AB | C".</summary>
    private string SplitOf(SharpCut cut)
    {
        string End(bool top) => Components(GeneratedColumn.NamesAt(problem, cut, top));
        return $"{End(top: true)} | {End(top: false)}";
    }

    /// <summary>A cut of a mixture, and what came of it.</summary>
    private sealed class Candidate(SharpCut cut, Blend feed)
    {
        public SharpCut Cut => cut;

        public Blend Feed => feed;

        public ShortcutEstimate? Estimate { get; set; }

        public GeneratedColumn? Column { get; set; }

        public Objection? Objection { get; set; }
    }
}
