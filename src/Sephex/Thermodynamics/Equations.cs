using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>
/// The numbered equations in which ChemSep's pure-component data, by Kooijman and Taylor, state a property. Each takes
/// the temperature in K, and holds over the range that its constants come with.
/// </summary>
internal static class Equations
{
    public const int Antoine = 10;
    public const int Exponential = 16;
    public const int FullPolynomial = 100;
    public const int Riedel = 101;
    public const int Rackett = 105;
    public const int Watson = 106;

    /// <summary>Equations 1 to 5 are polynomials with that many terms.</summary>
    private const int MostTerms = 5;

    /// <summary>The nearest temperature within the correlation's range, °C.</summary>
    public static double Within(this Correlation curve, double celsius)
    {
        double notBelow = Math.Max(celsius, curve.MinTemperature ?? celsius);
        return Math.Min(notBelow, curve.MaxTemperature ?? double.PositiveInfinity);
    }

    /// <summary>The property, or NaN for an unknown equation. Both temperatures are in °C.</summary>
    public static double At(this Correlation curve, double celsius, double? critical = null)
    {
        double kelvin = Physical.Kelvin(celsius);
        return curve.Equation switch
        {
            >= 1 and <= MostTerms => Polynomial(curve, terms: curve.Equation, kelvin),
            FullPolynomial => Polynomial(curve, MostTerms, kelvin),
            Antoine => ByAntoine(curve, kelvin),
            Exponential => ByExponential(curve, kelvin),
            Riedel => ByRiedel(curve, kelvin),
            Rackett => ByRackett(curve, kelvin),
            Watson => ByWatson(curve, reduced: kelvin / Physical.Kelvin(critical ?? double.NaN)),
            _ => double.NaN,
        };
    }

    /// <summary>
    /// A + B T + C T² + …. Some records carry constants beyond their number of terms, which do not count.
    /// </summary>
    private static double Polynomial(Correlation curve, int terms, double kelvin)
    {
        ReadOnlySpan<double> constants = [curve.A, curve.B, curve.C, curve.D, curve.E];
        double sum = constants[terms - 1];
        for (int power = terms - 2; power >= 0; power--)
        {
            sum = (sum * kelvin) + constants[power];
        }

        return sum;
    }

    /// <summary>exp(A − B/(T + C)), which has fallen to zero where T + C does.</summary>
    private static double ByAntoine(Correlation curve, double kelvin) =>
        kelvin + curve.C > 0 ? Math.Exp(curve.A - (curve.B / (kelvin + curve.C))) : 0;

    /// <summary>A + exp(B/T + C + D T + E T²).</summary>
    private static double ByExponential(Correlation curve, double kelvin) =>
        curve.A + Math.Exp((curve.B / kelvin) + curve.C + (curve.D * kelvin) + (curve.E * kelvin * kelvin));

    /// <summary>exp(A + B/T + C ln T + D T^E).</summary>
    private static double ByRiedel(Correlation curve, double kelvin) =>
        Math.Exp(curve.A + (curve.B / kelvin) + (curve.C * Math.Log(kelvin)) + (curve.D * Math.Pow(kelvin, curve.E)));

    /// <summary>A / B^(1 + (1 − T/C)^D), where C is near the critical temperature.</summary>
    private static double ByRackett(Correlation curve, double kelvin)
    {
        double belowCritical = Math.Max(0, 1 - (kelvin / curve.C));
        return curve.A / Math.Pow(curve.B, 1 + Math.Pow(belowCritical, curve.D));
    }

    /// <summary>A (1 − Tr)^(B + C Tr + D Tr² + E Tr³), and nothing above the critical point.</summary>
    private static double ByWatson(Correlation curve, double reduced)
    {
        double exponent = curve.B + (reduced * (curve.C + (reduced * (curve.D + (reduced * curve.E)))));
        return reduced >= 1 ? 0 : curve.A * Math.Pow(1 - reduced, exponent);
    }
}
