using Sephex.Problems;

namespace Sephex.Synthesis.Linear;

/// <summary>
/// The usual practice that the paper compares with: the cheapest separators first, then the exchangers for them.
/// </summary>
internal static class SequentialDesign
{
    /// <summary>Without both heat and a separation, sequential and joint design are the same thing.</summary>
    public static bool CanDiffer(Problem problem) => problem.HasHeat && problem.Feeds.Count > 0;

    /// <summary>Heat must still be served, but costs nothing.</summary>
    public static SynthesisTask WithFreeHeat(SynthesisTask task) =>
        task.WithFreePumps().WithFreeArea(task.Plant.Problem.Utilities.Select(utility => utility with { Price = 0 }));

    /// <summary>Null when no network exists.</summary>
    public static Design? Solve(IEngine engine, SynthesisTask task, CancellationToken cancellation)
    {
        if (!CanDiffer(task.Plant.Problem))
        {
            return engine.Solve(task, cancellation);
        }

        if (engine.Solve(task.WithoutHeat(), cancellation) is not Design separation)
        {
            return null;
        }

        if (engine.Solve(task with { Given = separation.Flowsheet }, cancellation) is Design design)
        {
            return design;
        }

        // The cheapest separators cannot be heated or cooled here. An engineer would take the cheapest that can.
        Design? servable = engine.Solve(WithFreeHeat(task), cancellation);
        return servable is null ? null : engine.Solve(task with { Given = servable.Flowsheet }, cancellation);
    }
}
