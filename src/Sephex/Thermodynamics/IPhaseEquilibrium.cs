using Sephex.Problems;

namespace Sephex.Thermodynamics;

internal enum Phase
{
    Liquid,
    Vapour,
}

/// <summary>What a model says of one phase, besides its fugacities.</summary>
/// <param name="Enthalpy">kJ/kmol.</param>
/// <param name="Compressibility">PV/RT: 1 for an ideal gas, and 0 for a liquid whose volume the model ignores.</param>
/// <param name="IsDense">
/// Whether it is like a liquid. An equation of state may have no root of the kind that was asked for.
/// </param>
internal readonly record struct PhaseState(double Enthalpy, double Compressibility, bool IsDense)
{
    /// <summary>Phases whose volumes differ by less than this factor are one: the calculation has met itself.</summary>
    private const double LeastVolumeRatio = 1.1;

    public static bool AreDistinct(PhaseState liquid, PhaseState vapour) =>
        liquid.IsDense && vapour.Compressibility > LeastVolumeRatio * liquid.Compressibility;
}

/// <summary>
/// A model of given components at one pressure. Two phases are in equilibrium when each component's mole fraction times
/// its fugacity coefficient is the same in both. An instance remembers its last temperature, and serves one thread.
/// </summary>
internal interface IPhaseEquilibrium
{
    /// <summary>In the order of every list of fractions.</summary>
    IReadOnlyList<Component> Components { get; }

    /// <summary>bar absolute.</summary>
    double Pressure { get; }

    /// <summary>The same model at another pressure.</summary>
    IPhaseEquilibrium At(double pressure);

    /// <param name="phase">Which phase.</param>
    /// <param name="temperature">°C.</param>
    /// <param name="fractions">By moles.</param>
    /// <param name="logCoefficients">Receives the natural logarithm of each fugacity coefficient.</param>
    PhaseState Evaluate(Phase phase, double temperature, ReadOnlySpan<double> fractions, Span<double> logCoefficients);
}
