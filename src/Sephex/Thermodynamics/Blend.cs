using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>Components that flow together, in no particular state.</summary>
/// <param name="Components">Each has a molar mass.</param>
/// <param name="Masses">kg/s of each.</param>
internal sealed record Blend(IReadOnlyList<Component> Components, double[] Masses)
{
    /// <summary>kg/s.</summary>
    public double Mass => Masses.Sum();

    /// <summary>kmol/s of each.</summary>
    public double[] MolarFlows => [.. Components.Zip(Masses, (component, mass) => mass / component.MolarMass!.Value)];

    /// <summary>kmol/s.</summary>
    public double Moles => MolarFlows.Sum();

    /// <summary>The same, with its components in the order of a key.</summary>
    public Blend OrderedBy(Func<Component, double> key)
    {
        int[] order = [.. Enumerable.Range(0, Components.Count).OrderBy(index => key(Components[index]))];
        return new([.. order.Select(index => Components[index])], [.. order.Select(index => Masses[index])]);
    }

    /// <summary>From a flow in kmol/s and its mole fractions.</summary>
    public static Blend OfMoles(IReadOnlyList<Component> components, double flow, double[] fractions) =>
        new(components, [.. components.Zip(fractions, (one, fraction) => flow * fraction * one.MolarMass!.Value)]);
}
