using Sephex.Numerics;
using Sephex.Thermodynamics;

namespace Sephex.Equipment;

/// <summary>The traffic at one place in a column, per kg/s of its feed.</summary>
/// <param name="Vapour">kg/s.</param>
/// <param name="Liquid">kg/s.</param>
/// <param name="Temperature">°C.</param>
/// <param name="Composition">What flows there, in any amount.</param>
internal sealed record TowerLoad(double Vapour, double Liquid, double Temperature, Blend Composition);

/// <summary>
/// The cross-section that keeps sieve trays from flooding, by Fair's method as Perry's Chemical Engineers' Handbook,
/// 9th edition, gives it and BioSTEAM's column_design.py applies it.
/// </summary>
internal static class Flooding
{
    /// <summary>The usual design margin: the vapour's velocity over that at which the trays flood.</summary>
    private const double ShareOfFlooding = 0.8;

    /// <summary>kg/m³, for a component that gives none: that of a light hydrocarbon.</summary>
    private const double UsualLiquidDensity = 700;

    /// <summary>m² per kg/s of feed.</summary>
    public static double CrossSection(TowerLoad load, double pressure, double traySpacing)
    {
        double liquidDensity = LiquidDensity(load.Composition);

        // Near the critical point the ideal gas law could make the vapour as dense as the liquid.
        double vapourDensity = Math.Min(liquidDensity / 2, IdealGasDensity(load, pressure));
        double flowParameter = load.Liquid / load.Vapour * Math.Sqrt(vapourDensity / liquidDensity);
        double buoyancy = Math.Sqrt((liquidDensity - vapourDensity) / vapourDensity);
        double velocity = ShareOfFlooding * CapacityFactor(flowParameter, traySpacing) * buoyancy;
        double netArea = load.Vapour / vapourDensity / velocity;
        return netArea / (1 - DowncomerShare(flowParameter));
    }

    /// <summary>
    /// Fair's chart as an equation, m/s, for a surface tension of 20 mN/m. The chart covers flow parameters from 0.01
    /// to 1 and tray spacings from 0.15 to 0.9 m.
    /// </summary>
    private static double CapacityFactor(double flowParameter, double traySpacing)
    {
        double millimetres = 1000 * traySpacing;
        return 0.0105 + (8.127e-4 * Math.Pow(millimetres, 0.755) * Math.Exp(-1.463 * Math.Pow(flowParameter, 0.842)));
    }

    /// <summary>
    /// The share of the cross-section that the downcomer takes: 0.1 up to a flow parameter of 0.1, and 0.2 from 1.
    /// </summary>
    private static double DowncomerShare(double flowParameter) =>
        Math.Clamp(0.1 + ((flowParameter - 0.1) / 9), 0.1, 0.2);

    /// <summary>kg/m³, with volumes that add up.</summary>
    private static double LiquidDensity(Blend liquid) =>
        liquid.Mass / liquid.Flows.Sum(flow => flow.Mass / (flow.Component.LiquidDensity ?? UsualLiquidDensity));

    /// <summary>kg/m³.</summary>
    private static double IdealGasDensity(TowerLoad load, double pressure)
    {
        double molarMass = load.Composition.Mass / load.Composition.Moles;
        double kilopascals = pressure * Physical.KilopascalsPerBar;
        return kilopascals * molarMass / (Physical.GasConstant * Physical.Kelvin(load.Temperature));
    }
}
