using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>What the search needs to know of one pair of sides.</summary>
/// <param name="Terms">The cost law.</param>
/// <param name="Price">Per kW, where one side is a utility.</param>
internal sealed record PairCost(MatchTerms Terms, double Price)
{
    /// <summary>K. Area that has a price needs some difference, even where the problem asks for none.</summary>
    private const double LeastPricedApproach = 1e-3;

    /// <summary>The least temperature difference, K.</summary>
    public double Approach { get; } =
        Terms.AreaCost > 0 ? Math.Max(Terms.Approach, LeastPricedApproach) : Terms.Approach;

    /// <summary>1/U in m² K/kW; 0 when area is free and so need not be worked out.</summary>
    public double Resistance { get; } = Terms.AreaCost > 0 ? 1 / Terms.U!.Value : 0;

    /// <summary>Null for a pair that may not be matched, or need not because neither side has to be served.</summary>
    public static PairCost? Between(HeatCarrier hot, HeatCarrier cold, MatchRules rules)
    {
        if (!hot.IsHot || cold.IsHot || !(MustBeServed(hot) || MustBeServed(cold)))
        {
            return null;
        }

        if (rules.Between(hot.Traits, cold.Traits) is not MatchTerms terms)
        {
            return null;
        }

        return new PairCost(terms, (hot.Utility ?? cold.Utility)?.Price ?? 0);
    }

    /// <summary>
    /// The cost of an exchanger and its utility, with end differences taken as at least
    /// <paramref name="leastDifference"/>.
    /// </summary>
    public double CostOf(in Match match, double leastDifference)
    {
        double area = 0;
        if (Resistance != 0)
        {
            double hotEnd = Math.Max(leastDifference, match.HotEndDifference);
            double coldEnd = Math.Max(leastDifference, match.ColdEndDifference);
            area = match.Duty * Resistance / LogMean.Of(hotEnd, coldEnd);
        }

        return Terms.CostOf(area) + (Price * match.Duty);
    }

    private static bool MustBeServed(HeatCarrier carrier) => carrier.Utility is null && !carrier.Optional;
}
