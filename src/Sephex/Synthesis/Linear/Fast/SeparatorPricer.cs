using System.Runtime.CompilerServices;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Gives every divider its cheapest way to the products, with heat and product flows charged at the current prices. One pass from
/// small mixtures to large does it, because a cut's outlets are smaller than its inlet.
/// </summary>
internal sealed class SeparatorPricer(PooledModel model)
{
    private readonly Superstructure superstructure = model.Task.Superstructure;
    private readonly Func<Mixture, Operation, double>? surcharge = model.Task.Surcharge;
    private readonly double[] values = new double[
        model.Roots.Count == 0 ? 0 : model.Task.Superstructure.Dividers.Count
    ];
    private readonly int[] choices = new int[model.Roots.Count == 0 ? 0 : model.Task.Superstructure.Dividers.Count];
    private readonly double[] legCosts = new double[model.Legs.Count];
    private readonly double[] operationCosts = new double[model.LatentHeats.Count];
    private readonly double[] outletCosts = new double[model.Task.Superstructure.Destinations.Count];

    /// <summary>The cost of sending the whole feed through this divider; infinite at a dead end.</summary>
    public double ValueOf(Divider divider) => values[divider.Index];

    public int BestOutlet(Divider divider) => choices[divider.Index];

    /// <summary><paramref name="weight"/> turns a cost into the model's units; the prices are per kg/s of each specification.</summary>
    public void Price(double weight, double[] specificationPrices, Func<Operation, double>? discount = null)
    {
        for (int leg = 0; leg < legCosts.Length; leg++)
        {
            legCosts[leg] = model.Legs[leg] is PooledHeat heat ? heat.Heat * heat.Place.Price : 0;
        }

        for (int operation = 0; operation < operationCosts.Length; operation++)
        {
            operationCosts[operation] =
                weight
                * (
                    superstructure.Operations[operation].Cost
                    - (discount?.Invoke(superstructure.Operations[operation]) ?? 0)
                );
            foreach (PooledHeat heat in model.LatentHeats[operation])
            {
                operationCosts[operation] += heat.Heat * heat.Place.Price;
            }
        }

        double[]?[] worth = new double[superstructure.Destinations.Count][];
        for (int index = 0; index < specificationPrices.Length; index++)
        {
            Specification specification = model.Specifications[index];
            double[] byComponent = worth[specification.Product.Index] ??= new double[specification.Weights.Length];
            for (int component = 0; component < byComponent.Length; component++)
            {
                byComponent[component] += specificationPrices[index] * specification.Weights[component];
            }
        }

        foreach (Mixture mixture in model.Mixtures)
        {
            Price(mixture, worth, weight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Price(Mixture mixture, double[]?[] worth, double weight)
    {
        int outlets = 0;
        foreach (ref readonly Cut cut in mixture.Cuts.AsSpan())
        {
            outletCosts[outlets++] =
                (mixture.Mass * operationCosts[cut.Operation.Index]) + values[cut.Top.Index] + values[cut.Bottom.Index];
            if (surcharge?.Invoke(mixture, cut.Operation) is double extra)
            {
                outletCosts[outlets - 1] += double.IsFinite(extra) ? weight * extra : extra;
            }
        }

        foreach (Destination product in mixture.Products)
        {
            outletCosts[outlets++] = worth[product.Index] is double[] prices ? -mixture.Weigh(prices) : 0;
        }

        foreach (Divider divider in mixture.Dividers)
        {
            ReadOnlySpan<int> legs = model.LegsOf(divider);
            (double least, int choice) = (double.PositiveInfinity, -1);
            for (int outlet = 0; outlet < legs.Length; outlet++)
            {
                double cost = outletCosts[outlet] + (mixture.HeatCapacity * legCosts[legs[outlet]]);
                if (cost < least)
                {
                    (least, choice) = (cost, outlet);
                }
            }

            (values[divider.Index], choices[divider.Index]) = (least, choice);
        }
    }
}
