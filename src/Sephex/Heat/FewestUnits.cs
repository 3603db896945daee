namespace Sephex.Heat;

/// <summary>
/// Euler's rule: between two pinches, a network needs one unit less than it has streams and utilities.
/// </summary>
internal static class FewestUnits
{
    /// <summary>Of streams, and utilities with their loads, whose heat can all be cascaded.</summary>
    public static int Of(IReadOnlyList<HeatCarrier> balanced)
    {
        IReadOnlyList<CascadeStep> steps = ProblemTable.Targets(balanced).ProblemTable;

        // A region ends wherever no heat passes.
        int[] regionOf = new int[steps.Count];
        for (int step = 1; step < steps.Count; step++)
        {
            regionOf[step] = regionOf[step - 1] + (steps[step - 1].Passed == 0 ? 1 : 0);
        }

        Dictionary<int, HashSet<HeatCarrier>> members = [];
        foreach (HeatCarrier carrier in balanced)
        {
            (int first, int last) = StepsOf(carrier.Range, steps);
            for (int region = regionOf[first]; region <= regionOf[last]; region++)
            {
                members.TryAdd(region, []);
                members[region].Add(carrier.Whole);
            }
        }

        return members.Values.Sum(streams => streams.Count - 1);
    }

    /// <summary>The first and the last step that hold heat of a range.</summary>
    private static (int First, int Last) StepsOf(TemperatureRange range, IReadOnlyList<CascadeStep> steps)
    {
        const double Leeway = TemperatureRange.Leeway;
        if (range.IsPoint)
        {
            int own = CountWhile(steps, step => step.UpperTemperature > range.High + Leeway);
            return (own, own);
        }

        int above = CountWhile(steps, step => step.LowerTemperature > range.High - Leeway);
        int notBelow = CountWhile(steps, step => step.UpperTemperature > range.Low + Leeway);
        return (above, notBelow - 1);
    }

    /// <summary>The condition holds for the first steps and no others, so halving finds where it ends.</summary>
    private static int CountWhile(IReadOnlyList<CascadeStep> steps, Func<CascadeStep, bool> holds)
    {
        int low = 0;
        int high = steps.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (holds(steps[middle]))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
