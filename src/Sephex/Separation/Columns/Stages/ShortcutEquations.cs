using Sephex.Numerics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>A component in Underwood's equations: its volatility on any common scale, and its flow in kmol/s.</summary>
internal sealed record VolatileFlow(double Volatility, double Moles);

/// <summary>
/// The textbook shortcut for a column, as FreeFluids Modelica's Columns.mo states it. All of it takes the relative
/// volatilities and the molar flows as constant along a section.
/// </summary>
internal static class ShortcutEquations
{
    /// <summary>Fenske's equation: the stages at total reflux, when both keys have the same recovery.</summary>
    public static double MinimumStages(double recovery, double relativeVolatility) =>
        2 * Math.Log(recovery / (1 - recovery)) / Math.Log(relativeVolatility);

    /// <summary>Underwood's equations, for a saturated liquid feed and a sharp split between neighbours.</summary>
    public static double MinimumReflux(VolatileFlow[] feed, VolatileFlow[] top, double lightKey, double heavyKey)
    {
        // The root is sought as its distance below the light key, which keeps its digits for a trace of that key.
        double Vapour(VolatileFlow[] flows, double distance) =>
            flows.Sum(flow => flow.Volatility * flow.Moles / (flow.Volatility - lightKey + distance));

        double root = Bisection.Root(distance => -Vapour(feed, distance), 0, lightKey - heavyKey);
        double distillate = top.Sum(flow => flow.Moles);
        return Math.Max(0, (Vapour(top, root) / distillate) - 1);
    }

    /// <summary>
    /// Kirkbride's equation for the feed stage, counted from the top. Both keys have the same recovery, which cancels.
    /// </summary>
    /// <param name="stages">All of them.</param>
    /// <param name="lightOverHeavy">The keys in the feed, by moles.</param>
    /// <param name="distillate">kmol/s.</param>
    /// <param name="bottoms">kmol/s.</param>
    public static int FeedStage(double stages, double lightOverHeavy, double distillate, double bottoms)
    {
        double aboveOverBelow = Math.Pow(lightOverHeavy * distillate / bottoms, 0.206);
        double above = stages * aboveOverBelow / (1 + aboveOverBelow);
        return (int)Math.Max(1, Noise.RoundUp(above));
    }
}
