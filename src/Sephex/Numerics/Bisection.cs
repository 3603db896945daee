namespace Sephex.Numerics;

/// <summary>Finds where a rising function passes zero.</summary>
internal static class Bisection
{
    /// <summary>The temperatures between which a boiling point is sought, °C.</summary>
    public const double Coldest = -270,
        Hottest = 1500;

    /// <summary>The ends are never evaluated. Without a root between them, the result is next to one.</summary>
    public static double Root(Func<double, double> rising, double low, double high)
    {
        for (int step = 0; step < 200; step++)
        {
            double middle = (low + high) / 2;
            if (middle == low || middle == high)
            {
                break;
            }

            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }
}
