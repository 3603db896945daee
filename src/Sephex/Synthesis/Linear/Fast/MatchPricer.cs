using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>A match between composites of two pools.</summary>
internal sealed record PooledMatch(PoolRange Hot, PoolRange Cold);

/// <summary>Finds the matches, up to a width, that would lower the cost at the current prices.</summary>
internal sealed class MatchPricer
{
    /// <summary>Fixed, so that ties fall the same way on every machine.</summary>
    private const int Workers = 2;

    /// <summary>Below this many pairs of composites, a second thread costs more than it gives.</summary>
    private const double ParallelPairs = 1e5;

    private readonly CompositeTable hot;
    private readonly CompositeTable cold;
    private readonly Gains hotGains;
    private readonly MatchScan[] scans;
    private readonly int rows;

    public MatchPricer(PooledModel model, int maxWidth)
    {
        IReadOnlyList<HeatPool> pools = model.Pools.All;
        hot = new CompositeTable([.. pools.Where(pool => pool.Carrier.IsHot)], maxWidth);
        cold = new CompositeTable([.. pools.Where(pool => !pool.Carrier.IsHot)], maxWidth);
        rows = pools.Sum(pool => pool.Balances);
        hotGains = new Gains(hot.Count);
        MatchTerms?[][] terms = new MatchTerms?[hot.Pools.Length][];
        for (int source = 0; source < terms.Length; source++)
        {
            terms[source] = new MatchTerms?[cold.Pools.Length];
            for (int sink = 0; sink < cold.Pools.Length; sink++)
            {
                terms[source][sink] = TermsOf(hot.Pools[source], cold.Pools[sink], model.Task.Plant.Rules);
            }
        }

        scans = [.. Enumerable.Range(0, Workers).Select(_ => new MatchScan(hot, cold, terms, hotGains))];
    }

    public int ColdPools => cold.Pools.Length;

    /// <summary>Null for a pair that is forbidden, or of no use because neither side has to be served.</summary>
    public static MatchTerms? TermsOf(HeatPool hot, HeatPool cold, MatchRules rules)
    {
        static bool IsFree(HeatCarrier side) => side.Optional || (side.Utility is not null && side.Range.IsPoint);
        return IsFree(hot.Carrier) && IsFree(cold.Carrier)
            ? null
            : rules.Between(hot.Carrier.Traits, cold.Carrier.Traits);
    }

    /// <summary>For each balance, the best match whose composite starts there and the best that ends there, if they gain enough.</summary>
    public List<PooledMatch> Price(double weight, double leastGain, PoolRota rota, CancellationToken cancellation)
    {
        hot.ReadPrices();
        cold.ReadPrices();
        Array.Fill(hotGains.Gain, MatchScan.Negligible);
        if ((double)hot.Count * cold.Count > ParallelPairs)
        {
            Parallel.For(0, Workers, worker => scans[worker].Run(worker, Workers, weight, rota, cancellation));
        }
        else
        {
            for (int worker = 0; worker < Workers; worker++)
            {
                scans[worker].Run(worker, Workers, weight, rota, cancellation);
            }
        }

        cancellation.ThrowIfCancellationRequested();
        (double Gain, int Source, int Sink)[] best = new (double, int, int)[2 * rows];
        Collect(hot, hotGains, best, leastGain);
        foreach (MatchScan scan in scans)
        {
            Collect(cold, scan.ColdGains, best, leastGain);
        }

        List<PooledMatch> matches = [];
        foreach ((double gain, int source, int sink) in best)
        {
            if (gain > 0)
            {
                matches.Add(new PooledMatch(hot.RangeOf(source), cold.RangeOf(sink)));
            }
        }

        return matches;
    }

    /// <summary>
    /// Lowers prices until none of the matches of the last <see cref="Price"/> gains, which makes them feasible for the dual. A
    /// utility's prices are tied to what it costs, so the other side of its matches gives way.
    /// </summary>
    public void RemoveGains()
    {
        double[] excess = new double[rows];
        double fromUtilities = 0;
        for (int composite = 0; composite < hot.Count; composite++)
        {
            double gain = hotGains.Gain[composite];
            if (gain > MatchScan.Negligible && hot.PoolOf(composite).Carrier.Utility is not null)
            {
                fromUtilities = Math.Max(fromUtilities, gain);
            }
            else if (gain > MatchScan.Negligible)
            {
                for (
                    int row = hot.RowOf(composite, hottest: false), last = hot.RowOf(composite, hottest: true);
                    row <= last;
                    row++
                )
                {
                    excess[row] = Math.Max(excess[row], gain);
                }
            }
        }

        foreach (HeatPool pool in hot.Pools.Concat(cold.Pools).Where(pool => pool.Carrier.Utility is null))
        {
            for (int balance = 0; balance < pool.Balances; balance++)
            {
                pool.Prices[balance] -= pool.Carrier.IsHot ? excess[pool.FirstRow + balance] : fromUtilities;
            }

            pool.SumPrices();
        }
    }

    private void Collect(
        CompositeTable table,
        Gains gains,
        (double Gain, int Source, int Sink)[] best,
        double leastGain
    )
    {
        for (int composite = 0; composite < table.Count; composite++)
        {
            double gain = gains.Gain[composite];
            for (int end = 0; gain > leastGain && end < 2; end++)
            {
                ref (double Gain, int, int) slot = ref best[(2 * table.RowOf(composite, end == 1)) + end];
                if (gain > slot.Gain)
                {
                    slot =
                        table == hot
                            ? (gain, composite, gains.Partner[composite])
                            : (gain, gains.Partner[composite], composite);
                }
            }
        }
    }
}
