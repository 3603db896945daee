using Sephex.Heat;
using Sephex.Networks;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Text;

namespace Sephex.Analysis;

/// <summary>The marginal costs that come from the duals of the heat balances.</summary>
internal sealed class HeatMarginals(LinearOptimum optimum)
{
    /// <summary>
    /// In scaled cost. A dual nearer to zero is within the solver's tolerance, and its cap does not bind.
    /// </summary>
    private const double LeastBindingPrice = 1e-7;

    private readonly PooledModel model = optimum.Model;

    /// <summary>
    /// The plant streams and latent heats, in the problem's order. One that carries no heat has no dual.
    /// </summary>
    public IEnumerable<Marginal> OfPlant()
    {
        IEnumerable<HeatCarrier> streams = CarriersOf(
            SideKind.Stream,
            optimum.Problem.Streams.Select(stream => stream.Name)
        );
        IEnumerable<HeatCarrier> latentHeats = CarriersOf(
            SideKind.Latent,
            optimum.Problem.LatentHeats.Select(heat => heat.Name)
        );
        foreach (HeatCarrier carrier in streams.Concat(latentHeats))
        {
            string change = carrier.IsHot ? "more heat released" : "more heat absorbed";
            yield return PerKilowatt(carrier, change, MeanPriceOf(carrier));
        }
    }

    public IEnumerable<Marginal> OfUtilityCaps()
    {
        foreach (HeatPool pool in model.Pools.All)
        {
            if (pool.Carrier.Utility?.MaxDuty is not double cap)
            {
                continue;
            }

            // What one more unit of the utility costs, less what its heat is worth in the network.
            double netPrice = model.PriceOf(pool) + model.ChargeOn(pool) + pool.MeanPrice(0, pool.Last);
            if (netPrice < -LeastBindingPrice)
            {
                yield return PerKilowatt(pool.Carrier, $"a higher cap than {Wording.Number(cap)} kW", netPrice);
            }
        }
    }

    /// <summary>Nothing when there is no cap, or it does not bind.</summary>
    public IEnumerable<Marginal> OfEmissionCap()
    {
        const double KilogramsPerTonne = 1000;
        if (optimum.Problem.MaxEmissions is double cap && model.Emissions.Price > LeastBindingPrice)
        {
            string period = optimum.Problem.CostBasis.PeriodName;
            yield return new Marginal
            {
                Name = "Emissions",
                Change = $"a higher cap than {Wording.Number(cap / KilogramsPerTonne)} t/{period}",
                Unit = $"t/{period}",
                Cost = -model.Emissions.ChargeOn(KilogramsPerTonne) * model.Scales.Cost,
            };
        }
    }

    private double MeanPriceOf(HeatCarrier carrier) =>
        carrier.Segments.Sum(segment => segment.Load / carrier.Load * model.Pools.Locate(segment).Price);

    private IEnumerable<HeatCarrier> CarriersOf(SideKind kind, IEnumerable<string> names)
    {
        Dictionary<string, HeatCarrier> carriers = model
            .Task.FixedCarriers.Select(carrier => carrier.Whole)
            .Distinct()
            .Where(carrier => carrier.Kind == kind)
            .ToDictionary(carrier => carrier.Name);
        return names.Where(carriers.ContainsKey).Select(name => carriers[name]);
    }

    private Marginal PerKilowatt(HeatCarrier carrier, string change, double scaledPrice) =>
        new()
        {
            Name = carrier.Name,
            Change = change,
            Unit = "kW",
            Cost = scaledPrice * model.Scales.Cost / model.Scales.Heat,
        };
}
