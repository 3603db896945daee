using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>What the search needs to know of one pair of sides.</summary>
/// <param name="Hot">The side that gives heat.</param>
/// <param name="Cold">The side that takes it.</param>
/// <param name="Terms">The cost law.</param>
internal sealed record PairCost(HeatCarrier Hot, HeatCarrier Cold, MatchTerms Terms)
{
    /// <summary>K. Area that has a price needs some difference, even where the problem asks for none.</summary>
    private const double LeastPricedApproach = 1e-3;

    /// <summary>An approach may be short by this many times the resolution: half the linear model's leeway.</summary>
    private const double RoundingSteps = 5;

    private readonly bool isCurved = Hot.Curve is not null || Cold.Curve is not null;

    /// <summary>K: less between narrow streams, where the search would else gain real heat from it.</summary>
    private readonly double rounding =
        RoundingSteps * TemperatureRange.ResolutionWithin(Math.Max(Hot.Range.Width, Cold.Range.Width));

    /// <summary>1/U in m² K/kW; 0 when area is free and so need not be worked out.</summary>
    private readonly double resistance = Terms.AreaCost > 0 ? 1 / Terms.U!.Value : 0;

    /// <summary>Per kW, where one side is a utility.</summary>
    public double Price { get; } = (Hot.Utility ?? Cold.Utility)?.Price ?? 0;

    /// <summary>The least temperature difference, K. Where segments have their own, it is the smallest.</summary>
    public double Approach { get; } =
        Math.Max(LeastContributionOf(Hot) + LeastContributionOf(Cold), Terms.AreaCost > 0 ? LeastPricedApproach : 0);

    /// <summary>Null for a pair that may not be matched, or need not because neither side gains by it.</summary>
    public static PairCost? Between(HeatCarrier hot, HeatCarrier cold, MatchRules rules)
    {
        if (!hot.IsHot || cold.IsHot || !(WantsHeatExchange(hot) || WantsHeatExchange(cold)))
        {
            return null;
        }

        if (rules.Between(hot.Traits, cold.Traits) is not MatchTerms terms)
        {
            return null;
        }

        return new PairCost(hot, cold, terms);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BreaksApproach(in Match match) =>
        isCurved ? MarginOfZones(match) < -rounding : match.NarrowestDifference < Approach - rounding;

    /// <summary>K by which the exchanger is short of its approach.</summary>
    public double ShortfallOf(in Match match) =>
        isCurved ? -MarginOfZones(match) : Approach - match.NarrowestDifference;

    /// <summary>Adds the K by which each place that may bind is above its limit. Their number is the pair's.</summary>
    public void AddMargins(in Match match, List<double> margins)
    {
        margins.Add(Hot.RealAt(match.HotIn) - Cold.RealAt(match.ColdOut) - Approach);
        margins.Add(Hot.RealAt(match.HotOut) - Cold.RealAt(match.ColdIn) - Approach);
        if (isCurved)
        {
            margins.Add(ZonesOf(match).Margin(Approach));
            margins.Add(RoomOnStreams(match));
        }
    }

    /// <summary>
    /// m², with differences taken as at least <paramref name="leastDifference"/>; 0 where it is free.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AreaOf(in Match match, double leastDifference)
    {
        if (resistance == 0)
        {
            return 0;
        }

        if (isCurved)
        {
            return match.Duty * ZonesOf(match).AreaPerKilowatt(Terms, leastDifference);
        }

        double hotEnd = Math.Max(leastDifference, match.HotEndDifference);
        double coldEnd = Math.Max(leastDifference, match.ColdEndDifference);
        return match.Duty * resistance / LogMean.Of(hotEnd, coldEnd);
    }

    /// <summary>The cost of an exchanger and its utility.</summary>
    public double CostOf(in Match match, double leastDifference) =>
        Terms.CostOf(AreaOf(match, leastDifference)) + (Price * match.Duty);

    private static double LeastContributionOf(HeatCarrier side) =>
        side.Segments.Min(segment => segment.Traits.Contribution);

    /// <summary>It must be served, or it is a utility that is sold.</summary>
    private static bool WantsHeatExchange(HeatCarrier carrier) => carrier.Utility?.IsCredited ?? !carrier.Optional;

    private Zones ZonesOf(in Match match) =>
        new(new Passage(Hot, match.HotIn, match.HotOut), new Passage(Cold, match.ColdOut, match.ColdIn));

    private double MarginOfZones(in Match match) => Math.Min(ZonesOf(match).Margin(Approach), RoomOnStreams(match));

    /// <summary>
    /// Straight K before a branch passes the target of a stream in segments, beyond which nothing is known of it. An
    /// exchanger on the whole flow ends there by its balance, so that limit lies a rounding further.
    /// </summary>
    private double RoomOnStreams(in Match match)
    {
        double ofHot = Hot.Curve is null ? double.PositiveInfinity : match.HotOut - Hot.Target;
        double ofCold = Cold.Curve is null ? double.PositiveInfinity : Cold.Target - match.ColdOut;
        return Math.Min(ofHot, ofCold) + rounding;
    }
}
