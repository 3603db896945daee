using Sephex.Synthesis.TrueCosts.Exchangers;

namespace Sephex.Retrofit.Search;

/// <summary>
/// Refines a retrofit by successive linear programs. Slopes cannot see the fixed cost of enlarging an exchanger, so
/// which ones grow is fixed for each refinement, and then changed for one exchanger at a time.
/// </summary>
internal static class AreaRefinement
{
    private const int StepsOfTrial = 8;
    private const int StepsOfPolish = 25;

    /// <summary>An exchanger that uses more than this share of its area may be what holds the network back.</summary>
    private const double NearlyFull = 0.999;

    /// <summary>Only so many exchangers are tried the other way.</summary>
    private const int MostTrials = 10;

    /// <summary>Changes a layout in place, and only for the better.</summary>
    public static void Improve(Layout layout, FlowModel flows, bool mayGrow, CancellationToken cancellation)
    {
        PlantState state = new(layout.Copy(), flows);
        if (mayGrow)
        {
            SetGrowth(state.Layout, match => MustGrow(state.Layout, match) ? Growth.Paid : Growth.Barred);
        }

        if (!state.Layout.IsFeasible && !Refinement.TryRestore(state))
        {
            return;
        }

        Refinement.Improve(state, StepsOfTrial, cancellation);
        int[] doubtful = mayGrow ? [.. DoubtfulOnes(state.Layout)] : [];
        foreach (int index in doubtful.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            TryTheOtherWay(state, index, cancellation);
        }

        Refinement.Improve(state, StepsOfPolish, cancellation);
        if (mayGrow)
        {
            SetGrowth(state.Layout, _ => Growth.AsNeeded);
        }

        if (state.Layout.IsFeasible && (!layout.IsFeasible || state.Layout.Cost < layout.Cost))
        {
            layout.CopyFrom(state.Layout);
        }
    }

    public static void SetGrowth(Layout layout, Func<Match, Growth> growthOf)
    {
        for (int index = 0; index < layout.Matches.Length; index++)
        {
            if (layout.Matches[index].IsOld)
            {
                layout.SetGrowth(index, growthOf(layout.Matches[index]));
            }
        }

        layout.Recalculate();
    }

    /// <summary>The share of its installed area that an old exchanger needs.</summary>
    private static double UseOf(Layout layout, Match match)
    {
        PairCost pair = layout.Problem.PairOf(match);
        return pair.AreaOf(match, pair.Approach) / layout.Problem.Old!.Of(match).FreeArea;
    }

    private static bool MustGrow(Layout layout, Match match) =>
        match.IsInUse && UseOf(layout, match) > 1 + OldUnit.AreaRounding;

    /// <summary>Those that grow, the least first, and then those that are full.</summary>
    private static IEnumerable<int> DoubtfulOnes(Layout layout) =>
        layout
            .MatchesInUse()
            .Where(index => layout.Matches[index].IsOld)
            .Where(index =>
                layout.Matches[index].Growth == Growth.Paid || UseOf(layout, layout.Matches[index]) > NearlyFull
            )
            .OrderByDescending(index => layout.Matches[index].Growth)
            .ThenBy(index => UseOf(layout, layout.Matches[index]))
            .Take(MostTrials);

    private static void TryTheOtherWay(PlantState state, int index, CancellationToken cancellation)
    {
        PlantState trial = state.Copy();
        trial.Layout.SetGrowth(index, trial.Layout.Matches[index].Growth == Growth.Paid ? Growth.Barred : Growth.Paid);
        trial.Layout.Recalculate();
        if (!trial.Layout.IsFeasible && !Refinement.TryRestore(trial))
        {
            return;
        }

        Refinement.Improve(trial, StepsOfTrial, cancellation);
        if (trial.Cost < state.Cost)
        {
            state.CopyFrom(trial);
        }
    }
}
