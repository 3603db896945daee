using Sephex.Heat;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>Lists every feasible match of the paper's model, and gives up early when there are too many.</summary>
internal sealed class MatchEnumerator
{
    private readonly TemperatureGrid grid;
    private readonly List<Match> matches = [];
    private long coefficients;

    private MatchEnumerator(TemperatureGrid grid) => this.grid = grid;

    public static List<Match> All(
        IReadOnlyList<GridCarrier> carriers,
        TemperatureGrid grid,
        MatchRules rules,
        CancellationToken cancellation
    )
    {
        MatchEnumerator enumerator = new(grid);
        GridCarrier[] coldestFirst = [.. carriers.Where(place => !place.Carrier.IsHot).OrderBy(place => place.Low)];
        foreach (GridCarrier hot in carriers.Where(place => place.Carrier.IsHot))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (GridCarrier cold in coldestFirst.TakeWhile(cold => cold.Low <= hot.High))
            {
                if (rules.Between(hot.Carrier.Traits, cold.Carrier.Traits) is MatchTerms terms)
                {
                    enumerator.AddMatches(hot, cold, terms);
                }
            }
        }

        return enumerator.matches;
    }

    /// <summary>A carrier's composite streams whose ends lie within the given nodes.</summary>
    private static IEnumerable<NodeRange> Composites(GridCarrier carrier, int firstLow, int lastLow, int lastHigh)
    {
        int leastWidth = carrier.Nodes.IsPoint ? 0 : 1;
        firstLow = Math.Max(carrier.Low, firstLow);
        lastLow = Math.Min(carrier.High - leastWidth, lastLow);
        lastHigh = Math.Min(carrier.High, lastHigh);
        for (int low = firstLow; low <= lastLow; low++)
        {
            for (int high = low + leastWidth; high <= lastHigh; high++)
            {
                yield return new NodeRange(low, high);
            }
        }
    }

    /// <summary>At neither end of a match may the cold side lie above the hot.</summary>
    private void AddMatches(GridCarrier hot, GridCarrier cold, MatchTerms terms)
    {
        foreach (NodeRange source in Composites(hot, firstLow: cold.Low, lastLow: hot.High, lastHigh: hot.High))
        {
            TemperatureRange hotRange = grid.Range(source.Low, source.High);
            foreach (NodeRange sink in Composites(cold, firstLow: cold.Low, lastLow: source.Low, lastHigh: source.High))
            {
                double cost = terms.CostPerKilowatt(hotRange, grid.Range(sink.Low, sink.High));
                if (double.IsFinite(cost))
                {
                    matches.Add(new Match(hot, source, cold, sink, cost));
                    coefficients += source.Balances + sink.Balances;
                }
            }

            RefuseIfTooLarge();
        }
    }

    private void RefuseIfTooLarge()
    {
        if (matches.Count > Limits.FullModelMatches || coefficients > Limits.FullModelCoefficients)
        {
            throw new LimitReachedException(
                $"The full model is above its limit of {Wording.Number(Limits.FullModelMatches)} matches "
                    + $"or {Wording.Number(Limits.FullModelCoefficients)} coefficients. "
                    + "Use the default engine, or give fewer components, separator types or distinct temperatures."
            );
        }
    }
}
