using Sephex.Heat;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>A carrier's place on the grid. Its composite streams are all pairs of nodes from <c>Low</c> to <c>High</c>.</summary>
internal sealed record GridCarrier(HeatCarrier Carrier, int Low, int High);

/// <summary>A feasible match of two composite streams, by their end nodes.</summary>
internal readonly record struct Match(
    GridCarrier Hot,
    short HotLow,
    short HotHigh,
    GridCarrier Cold,
    short ColdLow,
    short ColdHigh,
    double AreaCost
);

/// <summary>Lists every feasible match of the paper's model, and gives up early when there are too many.</summary>
internal static class MatchEnumerator
{
    public static List<Match> All(
        IReadOnlyList<GridCarrier> carriers,
        TemperatureGrid grid,
        MatchRules rules,
        CancellationToken cancellation
    )
    {
        List<Match> matches = [];
        long coefficients = 0;
        GridCarrier[] colds = [.. carriers.Where(carrier => !carrier.Carrier.IsHot).OrderBy(carrier => carrier.Low)];
        foreach (GridCarrier hot in carriers.Where(carrier => carrier.Carrier.IsHot))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (GridCarrier cold in colds.TakeWhile(cold => cold.Low <= hot.High))
            {
                if (rules.Between(hot.Carrier.Traits, cold.Carrier.Traits) is not MatchTerms terms)
                {
                    continue;
                }

                foreach ((int hotLow, int hotHigh) in Composites(hot, cold.Low, hot.High, hot.High))
                {
                    foreach ((int coldLow, int coldHigh) in Composites(cold, cold.Low, hotLow, hotHigh))
                    {
                        double cost = terms.CostPerKilowatt(grid.Range(hotLow, hotHigh), grid.Range(coldLow, coldHigh));
                        if (double.IsFinite(cost))
                        {
                            matches.Add(
                                new Match(
                                    hot,
                                    (short)hotLow,
                                    (short)hotHigh,
                                    cold,
                                    (short)coldLow,
                                    (short)coldHigh,
                                    cost
                                )
                            );
                            coefficients += Math.Max(1, hotHigh - hotLow) + Math.Max(1, coldHigh - coldLow);
                        }
                    }

                    if (matches.Count > Limits.FullModelMatches || coefficients > Limits.FullModelCoefficients)
                    {
                        throw new LimitReachedException(
                            $"The full model is above its limit of {Wording.Number(Limits.FullModelMatches)} matches or {Wording.Number(Limits.FullModelCoefficients)} coefficients. "
                                + "Use the default engine, or give fewer components, separator types or distinct temperatures."
                        );
                    }
                }
            }
        }

        return matches;
    }

    /// <summary>Those with a low end from <paramref name="firstLow"/> to <paramref name="lastLow"/> and a high end up to <paramref name="lastHigh"/>.</summary>
    private static IEnumerable<(int Low, int High)> Composites(
        GridCarrier carrier,
        int firstLow,
        int lastLow,
        int lastHigh
    )
    {
        int least = carrier.High > carrier.Low ? 1 : 0;
        for (int low = Math.Max(carrier.Low, firstLow); low <= Math.Min(carrier.High - least, lastLow); low++)
        {
            for (int high = low + least; high <= Math.Min(carrier.High, lastHigh); high++)
            {
                yield return (low, high);
            }
        }
    }
}
