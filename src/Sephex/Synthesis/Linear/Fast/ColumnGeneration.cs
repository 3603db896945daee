using Sephex.Numerics;
using Sephex.Optimization;
using Sephex.Separation;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Grows the master with the matches and separators that its prices call for, until a bound proves it good enough.
/// </summary>
internal sealed class ColumnGeneration(PooledModel model, double gap, IProgress<SynthesisProgress>? progress)
    : IDisposable
{
    /// <summary>
    /// A master with fewer rows is solved to the end, which costs little and makes the answer independent of the path.
    /// </summary>
    private const int SmallMaster = 300;

    /// <summary>The gap that counts as the end: rounding error.</summary>
    private const double ClosedGap = 1e-10;

    /// <summary>The share of the gap that is used here. The rest allows for the rounding of the result.</summary>
    private const double ShareOfGap = 0.9;

    /// <summary>Cascades end at this share of the gap. The rest allows for what it costs to do without them.</summary>
    private const double ShareOfGapWithCascades = 0.5;

    /// <summary>With fewer heat balances, a few rounds find all the matches, and a head start does not pay.</summary>
    private const int BalancesForHeadStart = 50;

    /// <summary>
    /// Intervals in the composites that every round prices. Wider ones gain little, and are priced when these stall.
    /// </summary>
    private const int NarrowWidth = 3;

    /// <summary>Narrow matches have stalled when a round gains less than this fraction of the cost.</summary>
    private const double NarrowStall = 1e-6;

    /// <summary>After a wide round that gains more than this fraction, narrow matches have work to do again.</summary>
    private const double WideStall = 1e-4;

    /// <summary>A smaller fall of the cost, as a fraction, may be the solver's noise.</summary>
    private const double RealGain = 1e-9;

    /// <summary>More routes would mostly serve the same flow, and only make the master larger.</summary>
    private const int RoutesPerRound = 40;

    /// <summary>After a stop, for the master to take over a starting basis. That needs next to no pivots.</summary>
    private static readonly TimeSpan TimeToTakeOver = TimeSpan.FromSeconds(2);

    private readonly Master master = new(model);
    private readonly SeparatorPricer separators = new(model);
    private readonly bool areaIsFree = model.Task.Plant.Rules.AreaIsFree;
    private MatchPricer? narrowMatches;
    private MatchPricer? allMatches;

    /// <summary>Whether this round prices composites of every width, as a bound and a proof need.</summary>
    private bool pricesAllMatches;

    private double lastObjective = double.PositiveInfinity;

    /// <summary>Whether wide composites are left out, of the bound too.</summary>
    public bool IsNarrow { get; init; }

    /// <summary>Whether it does without a head start.</summary>
    public bool StartsPlain { get; init; }

    /// <summary>The cheapest network so far.</summary>
    public PooledSolution? Best { get; private set; }

    /// <summary>After a stop: later separators than those of <see cref="Best"/>, with no exchangers yet.</summary>
    public IReadOnlyList<OutletShare>? Draft { get; private set; }

    /// <summary>When no network exists: the heat pumps of the solution that came nearest to being one.</summary>
    public IReadOnlyList<PumpUse> NearestPumps { get; private set; } = [];

    /// <summary>Holds over all composites and separators. Like the cost, it leaves out a given flowsheet's.</summary>
    public double LowerBound { get; private set; } = model.Task.LeastCost;

    /// <summary>Per kg/s of each specification, in the model's units. They go with the pools' prices.</summary>
    public double[] SpecificationPrices { get; private set; } = [];

    /// <summary>Turns a cost per kW into the units of the master's objective.</summary>
    private double MatchWeight => LinearProgram.Rounded(master.CostWeight * model.Scales.Heat / model.Scales.Cost);

    private bool NeedsHeadStart => !StartsPlain && model.Pools.Balances >= BalancesForHeadStart;

    /// <summary>With free area a cascade is as cheap as a match, and would not fall out of use.</summary>
    private bool CascadesHelp => NeedsHeadStart && !areaIsFree && model.Roots.Count > 0;

    private bool TransportHelps => NeedsHeadStart && !areaIsFree && model.Roots.Count == 0;

    /// <summary>Ends with <see cref="Best"/> null only when no network exists.</summary>
    public void Run(CancellationToken cancellation)
    {
        Seed(model.Pools.UtilityMatches());
        if (!SeedRoutes())
        {
            return;
        }

        if (TransportHelps)
        {
            StartFromTransport(cancellation);
        }
        else if (NeedsHeadStart)
        {
            Seed(new ClosestMatches(model.Pools).Among(PoolRota.InTurn(NarrowMatches().ColdPools, turn: 0)));
        }

        pricesAllMatches = areaIsFree;
        int round = 0;
        while (RunRound(round, cancellation))
        {
            round++;
        }

        Draft = null;
    }

    /// <summary>After an interrupted run, takes what bound the last prices give.</summary>
    public void BoundLastPrices(CancellationToken cancellation)
    {
        bool hasPrices = SpecificationPrices.Length == model.Specifications.Count;
        if (hasPrices && !master.MinimisesSlackOnly)
        {
            AllMatches().Price(MatchWeight, PoolRota.Everyone, cancellation);
            RaiseLagrangianBound();
        }
    }

    /// <exception cref="InvalidOperationException">The bound is above the cost of <see cref="Best"/>.</exception>
    public void RaiseBoundTo(double proven)
    {
        LowerBound = Math.Max(LowerBound, proven);
        CheckBound();
    }

    public void Dispose() => master.Dispose();

    /// <summary>Solves the master, prices what it lacks, and adds that. False when there is no more to do.</summary>
    private bool RunRound(int round, CancellationToken cancellation)
    {
        master.Solve(cancellation);
        bool hadNetwork = Best is not null;
        KeepSolution();
        if (master.IsNetwork && !master.SlackIsClosed && !master.HasFreeCascades)
        {
            // The prices still reflect the penalties, so the master is first solved without them.
            master.CloseSlack();
            if (!hadNetwork && CascadesHelp)
            {
                master.OpenCascades();
            }

            lastObjective = double.PositiveInfinity;
            return true;
        }

        if (master.IsNetwork || master.HasFreeCascades)
        {
            pricesAllMatches = areaIsFree || HasStalled();
        }

        SpecificationPrices = master.ReadPrices();
        List<PooledMatch> matches = PriceMatches(round, cancellation);
        List<DividerOutlet> outlets = PriceSeparators();
        if (pricesAllMatches && !master.MinimisesSlackOnly)
        {
            RaiseLagrangianBound();
        }

        Report();
        if (IsProven())
        {
            return false;
        }

        // Columns leave only after a real gain, so the same ones cannot come and go for ever.
        if (master.Objective < Margin.Below(lastObjective, RealGain))
        {
            master.DropIdleColumns();
        }

        lastObjective = master.Objective;
        int added = matches.Count(match => master.TryAdd(match)) + outlets.Count(master.TryAdd);
        if (master.HasFreeCascades && IsWithinGap(master.Objective * model.Scales.Cost, ShareOfGapWithCascades))
        {
            PenaliseCascades();
            return true;
        }

        return added > 0 || LookFurther();
    }

    private void KeepSolution()
    {
        if (master.IsNetwork)
        {
            Best = master.ReadSolution();
            PumpCeiling.RefuseLoop(model.Task, model.Scales, Best.Pumps, Best.Transfers);
            Draft = null;
            CheckBound();
        }
        else if (master.HasFreeCascades)
        {
            Draft = master.ReadSolution().Shares;
        }
        else if (master.MinimisesSlackOnly && model.Pumps.Count > 0)
        {
            NearestPumps = master.ReadSolution().Pumps;
        }
    }

    private void PenaliseCascades()
    {
        master.PenaliseCascades();
        pricesAllMatches = areaIsFree;
        lastObjective = double.PositiveInfinity;
    }

    private void CheckBound()
    {
        if (Best is not null)
        {
            LowerBound = ProvenBound.Checked(LowerBound, Best.Cost, model.Scales);
        }
    }

    private bool HasStalled()
    {
        double stall = pricesAllMatches ? WideStall : NarrowStall;
        return lastObjective - master.Objective <= stall * Math.Abs(master.Objective);
    }

    private bool IsProven() => Best is not null && IsWithinGap(Best.Cost, ShareOfGap);

    private bool IsWithinGap(double cost, double shareOfGap)
    {
        double allowed = master.Rows < SmallMaster ? ClosedGap : shareOfGap * gap;
        return cost - LowerBound <= allowed * Math.Abs(cost);
    }

    /// <summary>The next step after a round that found nothing to add. False when there is none.</summary>
    private bool LookFurther()
    {
        if (!pricesAllMatches)
        {
            pricesAllMatches = true;
            return true;
        }

        if (master.HasFreeCascades)
        {
            PenaliseCascades();
            return true;
        }

        if (master.IsNetwork || master.MinimisesSlackOnly)
        {
            return false;
        }

        // Slack that stays at a penalty may only be cheaper than a real network. Its least amount settles the matter.
        master.MinimiseSlackOnly();
        return true;
    }

    private void Report()
    {
        double givenCost = model.Task.Given?.Cost ?? 0;
        progress?.Report(
            new SynthesisProgress
            {
                Stage = Best is null ? "looking for a first network" : "improving",
                Cost = Best?.Cost + givenCost,
                LowerBound = LowerBound > model.Task.LeastCost ? LowerBound + givenCost : null,
            }
        );
    }

    private void Seed(IEnumerable<PooledMatch> matches)
    {
        foreach (PooledMatch match in matches)
        {
            master.TryAdd(match, isPermanent: true);
        }
    }

    /// <summary>Starts the master at the transportation problem's optimum, whose prices give a bound.</summary>
    private void StartFromTransport(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        HeatTransport transport = new(model, MatchWeight);
        master.StartFrom(transport.Solve(cancellation));
        using (CancellationTokenSource late = new())
        using (cancellation.Register(() => late.CancelAfter(TimeToTakeOver)))
        {
            master.Solve(late.Token);
        }

        KeepSolution();
        transport.WritePrices();
        master.CorrectPrices();

        Report();
        BoundLastPrices(cancellation);
        Report();
    }

    /// <summary>The cheapest route of each feed, heat and specifications aside. False when a feed has none.</summary>
    private bool SeedRoutes()
    {
        separators.Price(1 / model.Scales.Cost, new double[model.Specifications.Count]);
        if (model.Roots.Any(root => double.IsPositiveInfinity(separators.ValueOf(root))))
        {
            return false;
        }

        foreach (DividerOutlet outlet in separators.BestRoutesFrom(model.Roots))
        {
            master.TryAdd(outlet);
        }

        return true;
    }

    private MatchPricer NarrowMatches()
    {
        narrowMatches ??= new MatchPricer(model, maxWidth: areaIsFree ? 1 : NarrowWidth);
        return narrowMatches;
    }

    private MatchPricer AllMatches()
    {
        // With free area a wide match is no cheaper than its single intervals.
        if (areaIsFree || IsNarrow)
        {
            return NarrowMatches();
        }

        allMatches ??= new MatchPricer(model, maxWidth: int.MaxValue);
        return allMatches;
    }

    /// <summary>
    /// Among many pools, everyone's best partner is the same few, which can take little. Pairing the pools off in turn
    /// spreads the new matches; all pairs are priced when that finds too few.
    /// </summary>
    private List<PooledMatch> PriceMatches(int round, CancellationToken cancellation)
    {
        List<PooledMatch> matches = [];
        PoolRota twoPartnersEach = PoolRota.InTurn(NarrowMatches().ColdPools, turn: round);
        if (twoPartnersEach.Period > 1)
        {
            matches = NarrowMatches().Price(MatchWeight, twoPartnersEach, cancellation);
        }

        if (pricesAllMatches)
        {
            matches.AddRange(AllMatches().Price(MatchWeight, PoolRota.Everyone, cancellation));
        }
        else if (matches.Count <= master.Rows / 2)
        {
            matches.AddRange(NarrowMatches().Price(MatchWeight, PoolRota.Everyone, cancellation));
        }

        return matches;
    }

    /// <summary>The best routes of the feeds, and of the dividers where rerouting the flow would gain most.</summary>
    private List<DividerOutlet> PriceSeparators()
    {
        separators.Price(master.CostWeight / model.Scales.Cost, SpecificationPrices);
        List<DividerUse> used = master.DividersInUse();
        double[] costChanges = new double[used.Count];
        Divider[] dividers = new Divider[used.Count];
        for (int index = 0; index < used.Count; index++)
        {
            DividerUse use = used[index];
            dividers[index] = use.Divider;
            costChanges[index] = use.Share * (separators.ValueOf(use.Divider) - use.Value);
        }

        Array.Sort(costChanges, dividers);
        List<Divider> rerouted = [];
        for (int rank = 0; rank < dividers.Length && costChanges[rank] < -PricingTolerance.LeastGain; rank++)
        {
            if (rank < RoutesPerRound || model.Roots.Contains(dividers[rank]))
            {
                rerouted.Add(dividers[rank]);
            }
        }

        return separators.BestRoutesFrom(rerouted);
    }

    private void RaiseLagrangianBound()
    {
        AllMatches().RemoveGains();
        RaiseBoundTo(LagrangianBound.Of(model, separators, SpecificationPrices));
    }
}
