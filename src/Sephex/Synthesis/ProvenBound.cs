using Sephex.Synthesis.Linear;
using Sephex.Text;

namespace Sephex.Synthesis;

/// <summary>
/// A bound above a solution of its own model is no bound. Merely lowered to the cost, it would pass for a proof of
/// optimality, so it is first held against that cost.
/// </summary>
internal static class ProvenBound
{
    /// <summary>The fraction of a cost by which the solver's tolerances can leave a bound above it.</summary>
    private const double OfCost = 1e-6;

    /// <summary>Likewise of the problem's usual cost, for an optimum that is next to nothing.</summary>
    private const double OfUsualCost = 2e-7;

    /// <summary>The bound without the noise by which it may pass the cost.</summary>
    /// <param name="bound">Claimed for every solution of a model.</param>
    /// <param name="cost">Of one solution of that same model.</param>
    /// <param name="scales">Of the problem.</param>
    /// <exception cref="InvalidOperationException">It is above the cost by more than noise.</exception>
    public static double Checked(double bound, double cost, Scales scales)
    {
        double noise = (OfCost * Math.Abs(cost)) + (OfUsualCost * scales.WholeCost);
        if (bound <= cost + noise)
        {
            return Math.Min(bound, cost);
        }

        throw new InvalidOperationException(
            $"The lower bound of {Wording.Number(bound, 9)} is above the cost of {Wording.Number(cost, 9)} "
                + "in its own model, so it proves nothing and the result is withheld."
        );
    }
}
