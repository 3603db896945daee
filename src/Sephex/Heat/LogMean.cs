namespace Sephex.Heat;

/// <summary>The logarithmic mean temperature difference, equation 4 of the paper.</summary>
internal static class LogMean
{
    /// <summary>Both end differences must be positive.</summary>
    public static double Of(double first, double second)
    {
        // Near equal ends the quotient is 0/0; its series in z is exact to rounding there.
        double z = (first - second) / (first + second);
        return Math.Abs(z) < 1e-4
            ? (first + second) / 2 * (1 - (z * z / 3))
            : (first - second) / Math.Log(first / second);
    }
}
