using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Synthesis.TrueCosts;

namespace Sephex.Retrofit;

/// <summary>Finds which few changes to an existing network pay best.</summary>
public static class Retrofitter
{
    /// <summary>The share of a time limit that is planned. The rest is kept back for the last refinement.</summary>
    private const double PlannedTime = 0.9;

    /// <summary>Searches for each number of changes in turn. If it is cancelled, it returns the steps so far.</summary>
    /// <exception cref="InvalidInputException">The problem has faults, or temperatures cross.</exception>
    /// <exception cref="LimitReachedException">No network was found that meets the targets.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before there was one.</exception>
    public static RetrofitPlan Plan(
        Problem problem,
        RetrofitOptions? options = null,
        IProgress<SynthesisProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Rater.ThrowIfInvalid(problem, Purpose.Retrofit);
        options ??= new RetrofitOptions();
        options.ThrowIfInvalid();
        Budget budget = new(options.TimeLimit * PlannedTime, cancellationToken);
        return new RetrofitPlanner(new ExistingPlant(problem), options, progress, budget).Run();
    }
}
