using Sephex.Networks;
using Sephex.Problems;
using Sephex.Retrofit;

namespace Sephex.Workbench.Runs;

/// <summary>What runs are compared by.</summary>
/// <param name="Basis">Of the cost and the emissions.</param>
/// <param name="Cost">Per period.</param>
/// <param name="Heating">kW of hot utilities.</param>
/// <param name="Cooling">kW of cold utilities.</param>
/// <param name="Units">Separators, exchangers and heat pumps.</param>
public sealed record Figures(CostBasis Basis, double? Cost, double Heating, double Cooling, int Units)
{
    /// <summary>kg of CO₂ per period.</summary>
    public double? Emissions { get; init; }

    /// <summary>What they cover, where that is not all of a new design.</summary>
    public string? Scope { get; init; }

    public string CostUnit => $"{Basis.Currency}/{Period}";

    public string EmissionsUnit => $"kg/{Period}";

    private string Period => Basis.Period.ToString().ToLowerInvariant();

    public static Figures Of(Problem problem, Network network)
    {
        double DutyOf(UtilityKind kind)
        {
            HashSet<string> names = [.. problem.Utilities.Where(item => item.Kind == kind).Select(item => item.Name)];
            return network.Utilities.Where(use => names.Contains(use.Name)).Sum(use => use.Duty);
        }

        int units = network.Separators.Count + network.Exchangers.Count + network.HeatPumps.Count;
        return new(problem.CostBasis, network.Cost.Total, DutyOf(UtilityKind.Hot), DutyOf(UtilityKind.Cold), units)
        {
            Emissions = network.Emissions,
            Scope = network is { Exchangers.Count: > 0, Cost.Exchangers: 0 } ? "Its exchangers cost nothing." : null,
        };
    }

    public static Figures Of(Rating rating) =>
        new(rating.Problem.CostBasis, rating.Cost, rating.HotUtility, rating.ColdUtility, rating.Exchangers.Count)
        {
            Emissions = rating.Emissions,
            Scope = "The cost is that of the utilities alone.",
        };

    public static Figures Of(RetrofitPlan plan)
    {
        RetrofitStep? best = plan.Steps.MaxBy(step => step.NetBenefit);
        Network network = best?.Network ?? plan.Base;
        double annualisedCapital = best is null ? 0 : best.Saving - best.NetBenefit;
        return Of(plan.Rating.Problem, network) with
        {
            Cost = network.Cost.Total + annualisedCapital,
            Scope = "The step that pays best. Its cost is that of the utilities and of the changes, annualised.",
        };
    }
}
