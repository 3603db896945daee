using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Fast;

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
    private readonly MatchScan[] scans = new MatchScan[Workers];
    private readonly int balances;

    /// <summary><paramref name="maxWidth"/> counts intervals.</summary>
    public MatchPricer(PooledModel model, int maxWidth)
    {
        HeatPools pools = model.Pools;
        hot = new CompositeTable([.. pools.All.Where(pool => pool.IsHot)], maxWidth);
        cold = new CompositeTable([.. pools.All.Where(pool => !pool.IsHot)], maxWidth);
        balances = pools.Balances;
        hotGains = new Gains(hot.Count);
        MatchTerms?[][] terms = TermsOfAllPairs(pools);
        for (int worker = 0; worker < Workers; worker++)
        {
            scans[worker] = new MatchScan(hot, cold, terms, hotGains);
        }
    }

    public int ColdPools => cold.Pools.Length;

    /// <summary>
    /// For each balance, the best match whose composite starts there and the best that ends there, if they gain
    /// enough. <paramref name="weight"/> turns a cost per kW into the model's units.
    /// </summary>
    public List<PooledMatch> Price(double weight, PoolRota rota, CancellationToken cancellation)
    {
        hot.ReadPrices();
        cold.ReadPrices();
        hotGains.Clear();
        Scan(weight, rota, cancellation);

        BestMatches[] best = new BestMatches[balances];
        Collect(hot, hotGains, best);
        foreach (MatchScan scan in scans)
        {
            Collect(cold, scan.ColdGains, best);
        }

        List<PooledMatch> matches = [];
        foreach (BestMatches ofBalance in best)
        {
            AddIfFound(ofBalance.Starting, matches);
            AddIfFound(ofBalance.Ending, matches);
        }

        return matches;
    }

    /// <summary>
    /// Lowers prices until none of the matches of the last <see cref="Price"/> gains, which makes them feasible for
    /// the dual. A utility's prices are tied to what it costs, so the other side of its matches gives way.
    /// </summary>
    public void RemoveGains()
    {
        double[] gainOfRow = new double[balances];
        double gainOfHeaters = 0;
        for (int composite = 0; composite < hot.Count; composite++)
        {
            double gain = hotGains.Gain[composite];
            if (gain <= PricingTolerance.Negligible)
            {
                continue;
            }

            if (hot.PoolOf(composite).IsUtility)
            {
                gainOfHeaters = Math.Max(gainOfHeaters, gain);
                continue;
            }

            int lastRow = hot.HottestRowOf(composite);
            for (int row = hot.ColdestRowOf(composite); row <= lastRow; row++)
            {
                gainOfRow[row] = Math.Max(gainOfRow[row], gain);
            }
        }

        foreach (HeatPool pool in hot.Pools.Concat(cold.Pools).Where(pool => !pool.IsUtility))
        {
            for (int balance = 0; balance < pool.Balances; balance++)
            {
                pool.Prices[balance] -= pool.IsHot ? gainOfRow[pool.FirstRow + balance] : gainOfHeaters;
            }

            pool.IntegratePrices();
        }
    }

    /// <summary>By hot pool and then by cold pool.</summary>
    private MatchTerms?[][] TermsOfAllPairs(HeatPools pools)
    {
        MatchTerms?[][] terms = new MatchTerms?[hot.Pools.Length][];
        for (int source = 0; source < terms.Length; source++)
        {
            terms[source] = new MatchTerms?[cold.Pools.Length];
            for (int sink = 0; sink < cold.Pools.Length; sink++)
            {
                terms[source][sink] = pools.TermsBetween(hot.Pools[source], cold.Pools[sink]);
            }
        }

        return terms;
    }

    private void Scan(double weight, PoolRota rota, CancellationToken cancellation)
    {
        void RunWorker(int worker) => scans[worker].Run(worker, Workers, weight, rota, cancellation);

        if ((double)hot.Count * cold.Count > ParallelPairs)
        {
            Parallel.For(0, Workers, RunWorker);
        }
        else
        {
            for (int worker = 0; worker < Workers; worker++)
            {
                RunWorker(worker);
            }
        }

        cancellation.ThrowIfCancellationRequested();
    }

    private void Collect(CompositeTable side, Gains gains, BestMatches[] best)
    {
        for (int composite = 0; composite < side.Count; composite++)
        {
            double gain = gains.Gain[composite];
            if (gain <= PricingTolerance.LeastGain)
            {
                continue;
            }

            int partner = gains.Partner[composite];
            Found found = side == hot ? new Found(gain, composite, partner) : new Found(gain, partner, composite);
            KeepBetter(ref best[side.ColdestRowOf(composite)].Starting, found);
            KeepBetter(ref best[side.HottestRowOf(composite)].Ending, found);
        }
    }

    private static void KeepBetter(ref Found best, Found found)
    {
        if (found.Gain > best.Gain)
        {
            best = found;
        }
    }

    private void AddIfFound(Found found, List<PooledMatch> matches)
    {
        if (found.Gain > 0)
        {
            matches.Add(new PooledMatch(hot.RangeOf(found.Source), cold.RangeOf(found.Sink)));
        }
    }

    /// <summary>A hot and a cold composite. With no gain it stands for none.</summary>
    private readonly record struct Found(double Gain, int Source, int Sink);

    /// <summary>The best matches with a composite whose coldest, or hottest, part lies in one balance.</summary>
    private struct BestMatches
    {
        public Found Starting;
        public Found Ending;
    }
}
