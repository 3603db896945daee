using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Analysis;

/// <summary>
/// Finds the price of electricity below which an unused type of heat pump, or recompression, enters the optimum.
/// Cheaper power helps its rivals too, so the linear model is solved again, with the whole ladder of temperatures on
/// offer.
/// </summary>
internal sealed class EntryPriceSearch(LinearOptimum optimum, string type, CancellationToken cancellation)
{
    /// <summary>The price is found to this fraction of itself.</summary>
    private const double Precision = 1e-3;

    /// <summary>Enough for that, unless the price is below a thousandth of today's.</summary>
    private const int MostHalvings = 20;

    /// <summary>Less than this share of the plant's heat, or of a feed, is no use.</summary>
    private const double LeastUse = 100 * Noise.OfSolver;

    private readonly Problem problem = optimum.Problem;

    public static IEnumerable<EntryPrice> OfUnused(
        LinearOptimum optimum,
        Network network,
        CancellationToken cancellation
    )
    {
        Problem problem = optimum.Problem;
        List<string> offered = [.. problem.HeatPumps.Select(pump => pump.Name)];
        if (problem.Columns?.Recompression is not null)
        {
            offered.Add(Recompression.TypeName);
        }

        return offered
            .Except(network.HeatPumps.Select(unit => unit.Type))
            .Select(type => new EntryPrice
            {
                Type = type,
                ElectricityPrice = new EntryPriceSearch(optimum, type, cancellation).Run(),
            });
    }

    private double? Run()
    {
        if (!IsUsedAt(price: 0))
        {
            return null;
        }

        double used = 0;
        double unused = problem.Electricity!.Price!.Value;
        for (int halving = 0; halving < MostHalvings && unused - used > Precision * unused; halving++)
        {
            double middle = (used + unused) / 2;
            (used, unused) = IsUsedAt(middle) ? (middle, unused) : (used, middle);
        }

        return used;
    }

    private bool IsUsedAt(double price)
    {
        Problem cheaper = problem with { Electricity = problem.Electricity! with { Price = price } };
        SynthesisTask task = SynthesisTask.For(cheaper, Limits.DividerOutlets, optimum.Plan, cancellation);
        PooledModel model = new(task with { Pumps = [.. task.Pumps.Union(optimum.Model.Task.Pumps)] });
        using ColumnGeneration generation = new(model, LinearOptimum.Gap, progress: null) { IsNarrow = true };
        try
        {
            generation.Run(cancellation);
        }
        catch (InvalidInputException loop)
        {
            // At this price some pumps would earn without limit.
            return loop.Message.Contains(type, StringComparison.Ordinal);
        }

        PooledSolution solution = generation.Best!;
        if (type == Recompression.TypeName)
        {
            return solution.Shares.Any(use =>
                use.Outlet.Cut?.Operation.Recompressed is not null && use.Share > LeastUse
            );
        }

        return solution.Pumps.Any(use => use.Pump.Type.Name == type && use.Heat > LeastUse * model.Scales.WholeHeat);
    }
}
