using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using static Sephex.Numerics.Noise;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Targets;

/// <summary>
/// Adds to energy targets what needs utilities: their shares, the area, the fewest units and the costs.
/// </summary>
internal sealed class CostTargets(Problem problem, IReadOnlyList<HeatCarrier> streams, EnergyTargets targets)
{
    private readonly ExchangerSettings settings = problem.Exchangers ?? new();
    private readonly MatchRules rules = new(problem.Exchangers);
    private readonly Tariff tariff = new(problem);
    private readonly List<string> warnings = [.. targets.Warnings];

    /// <summary>The utilities must be valid.</summary>
    public EnergyTargets Complete()
    {
        HeatCarrier[] given = [.. problem.Utilities.Select(utility => Plant.Carry(utility, rules, tariff))];
        HeatCarrier[] placed = given;
        double[]? duties = new UtilityPlacement(streams, placed).Duties();
        if (duties is null)
        {
            placed = [.. given.Select(utility => IsOutermost(utility, given) ? BeyondAll(utility) : utility)];
            duties = new UtilityPlacement(streams, placed).Duties();
            warnings.Add(WhyUtilitiesFallShort(given, isMended: duties is not null));
        }

        if (duties is null)
        {
            return targets with { Warnings = warnings };
        }

        UtilityShare[] shares = [.. problem.Utilities.Select(tariff.WithCarbon).Zip(duties, UtilityShare.Of)];
        int units = FewestUnits.Of(Balanced(placed, duties));
        double? area = AreaOf(Balanced(given, duties));
        return targets with
        {
            Utilities = shares,
            Units = units,
            Area = area,
            EnergyCost = shares.Any(share => share.Cost is null) ? null : Tidy(shares.Sum(share => share.Cost!.Value)),
            CapitalCost = CapitalOf(area, units),
            Warnings = warnings,
        };
    }

    /// <summary>The hottest of the hot utilities, or the coldest of the cold ones.</summary>
    private static bool IsOutermost(HeatCarrier utility, HeatCarrier[] all)
    {
        IEnumerable<HeatCarrier> alike = all.Where(other => other.IsHot == utility.IsHot);
        return utility == alike.MaxBy(other => other.IsHot ? other.Supply : -other.Supply);
    }

    private static HeatCarrier BeyondAll(HeatCarrier utility)
    {
        double extreme = utility.IsHot ? Limits.BeyondAnyTemperature : -Limits.BeyondAnyTemperature;
        return new HeatCarrier(utility.Name, SideKind.Utility, utility.IsHot, extreme, extreme, utility.Traits)
        {
            Utility = utility.Utility,
        };
    }

    private string WhyUtilitiesFallShort(HeatCarrier[] utilities, bool isMended)
    {
        if (isMended)
        {
            return "the utilities are not hot or cold enough to keep the approach everywhere, so no network reaches "
                + "these targets; the shares and the area let the hottest and the coldest come closer";
        }

        bool lacksHot = targets.HotUtility > 0 && !utilities.Any(utility => utility.IsHot);
        bool lacksCold = targets.ColdUtility > 0 && utilities.All(utility => utility.IsHot);
        string cause =
            lacksHot || lacksCold ? $"there is no {(lacksHot ? "hot" : "cold")} utility" : "their caps are too low";
        return $"the utilities have no shares, and there is no area, because {cause}";
    }

    private List<HeatCarrier> Balanced(HeatCarrier[] utilities, double[] duties)
    {
        List<HeatCarrier> carriers = [.. streams];
        foreach ((HeatCarrier utility, double duty) in utilities.Zip(duties).Where(pair => pair.Second > 0))
        {
            carriers.Add(utility.WithLoad(duty));
        }

        return carriers;
    }

    private double? AreaOf(List<HeatCarrier> balanced)
    {
        string[] filmless = [.. balanced.Where(one => one.Traits.Film is null).Select(one => one.Name).Distinct()];
        bool someHaveFilms = balanced.Exists(carrier => carrier.Traits.Film is not null);
        if (filmless.Length > 0 && someHaveFilms)
        {
            string outcome = settings.U is null ? "there is no area" : "the area is worked out with U alone";
            warnings.Add($"{outcome}, for want of a film coefficient on {List(filmless)}");
        }

        if (filmless.Length > 0 && settings.U is null)
        {
            return null;
        }

        // Two equal films in series give U.
        double FilmOf(HeatCarrier carrier) => filmless.Length > 0 ? 2 * settings.U!.Value : carrier.Traits.Film!.Value;
        if (BathArea.Of(balanced, FilmOf) is not double area)
        {
            warnings.Add("there is no area, because the composite curves touch or cross");
            return null;
        }

        if (
            settings.Matches.Count > 0
            || settings.Heaters != new ExchangerCost()
            || settings.Coolers != new ExchangerCost()
        )
        {
            warnings.Add("the area and its cost leave out the U and the costs of single matches, heaters and coolers");
        }

        return Tidy(area);
    }

    private double? CapitalOf(double? area, int units)
    {
        ExchangerCost law = settings.Cost;
        if (area is null || units == 0 || (law.AreaCost ?? law.FixedCost) is null)
        {
            return null;
        }

        double each =
            (law.FixedCost ?? 0) + ((law.AreaCost ?? 0) * Math.Pow(area.Value / units, law.AreaExponent ?? 1));
        return Tidy(units * each);
    }
}
