using Sephex.Problems;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Tables;

/// <summary>The targets at each minimum approach of a scan.</summary>
internal static class ScanTable
{
    public const string Limit =
        "These are targets, not a design: the capital is that of the fewest units, all of one size, with the Bath area.";

    public static string? Verdict(Problem problem, ApproachScan scan) =>
        scan.Best is { TotalCost: double cost } best
            ? $"The best minimum approach is {Number(best.MinApproach)} K, at {Display.Cost(cost, problem.CostBasis)}"
            : null;

    public static DataTable Of(Problem problem, ApproachScan scan) =>
        DataTable
            .Of($"Targets against the minimum approach, with costs in {problem.CostBasis.Unit}", scan.Points)
            .Number("Approach, K", point => point.MinApproach)
            .Number("Heating, kW", point => point.Targets.HotUtility)
            .Number("Cooling, kW", point => point.Targets.ColdUtility)
            .Number("Area, m²", point => point.Targets.Area)
            .Number("Units", point => point.Targets.Units)
            .Number("Energy", point => point.Targets.EnergyCost)
            .Number("Capital", point => point.Targets.CapitalCost)
            .Number("Total", point => point.TotalCost)
            .Text("Remark", point => point == scan.Best ? "best" : null)
            .Build();
}
