using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>Grows the master with the matches and separators that its prices call for, until a bound proves it good enough.</summary>
internal sealed class ColumnGeneration(PooledModel model, double gap, IProgress<SynthesisProgress>? progress)
    : IDisposable
{
    /// <summary>Just above the solver's own tolerance, in the model's units.</summary>
    private const double LeastGain = 2e-8;

    /// <summary>A master with fewer rows is solved to the end, which costs little and makes the answer independent of the path.</summary>
    private const int SmallMaster = 300;

    /// <summary>Intervals in the composites that every round prices. Wider ones gain little, and are priced when these stall.</summary>
    private const int NarrowWidth = 3;

    private const int RoutesPerRound = 40;

    private readonly Master master = new(model);
    private readonly SeparatorPricer separators = new(model);
    private readonly bool areaIsFree = model.Task.Plant.Rules.AreaIsFree;
    private MatchPricer? narrowMatches;
    private MatchPricer? allMatches;
    private double[] specificationPrices = [];

    /// <summary>The cheapest network so far.</summary>
    public PooledSolution? Best { get; private set; }

    /// <summary>Holds over all composites and all separators. Like the cost, it leaves out a given flowsheet's.</summary>
    public double LowerBound { get; set; }

    /// <summary>Per kg/s of each specification, in the model's units. They go with the prices that the pools hold.</summary>
    public double[] SpecificationPrices => specificationPrices;

    private double MatchWeight => LinearProgram.Rounded(master.CostWeight * model.Scales.Heat / model.Scales.Cost);

    private MatchPricer NarrowMatches => narrowMatches ??= new MatchPricer(model, areaIsFree ? 1 : NarrowWidth);

    /// <summary>With free area a wide match is no cheaper than its single intervals.</summary>
    private MatchPricer AllMatches => areaIsFree ? NarrowMatches : allMatches ??= new MatchPricer(model, int.MaxValue);

    /// <summary>Ends with <see cref="Best"/> null only when no network exists.</summary>
    public void Run(CancellationToken cancellation)
    {
        if (!Seed())
        {
            return;
        }

        bool wide = areaIsFree;
        double before = double.PositiveInfinity;
        for (int round = 0; ; round++)
        {
            master.Solve(cancellation);
            if (master.IsNetwork)
            {
                Best = master.ReadSolution();
                if (master.CloseSlack())
                {
                    before = double.PositiveInfinity;
                    continue;
                }

                wide = areaIsFree || before - master.Objective <= (wide ? 1e-4 : 1e-6) * master.Objective;
            }

            specificationPrices = master.ReadPrices();
            List<PooledMatch> matches = PriceMatches(round, wide, cancellation);
            List<DividerOutlet> outlets = PriceSeparators();
            if (wide && master.CostWeight > 0)
            {
                RaiseBound();
            }

            Report();
            if (
                Best is not null
                && Best.Cost - LowerBound <= (master.Rows < SmallMaster ? 1e-10 : 0.9 * gap) * Best.Cost
            )
            {
                return;
            }

            // Columns leave only after a real gain, so the same ones cannot come and go for ever.
            if (master.Objective < before * (1 - 1e-9))
            {
                master.DropIdleColumns();
            }

            before = master.Objective;
            if (matches.Count(match => master.Add(match)) + outlets.Count(master.Add) > 0)
            {
                continue;
            }

            if (wide && (master.IsNetwork || master.CostWeight == 0))
            {
                return;
            }

            if (wide)
            {
                // Slack that stays at a penalty may only be cheaper than a real network. Its least amount settles the matter.
                master.SetCostWeight(0);
            }

            wide = true;
        }
    }

    /// <summary>After an interrupted run, takes what bound the last prices give.</summary>
    public void BoundLastPrices(CancellationToken cancellation)
    {
        if (master.CostWeight > 0 && specificationPrices.Length == model.Specifications.Count)
        {
            AllMatches.Price(MatchWeight, LeastGain, PoolRota.Everyone, cancellation);
            RaiseBound();
        }
    }

    public void Dispose() => master.Dispose();

    private void Report()
    {
        double given = model.Task.Given?.Cost ?? 0;
        string stage = Best is null ? "looking for a first network" : "improving";
        progress?.Report(
            new SynthesisProgress
            {
                Stage = stage,
                Cost = Best?.Cost + given,
                LowerBound = LowerBound > 0 ? LowerBound + given : null,
            }
        );
    }

    /// <summary>
    /// Among many pools, everyone's best partner is the same few, which can take little. Pairing the pools off in turn spreads the
    /// new matches; all pairs are priced when that finds too few.
    /// </summary>
    private List<PooledMatch> PriceMatches(int round, bool wide, CancellationToken cancellation)
    {
        int period = NarrowMatches.ColdPools / 2;
        List<PooledMatch> matches =
            period > 1 ? NarrowMatches.Price(MatchWeight, LeastGain, new PoolRota(period, round), cancellation) : [];
        if (wide || matches.Count <= master.Rows / 2)
        {
            matches.AddRange(
                (wide ? AllMatches : NarrowMatches).Price(MatchWeight, LeastGain, PoolRota.Everyone, cancellation)
            );
        }

        return matches;
    }

    /// <summary>Starts with the utilities on every balance and the cheapest route of each feed. False when a feed has no route.</summary>
    private bool Seed()
    {
        foreach (HeatPool utility in model.Pools.All.Where(pool => pool.Carrier.Utility is not null))
        {
            PoolRange whole = new(utility, 0, utility.Last);
            foreach (HeatPool pool in model.Pools.All.Where(pool => pool.Carrier.IsHot != utility.Carrier.IsHot))
            {
                for (int balance = 0; balance < pool.Balances; balance++)
                {
                    (int low, int high) = pool.PlacesOf(balance);
                    PoolRange served = new(pool, low, high);
                    master.Add(
                        utility.Carrier.IsHot ? new PooledMatch(whole, served) : new PooledMatch(served, whole),
                        kept: true
                    );
                }
            }
        }

        separators.Price(1 / model.Scales.Cost, new double[model.Specifications.Count]);
        if (model.Roots.Any(root => double.IsPositiveInfinity(separators.ValueOf(root))))
        {
            return false;
        }

        List<DividerOutlet> outlets = [];
        HashSet<Divider> seen = [];
        foreach (Divider root in model.Roots)
        {
            AddBestRoute(root, outlets, seen);
        }

        outlets.ForEach(outlet => master.Add(outlet));
        return true;
    }

    /// <summary>The best routes of the feeds, and of the dividers where rerouting the present flow would gain most.</summary>
    private List<DividerOutlet> PriceSeparators()
    {
        separators.Price(master.CostWeight / model.Scales.Cost, specificationPrices);
        List<(Divider Divider, double Share, double Value)> used = master.DividersInUse();
        double[] losses = new double[used.Count];
        Divider[] dividers = new Divider[used.Count];
        for (int index = 0; index < used.Count; index++)
        {
            (dividers[index], double share, double value) = used[index];
            losses[index] = share * (separators.ValueOf(dividers[index]) - value);
        }

        Array.Sort(losses, dividers);
        List<DividerOutlet> outlets = [];
        HashSet<Divider> seen = [];
        for (int index = 0; index < dividers.Length && losses[index] < -LeastGain; index++)
        {
            if (index < RoutesPerRound || model.Roots.Contains(dividers[index]))
            {
                AddBestRoute(dividers[index], outlets, seen);
            }
        }

        return outlets;
    }

    private void AddBestRoute(Divider divider, List<DividerOutlet> outlets, HashSet<Divider> seen)
    {
        if (seen.Add(divider))
        {
            outlets.Add(new DividerOutlet(divider, separators.BestOutlet(divider)));
            if (outlets[^1].Cut is Cut cut)
            {
                AddBestRoute(cut.Top, outlets, seen);
                AddBestRoute(cut.Bottom, outlets, seen);
            }
        }
    }

    /// <summary>
    /// The Lagrangian bound. At prices where no match gains, any network costs at least its heat and product flows at those prices
    /// plus the cheapest route of each feed, less what capped utilities could gain.
    /// </summary>
    private void RaiseBound()
    {
        AllMatches.RemoveGains();
        separators.Price(1 / model.Scales.Cost, specificationPrices);
        double bound = model.Roots.Sum(separators.ValueOf) + model.FixedHeat.Sum(heat => heat.Heat * heat.Place.Price);
        for (int index = 0; index < specificationPrices.Length; index++)
        {
            double price = specificationPrices[index];
            bound +=
                price == 0
                    ? 0
                    : price * (price > 0 ? model.Specifications[index].Lower : model.Specifications[index].Upper);
        }

        foreach (HeatPool utility in model.Pools.All.Where(pool => pool.Carrier.Utility?.MaxDuty is not null))
        {
            bound += model.CapOf(utility) * Math.Min(0, model.PriceOf(utility) + utility.MeanPrice(0, utility.Last));
        }

        LowerBound = Math.Max(LowerBound, bound * model.Scales.Cost);
    }
}
