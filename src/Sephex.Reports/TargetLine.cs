using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Reports;

/// <summary>A target that needs utilities, as summaries and pages show it.</summary>
internal sealed record TargetLine(string Name, double? Value, string Unit)
{
    /// <summary>Those that are known.</summary>
    public static List<TargetLine> AllOf(Problem problem, EnergyTargets targets)
    {
        string money = problem.CostBasis.Unit;
        List<TargetLine> lines =
        [
            new("Area (Bath formula)", targets.Area, "m²"),
            new("Fewest units", targets.Units, ""),
            new("Energy cost", targets.EnergyCost, money),
            new("Capital cost", targets.CapitalCost, money),
            new("Total cost", targets.TotalCost, money),
        ];
        return lines.FindAll(line => line.Value is not null);
    }
}
