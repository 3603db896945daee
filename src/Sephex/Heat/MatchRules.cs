using Sephex.Problems;

namespace Sephex.Heat;

/// <summary>Applies a problem's exchanger settings to pairs of sides.</summary>
internal sealed class MatchRules
{
    private readonly ExchangerSettings settings;
    private readonly HashSet<MatchPair> forbidden;
    private readonly Dictionary<MatchPair, MatchOverride> overrides;

    /// <summary>The sides that some rule names.</summary>
    private readonly HashSet<string> named = [];

    public MatchRules(ExchangerSettings? exchangers)
    {
        settings = exchangers ?? new();
        forbidden = [.. settings.Forbidden];
        overrides = settings.Matches.ToDictionary(match => match.Pair);
        foreach (MatchPair pair in forbidden.Concat(overrides.Keys))
        {
            named.Add(pair.Hot);
            named.Add(pair.Cold);
        }

        AreaIsFree = !settings.Laws.Any(law => law.AreaCost > 0);
        ExchangerCost noOverride = new();
        UtilitiesCostAlike =
            !settings.UtilitiesOnly && settings.Heaters == noOverride && settings.Coolers == noOverride;
    }

    public bool AreaIsFree { get; }

    /// <summary>The most extra branches in a network; null for no limit.</summary>
    public int? MaxSplits => settings.MaxSplits;

    /// <summary>Whether heaters and coolers follow the same cost law as other exchangers.</summary>
    public bool UtilitiesCostAlike { get; }

    /// <summary>A separator, as <paramref name="owner"/>, supplies what its latent heat does not state.</summary>
    public HeatTraits TraitsOf(string ruleName, ThermalItem item, ThermalItem? owner = null)
    {
        double halfApproach = (settings.MinApproach ?? 0) / 2;
        return new HeatTraits(
            Film: item.FilmCoefficient ?? owner?.FilmCoefficient,
            Contribution: item.ApproachContribution ?? owner?.ApproachContribution ?? halfApproach,
            RuleName: named.Contains(ruleName) ? ruleName : null,
            IsUtility: item is Utility
        );
    }

    /// <summary>What of a side's traits can change the cost of a match between given shifted temperatures.</summary>
    public HeatTraits Essentials(HeatTraits traits) =>
        AreaIsFree ? traits with { Film = null, Contribution = 0 } : traits;

    /// <summary>Null when the two may not be matched. A pair's own terms win, then a heater's or cooler's.</summary>
    public MatchTerms? Between(HeatTraits hot, HeatTraits cold)
    {
        bool recoversHeat = !hot.IsUtility && !cold.IsUtility;
        if ((hot.IsUtility && cold.IsUtility) || (recoversHeat && settings.UtilitiesOnly))
        {
            return null;
        }

        MatchOverride? own = null;
        if (hot.RuleName is not null && cold.RuleName is not null)
        {
            MatchPair pair = new(hot.RuleName, cold.RuleName);
            if (forbidden.Contains(pair))
            {
                return null;
            }

            own = overrides.GetValueOrDefault(pair);
        }

        ExchangerCost? service = ServiceOf(hot, cold);
        double? filmsInSeries = 1 / ((1 / hot.Film) + (1 / cold.Film));
        double areaCost = own?.Cost.AreaCost ?? service?.AreaCost ?? settings.Cost.AreaCost ?? 0;
        return new MatchTerms(own?.U ?? filmsInSeries ?? settings.U, areaCost, hot.Contribution + cold.Contribution)
        {
            UIsOfFilms = own?.U is null && filmsInSeries is not null,
            FixedCost = own?.Cost.FixedCost ?? service?.FixedCost ?? settings.Cost.FixedCost ?? 0,
            Exponent = own?.Cost.AreaExponent ?? service?.AreaExponent ?? settings.Cost.AreaExponent ?? 1,
        };
    }

    private ExchangerCost? ServiceOf(HeatTraits hot, HeatTraits cold)
    {
        if (hot.IsUtility)
        {
            return settings.Heaters;
        }

        return cold.IsUtility ? settings.Coolers : null;
    }
}
