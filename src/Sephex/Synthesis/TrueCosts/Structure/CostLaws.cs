using Sephex.Heat;
using Sephex.Problems;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>Linear stand-ins for a true cost law: one that is near it, and one that is never above it.</summary>
internal static class CostLaws
{
    /// <summary>K.</summary>
    private const double UsualDifference = 20;

    /// <summary>Area costs per m² what it does in an exchanger of the problem's usual size. Fixed costs are left out.</summary>
    public static SynthesisTask Linearised(SynthesisTask task)
    {
        Problem problem = task.Plant.Problem;
        if (problem.Exchangers is not ExchangerSettings settings)
        {
            return task;
        }

        double[] films =
        [
            .. task
                .FixedCarriers.Select(carrier => carrier.Traits.Film)
                .Concat(task.Superstructure.Sources.Select(source => source.Traits.Film))
                .OfType<double>(),
        ];
        double u = films.Length > 0 ? films.Average() / 2 : settings.U ?? 1;
        double area =
            100
            * Scales.Of(task).Heat
            / Math.Max(2, problem.Streams.Count + problem.LatentHeats.Count + problem.Feeds.Count)
            / (u * UsualDifference);
        ExchangerCost Linear(ExchangerCost law) =>
            law.AreaCost is null && law.AreaExponent is null
                ? new()
                : new()
                {
                    AreaCost =
                        (law.AreaCost ?? settings.Cost.AreaCost)
                        * Math.Pow(area, (law.AreaExponent ?? settings.Cost.AreaExponent ?? 1) - 1),
                };
        settings = settings with
        {
            Cost = Linear(settings.Cost),
            Heaters = Linear(settings.Heaters),
            Coolers = Linear(settings.Coolers),
            Matches = [.. settings.Matches.Select(match => match with { Cost = Linear(match.Cost) })],
        };
        return task with { Plant = new Plant(problem with { Exchangers = settings }) };
    }

    /// <summary>
    /// A bound on the true cost: the least cost of utilities and separators, with a unit's fixed cost in proportion to its share of the
    /// feed, and the least fixed cost of one exchanger for each hot, or each cold, stream that must be served. Area counts for nothing,
    /// since with free temperatures the linear model's cost of it is no bound.
    /// </summary>
    public static double LowerBound(SynthesisTask task, CancellationToken cancellation)
    {
        SynthesisTask relaxed = (task.HasHeat ? task.WithFreeArea(task.Plant.Problem.Utilities) : task) with
        {
            Surcharge = (_, operation) => operation.FixedCost,
        };
        using ColumnGeneration generation = new(new PooledModel(relaxed), 1e-4, null);
        try
        {
            generation.Run(cancellation);
        }
        catch (OperationCanceledException)
        {
            // The bound so far holds too.
        }

        ExchangerSettings? settings = task.Plant.Problem.Exchangers;
        double leastFixed = settings?.Laws.Min(law => law.FixedCost ?? settings.Cost.FixedCost ?? 0) ?? 0;
        int exchangers = task
            .FixedCarriers.Where(carrier => carrier.Utility is null && !carrier.Optional)
            .CountBy(carrier => carrier.IsHot)
            .Select(side => side.Value)
            .DefaultIfEmpty()
            .Max();
        double given = task.Given is null
            ? 0
            : task.Given.Cost + task.Given.Units.Sum(unit => unit.Operation.FixedCost);
        return generation.LowerBound + given + (leastFixed * exchangers);
    }
}
