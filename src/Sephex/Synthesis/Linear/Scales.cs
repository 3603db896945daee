using Sephex.Heat;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear;

/// <summary>The units that a model is solved in, so that the solver's tolerances mean the same for a pilot plant and a refinery.</summary>
/// <param name="Heat">kW: a hundredth of the problem's heat.</param>
/// <param name="Cost">A hundredth of the smallest kind of cost that can matter.</param>
/// <param name="Penalty">In units of that cost: well above what a whole network should cost.</param>
internal sealed record Scales(double Heat, double Cost, double Penalty)
{
    private const double UsualDifference = 50;

    public static Scales Of(SynthesisTask task)
    {
        IReadOnlyList<Divider> roots = task.Given is null ? task.Superstructure.Roots : [];
        double mass = roots.Sum(root => root.Mixture.Mass);
        double heat =
            task.FixedCarriers.Where(carrier => !carrier.Optional).Sum(carrier => carrier.Load)
            + (
                mass
                * Median(
                    task.Superstructure.Operations.SelectMany(operation => operation.LatentHeats)
                        .Select(latent => latent.Heat)
                )
            )
            + (UsualDifference * roots.Sum(root => root.Mixture.HeatCapacity));
        heat = heat > 0 ? heat : 1;

        HeatTraits[] sides =
        [
            .. task
                .FixedCarriers.Select(carrier => carrier.Traits)
                .Concat(task.Superstructure.Sources.Select(source => source.Traits))
                .Distinct()
                .Take(20),
        ];
        double[] kinds =
        [
            mass * Median(task.Superstructure.Operations.Select(operation => operation.Cost)),
            heat * Median(task.Plant.Problem.Utilities.Select(utility => utility.Price ?? 0)),
            heat
                * Median(
                    sides
                        .SelectMany(_ => sides, task.Plant.Rules.Between)
                        .Select(terms => terms?.U is null ? 0 : terms.Value.Coefficient)
                )
                / UsualDifference,
        ];
        double cost = kinds.Any(kind => kind > 0)
            ? Math.Max(kinds.Where(kind => kind > 0).Min(), 1e-4 * kinds.Max())
            : 1;
        return new(heat / 100, cost / 100, 2000 * Math.Max(1, kinds.Sum() / cost));
    }

    /// <summary>Of the positive values, and the lower one of two: a prohibitive price must not set the scale.</summary>
    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(value => value > 0)];
        Array.Sort(sorted);
        return sorted.Length == 0 ? 0 : sorted[(sorted.Length - 1) / 2];
    }
}
