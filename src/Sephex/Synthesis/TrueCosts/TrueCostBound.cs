using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.TrueCosts.Bound;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>
/// A cost that no network undercuts under the true law. It is the higher of two: one that leaves out area but is exact
/// in the utilities at any size of problem, and the <see cref="AreaBound"/>. With heat pumps on offer
/// there is none, since their temperatures are free.
/// </summary>
internal static class TrueCostBound
{
    /// <summary>The bound is far below the optimum anyway, so it need not be solved closely.</summary>
    private const double Gap = 1e-4;

    /// <summary>The most of a search's remaining time that counting area may take from it.</summary>
    private const double TimeForArea = 0.15;

    public static double Of(SynthesisTask task, CancellationToken cancellation) =>
        Of(task, new Budget(time: null, cancellation));

    /// <summary>For a search that still needs the rest of its <paramref name="budget"/>.</summary>
    public static double Of(SynthesisTask task, Budget budget)
    {
        if (task.Pumps.Count > 0)
        {
            return double.NegativeInfinity;
        }

        task = WithBestSurfaces(task);
        double withoutArea = UtilitiesAndSeparators(task, budget.Stop) + FewestExchangers(task);
        using CancellationTokenSource alarm = budget.Part(TimeForArea).StartAlarm();
        double withArea = ExchangersAreFree(task) ? withoutArea : AreaBound.Of(task, withoutArea, alarm.Token);
        return GivenSeparators(task.Given) + Math.Max(withoutArea, withArea);
    }

    /// <summary>
    /// After mixing, a kW may be exchanged in another segment than the one it is traced to. So each is credited with
    /// the best film and the least approach of its stream.
    /// </summary>
    private static SynthesisTask WithBestSurfaces(SynthesisTask task)
    {
        Problem problem = task.Plant.Problem;
        if (problem.Streams.All(stream => stream.Segments.Count == 0))
        {
            return task;
        }

        PlantStream AtItsBest(PlantStream stream)
        {
            HeatTraits[] traits = [.. stream.Parts().Select(part => task.Plant.Rules.TraitsOf("", part.Surface))];
            StreamSegment Improved(StreamSegment segment) =>
                segment with
                {
                    FilmCoefficient = traits.Max(one => one.Film),
                    ApproachContribution = traits.Min(one => one.Contribution),
                };
            return stream with { Segments = [.. stream.Segments.Select(Improved)] };
        }

        return task with
        {
            Plant = new Plant(problem with { Streams = [.. problem.Streams.Select(AtItsBest)] }),
        };
    }

    private static bool ExchangersAreFree(SynthesisTask task) =>
        task.Plant.Problem.Exchangers?.Laws.Any(law => law.AreaCost > 0 || law.FixedCost > 0) != true;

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
        IEnumerable<HeatCarrier> streams = task.FixedCarriers.Select(carrier => carrier.Whole).Distinct();
        HeatCarrier[] served = [.. streams.Where(carrier => carrier.Utility is null && !carrier.Optional)];
        int hot = served.Count(carrier => carrier.IsHot);
        int cold = served.Length - hot;
        return leastFixedCost * Math.Max(hot, cold);
    }
}
