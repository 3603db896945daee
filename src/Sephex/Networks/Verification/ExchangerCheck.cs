using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Each exchanger by itself: its sides, both approaches, U, area and cost.</summary>
internal sealed class ExchangerCheck(
    Problem problem,
    Network network,
    IReadOnlyDictionary<(SideKind, string), HeatDemand> demands,
    Findings findings
)
{
    private readonly ExchangerSettings settings = problem.Exchangers ?? new();
    private readonly HashSet<(SideKind, string)> withPath = [.. network.Paths.Select(path => (path.Kind, path.Name))];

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

            CheckApproaches(exchanger, hot, cold);
            CheckSize(exchanger, hot.Item, cold.Item, overrides.GetValueOrDefault(pair));
        }
    }

    /// <summary>Simpson's rule on the area integral where the logarithm would lose its digits.</summary>
    private static double MeanDifference(double first, double second) =>
        Math.Abs(first - second) < 1e-3 * first
            ? 6 / ((1 / first) + (8 / (first + second)) + (1 / second))
            : (first - second) / (Math.Log(first) - Math.Log(second));

    private HeatDemand? CheckSide(Exchanger exchanger, ExchangerSide side, bool isHot)
    {
        string what = $"the {(isHot ? "hot" : "cold")} side of exchanger {exchanger.Id}";
        if (!demands.TryGetValue((side.Kind, side.Name), out HeatDemand? demand))
        {
            findings.Add(
                $"{what} names {Quote(side.Name)}, which is no {side.Kind.ToString().ToLowerInvariant()} that exchanges heat here"
            );
            return null;
        }

        // A branch on a path may overshoot the stream's target, for the mixer to bring it back; the path's own check covers that.
        double sign = isHot ? 1 : -1;
        bool inRange =
            withPath.Contains((side.Kind, side.Name))
            || (
                sign * (demand.Supply - side.Inlet) >= -Findings.Kelvin
                && sign * (side.Outlet - demand.End) >= -Findings.Kelvin
            );
        double change = sign * (side.Inlet - side.Outlet);
        if (demand.IsHot != isHot)
        {
            findings.Add($"{what} is {side.Name}, which {(isHot ? "gives" : "takes")} no heat");
        }
        else if (
            !inRange
            || !(change > 0 || (change >= -Findings.Kelvin && Math.Abs(demand.Supply - demand.End) <= Findings.Kelvin))
        )
        {
            findings.Add(
                $"{what} goes from {Celsius(side.Inlet)} to {Celsius(side.Outlet)}, but {side.Name} goes from {Celsius(demand.Supply)} to {Celsius(demand.End)}"
            );
        }

        return demand;
    }

    private void CheckApproaches(Exchanger exchanger, HeatDemand hot, HeatDemand cold)
    {
        double half = (settings.MinApproach ?? 0) / 2;
        double least = (hot.Item.ApproachContribution ?? half) + (cold.Item.ApproachContribution ?? half);
        foreach (
            (string end, double approach) in new[]
            {
                ("hot", exchanger.Hot.Inlet - exchanger.Cold.Outlet),
                ("cold", exchanger.Hot.Outlet - exchanger.Cold.Inlet),
            }
        )
        {
            if (!(approach >= least - Findings.Kelvin))
            {
                findings.Add(
                    $"exchanger {exchanger.Id} has an approach of {Number(approach, 9)} K at its {end} end, and needs {Number(least)} K"
                );
            }
        }
    }

    private void CheckSize(Exchanger exchanger, ThermalItem hot, ThermalItem cold, MatchOverride? match)
    {
        ExchangerCost? service =
            hot is Utility ? settings.Heaters
            : cold is Utility ? settings.Coolers
            : null;
        double areaCost = match?.Cost.AreaCost ?? service?.AreaCost ?? settings.Cost.AreaCost ?? 0;
        double? u = match?.U
            ?? hot.FilmCoefficient * cold.FilmCoefficient / (hot.FilmCoefficient + cold.FilmCoefficient)
            ?? settings.U;
        double hotEnd = exchanger.Hot.Inlet - exchanger.Cold.Outlet;
        double coldEnd = exchanger.Hot.Outlet - exchanger.Cold.Inlet;
        double? area = hotEnd > 0 && coldEnd > 0 ? exchanger.Duty / (u * MeanDifference(hotEnd, coldEnd)) : null;
        if (u is not null && (areaCost > 0 || exchanger.U is not null))
        {
            findings.Equal($"U of exchanger {exchanger.Id}", exchanger.U, u.Value, "kW/(m² K)");
        }

        if (area is not null && (areaCost > 0 || exchanger.Area is not null))
        {
            findings.Equal($"the area of exchanger {exchanger.Id}", exchanger.Area, area.Value, "m²");
        }
        else if (areaCost > 0 || exchanger.Area is not null)
        {
            findings.Add($"exchanger {exchanger.Id} has no finite area, for want of a U or a temperature difference");
        }

        double fixedCost = match?.Cost.FixedCost ?? service?.FixedCost ?? settings.Cost.FixedCost ?? 0;
        double exponent = match?.Cost.AreaExponent ?? service?.AreaExponent ?? settings.Cost.AreaExponent ?? 1;
        findings.Equal(
            $"the cost of exchanger {exchanger.Id}",
            exchanger.Cost,
            fixedCost + (areaCost * Math.Pow(area ?? 0, exponent)),
            ""
        );
    }
}
