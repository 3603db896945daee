using Sephex.Problems;
using Sephex.Separation.Columns;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.Pumps;

namespace Sephex.Analysis;

/// <summary>The linear model of a problem, solved so closely that its duals can be read.</summary>
/// <param name="Model">Its heat pools hold the duals of the heat balances.</param>
/// <param name="Solution">The optimum.</param>
/// <param name="SpecificationPrices">The dual of each of the model's specifications, in its scaled cost.</param>
/// <param name="Plan">Its candidate columns.</param>
internal sealed record LinearOptimum(
    PooledModel Model,
    PooledSolution Solution,
    double[] SpecificationPrices,
    ColumnPlan Plan
)
{
    /// <summary>A hundredth of a solve's usual gap, because duals settle later than the cost does.</summary>
    public const double Gap = 1e-7;

    public Problem Problem => Model.Task.Plant.Problem;

    /// <summary>The problem must be one that has a network with these heat pumps.</summary>
    public static LinearOptimum Of(
        Problem problem,
        ColumnPlan plan,
        IReadOnlyList<PumpCandidate> pumps,
        double? maxInterval,
        CancellationToken cancellation
    )
    {
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, plan, cancellation);
        PooledModel model = new(task with { MaxInterval = maxInterval, Pumps = pumps });
        using ColumnGeneration generation = new(model, Gap, null);
        generation.Run(cancellation);
        return new LinearOptimum(model, generation.Best!, generation.SpecificationPrices, plan);
    }
}
