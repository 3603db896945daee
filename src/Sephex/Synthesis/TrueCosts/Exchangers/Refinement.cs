namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// Re-optimises the duties, the splits, the sizes of heat pumps and, if allowed, the separation's flows of one layout
/// together, by successive linear programs in a trust region. Its radius is a fraction of each variable's size.
/// </summary>
internal static class Refinement
{
    private const int MostSteps = 60;

    // The region grows slowly after a step that gained, and shrinks quickly after one that did not.
    private const double FirstRadius = 0.1;
    private const double GreatestRadius = 0.4;
    private const double LeastRadius = 1e-5;
    private const double Growth = 1.3;
    private const double Shrinkage = 3;

    /// <summary>A gain below this fraction of the cost is rounding.</summary>
    private const double LeastGain = 1e-10;

    // Steps back into the feasible region, each so many times shorter than the last.
    private const int MostCorrections = 4;
    private const double CorrectionShrinkage = 6;

    /// <summary>Only this many of the smallest heaters and coolers are likely enough to vanish.</summary>
    private const int MostSpared = 12;

    /// <summary>Long steps, since the duty has to go all the way to nothing.</summary>
    private const double SparingRadius = 0.5;

    /// <summary>A step that leaves more than this fraction of the unwanted duty has met a limit.</summary>
    private const double SparingStall = 0.9;

    /// <summary>Changes a feasible state in place, and only for the better.</summary>
    public static void Improve(PlantState state, CancellationToken cancellation) =>
        Improve(state, MostSteps, cancellation);

    public static void Improve(PlantState state, int mostSteps, CancellationToken cancellation)
    {
        if (!state.Layout.IsFeasible)
        {
            return;
        }

        PlantState trial = state.Copy();
        double radius = FirstRadius;
        for (int step = 0; step < mostSteps && radius > LeastRadius && !cancellation.IsCancellationRequested; step++)
        {
            trial.CopyFrom(state);
            bool moved = TryFeasibleStep(trial, radius, unwanted: null);
            double gain = state.Cost - trial.Layout.Cost - trial.SeparatorCost;
            if (moved && gain > LeastGain * Math.Abs(state.Layout.Cost))
            {
                state.CopyFrom(trial);
                radius = Math.Min(GreatestRadius, radius * Growth);
            }
            else
            {
                radius /= Shrinkage;
            }
        }
    }

    /// <summary>
    /// Leads a state that breaks some limits back within them, if they are near. It may then be dearer.
    /// </summary>
    public static bool TryRestore(PlantState state) => TryFeasibleStep(state, GreatestRadius, unwanted: null);

    /// <summary>
    /// Tries to be rid of each heater and cooler by changing the flows. Slopes cannot see the fixed cost that goes with
    /// it, so each is pushed to nothing in turn, and the result kept if it is cheaper.
    /// </summary>
    public static void SpareUtilityExchangers(PlantState state, CancellationToken cancellation)
    {
        if (!state.Flows.Variables.Any())
        {
            return;
        }

        PlantState trial = state.Copy();
        foreach (int unwanted in SmallestUtilityExchangers(state.Layout))
        {
            trial.CopyFrom(state);
            if (!state.Layout.Matches[unwanted].IsInUse || !TryPushOut(trial, unwanted, cancellation))
            {
                continue;
            }

            Improve(trial, cancellation);
            if (trial.Cost < state.Cost)
            {
                state.CopyFrom(trial);
            }
        }
    }

    private static int[] SmallestUtilityExchangers(Layout layout)
    {
        Match[] matches = layout.Matches;
        IEnumerable<int> all = layout.MatchesInUse().Where(index => layout.Problem.IsHeaterOrCooler(matches[index]));
        return [.. all.OrderBy(index => matches[index].Duty).Take(MostSpared)];
    }

    /// <summary>True when the exchanger is gone and the rest is feasible.</summary>
    private static bool TryPushOut(PlantState trial, int unwanted, CancellationToken cancellation)
    {
        Layout layout = trial.Layout;
        double before = double.PositiveInfinity;
        while (layout.IsFeasible && layout.Matches[unwanted].IsInUse)
        {
            double duty = layout.Matches[unwanted].Duty;
            if (duty >= SparingStall * before || cancellation.IsCancellationRequested)
            {
                return false;
            }

            TryFeasibleStep(trial, SparingRadius, unwanted);
            before = duty;
        }

        return layout.IsFeasible;
    }

    /// <summary>A step along a curved approach limit ends just outside it; much shorter ones then lead back.</summary>
    private static bool TryFeasibleStep(PlantState state, double radius, int? unwanted)
    {
        for (int correction = 0; correction <= MostCorrections; correction++)
        {
            if (!RefinementStep.TryTake(state, radius / Math.Pow(CorrectionShrinkage, correction), unwanted))
            {
                return false;
            }

            if (state.Layout.IsFeasible)
            {
                return true;
            }
        }

        return false;
    }
}
