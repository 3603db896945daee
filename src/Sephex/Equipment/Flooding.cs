using Sephex.Numerics;
using Sephex.Thermodynamics;

namespace Sephex.Equipment;

/// <summary>What leaves a stage: its liquid and its vapour, in kmol/s.</summary>
internal sealed record StageTraffic(SaturationPoint Point, double LiquidFlow, double VapourFlow);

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

    /// <summary>m², where the vapour from one stage meets the liquid from another.</summary>
    public static double CrossSection(
        IPhaseEquilibrium model,
        StageTraffic rising,
        StageTraffic falling,
        double traySpacing
    )
    {
        Blend vapour = Blend.OfMoles(model.Components, rising.VapourFlow, rising.Point.Vapour);
        Blend liquid = Blend.OfMoles(model.Components, falling.LiquidFlow, falling.Point.Liquid);
        double liquidDensity = LiquidDensity(liquid);

        // The liquid's density is a typical one, so near the critical point the vapour's could pass it.
        double vapourDensity = Math.Min(
            liquidDensity / 2,
            VapourDensity(model, rising.Point, vapour.Mass / rising.VapourFlow)
        );
        double flowParameter = liquid.Mass / vapour.Mass * Math.Sqrt(vapourDensity / liquidDensity);
        double buoyancy = Math.Sqrt((liquidDensity - vapourDensity) / vapourDensity);
        double velocity = ShareOfFlooding * CapacityFactor(flowParameter, traySpacing) * buoyancy;
        double netArea = vapour.Mass / vapourDensity / velocity;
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
        liquid.Mass
        / liquid.Components.Zip(liquid.Masses, (one, mass) => mass / (one.LiquidDensity ?? UsualLiquidDensity)).Sum();

    /// <summary>kg/m³.</summary>
    private static double VapourDensity(IPhaseEquilibrium model, SaturationPoint point, double molarMass)
    {
        PhaseState state = model.Evaluate(
            Phase.Vapour,
            point.Temperature,
            point.Vapour,
            new double[point.Vapour.Length]
        );
        double kilopascals = model.Pressure * Physical.KilopascalsPerBar;
        return kilopascals
            * molarMass
            / (state.Compressibility * Physical.GasConstant * Physical.Kelvin(point.Temperature));
    }
}
