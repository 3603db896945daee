namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>Where an exchanger stands on a stream: its stage, its branch in that, and its turn among all.</summary>
internal readonly record struct Seat(int Stage, int Branch, int Turn)
{
    public bool IsBeside(Seat other) => Stage == other.Stage && Branch != other.Branch;
}

/// <summary>An exchanger that exists, as the search sees it. Its costs are per period.</summary>
internal sealed record OldUnit
{
    /// <summary>An area may be this share over a limit, which is well within the verifier's tolerance.</summary>
    public const double AreaRounding = 2e-7;

    /// <summary>Lets an excess of area count like a shortfall of approach: 1% as 1 K.</summary>
    private const double KelvinPerShare = 100;

    // The numbers of its two carriers, and its places on them.
    public required int Hot { get; init; }

    public required int Cold { get; init; }

    public required Seat OnHot { get; init; }

    public required Seat OnCold { get; init; }

    /// <summary>The terms between those two, with its own U.</summary>
    public required PairCost Pair { get; init; }

    /// <summary>m² that it can do as it is; infinite for a heater or cooler that is large enough.</summary>
    public required double FreeArea { get; init; }

    /// <summary>m² that it can do once it has grown.</summary>
    public required double MostArea { get; init; }

    public required double EnlargeCost { get; init; }

    /// <summary>Null when it may not be moved.</summary>
    public required double? MoveCost { get; init; }

    public bool MustGrowTo(double area) => area > FreeArea * (1 + AreaRounding);

    public bool BreaksLimit(in Match match, PairCost pair) =>
        pair.BreaksApproach(match) || (HasLimit(match) && AreaMargin(match, pair) < -KelvinPerShare * AreaRounding);

    public double ShortfallOf(in Match match, PairCost pair) =>
        Math.Max(pair.ShortfallOf(match), HasLimit(match) ? -AreaMargin(match, pair) : 0);

    public void AddMargins(in Match match, PairCost pair, List<double> margins)
    {
        pair.AddMargins(match, margins);
        if (HasLimit(match))
        {
            margins.Add(AreaMargin(match, pair));
        }
    }

    /// <summary>Of its utility, its move and its growth.</summary>
    public double CostOf(in Match match, PairCost pair, double leastDifference)
    {
        double cost = (pair.Price * match.Duty) + (match.IsMoved ? MoveCost!.Value : 0);
        if (match.Growth == Growth.Barred || double.IsInfinity(FreeArea))
        {
            return cost;
        }

        double area = pair.AreaOf(match, leastDifference);
        if (match.Growth == Growth.AsNeeded && !MustGrowTo(area))
        {
            return cost;
        }

        return cost + (pair.Terms with { FixedCost = EnlargeCost }).CostOf(Math.Max(0, area - FreeArea));
    }

    private double LimitOf(in Match match) => match.Growth == Growth.Barred ? FreeArea : MostArea;

    private bool HasLimit(in Match match) => double.IsFinite(LimitOf(match));

    private double AreaMargin(in Match match, PairCost pair)
    {
        double area = pair.AreaOf(match, pair.Approach / 2);
        double limit = LimitOf(match);
        return KelvinPerShare * (limit - area) / Math.Max(limit, area);
    }
}
