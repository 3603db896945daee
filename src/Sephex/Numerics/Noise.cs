using System.Globalization;

namespace Sephex.Numerics;

/// <summary>The relative sizes below which a difference is an artefact of arithmetic or of the solver.</summary>
internal static class Noise
{
    /// <summary>
    /// Amounts from the solver that differ by less than this fraction are equal, so that no sliver is left.
    /// </summary>
    public const double OfSolver = 1e-8;

    /// <summary>What rounding can leave in a sum of many terms, as a fraction of their total size.</summary>
    public const double OfSums = 1e-10;

    /// <summary>Taken off a quotient before it is rounded up, so that 7 / 0.7 gives 10 and not 11.</summary>
    public const double OfQuotients = 1e-9;

    /// <summary>Twelve significant digits: more than any check needs, and 7.499999999999999 reads as 7.5.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The least whole number that is not below a quotient.</summary>
    public static double RoundUp(double quotient) => Math.Ceiling(quotient - OfQuotients);
}
