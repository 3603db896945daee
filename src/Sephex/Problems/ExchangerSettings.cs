namespace Sephex.Problems;

/// <summary>The rules and costs of heat exchange.</summary>
public sealed record ExchangerSettings
{
    /// <summary>
    /// The least temperature difference in an exchanger, K. Not needed when every side has its own contribution.
    /// </summary>
    public double? MinApproach { get; init; }

    /// <summary>The overall heat transfer coefficient of a match that has no other, kW/(m² K).</summary>
    public double? U { get; init; }

    /// <summary>What an exchanger costs. With no area cost the aim is least utility and separator cost.</summary>
    public ExchangerCost Cost { get; init; } = new();

    /// <summary>Overrides <see cref="Cost"/> for exchangers on a hot utility.</summary>
    public ExchangerCost Heaters { get; init; } = new();

    /// <summary>Overrides <see cref="Cost"/> for exchangers on a cold utility.</summary>
    public ExchangerCost Coolers { get; init; } = new();

    /// <summary>Overrides for single pairs; they win over everything else.</summary>
    public IReadOnlyList<MatchOverride> Matches { get; init; } = [];

    /// <summary>Pairs that may not exchange heat.</summary>
    public IReadOnlyList<MatchPair> Forbidden { get; init; } = [];

    /// <summary>
    /// The most extra branches in the whole network: a stream that parts into three has two. Null for no limit.
    /// </summary>
    public int? MaxSplits { get; init; }

    internal IEnumerable<ExchangerCost> Laws => [Cost, Heaters, Coolers, .. Matches.Select(match => match.Cost)];

    /// <summary>Forbids all heat recovery, for comparison.</summary>
    internal bool UtilitiesOnly { get; init; }
}

/// <summary>
/// The cost law of an exchanger: fixed cost + area cost × area ^ exponent. A null leaves the more general setting in
/// force.
/// </summary>
public sealed record ExchangerCost
{
    /// <summary>Cost per m².</summary>
    public double? AreaCost { get; init; }

    /// <summary>Cost per exchanger, whatever its size; 0 by default.</summary>
    public double? FixedCost { get; init; }

    /// <summary>Below 1 for economies of scale; 1 by default.</summary>
    public double? AreaExponent { get; init; }

    internal bool IsLinear => FixedCost is not > 0 && AreaExponent is null or 1;
}

/// <summary>
/// Two sides of a match. A side is a plant stream, latent heat or utility by name; <c>S1.reboiler</c> for that latent
/// heat on every unit of type <c>S1</c>; or a feed, <c>S1.top</c> or <c>S1.bottom</c> for the streams that leave it.
/// </summary>
/// <param name="Hot">The side that gives heat.</param>
/// <param name="Cold">The side that takes heat.</param>
public readonly record struct MatchPair(string Hot, string Cold);

/// <summary>U and cost for one pair.</summary>
public sealed record MatchOverride
{
    /// <summary>The pair.</summary>
    public required MatchPair Pair { get; init; }

    /// <summary>kW/(m² K).</summary>
    public double? U { get; init; }

    /// <summary>The pair's cost law.</summary>
    public ExchangerCost Cost { get; init; } = new();
}
