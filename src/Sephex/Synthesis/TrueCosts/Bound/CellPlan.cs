using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>Chooses how finely duties are grouped and cut. Finer cells give a higher bound, and take longer.</summary>
internal static class CellPlan
{
    // The cells that are aimed at: so many for each duty, within limits.
    private const int CellsPerDuty = 8;
    private const int LeastCells = 60;
    private const int MostCells = 240;

    /// <summary>Only rules that name very many sides can leave more. The bound would then take too long.</summary>
    private const int CellLimit = 600;

    /// <summary>Duties are grouped as finely as still leaves this many intervals over all temperatures.</summary>
    private const double LeastIntervals = 12;

    /// <summary>The finest grid that is tried has this many intervals.</summary>
    private const double MostIntervals = 100;

    /// <summary>Each grid that is tried is this many times coarser than the last.</summary>
    private const double Coarsening = 1.15;

    /// <summary>K, for a problem whose temperatures are all the same.</summary>
    private const double LeastSpan = 1;

    /// <summary>By how much films and loads may differ within a group, finest first.</summary>
    private static readonly double[] Ratios = [1, 1.1, 1.25, 1.5, 2, 3, 5, 10, double.MaxValue];

    /// <summary>The groups, cut into cells. Null if there would be too many cells.</summary>
    public static DutyGroup[]? For(IReadOnlyList<Duty> duties)
    {
        int wanted = Math.Clamp(CellsPerDuty * duties.Count, LeastCells, MostCells);
        TemperatureRange whole = duties.Select(duty => duty.Range).Aggregate((all, next) => all.Union(next));
        double span = Math.Max(LeastSpan, whole.Width);
        double[] supplies = [.. duties.Select(SupplyOf).Distinct().Order()];

        CellGrid even = new(ascendingSupplies: [], whole, span / LeastIntervals);
        DutyGroup[] groups = FinestGroups(duties, even, wanted);

        double width = span / MostIntervals;
        CellGrid grid = new(supplies, whole, width);
        while (CellGrid.LeastSpacing * width < span && CellsOf(groups, grid) > wanted)
        {
            width *= Coarsening;
            grid = new CellGrid(supplies, whole, width);
        }

        if (CellsOf(groups, grid) > CellLimit)
        {
            return null;
        }

        int row = 0;
        foreach (DutyGroup group in groups)
        {
            row = group.Cut(grid, row);
        }

        return groups;
    }

    private static DutyGroup[] FinestGroups(IReadOnlyList<Duty> duties, CellGrid grid, int wanted)
    {
        DutyGroup[] groups = [];
        foreach (double ratio in Ratios)
        {
            groups = DutyGroup.Of(duties, ratio);
            if (groups.Length <= wanted && CellsOf(groups, grid) <= wanted)
            {
                break;
            }
        }

        return groups;
    }

    private static int CellsOf(DutyGroup[] groups, CellGrid grid) => groups.Sum(group => group.RangesOn(grid).Count);

    private static double SupplyOf(Duty duty) => duty.Carrier.IsHot ? duty.Range.High : duty.Range.Low;
}
