namespace Sephex.Heat;

/// <summary>The logarithmic mean temperature difference, equation 4 of the paper.</summary>
internal static class LogMean
{
    /// <summary>Below this skew the quotient nears 0/0, and two terms of its series are exact to rounding.</summary>
    private const double NearlyEqual = 1e-4;

    /// <summary>Both end differences must be positive.</summary>
    public static double Of(double first, double second)
    {
        double skew = (first - second) / (first + second);
        if (Math.Abs(skew) < NearlyEqual)
        {
            return (first + second) / 2 * (1 - (skew * skew / 3));
        }

        return (first - second) / Math.Log(first / second);
    }
}
