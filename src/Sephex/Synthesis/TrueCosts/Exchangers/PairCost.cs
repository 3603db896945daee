using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>What the search needs to know of one pair of sides.</summary>
/// <param name="Terms">The cost law.</param>
/// <param name="Price">Per kW, where one side is a utility.</param>
/// <param name="Span">K, of the wider side.</param>
internal sealed record PairCost(MatchTerms Terms, double Price, double Span)
{
    /// <summary>K. Area that has a price needs some difference, even where the problem asks for none.</summary>
    private const double LeastPricedApproach = 1e-3;

    /// <summary>An approach may be short by this many times the resolution: half the linear model's leeway.</summary>
    private const double RoundingSteps = 5;

    /// <summary>The least temperature difference, K.</summary>
    public double Approach { get; } = ApproachOf(Terms);

    /// <summary>
    /// K: the approach less what rounding may take off it. That is less between narrow streams, where the search would
    /// else gain real heat from it.
    /// </summary>
    public double LeastAccepted { get; } =
        ApproachOf(Terms) - (RoundingSteps * TemperatureRange.ResolutionWithin(Span));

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

        double price = (hot.Utility ?? cold.Utility)?.Price ?? 0;
        return new PairCost(terms, price, Span: Math.Max(hot.Range.Width, cold.Range.Width));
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

    private static double ApproachOf(MatchTerms terms) =>
        terms.AreaCost > 0 ? Math.Max(terms.Approach, LeastPricedApproach) : terms.Approach;

    private static bool MustBeServed(HeatCarrier carrier) => carrier.Utility is null && !carrier.Optional;
}
