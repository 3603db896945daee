using Sephex.Analysis;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Reports.Tables;

/// <summary>What a network costs and uses, beside what others would.</summary>
internal sealed class DecisionTables(Study study)
{
    /// <summary>An excess over the target below this share of the duty is the solver's round-off.</summary>
    private const double LeastRelativeExcess = 1e-6;

    private readonly Problem problem = study.Problem;
    private readonly Network network = study.Network;

    public DataTable Costs()
    {
        NetworkCost cost = network.Cost;
        CostLine[] lines =
        [
            new(Wording.Count(network.Separators.Count, "separator"), problem.Feeds.Count > 0 ? cost.Separators : null),
            new(Wording.Count(network.Exchangers.Count, "exchanger"), problem.HasHeat ? cost.Exchangers : null),
            new("Utilities", problem.HasHeat ? cost.Utilities : null),
            .. CostPart.OfPowerAndCarbon(problem).Select(part => new CostLine(part.Title, part.Of(cost))),
            new("Total", cost.Total),
            new("Proven lower bound", network.LowerBound),
            new("Sequential design", network.SequentialCost),
            new("Without heat pumps or compressors", study.WithoutHeatPumps?.Cost.Total),
            new("Without heat recovery", study.CostWithoutRecovery),
        ];
        return DataTable
            .Of("Cost", lines.Where(line => line.Cost is not null))
            .Text("Item", line => line.Name)
            .Number(problem.CostBasis.Unit, line => line.Cost)
            .Number("% of total", line => PercentOfTotal(line.Cost!.Value))
            .Build();
    }

    public DataTable AgainstTargets()
    {
        List<UtilityLine> lines = [];
        if (study.Targets is EnergyTargets targets)
        {
            lines.Add(new UtilityLine("Heating", DutyOf(UtilityKind.Hot), targets.HotUtility));
            lines.Add(new UtilityLine("Cooling", DutyOf(UtilityKind.Cold), targets.ColdUtility));
        }

        return DataTable
            .Of("Utilities against pinch targets", lines)
            .Text("Utility", line => line.Name)
            .Number("Used, kW", line => line.Used)
            .Number("Target, kW", line => line.Target)
            .Number("Above target, kW", line => ExcessOf(line))
            .Build();
    }

    private static double ExcessOf(UtilityLine line)
    {
        double excess = line.Used - line.Target;
        return excess > LeastRelativeExcess * line.Used ? excess : 0;
    }

    private double? PercentOfTotal(double cost) =>
        network.Cost.Total > 0 ? Math.Round(100 * cost / network.Cost.Total, 1) : null;

    private double DutyOf(UtilityKind kind)
    {
        bool IsOfKind(UtilityUse use) =>
            problem.Utilities.Any(utility => utility.Name == use.Name && utility.Kind == kind);
        return network.Utilities.Where(IsOfKind).Sum(use => use.Duty);
    }

    private sealed record CostLine(string Name, double? Cost);

    private sealed record UtilityLine(string Name, double Used, double Target);
}
