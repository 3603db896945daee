using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Analysis;

/// <summary>The marginal costs that come from the duals of the product specifications.</summary>
internal sealed class ProductMarginals(LinearOptimum optimum, Network network)
{
    /// <summary>In scaled cost. A dual nearer to zero is the solver's noise, and its limit does not bind.</summary>
    private const double LeastBindingPrice = 1e-6;

    /// <summary>A fraction or ratio is priced per hundredth, since a whole one is no small change.</summary>
    private const double StepsPerUnitRatio = 100;

    private readonly PooledModel model = optimum.Model;

    /// <summary>In the order of the problem's products.</summary>
    public IEnumerable<Marginal> OfSpecifications()
    {
        foreach (Product product in optimum.Problem.Products)
        {
            foreach ((int row, Specification specification) in model.Specifications.Index())
            {
                if (specification.Product.Product == product && MarginalOf(product, row) is Marginal marginal)
                {
                    yield return marginal;
                }
            }
        }
    }

    /// <summary>The component whose flow a specification fixes exactly, if it does.</summary>
    private static string? FixedComponent(Specification specification) =>
        specification.Lower == specification.Upper ? specification.Component : null;

    private static bool CanGiveUp(Product product, string component) =>
        product.Flows.TryGetValue(component, out Bounds bounds) && (!bounds.IsExact || bounds.Min > 0);

    private Marginal? MarginalOf(Product product, int row)
    {
        if (FixedComponent(model.Specifications[row]) is string component)
        {
            return OfExactFlow(product, row, component);
        }

        return OfLimit(product, row);
    }

    /// <summary>Every feed is used up, so an exact flow can only rise if another product gives the same up.</summary>
    private Marginal? OfExactFlow(Product product, int row, string component)
    {
        Product? giver = optimum.Problem.Products.FirstOrDefault(other =>
            other != product && CanGiveUp(other, component)
        );
        if (giver is null)
        {
            return null;
        }

        return new Marginal
        {
            Name = product.Name,
            Change = $"more {component}, taken from {giver.Name}",
            Unit = "kg/s",
            Cost = PriceOf(row) - PriceOfExactFlow(giver, component),
        };
    }

    private Marginal? OfLimit(Product product, int row)
    {
        Specification specification = model.Specifications[row];
        bool binds = Math.Abs(optimum.SpecificationPrices[row] * specification.Scale) > LeastBindingPrice;
        if (!binds)
        {
            return null;
        }

        Marginal perFlow = new()
        {
            Name = product.Name,
            Change = $"a higher limit: {specification.Description}",
            Unit = "kg/s",
            Cost = PriceOf(row),
        };
        if (specification.Whole is null)
        {
            return perFlow;
        }

        // The row of a fraction or ratio is in kg/s: the part, less the limit times the whole.
        double flowPerStep = DeliveredFlow(product, specification.Whole) / StepsPerUnitRatio;
        return perFlow with { Unit = "0.01", Cost = perFlow.Cost * flowPerStep };
    }

    /// <summary>The sum of a product's flows, kg/s, with a weight for each component.</summary>
    private double DeliveredFlow(Product product, IEnumerable<double> weights)
    {
        DeliveredProduct delivered = network.Products.First(other => other.Name == product.Name);
        IReadOnlyList<Component> components = model.Task.Superstructure.Components;
        return weights
            .Select((weight, index) => weight * delivered.Flows.GetValueOrDefault(components[index].Name))
            .Sum();
    }

    /// <summary>Zero when the product's flow of the component is not fixed.</summary>
    private double PriceOfExactFlow(Product product, string component)
    {
        foreach ((int row, Specification specification) in model.Specifications.Index())
        {
            if (specification.Product.Product == product && FixedComponent(specification) == component)
            {
                return PriceOf(row);
            }
        }

        return 0;
    }

    /// <summary>Cost per kg/s.</summary>
    private double PriceOf(int row) => optimum.SpecificationPrices[row] * model.Scales.Cost;
}
