using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>The properties of one component at a temperature in °C, from its constants and correlations.</summary>
internal static class PureProperties
{
    /// <summary>No boiling point is sought below this, °C.</summary>
    public const double Coldest = -270;

    /// <summary>No boiling point is sought above this, °C.</summary>
    public const double Hottest = 1500;

    /// <summary>The exponent of Watson's rule, from Ind. Eng. Chem. 35 (1943) 398.</summary>
    private const double WatsonExponent = 0.38;

    /// <summary>
    /// The nearest temperature at which a correlation holds: in its range, and not above the critical point.
    /// </summary>
    public static double Within(this Component component, Correlation curve, double celsius) =>
        Math.Min(curve.Within(celsius), component.CriticalTemperature ?? double.PositiveInfinity);

    /// <summary>
    /// bar. Outside the correlation's range, or above the critical point, ln p goes on as a straight line in 1/T, as by
    /// Clausius and Clapeyron. Its slope is that of the last kelvin inside.
    /// </summary>
    public static double SaturationPressure(this Component component, double celsius)
    {
        Correlation curve = component.VapourPressure!;
        double edge = component.Within(curve, celsius);
        double pressureAtEdge = curve.At(edge) / Physical.PascalsPerBar;
        if (edge == celsius || pressureAtEdge == 0)
        {
            return pressureAtEdge;
        }

        double inside = edge > celsius ? edge + 1 : edge - 1;
        double ratioPerStep = curve.At(inside) / curve.At(edge);
        double steps = (Reciprocal(celsius) - Reciprocal(edge)) / (Reciprocal(inside) - Reciprocal(edge));
        return pressureAtEdge * Math.Pow(ratioPerStep, steps);
    }

    /// <summary>Where the vapour pressure is one atmosphere, °C.</summary>
    public static double NormalBoilingPoint(this Component component, double below = Hottest) =>
        component.BoilingPointAt(Physical.Atmosphere, below);

    /// <summary>Where the vapour pressure is the given one in bar, °C.</summary>
    public static double BoilingPointAt(this Component component, double pressure, double below = Hottest) =>
        Bisection.Root(celsius => component.SaturationPressure(celsius) - pressure, Coldest, below);

    /// <summary>Pitzer's definition, from the vapour pressure at 0.7 of the critical temperature.</summary>
    public static double AcentricFactorByVapourPressure(this Component component)
    {
        double temperature = (0.7 * Physical.Kelvin(component.CriticalTemperature!.Value)) + Physical.AbsoluteZero;
        return -Math.Log10(component.SaturationPressure(temperature) / component.CriticalPressure!.Value) - 1;
    }

    /// <summary>
    /// kJ/kmol above the ideal gas at 25 °C: its heat capacity integrated by Gauss and Legendre's rule.
    /// </summary>
    public static double IdealGasEnthalpy(this Component component, double celsius)
    {
        const double Reference = 25;

        // Four points integrate a polynomial of the seventh degree exactly.
        ReadOnlySpan<double> nodes = [-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526];
        ReadOnlySpan<double> weights = [0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538];
        double middle = (celsius + Reference) / 2;
        double halfSpan = (celsius - Reference) / 2;
        double sum = 0;
        for (int point = 0; point < nodes.Length; point++)
        {
            sum += weights[point] * component.IdealGasHeatCapacity!.At(middle + (halfSpan * nodes[point]));
        }

        return sum * halfSpan / Physical.JoulesPerKilojoule;
    }

    /// <summary>The heat of vaporisation, kJ/kg; none above the critical point.</summary>
    public static double LatentHeatAt(this Component component, double celsius)
    {
        if (component.HeatOfVaporisationCurve is Correlation curve)
        {
            return LatentHeatByCurve(component, curve, celsius);
        }

        if (component.CriticalTemperature is double critical)
        {
            return LatentHeatByWatson(component, critical, celsius);
        }

        return component.HeatOfVaporisation!.Value;
    }

    private static double LatentHeatByCurve(Component component, Correlation curve, double celsius)
    {
        if (celsius >= component.CriticalTemperature)
        {
            return 0;
        }

        // Watson's form keeps its shape up to the critical point. A polynomial does not, and is held to its range.
        double temperature = curve.Equation == Equations.Watson ? celsius : curve.Within(celsius);
        double joulesPerKilomole = Math.Max(0, curve.At(temperature, component.CriticalTemperature));
        return joulesPerKilomole / Physical.JoulesPerKilojoule / component.MolarMass!.Value;
    }

    /// <summary>Watson's rule scales the heat at the normal boiling point. It holds up to the critical point.</summary>
    private static double LatentHeatByWatson(Component component, double critical, double celsius)
    {
        double boiling = component.BoilingPoint ?? component.NormalBoilingPoint(below: critical - 1);
        double distanceLeft = Math.Max(0, critical - celsius) / (critical - boiling);
        return component.HeatOfVaporisation!.Value * Math.Pow(distanceLeft, WatsonExponent);
    }

    private static double Reciprocal(double celsius) => 1 / Physical.Kelvin(celsius);
}
