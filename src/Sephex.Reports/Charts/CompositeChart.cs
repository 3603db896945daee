using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Reports.Charts;

/// <summary>The hot and cold composite curves, placed at the targets.</summary>
internal static class CompositeChart
{
    private const string HotStyle = "hot";
    private const string ColdStyle = "cold dashed";

    public static Drawing Draw(Problem problem, IReadOnlyList<HeatCarrier> streams, EnergyTargets targets)
    {
        List<DataPoint> hot = CurveOf(streams.Where(stream => stream.IsHot), startHeat: 0);
        List<DataPoint> cold = CurveOf(streams.Where(stream => !stream.IsHot), startHeat: targets.ColdUtility);
        DataPoint[] points = [.. hot, .. cold];
        double[] heats = [0, .. points.Select(point => point.X)];
        double[] temperatures =
        [
            .. points.Select(point => point.Y),
            .. problem.Utilities.Select(utility => utility.SupplyTemperature),
        ];

        Chart chart = new("Heat flow, kW", heats, "Temperature, °C", temperatures);
        foreach (Utility utility in problem.Utilities)
        {
            UtilityLevel.Draw(chart, utility, utility.SupplyTemperature, utility.Name);
        }

        chart.Curve(HotStyle, hot);
        chart.Curve(ColdStyle, cold);
        chart.Legend(x: 70, HotStyle, "hot composite");
        chart.Legend(x: 210, ColdStyle, "cold composite");
        return chart.Finish("composite-curves", "Composite curves");
    }

    /// <summary>
    /// From the cold end. The problem table of one side alone lists the heat in each of its intervals.
    /// </summary>
    private static List<DataPoint> CurveOf(IEnumerable<HeatCarrier> side, double startHeat)
    {
        HeatCarrier[] unshifted = [.. side.Select(stream => stream.Unshifted(stream.Load))];
        List<DataPoint> points = [];
        double heat = startHeat;
        foreach (CascadeStep step in ProblemTable.Targets(unshifted).ProblemTable.Reverse())
        {
            if (points.Count == 0)
            {
                points.Add(new DataPoint(heat, step.LowerTemperature));
            }

            heat += step.Released + step.Absorbed;
            points.Add(new DataPoint(heat, step.UpperTemperature));
        }

        return points;
    }
}
