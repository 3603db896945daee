using Sephex.Problems.Validation;

namespace Sephex.Problems;

/// <summary>A property as a function of the temperature in K, by one of ChemSep's numbered equations and in its units.</summary>
public sealed record Correlation
{
    internal static readonly int[] VapourPressureEquations = [10, 101];

    internal static readonly int[] HeatOfVaporisationEquations = [1, 2, 3, 4, 5, 100, 106];

    /// <summary>10 is exp(A − B/(T + C)), 101 is exp(A + B/T + C ln T + D T^E), 106 is A (1 − Tr)^(B + C Tr + D Tr² + E Tr³), 100 a polynomial.</summary>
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

    internal static double Kelvin(double celsius) => celsius - FaultList.AbsoluteZero;

    /// <summary>The nearest temperature within the range, °C.</summary>
    internal double Within(double celsius) =>
        Math.Min(Math.Max(celsius, MinTemperature ?? celsius), MaxTemperature ?? double.PositiveInfinity);

    /// <summary>NaN for an unknown equation. Temperatures are in °C.</summary>
    internal double At(double celsius, double? critical = null)
    {
        double t = Kelvin(celsius);
        double reduced = t / Kelvin(critical ?? double.NaN);
        return Equation switch
        {
            // Some records carry constants beyond their polynomial's degree.
            (>= 1 and <= 5) or 100 => new[] { A, B, C, D, E }
                .Take(Equation)
                .Reverse()
                .Aggregate((sum, constant) => (sum * t) + constant),
            10 => t + C > 0 ? Math.Exp(A - (B / (t + C))) : 0,
            16 => A + Math.Exp((B / t) + C + (D * t) + (E * t * t)),
            101 => Math.Exp(A + (B / t) + (C * Math.Log(t)) + (D * Math.Pow(t, E))),
            105 => A / Math.Pow(B, 1 + Math.Pow(Math.Max(0, 1 - (t / C)), D)),
            106 => reduced >= 1 ? 0 : A * Math.Pow(1 - reduced, B + (reduced * (C + (reduced * (D + (reduced * E)))))),
            _ => double.NaN,
        };
    }
}
