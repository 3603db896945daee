namespace Sephex.Numerics;

/// <summary>The real roots of x³ + Quadratic x² + Linear x + Constant.</summary>
internal readonly record struct Cubic(double Quadratic, double Linear, double Constant)
{
    /// <summary>By Cardano's formula for one real root, or Viète's for three.</summary>
    public double LargestRoot()
    {
        double shift = Quadratic / 3;
        double spread = (shift * shift) - (Linear / 3);
        double skew = (shift * shift * shift) - (shift * Linear / 2) + (Constant / 2);
        double discriminant = (skew * skew) - (spread * spread * spread);
        if (discriminant < 0)
        {
            double radius = Math.Sqrt(spread);
            double angle = Math.Acos(Math.Clamp(-skew / (spread * radius), -1, 1)) / 3;
            return Polished((2 * radius * Math.Cos(angle)) - shift);
        }

        double term = -Math.CopySign(Math.Cbrt(Math.Abs(skew) + Math.Sqrt(discriminant)), skew);
        return Polished(term + (term == 0 ? 0 : spread / term) - shift);
    }

    /// <summary>
    /// The smallest root above a floor, or else the largest. The other two come from the quadratic that is left, in a
    /// form that keeps the digits of a root near zero.
    /// </summary>
    public double SmallestRootAbove(double floor)
    {
        double largest = LargestRoot();
        double product = -Constant / largest;
        double sum = (Linear - product) / largest;
        double discriminant = (sum * sum) - (4 * product);
        if (discriminant <= 0 || sum <= 0)
        {
            return largest;
        }

        double middle = (sum + Math.Sqrt(discriminant)) / 2;
        double smallest = product / middle;
        return smallest > floor ? smallest : largest;
    }

    /// <summary>One step of Newton's method, which wins back the digits that the formulas lose.</summary>
    private double Polished(double root)
    {
        double value = (((root + Quadratic) * root) + Linear) * root + Constant;
        double slope = (((3 * root) + (2 * Quadratic)) * root) + Linear;
        return slope > 0 ? root - (value / slope) : root;
    }
}
