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
        Superstructure superstructure = task.Superstructure;
        IEnumerable<HeatCarrier> carriers = task.FixedCarriers.Concat(task.CandidateCarriers());
        TemperatureGrid grid = new([.. carriers.Select(carrier => carrier.Range)]);
        return new ProblemSize(
            superstructure.Mixtures.Count,
            superstructure.DividerOutlets,
            grid.Intervals,
            SuperstructureTree.Outlets(superstructure),
            MatchesOf(task, cancellation)
        );
    }

    private static int? MatchesOf(SynthesisTask task, CancellationToken cancellation)
    {
        try
        {
            return task.HasHeat ? new FullModel(task, cancellation).Matches.Count : 0;
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }
}
