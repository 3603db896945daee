using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>
/// A model of a vapour and a liquid in equilibrium. Temperatures are in °C and pressures in bar absolute.
/// </summary>
internal interface IPhaseEquilibrium
{
    /// <summary>Where a liquid starts to boil; NaN when it does not at this pressure.</summary>
    double BubblePoint(Blend liquid, double pressure);

    /// <summary>Where a vapour starts to condense; NaN when it does not at this pressure.</summary>
    double DewPoint(Blend vapour, double pressure);

    /// <summary>The pressure at which a liquid starts to boil.</summary>
    double BubblePressure(Blend liquid, double temperature);

    /// <summary>A component's share of the vapour over its share of the liquid, times the pressure.</summary>
    double Volatility(Component component, double temperature);

    /// <summary>kW to boil all of a liquid at one temperature.</summary>
    double HeatToBoil(Blend liquid, double temperature);
}

/// <summary>Chooses the model for a problem.</summary>
internal static class PhaseEquilibrium
{
    public static IPhaseEquilibrium Model { get; } = new RaoultsLaw();
}
