using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>A use of a correlation outside its range.</summary>
/// <param name="What">The property, the component and the range, in words.</param>
/// <param name="Temperature">Where it is used, °C.</param>
internal sealed record Extrapolation(string What, double Temperature)
{
    public string Warning => $"{What}, and is used at {Celsius(Math.Round(Temperature, 1))}";

    /// <summary>Those of the temperatures that lie outside a correlation's range.</summary>
    public static IEnumerable<Extrapolation> Of(
        Component component,
        string property,
        Correlation? curve,
        params double[] temperatures
    )
    {
        if (curve is null)
        {
            yield break;
        }

        foreach (double temperature in temperatures)
        {
            double edge = component.Within(curve, temperature);
            if (edge != temperature)
            {
                string range = $"{(temperature < edge ? "from" : "up to")} {Celsius(Math.Round(edge, 1))}";
                yield return new Extrapolation($"the {property} of {component.Name} holds {range}", temperature);
            }
        }
    }
}
