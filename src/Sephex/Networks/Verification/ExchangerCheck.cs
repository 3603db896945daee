using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Each exchanger by itself: its sides, its approach at both ends and every kink, U, area and cost.</summary>
internal sealed class ExchangerCheck(
    Problem problem,
    Network network,
    IReadOnlyDictionary<SideKey, HeatDemand> demands,
    Findings findings
)
{
    private readonly ExchangerSettings settings = problem.Exchangers ?? new();
    private readonly HashSet<SideKey> withPath = [.. network.Paths.Select(SideKey.Of)];

    /// <summary>
    /// Only for a retrofit. An old exchanger has its own U and may stay on a forbidden pair, and none has a cost per
    /// period.
    /// </summary>
    public InstalledUnits? Installed { get; init; }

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
            bool isForbidden = forbidden.Contains(pair) && Installed?.KeepsItsPair(exchanger) != true;
            if (isForbidden || (hot.Item is Utility && cold.Item is Utility))
            {
                findings.Add($"exchanger {exchanger.Id} matches {pair.Hot} with {pair.Cold}, which is forbidden");
            }

            List<ExchangerZone> zones = ExchangerZone.Of(exchanger, hot, cold);
            CheckApproaches(exchanger, zones);
            MatchOverride? own = overrides.GetValueOrDefault(pair);
            if (Installed is null)
            {
                CheckSize(exchanger, zones, own);
            }
            else
            {
                CheckArea(exchanger, zones, Installed.OwnUOf(exchanger) ?? own?.U, isPriced: false);
                findings.Equal($"the cost of exchanger {exchanger.Id}", exchanger.Cost, 0, "");
            }
        }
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

    private void CheckApproaches(Exchanger exchanger, List<ExchangerZone> zones)
    {
        static string Inside(Facing kink) => $"inside, where its hot side is at {Celsius(kink.Hot)}";

        double half = (settings.MinApproach ?? 0) / 2;
        HashSet<string> reported = [];
        void Check(Facing facing, double least, string where)
        {
            if (!(facing.Difference >= least - Findings.Kelvin) && reported.Add(where))
            {
                findings.Add(
                    $"exchanger {exchanger.Id} has an approach of {Number(facing.Difference, 9)} K {where}, "
                        + $"and needs {Number(least)} K"
                );
            }
        }

        foreach ((int index, ExchangerZone zone) in zones.Index())
        {
            double least = (zone.Hot.ApproachContribution ?? half) + (zone.Cold.ApproachContribution ?? half);
            Check(zone.HotEnd, least, index == 0 ? "at its hot end" : Inside(zone.HotEnd));
            Check(zone.ColdEnd, least, index == zones.Count - 1 ? "at its cold end" : Inside(zone.ColdEnd));
        }
    }

    private void CheckSize(Exchanger exchanger, List<ExchangerZone> zones, MatchOverride? match)
    {
        // The most specific law that gives a figure counts.
        ExchangerCost?[] laws =
        [
            match?.Cost,
            zones[0].Hot is Utility ? settings.Heaters : null,
            zones[0].Cold is Utility ? settings.Coolers : null,
            settings.Cost,
        ];
        double? Figure(Func<ExchangerCost, double?> of) =>
            laws.OfType<ExchangerCost>().Select(of).FirstOrDefault(figure => figure is not null);

        double areaCost = Figure(law => law.AreaCost) ?? 0;
        double fixedCost = Figure(law => law.FixedCost) ?? 0;
        double exponent = Figure(law => law.AreaExponent) ?? 1;
        double? area = CheckArea(exchanger, zones, match?.U, isPriced: areaCost > 0);
        double cost = fixedCost + (areaCost * Math.Pow(area ?? 0, exponent));
        findings.Equal($"the cost of exchanger {exchanger.Id}", exchanger.Cost, cost, "");
    }

    /// <summary>Returns the true area, if it is finite. One that is free need not be stated.</summary>
    private double? CheckArea(Exchanger exchanger, List<ExchangerZone> zones, double? ownU, bool isPriced)
    {
        double? area = ExchangerZone.AreaOf(zones, ownU, settings.U);

        // Over several zones, U is the mean by area.
        double? mean = zones.Sum(zone => zone.Conductance) / area;
        double? u = zones.Count == 1 ? ownU ?? zones[0].UOfFilms ?? settings.U : mean;
        if (u is not null && (isPriced || exchanger.U is not null))
        {
            findings.Equal($"U of exchanger {exchanger.Id}", exchanger.U, u.Value, "kW/(m² K)");
        }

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
