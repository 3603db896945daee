namespace Sephex.Numerics;

/// <summary>
/// Moves a cost by a fraction of its size. With credits a cost may be negative, so a factor will not do.
/// </summary>
internal static class Margin
{
    public static double Above(double cost, double fraction) => cost * (cost < 0 ? 1 - fraction : 1 + fraction);

    public static double Below(double cost, double fraction) => Above(cost, -fraction);
}
