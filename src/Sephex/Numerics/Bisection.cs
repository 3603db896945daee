namespace Sephex.Numerics;

/// <summary>Finds where a rising function passes zero.</summary>
internal static class Bisection
{
    /// <summary>Far more than it takes for the two ends to become neighbouring numbers.</summary>
    private const int MostHalvings = 200;

    /// <summary>The ends are never evaluated. Without a root between them, the result is next to one.</summary>
    public static double Root(Func<double, double> rising, double low, double high)
    {
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            double middle = (low + high) / 2;
            if (middle == low || middle == high)
            {
                break;
            }

            if (rising(middle) < 0)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (low + high) / 2;
    }
}
