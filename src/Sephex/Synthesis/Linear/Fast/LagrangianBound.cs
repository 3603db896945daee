namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// At prices where no match gains, any network costs at least its heat and product flows at those prices plus the
/// cheapest route of each feed, less what capped utilities could gain.
/// </summary>
internal static class LagrangianBound
{
    /// <summary>At the pools' present prices, in the problem's units.</summary>
    public static double Of(PooledModel model, SeparatorPricer separators, double[] specificationPrices)
    {
        separators.Price(1 / model.Scales.Cost, specificationPrices);
        double routes = model.Roots.Sum(separators.ValueOf);
        double fixedHeat = model.FixedHeat.Sum(heat => heat.Worth);
        double bound = routes + fixedHeat;
        for (int index = 0; index < specificationPrices.Length; index++)
        {
            double price = specificationPrices[index];
            if (price != 0)
            {
                bound += price * PooledModel.BindingSide(model.Specifications[index], price);
            }
        }

        foreach (HeatPool utility in model.Pools.All.Where(pool => pool.Carrier.Utility?.MaxDuty is not null))
        {
            double netPrice = model.PriceOf(utility) + utility.Whole.Price;
            bound += model.CapOf(utility) * Math.Min(0, netPrice);
        }

        return bound * model.Scales.Cost;
    }
}
