using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// Utility duties, emissions and their caps, the sums of the costs, and that status and bound agree with them.
/// </summary>
internal sealed class CostCheck(Problem problem, Network network, Findings findings)
{
    public void Run()
    {
        double[] ofUtilities = [.. problem.Utilities.Select(CheckUtility)];
        double utilities = ofUtilities.Sum();
        double separators = network.Separators.Sum(unit => unit.Cost);
        double exchangers = network.Exchangers.Sum(exchanger => exchanger.Cost);
        double pumps = network.HeatPumps.Sum(pump => pump.Cost);
        double electricity = Power * (problem.Electricity?.Price ?? 0);
        double carbon = CheckEmissions() * (problem.CarbonPrice ?? 0);
        double total = separators + exchangers + utilities + pumps + electricity + carbon;

        // Credits may cancel the costs, and leave a sum that is mostly rounding.
        double credits = -ofUtilities.Append(carbon).Where(cost => cost < 0).Sum();
        double noise = Findings.Relative * credits;
        findings.Equal("the cost of the separators", network.Cost.Separators, separators, "");
        findings.Equal("the cost of the exchangers", network.Cost.Exchangers, exchangers, "");
        findings.Equal("the cost of the utilities", network.Cost.Utilities, utilities, "", noise);
        findings.Equal("the cost of the heat pumps", network.Cost.HeatPumps, pumps, "");
        findings.Equal("the cost of the electricity", network.Cost.Electricity, electricity, "");
        findings.Equal(
            "the cost of the carbon",
            network.Cost.Carbon,
            carbon,
            "",
            EmissionNoise * (problem.CarbonPrice ?? 0)
        );
        findings.Equal("the total cost", network.Cost.Total, total, "", noise);
        CheckBound(total, noise);
    }

    /// <summary>kW.</summary>
    private double Power => network.HeatPumps.Sum(pump => pump.Power);

    /// <summary>Of operation, in one period.</summary>
    private double Hours =>
        problem.CostBasis.Period switch
        {
            CostPeriod.Second => 1 / Physical.SecondsPerHour,
            CostPeriod.Hour => 1,
            _ => problem.CostBasis.OperatingHours,
        };

    /// <summary>kg per kWh, of all that has one.</summary>
    private double[] Factors =>
        [
            .. problem
                .Utilities.Select(utility => utility.Emissions)
                .Append(problem.Electricity?.Emissions)
                .OfType<double>(),
        ];

    /// <summary>kg: what the solver's noise in the heat could emit.</summary>
    private double EmissionNoise => HeatNoise * Hours * Factors.Select(Math.Abs).DefaultIfEmpty().Max();

    /// <summary>kW.</summary>
    private double HeatNoise => Findings.HeatNoise * network.Exchangers.Sum(exchanger => exchanger.Duty);

    /// <summary>Returns them, in kg per period.</summary>
    private double CheckEmissions()
    {
        double ofUtilities = problem.Utilities.Sum(utility => DutyOf(utility) * (utility.Emissions ?? 0));
        double emitted = Hours * (ofUtilities + (Power * (problem.Electricity?.Emissions ?? 0)));

        // A network that was designed before the factors were added states none, and is no worse for that.
        if (network.Emissions is not null)
        {
            findings.Equal("the sum of the emissions", network.Emissions, emitted, "kg", EmissionNoise);
        }

        if (problem.MaxEmissions is double cap && !(emitted <= (cap * (1 + Findings.Relative)) + EmissionNoise))
        {
            findings.Add($"the network emits {Number(emitted, 9)} kg, above the max_emissions of {Number(cap, 9)} kg");
        }

        return emitted;
    }

    private double DutyOf(Utility utility)
    {
        SideKey key = new(SideKind.Utility, utility.Name);
        bool heats = utility.Kind == UtilityKind.Hot;
        return network
            .Exchangers.Where(exchanger => SideKey.Of(heats ? exchanger.Hot : exchanger.Cold) == key)
            .Sum(exchanger => exchanger.Duty);
    }

    /// <summary>Returns what the utility costs.</summary>
    private double CheckUtility(Utility utility)
    {
        double duty = DutyOf(utility);
        double cost = duty * (utility.Price ?? 0);
        UtilityUse? stated = network.Utilities.FirstOrDefault(use => use.Name == utility.Name);
        findings.Equal($"the duty of {utility.Name}", stated?.Duty ?? 0, duty, "kW");
        findings.Equal($"the cost of {utility.Name}", stated?.Cost ?? 0, cost, "");

        if (utility.MaxDuty is double cap && duty > (cap * (1 + Findings.Relative)) + HeatNoise)
        {
            findings.Add($"{utility.Name} carries {Number(duty, 9)} kW, above its max_duty of {Number(cap, 9)} kW");
        }

        return cost;
    }

    private void CheckBound(double total, double noise)
    {
        if (network.LowerBound is double bound && !(bound <= Margin.Above(total, Findings.Relative) + noise))
        {
            findings.Add($"the lower bound of {Number(bound, 9)} is above the cost of {Number(total, 9)}");
        }

        if (network is { Status: NetworkStatus.Optimal, LowerBound: null })
        {
            findings.Add("the status is optimal, but there is no lower bound to show it");
        }
    }
}
