using Sephex.Heat;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis;

/// <summary>Targets against the minimum approach: a small one saves energy, and a large one area.</summary>
public sealed record ApproachScan
{
    /// <summary>In the order in which they were asked for. Their targets have no problem table.</summary>
    public required IReadOnlyList<ScanPoint> Points { get; init; }

    /// <summary>The point with the least total cost; null when none has one.</summary>
    public ScanPoint? Best { get; init; }

    /// <summary>What bears on the choice, or why there is none.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    internal static ApproachScan Of(Problem problem, List<ScanPoint> points)
    {
        ScanPoint? best = points.Where(point => point.TotalCost is not null).MinBy(point => point.TotalCost);
        return new ApproachScan
        {
            Points = points,
            Best = best,
            Warnings = [.. WarningsOnChoice(problem, points, best), .. WarningsOfPoints(points)],
        };
    }

    private static IEnumerable<string> WarningsOnChoice(Problem problem, List<ScanPoint> points, ScanPoint? best)
    {
        if (best is null)
        {
            yield return "no approach is named as the best, because a total cost needs utilities with prices, "
                + "film coefficients or a U, and a cost of exchangers";
        }
        else if (points.Count > 1 && IsAtAnEnd(best, points))
        {
            yield return $"the best is at an end of the scan, so one beyond {Number(best.MinApproach)} K may be better";
        }

        IEnumerable<ThermalItem> own = problem.PlantSurfaces.Where(item => item.ApproachContribution is not null);
        if (own.Any())
        {
            string names = List(own.Select(item => item.Name).Distinct());
            yield return $"the scan does not change the approach contribution of {names}";
        }
    }

    private static bool IsAtAnEnd(ScanPoint best, List<ScanPoint> points) =>
        points.TrueForAll(point => point.MinApproach >= best.MinApproach)
        || points.TrueForAll(point => point.MinApproach <= best.MinApproach);

    private static IEnumerable<string> WarningsOfPoints(List<ScanPoint> points)
    {
        foreach (string warning in points.SelectMany(point => point.Targets.Warnings).Distinct())
        {
            List<ScanPoint> affected = points.FindAll(point => point.Targets.Warnings.Contains(warning));
            string approaches = List(affected.Select(point => Number(point.MinApproach)), most: 4);
            yield return affected.Count == points.Count ? warning : $"at {approaches} K, {warning}";
        }
    }
}

/// <summary>The targets at one minimum approach.</summary>
public sealed record ScanPoint
{
    /// <summary>K.</summary>
    public required double MinApproach { get; init; }

    /// <summary>With the energy and capital costs, where the problem gives what they need.</summary>
    public required EnergyTargets Targets { get; init; }

    /// <summary>The sum of those two.</summary>
    public double? TotalCost => Targets.TotalCost;
}
