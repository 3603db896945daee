using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Synthesis;

/// <summary>What a network pays and emits in a period for its utilities and its power.</summary>
/// <param name="problem">With the prices and the factors.</param>
/// <param name="uses">One for each utility, in the problem's order.</param>
/// <param name="power">kW.</param>
internal sealed class EnergyBill(Problem problem, IReadOnlyList<UtilityUse> uses, double power)
{
    private readonly Tariff tariff = new(problem);

    public double Utilities => uses.Sum(use => use.Cost);

    public double Electricity => power * (problem.Electricity?.Price ?? 0);

    public double Carbon => problem.CarbonPrice > 0 ? tariff.CostOfCarbon(Emissions ?? 0) : 0;

    /// <summary>kg of CO₂; null when the problem gives no factor.</summary>
    public double? Emissions
    {
        get
        {
            double ofUtilities = problem
                .Utilities.Zip(uses, (utility, use) => use.Duty * tariff.EmissionsOf(utility))
                .Sum();
            return tariff.HasFactors ? Noise.Tidy(ofUtilities + (power * tariff.EmissionsOfPower)) : null;
        }
    }

    /// <summary>
    /// Cooling water seldom has a factor, but heat or power without one makes the emissions look too low.
    /// </summary>
    public IEnumerable<string> Warnings()
    {
        List<string> lacking =
        [
            .. problem
                .Utilities.Where(
                    (utility, place) => utility is { Kind: UtilityKind.Hot, Emissions: null } && uses[place].Duty > 0
                )
                .Select(utility => utility.Name),
        ];
        if (power > 0 && problem.Electricity?.Emissions is null)
        {
            lacking.Add("electricity");
        }

        if (tariff.HasFactors && lacking.Count > 0)
        {
            yield return $"the emissions leave out {Wording.List(lacking)}, for which the problem gives no factor";
        }
    }
}
