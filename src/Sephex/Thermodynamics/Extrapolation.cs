using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Thermodynamics;

/// <summary>A use of a correlation outside its range.</summary>
/// <param name="What">The property, the component and the range, in words.</param>
/// <param name="Temperature">The farthest temperature at which it is used, °C.</param>
internal sealed record Extrapolation(string What, double Temperature)
{
    /// <summary>Below this mole fraction in both phases, a component's properties do not matter.</summary>
    private const double Trace = 1e-3;

    public string Warning => $"{What}, and is used at {Celsius(Math.Round(Temperature, 1))}";

    /// <summary>An equation of state uses none of these correlations.</summary>
    public static List<Extrapolation> In(MixtureModel model, IReadOnlyList<SaturationPoint> points)
    {
        List<Extrapolation> found = [];
        if (model.Kind == ThermodynamicModel.PengRobinson)
        {
            return found;
        }

        foreach ((int index, Component component) in model.Components.Index())
        {
            double[] temperatures =
            [
                .. points
                    .Where(point => Math.Max(point.Liquid[index], point.Vapour[index]) > Trace)
                    .Select(point => point.Temperature),
            ];
            found.AddRange(Of(component, "vapour pressure", component.VapourPressure, temperatures));
            found.AddRange(Of(component, "heat of vaporisation", component.HeatOfVaporisationCurve, temperatures));
        }

        return found;
    }

    private static IEnumerable<Extrapolation> Of(
        Component component,
        string property,
        Correlation? curve,
        double[] used
    )
    {
        if (curve is null || used.Length == 0)
        {
            yield break;
        }

        string Holds(string side, double edge) =>
            $"the {property} of {component.Name} holds {side} {Celsius(Math.Round(edge, 1))}";
        double lowEdge = component.Within(curve, used.Min());
        double highEdge = component.Within(curve, used.Max());
        if (used.Min() < lowEdge)
        {
            yield return new Extrapolation(Holds("from", lowEdge), used.Min());
        }

        if (used.Max() > highEdge)
        {
            yield return new Extrapolation(Holds("up to", highEdge), used.Max());
        }
    }
}
