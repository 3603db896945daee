using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Charts;

/// <summary>The composite curves and the grand composite curve, at the targets.</summary>
internal static class CompositeCharts
{
    public static Drawing Composite(Problem problem, IReadOnlyList<HeatCarrier> streams, EnergyTargets targets)
    {
        List<(double Heat, double Temperature)> hot = CurveOf(streams, isHot: true, 0),
            cold = CurveOf(streams, isHot: false, targets.ColdUtility);
        Chart chart = new(
            hot.Concat(cold).Select(point => point.Heat).Append(0),
            hot.Concat(cold)
                .Select(point => point.Temperature)
                .Concat(problem.Utilities.Select(utility => utility.SupplyTemperature)),
            "Heat flow, kW",
            "Temperature, °C"
        );
        foreach (Utility utility in problem.Utilities)
        {
            Level(chart, utility, utility.SupplyTemperature, "");
        }

        chart.Curve("hot", hot);
        chart.Curve("cold dashed", cold);
        foreach (
            (double x, string style, string name) in new[]
            {
                (70, "hot", "hot composite"),
                (210, "cold dashed", "cold composite"),
            }
        )
        {
            chart.Canvas.Line(style, (x, 11), (x + 30, 11));
            chart.Canvas.Text("small", x + 35, 11, name);
        }

        return chart.Finish("composite-curves", "Composite curves");
    }

    /// <summary>With a network, a bar at each utility's level shows how much of it is used.</summary>
    public static Drawing Grand(Problem problem, EnergyTargets targets, Network? network, Keys keys)
    {
        MatchRules rules = new(problem.Exchangers);
        double Shifted(Utility utility, double temperature) =>
            rules.TraitsOf(utility.Name, utility).Shift(temperature, utility.Kind == UtilityKind.Hot);
        double DutyOf(Utility utility) => network?.Utilities.FirstOrDefault(use => use.Name == utility.Name)?.Duty ?? 0;
        List<(double Heat, double Temperature)> curve =
        [
            (targets.HotUtility, targets.ProblemTable[0].UpperTemperature),
            .. targets.ProblemTable.Select(step => (step.Passed, step.LowerTemperature)),
        ];
        Chart chart = new(
            curve
                .Select(point => point.Heat)
                .Concat(problem.Utilities.GroupBy(utility => utility.Kind).Select(kind => kind.Sum(DutyOf)))
                .Append(0),
            curve
                .Select(point => point.Temperature)
                .Concat(
                    problem.Utilities.SelectMany(
                        utility =>
                            new[] { utility.SupplyTemperature, utility.TargetTemperature ?? utility.SupplyTemperature },
                        Shifted
                    )
                ),
            "Heat passed down, kW",
            "Shifted temperature, °C"
        );
        foreach (IGrouping<UtilityKind, Utility> kind in problem.Utilities.GroupBy(utility => utility.Kind))
        {
            double used = 0;
            foreach (
                Utility utility in kind.OrderBy(utility =>
                    kind.Key == UtilityKind.Hot ? utility.SupplyTemperature : -utility.SupplyTemperature
                )
            )
            {
                (double supply, double target, double duty) = (
                    Shifted(utility, utility.SupplyTemperature),
                    Shifted(utility, utility.TargetTemperature ?? utility.SupplyTemperature),
                    DutyOf(utility)
                );
                chart.Canvas.Item(keys.Side(SideKind.Utility, utility.Name), utility.Name, () =>
                {
                    Level(chart, utility, supply, network is null ? "" : $": {Number(duty, 4)} kW");
                    chart.Curve(
                        kind.Key == UtilityKind.Hot ? "hot latent" : "cold latent",
                        duty > 0 ? [(used, target), (used += duty, supply)] : []
                    );
                });
            }
        }

        chart.Curve("total", curve);
        foreach (double pinch in targets.PinchTemperatures.Take(3))
        {
            chart.Canvas.Circle("shape", chart.X(0), chart.Y(pinch), 4);
            chart.Canvas.Line("dotted", (chart.X(0), chart.Y(pinch)), (chart.Right, chart.Y(pinch)));
            chart.Name(pinch, "bold", $"Pinch, {Markup.Degrees(pinch)} °C");
        }

        return chart.Finish("grand-composite-curve", "Grand composite curve");
    }

    private static void Level(Chart chart, Utility utility, double temperature, string duty)
    {
        string style = utility.Kind == UtilityKind.Hot ? "hot" : "cold";
        chart.Canvas.Line($"{style} dotted", (chart.X(0), chart.Y(temperature)), (chart.Right, chart.Y(temperature)));
        chart.Name(temperature, style, utility.Name + duty);
    }

    /// <summary>In real temperatures, from the cold end.</summary>
    private static List<(double Heat, double Temperature)> CurveOf(
        IReadOnlyList<HeatCarrier> streams,
        bool isHot,
        double start
    )
    {
        HeatCarrier[] side =
        [
            .. streams
                .Where(stream => stream.IsHot == isHot)
                .Select(stream => new HeatCarrier("", stream.Kind, isHot, stream.Supply, stream.Target, default)
                {
                    Load = stream.Load,
                }),
        ];
        List<(double, double)> points = [];
        foreach (CascadeStep step in ProblemTable.Targets(side).ProblemTable.Reverse())
        {
            points.AddRange(points.Count == 0 ? [(start, step.LowerTemperature)] : []);
            points.Add((start += step.Released + step.Absorbed, step.UpperTemperature));
        }

        return points;
    }
}
