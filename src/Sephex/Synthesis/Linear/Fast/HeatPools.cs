using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>Sorts all sources and sinks, real and candidate, into pools on the paper's temperature intervals.</summary>
internal sealed class HeatPools
{
    private readonly MatchRules rules;
    private readonly TemperatureGrid grid;
    private readonly Dictionary<Kind, List<HeatPool>> byKind = [];
    private readonly List<HeatPool> all = [];

    /// <summary>
    /// Streams that would take the whole plant's heat within a narrow span, as condensing ones do. In shared rows the
    /// mere rounding of their heat capacity flow would swamp the other streams, so each has a pool to itself.
    /// </summary>
    private readonly HashSet<HeatCarrier> steep;

    public HeatPools(SynthesisTask task, Scales scales)
    {
        rules = task.Plant.Rules;
        double? maxInterval = task.MaxInterval;
        HeatCarrier[] carriers = [.. task.FixedCarriers, .. task.CandidateCarriers(), .. task.PumpCarriers()];
        steep = [.. task.FixedCarriers.Where(carrier => IsSteep(carrier, scales))];

        // With free area the intervals do not change the optimum.
        double? widest = rules.AreaIsFree ? null : maxInterval;
        grid = new TemperatureGrid([.. carriers.Select(carrier => carrier.Range)], widest);
        foreach (IGrouping<Kind, HeatCarrier> members in carriers.GroupBy(KindOf))
        {
            AddPools(members.Key, members);
        }

        RefuseIfTooLarge(intervalsAreCut: maxInterval is not null);
    }

    public IReadOnlyList<HeatPool> All => all;

    /// <summary>Of all pools. They are the first rows of the master.</summary>
    public int Balances { get; private set; }

    public PoolRange Locate(HeatCarrier carrier)
    {
        double low = grid[grid.IndexOf(carrier.Range.Low)];
        double high = grid[grid.IndexOf(carrier.Range.High)];
        List<HeatPool> ofItsKind = byKind[KindOf(carrier)];
        HeatPool pool = ofItsKind.First(pool => pool.Temperatures[0] <= low && high <= pool.Temperatures[^1]);
        int lowPlace = TemperatureGrid.IndexIn(pool.Temperatures, low);
        int highPlace = TemperatureGrid.IndexIn(pool.Temperatures, high);
        return new PoolRange(pool, lowPlace, highPlace);
    }

    /// <summary>Null for a pair that is forbidden, or of no use because neither side has to be served.</summary>
    public MatchTerms? TermsBetween(HeatPool hot, HeatPool cold)
    {
        if (NeedsNoPartner(hot.Carrier) && NeedsNoPartner(cold.Carrier))
        {
            return null;
        }

        return rules.Between(hot.Carrier.Traits, cold.Carrier.Traits);
    }

    /// <summary>Every utility, over its whole span, with every balance of the other side, feasible or not.</summary>
    public IEnumerable<PooledMatch> UtilityMatches()
    {
        foreach (HeatPool utility in all.Where(pool => pool.IsUtility))
        {
            foreach (HeatPool pool in all.Where(pool => pool.IsHot != utility.IsHot))
            {
                for (int balance = 0; balance < pool.Balances; balance++)
                {
                    PoolRange served = pool.RangeOfBalance(balance);
                    yield return utility.IsHot ? new(utility.Whole, served) : new(served, utility.Whole);
                }
            }
        }
    }

    /// <summary>
    /// A utility with a span does need one: once it flows, all of its span must be used. One that is sold wants one.
    /// </summary>
    private static bool NeedsNoPartner(HeatCarrier side) =>
        side.Optional || (side.Utility is { IsCredited: false } && side.Range.IsPoint);

    private static bool IsSteep(HeatCarrier carrier, Scales scales) =>
        !carrier.Range.IsPoint && carrier.Load / carrier.Range.Width > scales.WholeHeat / HeatPool.Narrow;

    /// <summary>A utility stands for itself.</summary>
    private static HeatCarrier StandIn(Kind kind)
    {
        if (kind.OnlyMember is { Utility: not null } utility)
        {
            return utility;
        }

        SideKind sideKind = kind.IsLatent ? SideKind.Latent : SideKind.Stream;
        return new HeatCarrier("pool", sideKind, kind.IsHot, supply: 0, target: 0, kind.Traits)
        {
            Optional = kind.Optional,
        };
    }

    private Kind KindOf(HeatCarrier carrier) =>
        new(
            carrier.IsHot,
            rules.Essentials(carrier.Traits),
            carrier.Optional,
            IsLatent: carrier.Range.IsPoint,
            OnlyMember: carrier.Utility is not null || steep.Contains(carrier) ? carrier : null
        );

    private void AddPools(Kind kind, IEnumerable<HeatCarrier> members)
    {
        List<double[]> stretches = kind.IsLatent ? [LatentTemperatures(members)] : CoveredStretches(members);
        byKind[kind] = [];
        foreach (double[] temperatures in stretches)
        {
            HeatPool pool = new(StandIn(kind), temperatures, kind.IsLatent) { FirstRow = Balances };
            byKind[kind].Add(pool);
            all.Add(pool);
            Balances += pool.Balances;
        }
    }

    private double[] LatentTemperatures(IEnumerable<HeatCarrier> members) =>
        TemperatureGrid.Distinct(members.Select(member => grid[grid.IndexOf(member.Range.Low)]));

    /// <summary>Streams of one kind make one pool for each stretch of the grid that they cover without a gap.</summary>
    private List<double[]> CoveredStretches(IEnumerable<HeatCarrier> members)
    {
        // For each node, the highest node of any member that starts there.
        int[] highestFrom = new int[grid.Intervals + 1];
        foreach (HeatCarrier member in members)
        {
            int low = grid.IndexOf(member.Range.Low);
            highestFrom[low] = Math.Max(highestFrom[low], grid.IndexOf(member.Range.High));
        }

        List<double[]> stretches = [];
        List<double> stretch = [];
        int coveredTo = 0;
        for (int node = 0; node < highestFrom.Length; node++)
        {
            coveredTo = Math.Max(coveredTo, highestFrom[node]);
            if (node < coveredTo)
            {
                stretch.Add(grid[node]);
            }
            else if (stretch.Count > 0)
            {
                stretch.Add(grid[node]);
                stretches.Add([.. stretch]);
                stretch.Clear();
            }
        }

        return stretches;
    }

    private void RefuseIfTooLarge(bool intervalsAreCut)
    {
        long composites = all.Sum(CompositesOf);
        if (Balances <= Limits.HeatBalances && composites <= Limits.Composites)
        {
            return;
        }

        string message =
            $"The problem needs {Number(Balances)} heat balances and {Number(composites)} composite streams; "
            + $"the limits are {Number(Limits.HeatBalances)} and {Number(Limits.Composites)}. "
            + "Round the temperatures, or let more streams share one film coefficient and approach contribution";
        if (intervalsAreCut)
        {
            throw new LimitReachedException($"{message}, or allow wider temperature intervals.", Setting.MaxInterval);
        }

        throw new LimitReachedException($"{message}.");
    }

    /// <summary>Every run of intervals is a composite, but with free area only single ones are priced.</summary>
    private long CompositesOf(HeatPool pool)
    {
        long balances = pool.Balances;
        return pool.IsLatent || rules.AreaIsFree ? balances : balances * (balances + 1) / 2;
    }

    /// <summary>What carriers must have in common to share a pool.</summary>
    private sealed record Kind(bool IsHot, HeatTraits Traits, bool Optional, bool IsLatent, HeatCarrier? OnlyMember);
}
