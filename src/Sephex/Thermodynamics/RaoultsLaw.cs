using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>
/// An ideal liquid under an ideal gas. It holds for like molecules at low pressure, and knows no azeotrope.
/// </summary>
internal sealed class RaoultsLaw : IPhaseEquilibrium
{
    /// <summary>
    /// Temperatures are kept to 0.00001 K, so that equal mixtures of different feeds share their intervals.
    /// </summary>
    private const int Decimals = 5;

    public double BubblePoint(Blend liquid, double pressure) =>
        TemperatureWhere(temperature => BubblePressure(liquid, temperature) - pressure);

    public double DewPoint(Blend vapour, double pressure) =>
        TemperatureWhere(temperature => DewPressure(vapour, temperature) - pressure);

    public double BubblePressure(Blend liquid, double temperature) =>
        liquid.Mean(component => component.SaturationPressure(temperature));

    public double Volatility(Component component, double temperature) => component.SaturationPressure(temperature);

    public double HeatToBoil(Blend liquid, double temperature) =>
        liquid.Flows.Sum(flow => flow.Mass * flow.Component.LatentHeatAt(temperature));

    private static double DewPressure(Blend vapour, double temperature) =>
        1 / vapour.Mean(component => 1 / component.SaturationPressure(temperature));

    private static double TemperatureWhere(Func<double, double> excessPressure)
    {
        double root = Bisection.Root(excessPressure, PureProperties.Coldest, PureProperties.Hottest);
        bool ranIntoAnEnd = root <= PureProperties.Coldest + 1 || root >= PureProperties.Hottest - 1;
        return ranIntoAnEnd ? double.NaN : Math.Round(root, Decimals);
    }
}
