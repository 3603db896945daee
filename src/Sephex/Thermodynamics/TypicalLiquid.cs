using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>
/// A liquid's heat capacity and density as one number each: at its boiling point, or at room temperature for a gas that
/// can be liquefied there.
/// </summary>
internal static class TypicalLiquid
{
    /// <summary>°C.</summary>
    private const double RoomTemperature = 25;

    /// <summary>The reduced temperature up to which a gas is kept as a liquid under pressure.</summary>
    private const double Liquefiable = 0.9;

    private const int Decimals = 4;

    /// <summary>kJ/(kg K), from a correlation in J/(kmol K).</summary>
    public static double? SpecificHeat(Component component, Correlation? curve) =>
        ValueOf(component, curve, factor: 1 / Physical.JoulesPerKilojoule / component.MolarMass);

    /// <summary>kg/m³, from a correlation in kmol/m³.</summary>
    public static double? Density(Component component, Correlation? curve) =>
        ValueOf(component, curve, factor: component.MolarMass);

    private static double? ValueOf(Component component, Correlation? curve, double? factor)
    {
        double? value = curve?.At(curve.Within(TemperatureOf(component)), component.CriticalTemperature) * factor;
        return value is double known ? Math.Round(known, Decimals) : null;
    }

    private static double TemperatureOf(Component component)
    {
        if (component.BoilingPoint is not double boiling)
        {
            return RoomTemperature;
        }

        double critical = Physical.Kelvin(component.CriticalTemperature ?? 0);
        bool liquefiable = Physical.Kelvin(RoomTemperature) < Liquefiable * critical;
        return boiling < RoomTemperature && liquefiable ? RoomTemperature : boiling;
    }
}
