using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>
/// A cost that no network undercuts under the true law. Area counts for nothing in it, since with free temperatures
/// the linear model's cost of area is no bound.
/// </summary>
internal static class TrueCostBound
{
    /// <summary>The bound is far below the optimum anyway, so it need not be solved closely.</summary>
    private const double Gap = 1e-4;

    public static double Of(SynthesisTask task, CancellationToken cancellation) =>
        UtilitiesAndSeparators(task, cancellation) + GivenSeparators(task.Given) + FewestExchangers(task);

    /// <summary>Their least cost, with a unit's fixed cost in proportion to its share of the feed.</summary>
    private static double UtilitiesAndSeparators(SynthesisTask task, CancellationToken cancellation)
    {
        SynthesisTask freeArea = task.HasHeat ? task.WithFreeArea(task.Plant.Problem.Utilities) : task;
        SynthesisTask relaxed = freeArea with { Surcharge = (_, operation) => operation.FixedCost };
        using ColumnGeneration generation = new(new PooledModel(relaxed), Gap, progress: null);
        try
        {
            generation.Run(cancellation);
        }
        catch (OperationCanceledException)
        {
            // The bound so far holds too.
        }

        return generation.LowerBound;
    }

    private static double GivenSeparators(Flowsheet? given) =>
        given is null ? 0 : given.Cost + given.Units.Sum(unit => unit.Operation.FixedCost);

    /// <summary>The least fixed cost of one exchanger for each hot, or each cold, stream that must be served.</summary>
    private static double FewestExchangers(SynthesisTask task)
    {
        if (task.Plant.Problem.Exchangers is not ExchangerSettings settings)
        {
            return 0;
        }

        double leastFixedCost = settings.Laws.Min(law => law.FixedCost ?? settings.Cost.FixedCost ?? 0);
        HeatCarrier[] served = [.. task.FixedCarriers.Where(carrier => carrier.Utility is null && !carrier.Optional)];
        int hot = served.Count(carrier => carrier.IsHot);
        int cold = served.Length - hot;
        return leastFixedCost * Math.Max(hot, cold);
    }
}
