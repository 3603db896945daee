using System.Runtime.CompilerServices;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Gives every divider its cheapest way to the products, with heat and product flows charged at the current prices.
/// One pass from small mixtures to large does it, because a cut's outlets are smaller than its inlet.
/// </summary>
internal sealed class SeparatorPricer
{
    /// <summary>The best outlet of a divider from which no way leads to the products.</summary>
    private const int DeadEnd = -1;

    private readonly PooledModel model;
    private readonly Superstructure superstructure;
    private readonly Func<Mixture, Operation, double>? surcharge;

    // By divider.
    private readonly double[] values;
    private readonly int[] bestOutlets;

    /// <summary>Per kW/K.</summary>
    private readonly double[] legCosts;

    /// <summary>Per kg/s, with the latent heats.</summary>
    private readonly double[] operationCosts;

    /// <summary>For the mixture in hand, what all of it costs from the end of each outlet on.</summary>
    private readonly double[] outletCosts;

    public SeparatorPricer(PooledModel model)
    {
        this.model = model;
        superstructure = model.Task.Superstructure;
        surcharge = model.Task.Surcharge;
        int dividers = model.Roots.Count == 0 ? 0 : superstructure.Dividers.Count;
        values = new double[dividers];
        bestOutlets = new int[dividers];
        legCosts = new double[model.Legs.Count];
        operationCosts = new double[model.LatentHeats.Count];
        outletCosts = new double[superstructure.Destinations.Count];
    }

    /// <summary>The cost of sending the whole feed through this divider; infinite at a dead end.</summary>
    public double ValueOf(Divider divider) => values[divider.Index];

    public int BestOutlet(Divider divider) => bestOutlets[divider.Index];

    /// <summary>The best outlet of each of these dividers and of every divider that it leads to, each once.</summary>
    public List<DividerOutlet> BestRoutesFrom(IEnumerable<Divider> starts)
    {
        List<DividerOutlet> outlets = [];
        HashSet<Divider> seen = [];
        foreach (Divider start in starts)
        {
            AddBestRoute(start, outlets, seen);
        }

        return outlets;
    }

    /// <summary>Works out every divider's value and best outlet.</summary>
    /// <param name="weight">Turns a cost into the model's units.</param>
    /// <param name="specificationPrices">Per kg/s of each specification.</param>
    /// <param name="discount">Taken off an operation's cost per kg/s.</param>
    public void Price(double weight, double[] specificationPrices, Func<Operation, double>? discount = null)
    {
        for (int leg = 0; leg < legCosts.Length; leg++)
        {
            legCosts[leg] = model.Legs[leg]?.Worth ?? 0;
        }

        PriceOperations(weight, discount);
        double[]?[] productPrices = ComponentPricesByProduct(specificationPrices);
        foreach (Mixture mixture in model.Mixtures)
        {
            PriceOutlets(mixture, productPrices, weight);
            ChooseOutlets(mixture);
        }
    }

    private void AddBestRoute(Divider divider, List<DividerOutlet> outlets, HashSet<Divider> seen)
    {
        if (!seen.Add(divider))
        {
            return;
        }

        DividerOutlet outlet = new(divider, BestOutlet(divider));
        outlets.Add(outlet);
        if (outlet.Cut is Cut cut)
        {
            AddBestRoute(cut.Top, outlets, seen);
            AddBestRoute(cut.Bottom, outlets, seen);
        }
    }

    private void PriceOperations(double weight, Func<Operation, double>? discount)
    {
        for (int index = 0; index < operationCosts.Length; index++)
        {
            Operation operation = superstructure.Operations[index];
            double cost = weight * (operation.Cost - (discount?.Invoke(operation) ?? 0));
            cost += model.Emissions.ChargeOn(operation.Emissions);
            foreach (PooledHeat latent in model.LatentHeats[index])
            {
                cost += latent.Worth;
            }

            operationCosts[index] = cost;
        }
    }

    /// <summary>What a kg/s of each component earns at each destination; null where no specification applies.</summary>
    private double[]?[] ComponentPricesByProduct(double[] specificationPrices)
    {
        double[]?[] prices = new double[superstructure.Destinations.Count][];
        for (int index = 0; index < specificationPrices.Length; index++)
        {
            Specification specification = model.Specifications[index];
            prices[specification.Product.Index] ??= new double[specification.Weights.Length];
            double[] byComponent = prices[specification.Product.Index]!;
            for (int component = 0; component < byComponent.Length; component++)
            {
                byComponent[component] += specificationPrices[index] * specification.Weights[component];
            }
        }

        return prices;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PriceOutlets(Mixture mixture, double[]?[] productPrices, double weight)
    {
        int outlet = 0;
        foreach (ref readonly Cut cut in mixture.Cuts.AsSpan())
        {
            double separator = mixture.Mass * operationCosts[cut.Operation.Index];
            double cost = separator + values[cut.Top.Index] + values[cut.Bottom.Index];
            if (surcharge?.Invoke(mixture, cut.Operation) is double extra)
            {
                // A barred unit stays barred when costs have no weight.
                cost += double.IsFinite(extra) ? weight * extra : extra;
            }

            outletCosts[outlet] = cost;
            outlet++;
        }

        foreach (Destination product in mixture.Products)
        {
            outletCosts[outlet] = productPrices[product.Index] is double[] prices ? -mixture.Weigh(prices) : 0;
            outlet++;
        }
    }

    /// <summary>A mixture's dividers differ only in the heat that their streams need on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseOutlets(Mixture mixture)
    {
        foreach (Divider divider in mixture.Dividers)
        {
            ReadOnlySpan<int> legs = model.LegsOf(divider);
            double least = double.PositiveInfinity;
            int best = DeadEnd;
            for (int outlet = 0; outlet < legs.Length; outlet++)
            {
                double cost = outletCosts[outlet] + (mixture.HeatCapacity * legCosts[legs[outlet]]);
                if (cost < least)
                {
                    least = cost;
                    best = outlet;
                }
            }

            values[divider.Index] = least;
            bestOutlets[divider.Index] = best;
        }
    }
}
