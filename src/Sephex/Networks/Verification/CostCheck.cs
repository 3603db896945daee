using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Utility duties and caps, the sums of the costs, and that status and bound agree with them.</summary>
internal sealed class CostCheck(Problem problem, Network network, Findings findings)
{
    public void Run()
    {
        double utilities = 0;
        foreach (Utility utility in problem.Utilities)
        {
            utilities += CheckUtility(utility);
        }

        double separators = network.Separators.Sum(unit => unit.Cost);
        double exchangers = network.Exchangers.Sum(exchanger => exchanger.Cost);
        double total = separators + exchangers + utilities;
        findings.Equal("the cost of the separators", network.Cost.Separators, separators, "");
        findings.Equal("the cost of the exchangers", network.Cost.Exchangers, exchangers, "");
        findings.Equal("the cost of the utilities", network.Cost.Utilities, utilities, "");
        findings.Equal("the total cost", network.Cost.Total, total, "");
        CheckBound(total);
    }

    /// <summary>Returns what the utility costs.</summary>
    private double CheckUtility(Utility utility)
    {
        SideKey key = new(SideKind.Utility, utility.Name);
        bool heats = utility.Kind == UtilityKind.Hot;
        double duty = network
            .Exchangers.Where(exchanger => SideKey.Of(heats ? exchanger.Hot : exchanger.Cold) == key)
            .Sum(exchanger => exchanger.Duty);
        double cost = duty * (utility.Price ?? 0);
        UtilityUse? stated = network.Utilities.FirstOrDefault(use => use.Name == utility.Name);
        findings.Equal($"the duty of {utility.Name}", stated?.Duty ?? 0, duty, "kW");
        findings.Equal($"the cost of {utility.Name}", stated?.Cost ?? 0, cost, "");

        if (utility.MaxDuty is double cap)
        {
            double noise = Findings.HeatNoise * network.Exchangers.Sum(exchanger => exchanger.Duty);
            if (duty > (cap * (1 + Findings.Relative)) + noise)
            {
                findings.Add($"{utility.Name} carries {Number(duty, 9)} kW, above its max_duty of {Number(cap, 9)} kW");
            }
        }

        return cost;
    }

    private void CheckBound(double total)
    {
        if (network.LowerBound is double bound && !(bound <= total * (1 + Findings.Relative)))
        {
            findings.Add($"the lower bound of {Number(bound, 9)} is above the cost of {Number(total, 9)}");
        }

        if (network is { Status: NetworkStatus.Optimal, LowerBound: null })
        {
            findings.Add("the status is optimal, but there is no lower bound to show it");
        }
    }
}
