using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Full;

namespace Sephex.Synthesis;

/// <summary>How large a problem's models are.</summary>
/// <param name="Mixtures">Distinct mixtures in the superstructure.</param>
/// <param name="DividerOutlets">With equal dividers merged.</param>
/// <param name="Intervals">Temperature intervals.</param>
/// <param name="AllocationRatios">Divider outlets in the paper's tree.</param>
/// <param name="Matches">Feasible matches in the paper's model; null above its limit.</param>
internal sealed record ProblemSize(
    int Mixtures,
    long DividerOutlets,
    int Intervals,
    double AllocationRatios,
    int? Matches
)
{
    public static ProblemSize Of(SynthesisTask task, CancellationToken cancellation)
    {
        TemperatureGrid grid = new([
            .. task.FixedCarriers.Concat(task.CandidateCarriers()).Select(carrier => carrier.Range),
        ]);
        int? matches;
        try
        {
            matches = task.HasHeat ? new FullModel(task, cancellation).Matches.Count : 0;
        }
        catch (LimitReachedException)
        {
            matches = null;
        }

        return new(
            task.Superstructure.Mixtures.Count,
            task.Superstructure.DividerOutlets,
            grid.Intervals,
            SuperstructureTree.Outlets(task.Superstructure),
            matches
        );
    }
}
