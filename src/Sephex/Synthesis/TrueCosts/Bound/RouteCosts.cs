using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>
/// Each divider's cheapest way to the products at one set of prices, with its heat at the prices of its duties and a
/// unit's fixed cost in proportion to its share of the feed.
/// </summary>
internal sealed class RouteCosts
{
    private readonly OutletDuties duties;

    /// <summary>By destination, what a kg/s of each component earns there; null where nothing is specified.</summary>
    private readonly double[]?[] earnings;

    /// <summary>By divider; null until it is asked for.</summary>
    private readonly Choice?[] choices;

    public RouteCosts(Superstructure superstructure, OutletDuties duties, IEnumerable<SpecificationPrice> prices)
    {
        this.duties = duties;
        choices = new Choice?[superstructure.Dividers.Count];
        earnings = new double[superstructure.Destinations.Count][];
        foreach ((Specification specification, double price) in prices)
        {
            earnings[specification.Product.Index] ??= new double[specification.Weights.Length];
            double[] byComponent = earnings[specification.Product.Index]!;
            for (int component = 0; component < byComponent.Length; component++)
            {
                byComponent[component] += price * specification.Weights[component];
            }
        }
    }

    /// <summary>Of the separator that an outlet leads to, if the whole feed goes that way.</summary>
    public static double SeparatorCostOf(DividerOutlet outlet) =>
        outlet.Cut is Cut cut ? (cut.Operation.Cost * outlet.Divider.Mixture.Mass) + cut.Operation.FixedCost : 0;

    /// <summary>For the whole feed; infinite at a dead end.</summary>
    public double CostFrom(Divider divider) => ChoiceAt(divider).Cost;

    /// <summary>The outlets on the cheapest way from a divider that is no dead end.</summary>
    public IEnumerable<DividerOutlet> RouteFrom(Divider divider)
    {
        DividerOutlet outlet = new(divider, ChoiceAt(divider).Outlet);
        return outlet.Cut is Cut cut ? [outlet, .. RouteFrom(cut.Top), .. RouteFrom(cut.Bottom)] : [outlet];
    }

    private Choice ChoiceAt(Divider divider)
    {
        if (choices[divider.Index] is Choice known)
        {
            return known;
        }

        Choice best = new(Outlet: 0, double.PositiveInfinity);
        for (int outlet = 0; outlet < divider.Outlets; outlet++)
        {
            double cost = CostThrough(new DividerOutlet(divider, outlet));
            if (cost < best.Cost)
            {
                best = new Choice(outlet, cost);
            }
        }

        choices[divider.Index] = best;
        return best;
    }

    private double CostThrough(DividerOutlet outlet)
    {
        double cost = SeparatorCostOf(outlet);
        foreach ((Duty duty, double load) in duties.Of(outlet))
        {
            cost += load * duty.Price;
        }

        if (outlet.Cut is Cut cut)
        {
            return cost + CostFrom(cut.Top) + CostFrom(cut.Bottom);
        }

        Destination product = outlet.Divider.DestinationOf(outlet.Number);
        return earnings[product.Index] is double[] prices ? cost - outlet.Divider.Mixture.Weigh(prices) : cost;
    }

    private readonly record struct Choice(int Outlet, double Cost);
}

/// <summary>What one more kg/s of a specification's weighted sum would cost.</summary>
internal sealed record SpecificationPrice(Specification Specification, double Price)
{
    /// <summary>The least that the weighted sum is worth in any network that meets the specification.</summary>
    public double Worth => Price * (Price > 0 ? Specification.Lower : Specification.Upper);
}
