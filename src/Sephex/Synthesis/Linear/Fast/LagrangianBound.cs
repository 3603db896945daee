namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// At prices where no match gains, any network costs at least its heat and product flows at those prices plus the
/// cheapest route of each feed, less what capped utilities and heat pumps could gain, and what the cap on emissions is
/// worth.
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
            double netPrice = model.PriceOf(utility) + model.ChargeOn(utility) + utility.Whole.Price;
            bound += model.CapOf(utility) * Math.Min(0, netPrice);
        }

        bound -= model.Emissions.Price * (model.Emissions.Room ?? 0);
        return (bound - GainOfPumps(model)) * model.Scales.Cost;
    }

    /// <summary>As if the pump that gains most gave all the heat that pumps may give.</summary>
    private static double GainOfPumps(PooledModel model)
    {
        double NetCost(PooledPump pump) =>
            pump.Cost + model.Emissions.ChargeOn(pump.Emissions) + pump.Evaporator.Worth + pump.Condenser.Worth;

        return model.Pumps.Count == 0 ? 0 : model.CeilingOfPumps * Math.Max(0, -model.Pumps.Min(NetCost));
    }
}
