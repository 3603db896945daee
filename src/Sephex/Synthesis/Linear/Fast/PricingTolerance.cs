using Sephex.Optimization;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// The gains, in the model's units, that pricing tells apart. They must keep this order, from the least to the
/// greatest, with the solver's own tolerance between the first two.
/// </summary>
internal static class PricingTolerance
{
    /// <summary>Gains below this are rounding error. Any greater one is taken out of the prices for a bound.</summary>
    public const double Negligible = 1e-11;

    /// <summary>A column must gain this much to be added, or the solver would take it as no gain at all.</summary>
    public const double LeastGain = 2 * SolverTolerance.Optimality;

    /// <summary>A column that would lose this much is clearly of no use, and may be dropped.</summary>
    public const double ClearLoss = 1e-7;
}
