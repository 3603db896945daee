using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Text;

namespace Sephex.Analysis;

/// <summary>Reads marginal costs off the duals of the linear model at its optimum.</summary>
internal sealed class SensitivityAnalysis
{
    private const double Gap = 1e-7;

    /// <summary>Up to this many divider outlets, the fall that the duals guarantee is made exact by solving again.</summary>
    private const int SolveAgainUpTo = 1500;

    private readonly PooledModel model;
    private readonly Problem problem;
    private readonly PooledSolution optimum;
    private readonly double[] prices;
    private readonly CancellationToken cancellation;

    private SensitivityAnalysis(
        PooledModel model,
        PooledSolution optimum,
        double[] prices,
        CancellationToken cancellation
    ) =>
        (this.model, problem, this.optimum, this.prices, this.cancellation) = (
            model,
            model.Task.Plant.Problem,
            optimum,
            prices,
            cancellation
        );

    public static Sensitivity Of(Problem problem, Network network, double? maxInterval, CancellationToken cancellation)
    {
        PooledModel model = new(
            SynthesisTask.For(problem, Limits.DividerOutlets, cancellation) with
            {
                MaxInterval = maxInterval,
            }
        );
        using ColumnGeneration generation = new(model, Gap, null);
        generation.Run(cancellation);
        SensitivityAnalysis analysis = new(model, generation.Best!, generation.SpecificationPrices, cancellation);
        Separator[] unused =
        [
            .. problem.Separators.Where(type => network.Separators.All(unit => unit.Type != type.Name)),
        ];
        return new Sensitivity(
            [.. analysis.Heats()],
            [.. analysis.Caps(), .. analysis.Specifications(network)],
            [.. unused.Select(analysis.BreakEvenOf)]
        );
    }

    /// <summary>
    /// The gain from a fall in cost is convex and piecewise linear, with the flow through the type as its slope. Newton's method from
    /// "free" therefore reaches the fall at which the gain starts, from above.
    /// </summary>
    private static double? FallAtWhichGainStarts(double cost, double noise, Func<double, (double Gain, double Flow)> at)
    {
        double? fall = null;
        for (int step = 0; step < 30 && at(fall ?? cost) is (double gain, > 0 and double flow) && gain > noise; step++)
        {
            fall = Math.Max(0, (fall ?? cost) - (gain / flow));
        }

        return fall;
    }

    private double PerKilowatt(double price) => price * model.Scales.Cost / model.Scales.Heat;

    private IEnumerable<Marginal> Heats()
    {
        Dictionary<(SideKind, string), HeatCarrier> carriers = model.Task.FixedCarriers.ToDictionary(carrier =>
            (carrier.Kind, carrier.Name)
        );
        IEnumerable<(SideKind, string)> items =
        [
            .. problem.Streams.Select(stream => (SideKind.Stream, stream.Name)),
            .. problem.LatentHeats.Select(heat => (SideKind.Latent, heat.Name)),
        ];
        return items
            .Where(carriers.ContainsKey)
            .Select(item => carriers[item])
            .Select(carrier => new Marginal(
                carrier.Name,
                carrier.IsHot ? "more heat released" : "more heat absorbed",
                "kW",
                PerKilowatt(model.Pools.Locate(carrier).Price)
            ));
    }

    private IEnumerable<Marginal> Caps() =>
        model
            .Pools.All.Where(pool => pool.Carrier.Utility?.MaxDuty is not null)
            .Select(pool => (pool.Carrier, Price: model.PriceOf(pool) + pool.MeanPrice(0, pool.Last)))
            .Where(cap => cap.Price < -1e-7)
            .Select(cap => new Marginal(
                cap.Carrier.Name,
                $"a higher cap than {Wording.Number(cap.Carrier.Utility!.MaxDuty!.Value)} kW",
                "kW",
                PerKilowatt(cap.Price)
            ));

    private IEnumerable<Marginal> Specifications(Network network)
    {
        Superstructure superstructure = model.Task.Superstructure;
        foreach (
            (int index, Specification specification) in model
                .Specifications.Index()
                .OrderBy(entry => problem.Products.TakeWhile(product => product != entry.Item.Product.Product).Count())
        )
        {
            Product product = specification.Product.Product!;
            double price = prices[index] * model.Scales.Cost;
            if (specification.Lower == specification.Upper && specification.Component is string component)
            {
                // Every feed is used up, so an exact flow can only rise if another product gives the same up.
                Product? other = problem.Products.FirstOrDefault(other =>
                    other != product
                    && other.Flows.TryGetValue(component, out Bounds bounds)
                    && (!bounds.IsExact || bounds.Min > 0)
                );
                int given = model
                    .Specifications.ToList()
                    .FindIndex(row =>
                        row.Product.Product == other && row.Component == component && row.Lower == row.Upper
                    );
                if (other is not null)
                {
                    yield return new Marginal(
                        product.Name,
                        $"more {component}, taken from {other.Name}",
                        "kg/s",
                        price - (given < 0 ? 0 : prices[given] * model.Scales.Cost)
                    );
                }
            }
            else if (Math.Abs(prices[index] * specification.Scale) > 1e-6)
            {
                IReadOnlyDictionary<string, double> flows = network
                    .Products.First(delivered => delivered.Name == product.Name)
                    .Flows;
                double? whole = specification
                    .Whole?.Select((weight, at) => weight * flows.GetValueOrDefault(superstructure.Components[at].Name))
                    .Sum();
                yield return new Marginal(
                    product.Name,
                    $"a higher limit: {specification.Description}",
                    whole is null ? "kg/s" : "0.01",
                    price * (whole / 100 ?? 1)
                );
            }
        }
    }

    private BreakEven BreakEvenOf(Separator type)
    {
        SeparatorPricer pricer = new(model);
        (double Value, double Flow) Cheapest(double fall)
        {
            pricer.Price(1 / model.Scales.Cost, prices, operation => operation.Type == type.Name ? fall : 0);
            double FlowFrom(Divider divider) =>
                new DividerOutlet(divider, pricer.BestOutlet(divider)).Cut is Cut cut
                    ? (cut.Operation.Type == type.Name ? divider.Mixture.Mass : 0)
                        + FlowFrom(cut.Top)
                        + FlowFrom(cut.Bottom)
                    : 0;
            return (model.Roots.Sum(pricer.ValueOf) * model.Scales.Cost, model.Roots.Sum(FlowFrom));
        }

        double now = Cheapest(0).Value;
        double noise = 3 * Gap * optimum.Cost;
        double? least = FallAtWhichGainStarts(type.Cost, noise, fall =>
            Cheapest(fall) is var (value, flow) ? (now - value, flow) : default
        );

        // Where no flow passes, the duals are not unique, and those at hand may promise more than a network can keep.
        return least is null || model.Task.Superstructure.DividerOutlets > SolveAgainUpTo
            ? new BreakEven(type.Name, type.Cost, least, IsExact: least is null)
            : new BreakEven(
                type.Name,
                type.Cost,
                FallAtWhichGainStarts(type.Cost, noise, fall => SolveWith(type, fall)),
                IsExact: true
            );
    }

    private (double Gain, double Flow) SolveWith(Separator type, double fall)
    {
        Problem cheaper = problem with
        {
            Separators =
            [
                .. problem.Separators.Select(other => other == type ? type with { Cost = type.Cost - fall } : other),
            ],
        };
        using ColumnGeneration generation = new(
            new PooledModel(
                SynthesisTask.For(cheaper, Limits.DividerOutlets, cancellation) with
                {
                    MaxInterval = model.Task.MaxInterval,
                }
            ),
            Gap,
            null
        );
        generation.Run(cancellation);
        double flow = generation
            .Best!.Shares.Where(share => share.Outlet.Cut?.Operation.Type == type.Name)
            .Sum(share => share.Share * share.Outlet.Divider.Mixture.Mass);
        return (optimum.Cost - generation.Best.Cost, flow);
    }
}
