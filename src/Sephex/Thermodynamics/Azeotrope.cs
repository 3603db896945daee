using static Sephex.Text.Wording;

namespace Sephex.Thermodynamics;

/// <summary>How an azeotrope boils.</summary>
public enum AzeotropeKind
{
    /// <summary>Below both components.</summary>
    Minimum,

    /// <summary>Above both components.</summary>
    Maximum,

    /// <summary>Below both, from two liquids, which its vapour forms again when it condenses.</summary>
    TwoLiquids,
}

/// <summary>
/// A mixture of two components that boils without changing, so that no column can take it further apart.
/// </summary>
public sealed record Azeotrope
{
    /// <summary>The two names.</summary>
    public required IReadOnlyList<string> Components { get; init; }

    /// <summary>How it boils.</summary>
    public required AzeotropeKind Kind { get; init; }

    /// <summary>The mole fraction of the first component.</summary>
    public required double Fraction { get; init; }

    /// <summary>The mass fraction of the first component.</summary>
    public required double MassFraction { get; init; }

    /// <summary>°C.</summary>
    public required double Temperature { get; init; }

    internal string KindInWords =>
        Kind switch
        {
            AzeotropeKind.Minimum => "minimum-boiling",
            AzeotropeKind.Maximum => "maximum-boiling",
            _ => "two-liquid",
        };

    internal string Description =>
        $"{Components[0]} and {Components[1]} form a {KindInWords} azeotrope at {Celsius(Math.Round(Temperature, 1))}, "
        + $"with {Share(Fraction)} {Components[0]} by moles ({Share(MassFraction)} by mass)";

    /// <summary>With the digits that tell it from 100%.</summary>
    private static string Share(double fraction)
    {
        const int MostNines = 6;
        int nines = (int)Math.Min(MostNines, -Math.Log10(1 - fraction));
        return Number(100 * fraction, Math.Max(3, nines + 2)) + "%";
    }
}
