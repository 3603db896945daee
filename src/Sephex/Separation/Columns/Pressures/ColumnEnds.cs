using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns.Stages;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Pressures;

/// <summary>
/// The distillate and the bottoms of a cut, and the pressures in bar at which they boil at given temperatures.
/// </summary>
/// <param name="model">Of the cut's components.</param>
/// <param name="top">Mole fractions.</param>
/// <param name="bottom">Mole fractions.</param>
internal sealed class ColumnEnds(MixtureModel model, double[] top, double[] bottom)
{
    /// <summary>bar. Below it a tower with trays is no choice.</summary>
    public const double LowestPressure = 0.02;

    /// <summary>bar. Few liquids still boil there.</summary>
    private const double HighestPressure = 100;

    /// <summary>They find a pressure to 0.02%.</summary>
    private const int Halvings = 16;

    public bool HasIdealVapour => model.Kind != ThermodynamicModel.PengRobinson;

    public static ColumnEnds Of(ColumnCut cut) =>
        new(cut.Model, Fractions.Of(ShortcutEstimate.TopFlows(cut)), Fractions.Of(ShortcutEstimate.BottomFlows(cut)));

    public static ColumnEnds Of(Problem problem, SeparatorUnit column)
    {
        Component[] held = [.. problem.Components.Where(component => column.Flows.ContainsKey(component.Name))];
        double[] InOrder(IReadOnlyDictionary<string, double> named) =>
            [.. held.Select(component => named[component.Name])];

        IReadOnlyList<ColumnStage> stages = column.Design!.Profile;
        return new(ModelChoice.Of(problem).For(held), InOrder(stages[0].Vapour), InOrder(stages[^1].Liquid));
    }

    public double PressureForCondenser(double celsius) => HighestWhere(top, point => point.Temperature <= celsius);

    public double PressureForReboiler(double celsius) => HighestWhere(bottom, point => point.Temperature <= celsius);

    /// <summary>Where the first of the two ends reaches this share of its critical temperature in K.</summary>
    public double PressureForReduced(double reducedTemperature)
    {
        // An unknown critical temperature sets no limit.
        bool IsBelow(SaturationPoint point) => !(ModelWarnings.ReducedTemperature(model, point) > reducedTemperature);
        return Math.Min(HighestWhere(top, IsBelow), HighestWhere(bottom, IsBelow));
    }

    /// <summary>The highest pressure at which a liquid has a bubble point that passes a test.</summary>
    private double HighestWhere(double[] liquid, Func<SaturationPoint, bool> passes)
    {
        double low = LowestPressure;
        double high = HighestPressure;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = Math.Sqrt(low * high);
            if (Saturation.BubblePoint(model.At(middle), liquid) is SaturationPoint point && passes(point))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
