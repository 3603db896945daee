using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Separation.Columns;

/// <summary>An ideal mixture at a pressure in bar, which follows Raoult's law. Flows are in kg/s and temperatures in °C.</summary>
internal sealed class Liquid
{
    public Liquid(IReadOnlyList<(Component Component, double Mass)> flows, double pressure)
    {
        (Flows, Mass, Moles) = (flows, flows.Sum(flow => flow.Mass), flows.Sum(MolesOf));
        BubblePoint = Solve(temperature => Mean(component => component.SaturationPressure(temperature)) - pressure);
        DewPoint = Solve(temperature =>
            (1 / Mean(component => 1 / component.SaturationPressure(temperature))) - pressure
        );
    }

    public IReadOnlyList<(Component Component, double Mass)> Flows { get; }

    public double Mass { get; }

    /// <summary>kmol/s.</summary>
    public double Moles { get; }

    public double BubblePoint { get; }

    public double DewPoint { get; }

    public bool Boils => BubblePoint > Bisection.Coldest + 1 && DewPoint < Bisection.Hottest - 1;

    /// <summary>kW/K.</summary>
    public double HeatCapacity => Flows.Sum(flow => flow.Mass * flow.Component.SpecificHeat!.Value);

    /// <summary>The mean by moles of the critical temperatures; NaN when one is unknown.</summary>
    public double PseudoCriticalTemperature => Mean(component => component.CriticalTemperature ?? double.NaN);

    public IEnumerable<string> Names => Flows.Select(flow => flow.Component.Name);

    public static double MolesOf((Component Component, double Mass) flow) =>
        flow.Mass / flow.Component.MolarMass!.Value;

    /// <summary>kW to boil all of it at one temperature.</summary>
    public double LatentHeatAt(double temperature) =>
        Flows.Sum(flow => flow.Mass * flow.Component.LatentHeatAt(temperature));

    private static double Solve(Func<double, double> rising) =>
        Math.Round(Bisection.Root(rising, Bisection.Coldest, Bisection.Hottest), 5);

    private double Mean(Func<Component, double> property) =>
        Flows.Sum(flow => MolesOf(flow) * property(flow.Component)) / Moles;
}
