using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Utility duties and caps, the sums of the costs, and that status and bound agree with them.</summary>
internal static class CostCheck
{
    public static void Run(Problem problem, Network network, Findings findings)
    {
        double utilities = 0;
        double floor = Findings.HeatNoise * network.Exchangers.Sum(exchanger => exchanger.Duty);
        foreach (Utility utility in problem.Utilities)
        {
            double duty = network
                .Exchangers.Where(exchanger =>
                    (utility.Kind == UtilityKind.Hot ? exchanger.Hot : exchanger.Cold)
                        is { Kind: SideKind.Utility } side
                    && side.Name == utility.Name
                )
                .Sum(exchanger => exchanger.Duty);
            double cost = duty * (utility.Price ?? 0);
            UtilityUse? stated = network.Utilities.FirstOrDefault(use => use.Name == utility.Name);
            findings.Equal($"the duty of {utility.Name}", stated?.Duty ?? 0, duty, "kW");
            findings.Equal($"the cost of {utility.Name}", stated?.Cost ?? 0, cost, "");
            if (duty > (utility.MaxDuty * (1 + Findings.Relative)) + floor)
            {
                findings.Add(
                    $"{utility.Name} carries {Number(duty, 9)} kW, above its max_duty of {Number(utility.MaxDuty!.Value, 9)} kW"
                );
            }

            utilities += cost;
        }

        double separators = network.Separators.Sum(unit => unit.Cost);
        double exchangers = network.Exchangers.Sum(exchanger => exchanger.Cost);
        double total = separators + exchangers + utilities;
        findings.Equal("the cost of the separators", network.Cost.Separators, separators, "");
        findings.Equal("the cost of the exchangers", network.Cost.Exchangers, exchangers, "");
        findings.Equal("the cost of the utilities", network.Cost.Utilities, utilities, "");
        findings.Equal("the total cost", network.Cost.Total, total, "");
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
