namespace Sephex.Numerics;

/// <summary>Adds two amounts that are known by their logarithms, however small they are.</summary>
internal static class LogSum
{
    /// <summary>An amount whose logarithm is this far below the other's is lost in rounding.</summary>
    private const double Lost = 40;

    /// <summary>The logarithm of the sum.</summary>
    public static double Of(double first, double second)
    {
        double larger = Math.Max(first, second);
        double gap = Math.Abs(first - second);
        return gap < Lost ? larger + Math.Log(1 + Math.Exp(-gap)) : larger;
    }
}
