using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Each hot balance with the hottest cold balance that it can serve. Near a pinch, more heat is recovered only when a
/// whole chain of such matches is there. Pricing alone finds them one by one, as none is its balance's best.
/// </summary>
internal sealed class ClosestMatches(HeatPools pools)
{
    private readonly HeatPool[] hotPools = [.. pools.All.Where(pool => pool.IsHot && !pool.IsUtility)];
    private readonly HeatPool[] coldPools = [.. pools.All.Where(pool => !pool.IsHot && !pool.IsUtility)];

    /// <summary>Those of the pairs of pools whose turn it is.</summary>
    public List<PooledMatch> Among(PoolRota rota)
    {
        List<PooledMatch> matches = [];
        for (int hot = 0; hot < hotPools.Length; hot++)
        {
            for (int cold = rota.FirstPartnerOf(hot); cold < coldPools.Length; cold += rota.Period)
            {
                AddBetween(hotPools[hot], coldPools[cold], matches);
            }
        }

        return matches;
    }

    private static bool CanServe(PoolRange hot, PoolRange cold, MatchTerms terms) =>
        double.IsFinite(terms.CostPerKilowatt(hot.Range, cold.Range));

    private void AddBetween(HeatPool hot, HeatPool cold, List<PooledMatch> matches)
    {
        if (pools.TermsBetween(hot, cold) is not MatchTerms terms)
        {
            return;
        }

        // A hotter balance can serve all that a colder one can.
        int served = 0;
        for (int balance = 0; balance < hot.Balances; balance++)
        {
            PoolRange source = hot.RangeOfBalance(balance);
            while (served < cold.Balances && CanServe(source, cold.RangeOfBalance(served), terms))
            {
                served++;
            }

            if (served > 0)
            {
                matches.Add(new PooledMatch(source, cold.RangeOfBalance(served - 1)));
            }
        }
    }
}
