namespace Sephex.Problems;

/// <summary>A model of phase equilibrium and enthalpy.</summary>
public enum ThermodynamicModel
{
    /// <summary>The best of the others that the components' data allow.</summary>
    Auto,

    /// <summary>Raoult's law. It knows no azeotrope.</summary>
    Ideal,

    /// <summary>Modified UNIFAC (Dortmund) under an ideal vapour, for liquids at low pressure.</summary>
    Unifac,

    /// <summary>NRTL under an ideal vapour, with the user's parameters for every pair.</summary>
    Nrtl,

    /// <summary>The equation of state of 1976 for both phases, for hydrocarbons and light gases.</summary>
    PengRobinson,
}

/// <summary>The user's own parameters for two components.</summary>
public sealed record ComponentPair
{
    /// <summary>The two names. The first is 1 in the parameters, and the second is 2.</summary>
    public required IReadOnlyList<string> Components { get; init; }

    /// <summary>For the NRTL model.</summary>
    public NrtlParameters? Nrtl { get; init; }

    /// <summary>For the Peng-Robinson model, in place of the built-in value or zero.</summary>
    public double? Kij { get; init; }

    internal bool IsOf(string one, string other) => Components.Contains(one) && Components.Contains(other);
}

/// <summary>NRTL parameters, with τ = a + b/T and T in K.</summary>
public sealed record NrtlParameters
{
    /// <summary>The constant part of τ₁₂.</summary>
    public double A12 { get; init; }

    /// <summary>The constant part of τ₂₁.</summary>
    public double A21 { get; init; }

    /// <summary>K.</summary>
    public double B12 { get; init; }

    /// <summary>K.</summary>
    public double B21 { get; init; }

    /// <summary>The non-randomness.</summary>
    public double Alpha { get; init; } = 0.3;
}
