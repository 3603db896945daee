using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Charts;

/// <summary>The grand composite curve. With a network, a bar at each utility's level shows how much is used.</summary>
internal sealed class GrandCompositeChart(Problem problem, Network? network, EnergyTargets targets, Keys keys)
{
    /// <summary>More would crowd the utilities out of the margin.</summary>
    private const int MostPinches = 3;

    private const double PinchRadius = 4;

    private readonly MatchRules rules = new(problem.Exchangers);
    private readonly ILookup<UtilityKind, Utility> utilities = problem.Utilities.ToLookup(utility => utility.Kind);

    /// <param name="pumps">The targets must be those of the plant without them.</param>
    public Drawing Draw(PumpLevelsOnCurve pumps)
    {
        DataPoint[] curve =
        [
            new(targets.HotUtility, targets.ProblemTable[0].UpperTemperature),
            .. targets.ProblemTable.Select(step => new DataPoint(step.Passed, step.LowerTemperature)),
        ];
        double[] heats =
        [
            0,
            .. curve.Concat(pumps.Points).Select(point => point.X),
            .. utilities.Select(kind => kind.Sum(DutyOf)),
        ];
        double[] temperatures =
        [
            .. curve.Concat(pumps.Points).Select(point => point.Y),
            .. problem.Utilities.Select(ShiftedSupply),
            .. problem.Utilities.Select(ShiftedReturn),
        ];

        Chart chart = new("Heat passed down, kW", heats, "Shifted temperature, °C", temperatures);
        foreach (IGrouping<UtilityKind, Utility> kind in utilities)
        {
            DrawUtilities(chart, kind);
        }

        pumps.Draw(chart, keys);
        chart.Curve("total", curve);
        foreach (double pinch in targets.PinchTemperatures.Take(MostPinches))
        {
            chart.Canvas.Circle("shape", chart.X(0), chart.Y(pinch), PinchRadius);
            chart.Level("dotted", pinch);
            chart.Name(pinch, "bold", $"Pinch, {Degrees(pinch)} °C");
        }

        return chart.Finish("grand-composite-curve", "Grand composite curve");
    }

    /// <summary>
    /// The bars of one kind follow each other, from the utility that is nearest to the pinch outwards.
    /// </summary>
    private void DrawUtilities(Chart chart, IGrouping<UtilityKind, Utility> kind)
    {
        IEnumerable<Utility> outwards =
            kind.Key == UtilityKind.Hot
                ? kind.OrderBy(utility => utility.SupplyTemperature)
                : kind.OrderByDescending(utility => utility.SupplyTemperature);
        double used = 0;
        foreach (Utility utility in outwards)
        {
            double duty = DutyOf(utility);
            double supply = ShiftedSupply(utility);
            List<DataPoint> bar = [];
            if (duty > 0)
            {
                bar.Add(new DataPoint(used, ShiftedReturn(utility)));
                used += duty;
                bar.Add(new DataPoint(used, supply));
            }

            string name = network is null ? utility.Name : $"{utility.Name}: {Number(duty)} kW";
            using (chart.Canvas.Item(keys.Side(SideKind.Utility, utility.Name), utility.Name))
            {
                UtilityLevel.Draw(chart, utility, supply, name);
                chart.Curve($"{UtilityLevel.StyleOf(utility)} latent", bar);
            }
        }
    }

    private double DutyOf(Utility utility) =>
        network?.Utilities.FirstOrDefault(use => use.Name == utility.Name)?.Duty ?? 0;

    private double ShiftedSupply(Utility utility) => Shifted(utility, utility.SupplyTemperature);

    private double ShiftedReturn(Utility utility) =>
        Shifted(utility, utility.TargetTemperature ?? utility.SupplyTemperature);

    private double Shifted(Utility utility, double temperature) =>
        rules.TraitsOf(utility.Name, utility).Shift(temperature, utility.Kind == UtilityKind.Hot);
}
