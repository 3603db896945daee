using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear;

/// <summary>
/// The units that a model is solved in, so that the solver's tolerances mean the same for a pilot plant and a
/// refinery. They need only be of the right order.
/// </summary>
/// <param name="Heat">kW: a hundredth of the problem's heat.</param>
/// <param name="Cost">A hundredth of the smallest kind of cost that can matter.</param>
/// <param name="Penalty">In units of that cost: well above what a whole network should cost.</param>
internal sealed record Scales(double Heat, double Cost, double Penalty)
{
    /// <summary>The whole heat, or the smallest kind of cost, is this many units.</summary>
    public const double UnitsInWhole = 100;

    /// <summary>K. A usual change in a stream's temperature, and a usual difference in an exchanger.</summary>
    private const double UsualDifference = 50;

    /// <summary>A kind of cost below this fraction of the largest is too small to set the scale.</summary>
    private const double LeastKindOfCost = 1e-4;

    /// <summary>The penalty is twenty times the estimate of the whole cost.</summary>
    private const double PenaltyPerWhole = 20 * UnitsInWhole;

    /// <summary>The cost of area is sampled on all pairs of this many kinds of side.</summary>
    private const int SampledSides = 20;

    /// <summary>kW.</summary>
    public double WholeHeat => UnitsInWhole * Heat;

    /// <summary>A rough estimate of what a whole network costs.</summary>
    public double WholeCost => UnitsInWhole * Cost * Penalty / PenaltyPerWhole;

    public static Scales Of(SynthesisTask task)
    {
        IReadOnlyList<Divider> feeds = task.Given is null ? task.Superstructure.Roots : [];
        double mass = feeds.Sum(feed => feed.Mixture.Mass);
        double heat = EstimateHeat(task, feeds, mass);

        double separators = mass * Median(task.Superstructure.Operations.Select(operation => operation.Cost));
        double utilities = heat * Median(PricesOfHeat(task));
        double area = heat * Median(AreaCoefficients(task)) / UsualDifference;
        double[] kindsOfCost = [separators, utilities, area];
        double cost = SmallestThatMatters(kindsOfCost);

        double penalty = PenaltyPerWhole * Math.Max(1, kindsOfCost.Sum() / cost);
        return new Scales(heat / UnitsInWhole, cost / UnitsInWhole, penalty);
    }

    /// <summary>
    /// kW: the plant's heat, and that of passing the feeds through one separator. 1 if there is none.
    /// </summary>
    private static double EstimateHeat(SynthesisTask task, IReadOnlyList<Divider> feeds, double mass)
    {
        double plant = task.FixedCarriers.Where(carrier => !carrier.Optional).Sum(carrier => carrier.Load);
        IEnumerable<OperationHeat> latentHeats = task.Superstructure.Operations.SelectMany(operation =>
            operation.LatentHeats
        );
        double latent = mass * Median(latentHeats.Select(heat => heat.Heat));
        double sensible = UsualDifference * feeds.Sum(feed => feed.Mixture.HeatCapacity);
        double whole = plant + latent + sensible;
        return whole > 0 ? whole : 1;
    }

    /// <summary>Per kW. A credit counts by its size, and all heat pumps as one more utility.</summary>
    private static IEnumerable<double> PricesOfHeat(SynthesisTask task)
    {
        Tariff tariff = task.Plant.Tariff;
        double ofPumps = Median(task.Pumps.Select(pump => pump.CostPerHeat(tariff)));
        return task.Plant.Problem.Utilities.Select(utility => Math.Abs(tariff.PriceOf(utility))).Append(ofPumps);
    }

    /// <summary>Costs per kW at a mean difference of 1 K.</summary>
    private static List<double> AreaCoefficients(SynthesisTask task)
    {
        IEnumerable<HeatTraits> ofPlant = task.FixedCarriers.Select(carrier => carrier.Traits);
        IEnumerable<HeatTraits> ofSeparation = task.Superstructure.Sources.Select(source => source.Traits);
        HeatTraits[] sides = [.. ofPlant.Concat(ofSeparation).Distinct().Take(SampledSides)];
        List<double> coefficients = [];
        foreach (HeatTraits hot in sides)
        {
            foreach (HeatTraits cold in sides)
            {
                if (task.Plant.Rules.Between(hot, cold) is { U: not null } terms)
                {
                    coefficients.Add(terms.Coefficient);
                }
            }
        }

        return coefficients;
    }

    /// <summary>1 if everything is free.</summary>
    private static double SmallestThatMatters(double[] kindsOfCost)
    {
        double[] positive = [.. kindsOfCost.Where(cost => cost > 0)];
        return positive.Length == 0 ? 1 : Math.Max(positive.Min(), LeastKindOfCost * positive.Max());
    }

    /// <summary>Of the positive values, and the lower one of two: a prohibitive price must not set the scale.</summary>
    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(value => value > 0)];
        Array.Sort(sorted);
        return sorted.Length == 0 ? 0 : sorted[(sorted.Length - 1) / 2];
    }
}
