using Sephex.Problems;

namespace Sephex.Heat;

/// <summary>What a match between two given sides costs.</summary>
/// <param name="U">kW/(m² K); null only when area is free.</param>
/// <param name="AreaCost">Per m².</param>
/// <param name="Approach">The least temperature difference, K.</param>
internal readonly record struct MatchTerms(double? U, double AreaCost, double Approach)
{
    public double FixedCost { get; init; }

    public double Exponent { get; init; } = 1;

    /// <summary>Cost per kW at a mean difference of 1 K.</summary>
    public double Coefficient => AreaCost > 0 ? AreaCost / U!.Value : 0;

    /// <summary>The true cost of an exchanger. The linear models know only the area cost.</summary>
    public double CostOf(double area) => FixedCost + (AreaCost * (Exponent == 1 ? area : Math.Pow(area, Exponent)));

    /// <summary>Cost per kW of a counter-current exchanger (equation 3); infinite when it is not feasible.</summary>
    public double CostPerKilowatt(TemperatureRange hot, TemperatureRange cold)
    {
        double hotEnd = hot.High - cold.High;
        double coldEnd = hot.Low - cold.Low;
        double narrowest = Math.Min(hotEnd, coldEnd);
        if (
            narrowest < -10 * TemperatureRange.Tolerance
            || (AreaCost > 0 && narrowest + Approach <= 100 * TemperatureRange.Tolerance)
        )
        {
            return double.PositiveInfinity;
        }

        return AreaCost > 0 ? Coefficient / LogMean.Of(hotEnd + Approach, coldEnd + Approach) : 0;
    }
}

/// <summary>Applies a problem's exchanger settings to pairs of sides.</summary>
internal sealed class MatchRules
{
    private readonly ExchangerSettings settings;
    private readonly HashSet<MatchPair> forbidden;
    private readonly Dictionary<MatchPair, MatchOverride> overrides;
    private readonly HashSet<string> named;

    public MatchRules(ExchangerSettings? exchangers)
    {
        settings = exchangers ?? new();
        forbidden = [.. settings.Forbidden];
        overrides = settings.Matches.ToDictionary(match => match.Pair);
        named = [.. forbidden.Concat(overrides.Keys).SelectMany(pair => new[] { pair.Hot, pair.Cold })];
        AreaIsFree = !settings.Laws.Any(law => law.AreaCost > 0);
        UtilitiesCostAlike =
            !settings.UtilitiesOnly
            && settings.Heaters == new ExchangerCost()
            && settings.Coolers == new ExchangerCost();
    }

    public bool AreaIsFree { get; }

    /// <summary>Whether heaters and coolers follow the same cost law as other exchangers.</summary>
    public bool UtilitiesCostAlike { get; }

    /// <summary>A separator, as <paramref name="owner"/>, supplies what its latent heat does not state.</summary>
    public HeatTraits TraitsOf(string ruleName, ThermalItem item, ThermalItem? owner = null) =>
        new(
            item.FilmCoefficient ?? owner?.FilmCoefficient,
            item.ApproachContribution ?? owner?.ApproachContribution ?? (settings.MinApproach ?? 0) / 2,
            named.Contains(ruleName) ? ruleName : null,
            item is Utility
        );

    /// <summary>What of a side's traits can change the cost of a match between given shifted temperatures.</summary>
    public HeatTraits Essentials(HeatTraits traits) =>
        AreaIsFree ? traits with { Film = null, Contribution = 0 } : traits;

    /// <summary>Null when the two may not be matched.</summary>
    public MatchTerms? Between(HeatTraits hot, HeatTraits cold)
    {
        MatchPair? pair =
            hot.RuleName is not null && cold.RuleName is not null ? new(hot.RuleName, cold.RuleName) : null;
        if (
            (hot.IsUtility && cold.IsUtility)
            || (settings.UtilitiesOnly && !hot.IsUtility && !cold.IsUtility)
            || (pair is not null && forbidden.Contains(pair.Value))
        )
        {
            return null;
        }

        MatchOverride? match = pair is null ? null : overrides.GetValueOrDefault(pair.Value);
        ExchangerCost? service =
            hot.IsUtility ? settings.Heaters
            : cold.IsUtility ? settings.Coolers
            : null;
        return new MatchTerms(
            match?.U ?? 1 / ((1 / hot.Film) + (1 / cold.Film)) ?? settings.U,
            match?.Cost.AreaCost ?? service?.AreaCost ?? settings.Cost.AreaCost ?? 0,
            hot.Contribution + cold.Contribution
        )
        {
            FixedCost = match?.Cost.FixedCost ?? service?.FixedCost ?? settings.Cost.FixedCost ?? 0,
            Exponent = match?.Cost.AreaExponent ?? service?.AreaExponent ?? settings.Cost.AreaExponent ?? 1,
        };
    }
}
