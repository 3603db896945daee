namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// The amounts of heat, kW, that recovery takes for the solver's noise. They depend on each other, so all are
/// multiples of one.
/// </summary>
internal sealed class HeatNoise(double totalDuty)
{
    /// <summary>The solver balances heat to about this fraction of the whole.</summary>
    private const double ShareOfTotal = 1e-10;

    private readonly double unit = ShareOfTotal * totalDuty;

    /// <summary>The deficit that one exchanger may leave in a cascade. Those of many stay within the noise.</summary>
    public double CascadeDeficit => unit / 100;

    /// <summary>Two amounts this close are the same.</summary>
    public double Mismatch => 10 * unit;

    /// <summary>A stage can hold this much from a mismatch at each end and one nudge, and nothing real.</summary>
    public double EmptyStage => 30 * unit;

    /// <summary>A cascade that passes less is pinched. Taking too much for a pinch only cuts a strand more.</summary>
    public double Pinch => 1e4 * unit;
}

/// <summary>Differences in the cost of area, as fractions of it, that recovery takes for rounding.</summary>
internal static class CostNoise
{
    /// <summary>A merge that adds less is free.</summary>
    public const double FreeMerge = 1e-10;

    /// <summary>Two layouts this close cost the same.</summary>
    public const double Same = 1e-9;

    /// <summary>What a whole layout may exceed the pooled cost by, after many merges and joins.</summary>
    public const double OverBudget = 1e-7;
}
