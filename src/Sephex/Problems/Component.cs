using Sephex.Numerics;

namespace Sephex.Problems;

/// <summary>A substance. All but its name and specific heat serve generated columns.</summary>
public sealed record Component
{
    /// <summary>bar.</summary>
    internal const double Atmosphere = 1.01325;

    /// <summary>The name that flows and separators use.</summary>
    public required string Name { get; init; }

    /// <summary>kJ/(kg K). Needed when the problem exchanges heat or generates columns.</summary>
    public double? SpecificHeat { get; init; }

    /// <summary>kg/kmol.</summary>
    public double? MolarMass { get; init; }

    /// <summary>In Pa, by equation 10 or 101.</summary>
    public Correlation? VapourPressure { get; init; }

    /// <summary>kJ/kg at the normal boiling point. Given a critical temperature, it follows Watson's rule from there.</summary>
    public double? HeatOfVaporisation { get; init; }

    /// <summary>In J/kmol, in place of <see cref="HeatOfVaporisation"/>.</summary>
    public Correlation? HeatOfVaporisationCurve { get; init; }

    /// <summary>At one atmosphere, °C. The vapour pressure is checked against it.</summary>
    public double? BoilingPoint { get; init; }

    /// <summary>°C.</summary>
    public double? CriticalTemperature { get; init; }

    /// <summary>kg/m³. It bears on a column's diameter; 700 is taken without it.</summary>
    public double? LiquidDensity { get; init; }

    /// <summary>The nearest temperature at which a correlation holds: in its range, and not above the critical point.</summary>
    internal double Within(Correlation curve, double celsius) =>
        Math.Min(curve.Within(celsius), CriticalTemperature ?? double.PositiveInfinity);

    /// <summary>bar. Outside the correlation's range, or above the critical point, ln p goes on as a straight line in 1/T.</summary>
    internal double SaturationPressure(double celsius)
    {
        Correlation curve = VapourPressure!;
        double edge = Within(curve, celsius);
        double pressure = curve.At(edge) / 1e5;
        if (edge == celsius || pressure == 0)
        {
            return pressure;
        }

        double inside = edge + Math.Sign(edge - celsius);
        static double Inverse(double temperature) => 1 / Correlation.Kelvin(temperature);
        return pressure
            * Math.Pow(
                curve.At(inside) / curve.At(edge),
                (Inverse(celsius) - Inverse(edge)) / (Inverse(inside) - Inverse(edge))
            );
    }

    /// <summary>kJ/kg; none above the critical point.</summary>
    internal double LatentHeatAt(double celsius)
    {
        if (HeatOfVaporisationCurve is Correlation curve)
        {
            return celsius >= CriticalTemperature
                ? 0
                : Math.Max(0, curve.At(curve.Equation == 106 ? celsius : curve.Within(celsius), CriticalTemperature))
                    / 1000
                    / MolarMass!.Value;
        }

        if (CriticalTemperature is not double critical)
        {
            return HeatOfVaporisation!.Value;
        }

        double boiling = BoilingPoint
            ?? Bisection.Root(
                temperature => SaturationPressure(temperature) - Atmosphere,
                Bisection.Coldest,
                critical - 1
            );
        return HeatOfVaporisation!.Value * Math.Pow(Math.Max(0, critical - celsius) / (critical - boiling), 0.38);
    }
}
