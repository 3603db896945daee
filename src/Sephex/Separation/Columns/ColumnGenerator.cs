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

/// <summary>A column that the superstructure holds, plain or with a compressor.</summary>
internal sealed record OfferedColumn(GeneratedColumn Column, RecompressedColumn? Recompressed);

/// <summary>
/// Works out the columns that can split a mixture, on all cores, and keeps the reasons against the others.
/// </summary>
internal sealed class ColumnGenerator
{
    /// <summary>About how many pressures a cut has when they are left open.</summary>
    private const int UsualLadder = 4;

    private readonly Problem problem;
    private readonly IReadOnlyList<Component> components;
    private readonly DesignTime time;
    private readonly CancellationToken cancellation;
    private readonly CutProposer proposer;
    private readonly ModelChoice choice;
    private readonly ColumnObjections objections;
    private readonly List<LeftOutColumn> leftOut = [];
    private int considered;

    /// <param name="problem">It has settings for columns.</param>
    /// <param name="components">In the order of the bits of a set.</param>
    /// <param name="plan">Its time is told how many candidates it cost.</param>
    /// <param name="cancellation">Is heeded between one design and the next.</param>
    public ColumnGenerator(
        Problem problem,
        IReadOnlyList<Component> components,
        ColumnPlan plan,
        CancellationToken cancellation
    )
    {
        this.problem = problem;
        this.components = components;
        time = plan.Time;
        this.cancellation = cancellation;
        choice = ModelChoice.Of(problem);
        AzeotropeFinder azeotropes = new(choice);
        proposer = new CutProposer(problem, plan, choice, azeotropes);
        objections = new ColumnObjections(problem, azeotropes);

        // Designs take time, so what is sure to be too many is refused before the first.
        int pressures = problem.Columns!.ChoosesPressures ? UsualLadder : problem.Columns.Pressures.Distinct().Count();
        RefuseAbove(problem.Feeds.Sum(feed => CutsOf(feed.Flows.Values.Count(flow => flow > 0))) * pressures);
    }

    public IReadOnlyList<LeftOutColumn> LeftOut => leftOut;

    /// <summary>
    /// One column for each cut that is proposed and works, and one more where it may have a compressor.
    /// </summary>
    /// <param name="mixture">What is to be split.</param>
    /// <param name="canUseMixedEnd">Whether anything could take an end that still holds all its components.</param>
    public List<OfferedColumn> For(Mixture mixture, bool canUseMixedEnd)
    {
        int[] held = [.. ComponentSet.Members(mixture.Set)];
        Blend feed = new([.. held.Select(index => components[index])], [.. held.Select(mixture.FlowOf)]);
        Candidate[] candidates = [.. proposer.For(feed, canUseMixedEnd).Select(proposed => new Candidate(proposed))];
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
        return [.. candidates.SelectMany(candidate => Offers(mixture, candidate))];
    }

    /// <summary>What came of a candidate. The reasons against the rest are kept.</summary>
    private List<OfferedColumn> Offers(Mixture mixture, Candidate candidate)
    {
        void LeaveOut(string how, Objection objection) =>
            leftOut.Add(new LeftOutColumn(mixture, SplitOf(candidate.Cut) + how, candidate.Cut.Pressure, objection));

        List<OfferedColumn> offers = [];
        if (candidate.Objection is Objection objection)
        {
            LeaveOut("", objection);
        }
        else
        {
            offers.Add(new OfferedColumn(candidate.Column!, Recompressed: null));
        }

        if (candidate.Recompressed is RecompressedColumn recompressed)
        {
            offers.Add(new OfferedColumn(candidate.Column!, recompressed));
        }
        else if (candidate.AgainstCompressor is string reason)
        {
            LeaveOut(" with recompression", new Objection(reason));
        }

        return offers;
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

    private void ScreenAndDesign(Candidate candidate)
    {
        candidate.Objection = objections.ToCut(candidate.Cut);
        if (candidate.Objection is not null || Estimate(candidate) is not ShortcutEstimate estimate)
        {
            return;
        }

        candidate.Estimate = estimate;
        candidate.Objection = objections.ToEstimate(estimate);
        if (candidate.Objection is null && (!time.IsOver || DesignCache.Has(candidate.Cut)))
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
        bool lacksOnlyHeat = candidate.Objection is null or { Kind: ObjectionKind.NothingHotEnough };
        if (lacksOnlyHeat && problem is { HasHeat: true, Columns.Recompression: not null })
        {
            AddCompressor(candidate);
        }
    }

    private void AddCompressor(Candidate candidate)
    {
        RecompressedColumn? recompressed = RecompressedColumn.Of(problem, candidate.Column!, out string? reason);
        if (recompressed is { FallsShort: true } && candidate.Objection is not null)
        {
            candidate.AgainstCompressor =
                "all its vapour gives too little heat, and nothing is hot enough for the rest";
            return;
        }

        candidate.Recompressed = recompressed;
        candidate.AgainstCompressor = reason;
    }

    /// <summary>Null when a part does not boil, which is then the candidate's objection.</summary>
    private static ShortcutEstimate? Estimate(Candidate candidate)
    {
        ColumnCut cut = candidate.Cut;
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
    private string SplitOf(ColumnCut cut)
    {
        string End(bool top) =>
            cut.MixedEnd?.IsTop == top ? "near the azeotrope" : Components(GeneratedColumn.NamesAt(problem, cut, top));

        return $"{End(top: true)} | {End(top: false)}";
    }

    /// <summary>A cut of a mixture, and what came of it.</summary>
    private sealed class Candidate(ProposedCut proposed)
    {
        public ColumnCut Cut => proposed.Cut;

        public Blend Feed => proposed.Feed;

        public ShortcutEstimate? Estimate { get; set; }

        public GeneratedColumn? Column { get; set; }

        public Objection? Objection { get; set; }

        public RecompressedColumn? Recompressed { get; set; }

        /// <summary>Why a column that was worked out cannot have a compressor.</summary>
        public string? AgainstCompressor { get; set; }
    }
}
