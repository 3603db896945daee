using Sephex.Numerics;

namespace Sephex.Reports;

/// <summary>What summaries and pages agree to call a saving.</summary>
internal static class Savings
{
    /// <summary>Costs within 0.05% of each other count as the same: no input is known that well.</summary>
    private const double LeastShare = 0.0005;

    public static bool AreWorthTelling(double cost, double otherCost) => otherCost > Margin.Above(cost, LeastShare);
}
