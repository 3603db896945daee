namespace Sephex.Problems;

/// <summary>
/// A property as a function of the temperature in K, by one of ChemSep's numbered equations and in its units.
/// </summary>
public sealed record Correlation
{
    internal static readonly int[] VapourPressureEquations = [10, 101];

    internal static readonly int[] HeatOfVaporisationEquations = [1, 2, 3, 4, 5, 100, 106];

    internal static readonly int[] HeatCapacityEquations = [1, 2, 3, 4, 5, 16, 100];

    /// <summary>
    /// 10 is exp(A − B/(T + C)), 101 is exp(A + B/T + C ln T + D T^E), 106 is A (1 − Tr)^(B + C Tr + D Tr² + E Tr³),
    /// 100 a polynomial.
    /// </summary>
    public required int Equation { get; init; }

    /// <summary>The first constant.</summary>
    public required double A { get; init; }

    /// <summary>The second constant.</summary>
    public double B { get; init; }

    /// <summary>The third constant.</summary>
    public double C { get; init; }

    /// <summary>The fourth constant.</summary>
    public double D { get; init; }

    /// <summary>The fifth constant.</summary>
    public double E { get; init; }

    /// <summary>Where its range starts, °C.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>Where its range ends, °C.</summary>
    public double? MaxTemperature { get; init; }
}
