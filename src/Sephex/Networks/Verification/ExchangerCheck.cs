using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Each exchanger by itself: its sides, both approaches, U, area and cost.</summary>
internal sealed class ExchangerCheck(
    Problem problem,
    Network network,
    IReadOnlyDictionary<SideKey, HeatDemand> demands,
    Findings findings
)
{
    /// <summary>Ends that differ by less than this fraction would cost the logarithm its digits.</summary>
    private const double NearlyEqualEnds = 1e-3;

    private readonly ExchangerSettings settings = problem.Exchangers ?? new();
    private readonly HashSet<SideKey> withPath = [.. network.Paths.Select(SideKey.Of)];

    public void Run()
    {
        HashSet<MatchPair> forbidden = [.. settings.Forbidden];
        Dictionary<MatchPair, MatchOverride> overrides = settings.Matches.ToDictionary(match => match.Pair);
        foreach (Exchanger exchanger in network.Exchangers)
        {
            if (!(exchanger.Duty > 0 && double.IsFinite(exchanger.Duty)))
            {
                findings.Add($"exchanger {exchanger.Id} has a duty of {Number(exchanger.Duty)} kW");
            }

            HeatDemand? hot = CheckSide(exchanger, exchanger.Hot, isHot: true);
            HeatDemand? cold = CheckSide(exchanger, exchanger.Cold, isHot: false);
            if (hot is null || cold is null)
            {
                continue;
            }

            MatchPair pair = new(hot.RuleName, cold.RuleName);
            if (forbidden.Contains(pair) || (hot.Item is Utility && cold.Item is Utility))
            {
                findings.Add($"exchanger {exchanger.Id} matches {pair.Hot} with {pair.Cold}, which is forbidden");
            }

            double halfApproach = (settings.MinApproach ?? 0) / 2;
            double least =
                (hot.Item.ApproachContribution ?? halfApproach) + (cold.Item.ApproachContribution ?? halfApproach);
            CheckApproach(exchanger, "hot", HotEndOf(exchanger), least);
            CheckApproach(exchanger, "cold", ColdEndOf(exchanger), least);
            CheckSize(exchanger, hot.Item, cold.Item, overrides.GetValueOrDefault(pair));
        }
    }

    private static double HotEndOf(Exchanger exchanger) => exchanger.Hot.Inlet - exchanger.Cold.Outlet;

    private static double ColdEndOf(Exchanger exchanger) => exchanger.Hot.Outlet - exchanger.Cold.Inlet;

    /// <summary>The logarithmic mean, or for nearly equal ends Simpson's rule on the integral that gives it.</summary>
    private static double MeanDifference(double first, double second)
    {
        if (Math.Abs(first - second) < NearlyEqualEnds * first)
        {
            return 6 / ((1 / first) + (8 / (first + second)) + (1 / second));
        }

        return (first - second) / (Math.Log(first) - Math.Log(second));
    }

    /// <summary>Returns what the side belongs to; null when that is unknown.</summary>
    private HeatDemand? CheckSide(Exchanger exchanger, ExchangerSide side, bool isHot)
    {
        string what = $"the {(isHot ? "hot" : "cold")} side of exchanger {exchanger.Id}";
        if (!demands.TryGetValue(SideKey.Of(side), out HeatDemand? demand))
        {
            string kind = side.Kind.ToString().ToLowerInvariant();
            findings.Add($"{what} names {Quote(side.Name)}, which is no {kind} that exchanges heat here");
            return null;
        }

        if (demand.IsHot != isHot)
        {
            findings.Add($"{what} is {side.Name}, which {(isHot ? "gives" : "takes")} no heat");
        }
        else if (!Follows(side, demand))
        {
            findings.Add(
                $"{what} goes from {Celsius(side.Inlet)} to {Celsius(side.Outlet)}, "
                    + $"but {side.Name} goes from {Celsius(demand.Supply)} to {Celsius(demand.End)}"
            );
        }

        return demand;
    }

    /// <summary>Whether a side lies between its stream's ends, and runs the stream's way.</summary>
    private bool Follows(ExchangerSide side, HeatDemand demand)
    {
        double start = demand.DistanceTo(side.Inlet);
        double end = demand.DistanceTo(side.Outlet);
        bool between = start >= -Findings.Kelvin && end <= demand.Span + Findings.Kelvin;

        // A branch on a path may overshoot the target, for the mixer to bring it back. The path's own check covers
        // that.
        bool inRange = between || withPath.Contains(SideKey.Of(side));
        double change = demand.IsHot ? side.Inlet - side.Outlet : side.Outlet - side.Inlet;
        bool isothermal = demand.Span <= Findings.Kelvin;
        return inRange && (isothermal ? change >= -Findings.Kelvin : change > 0);
    }

    private void CheckApproach(Exchanger exchanger, string end, double approach, double least)
    {
        if (!(approach >= least - Findings.Kelvin))
        {
            findings.Add(
                $"exchanger {exchanger.Id} has an approach of {Number(approach, 9)} K at its {end} end, "
                    + $"and needs {Number(least)} K"
            );
        }
    }

    private void CheckSize(Exchanger exchanger, ThermalItem hot, ThermalItem cold, MatchOverride? match)
    {
        // The most specific law that gives a figure counts.
        ExchangerCost?[] laws =
        [
            match?.Cost,
            hot is Utility ? settings.Heaters : null,
            cold is Utility ? settings.Coolers : null,
            settings.Cost,
        ];
        double? Figure(Func<ExchangerCost, double?> of) =>
            laws.OfType<ExchangerCost>().Select(of).FirstOrDefault(figure => figure is not null);

        double areaCost = Figure(law => law.AreaCost) ?? 0;
        double fixedCost = Figure(law => law.FixedCost) ?? 0;
        double exponent = Figure(law => law.AreaExponent) ?? 1;
        double? ofFilms = hot.FilmCoefficient * cold.FilmCoefficient / (hot.FilmCoefficient + cold.FilmCoefficient);
        double? area = CheckArea(exchanger, match?.U ?? ofFilms ?? settings.U, isPriced: areaCost > 0);
        double cost = fixedCost + (areaCost * Math.Pow(area ?? 0, exponent));
        findings.Equal($"the cost of exchanger {exchanger.Id}", exchanger.Cost, cost, "");
    }

    /// <summary>Returns the true area, if it is finite. One that is free need not be stated.</summary>
    private double? CheckArea(Exchanger exchanger, double? u, bool isPriced)
    {
        if (u is not null && (isPriced || exchanger.U is not null))
        {
            findings.Equal($"U of exchanger {exchanger.Id}", exchanger.U, u.Value, "kW/(m² K)");
        }

        double hotEnd = HotEndOf(exchanger);
        double coldEnd = ColdEndOf(exchanger);
        double? area = hotEnd > 0 && coldEnd > 0 ? exchanger.Duty / (u * MeanDifference(hotEnd, coldEnd)) : null;
        if (!isPriced && exchanger.Area is null)
        {
            return area;
        }

        if (area is null)
        {
            findings.Add($"exchanger {exchanger.Id} has no finite area, for want of a U or a temperature difference");
        }
        else
        {
            findings.Equal($"the area of exchanger {exchanger.Id}", exchanger.Area, area.Value, "m²");
        }

        return area;
    }
}
