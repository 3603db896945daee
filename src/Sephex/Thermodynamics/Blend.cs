using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>The flow of one component, kg/s.</summary>
internal sealed record ComponentFlow(Component Component, double Mass)
{
    /// <summary>kmol/s.</summary>
    public double Moles => Mass / Component.MolarMass!.Value;
}

/// <summary>Components that flow together, in no particular state.</summary>
internal sealed class Blend(IReadOnlyList<ComponentFlow> flows)
{
    public IReadOnlyList<ComponentFlow> Flows => flows;

    /// <summary>kg/s.</summary>
    public double Mass { get; } = flows.Sum(flow => flow.Mass);

    /// <summary>kmol/s.</summary>
    public double Moles { get; } = flows.Sum(flow => flow.Moles);

    /// <summary>As a liquid, kW/K.</summary>
    public double HeatCapacity => flows.Sum(flow => flow.Mass * flow.Component.SpecificHeat!.Value);

    /// <summary>Kay's rule: the mean by moles of the critical temperatures, °C. NaN when one is unknown.</summary>
    public double PseudoCriticalTemperature => Mean(component => component.CriticalTemperature ?? double.NaN);

    public bool Holds(string name) => flows.Any(flow => flow.Component.Name == name);

    /// <summary>The mean of a property by moles.</summary>
    public double Mean(Func<Component, double> property) =>
        flows.Sum(flow => flow.Moles * property(flow.Component)) / Moles;
}
