namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// Seeks a first feasible layout, where the linear answer has too many splits to stand in for one. It is short, and
/// cannot be stopped, since without it there would be no network to return.
/// </summary>
internal static class Mending
{
    // The moves for each stream in a round of annealing, the most in one round, and the most rounds.
    private const long MovesPerStream = 2000;
    private const long MostMoves = 500_000;
    private const int Rounds = 4;

    /// <summary>A broken approach may be cheaper than any way round it, so each round raises the penalty.</summary>
    private const double PenaltyGrowth = 4;

    /// <summary>Changes the layout in place. It may still be infeasible afterwards.</summary>
    public static void Mend(Layout layout, Dice dice)
    {
        // The linear answer sets the penalty, and with its splits it may have cost nothing.
        layout.UnitPenalty = Math.Max(layout.UnitPenalty, layout.Problem.HeatPenalty * layout.Loads.Average());
        layout.Recalculate();

        long moves = Math.Min(MovesPerStream * layout.Problem.Streams, MostMoves);
        Budget unlimited = new(time: null, CancellationToken.None);
        for (int round = 0; round < Rounds && !layout.IsFeasible; round++)
        {
            Annealing.Improve(layout, dice, moves, unlimited);
            if (!layout.IsFeasible && TryWithoutRecovery(layout) is Layout plain)
            {
                layout.CopyFrom(plain);
            }

            layout.UnitPenalty *= PenaltyGrowth;
            layout.Recalculate();
        }
    }

    /// <summary>One heater or cooler on each stream that must be served. Null unless that is feasible.</summary>
    private static Layout? TryWithoutRecovery(Layout model)
    {
        Layout layout = new(model.Problem, model.Room) { UnitPenalty = model.UnitPenalty };
        model.Loads.CopyTo(layout.Loads, 0);
        for (int stream = 0; stream < layout.Problem.Streams; stream++)
        {
            if (!layout.Problem.Carriers[stream].Optional && !TryServe(layout, stream))
            {
                return null;
            }
        }

        return layout;
    }

    /// <summary>With the cheapest utility that keeps the layout feasible.</summary>
    private static bool TryServe(Layout layout, int stream)
    {
        ExchangeProblem problem = layout.Problem;
        bool isHot = problem.Carriers[stream].IsHot;
        foreach (int utility in problem.Utilities[stream].OrderBy(one => problem.Carriers[one].Utility!.Price))
        {
            int hot = isHot ? stream : utility;
            int cold = isHot ? utility : stream;
            if (!layout.TryCreate(hot, cold, layout.Loads[stream], out int match))
            {
                return false;
            }

            layout.TryAppend(stream, new Slot(match, Link.Series));
            layout.Evaluate();
            if (layout.ChangeIsFeasible)
            {
                layout.Keep();
                return true;
            }

            layout.Undo();
        }

        return false;
    }
}
