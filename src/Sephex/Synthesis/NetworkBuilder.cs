using System.Globalization;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation;

namespace Sephex.Synthesis;

/// <summary>Turns a design into the public result, sizing and costing its equipment.</summary>
internal sealed class NetworkBuilder(Plant plant, Design design)
{
    private readonly Problem problem = plant.Problem;
    private readonly Superstructure superstructure = design.Flowsheet.Superstructure;

    /// <summary>The network is optimal when it is within <paramref name="gap"/> of the design's bound.</summary>
    public Network Build(double gap)
    {
        IdSource ids = new(problem);
        Transfer[] ordered =
        [
            .. design.Transfers.OrderByDescending(transfer => new Rank(
                Math.Round(transfer.HotRange.High, 6),
                Math.Round(transfer.ColdRange.High, 6),
                Tidy(transfer.Duty)
            )),
        ];
        Dictionary<Transfer, string> idOf = new(ReferenceEqualityComparer.Instance);
        Exchanger[] exchangers = [.. ordered.Select(transfer => Size(idOf[transfer] = ids.Next("E"), transfer))];
        SeparatorUnit[] units = [.. design.Flowsheet.Units.Select(Build)];
        ILookup<HeatCarrier, double> duties = design
            .Transfers.SelectMany(transfer =>
                new[] { (Carrier: transfer.Hot, transfer.Duty), (Carrier: transfer.Cold, transfer.Duty) }
            )
            .ToLookup(use => use.Carrier, use => use.Duty);
        MaterialStream[] streams = [.. design.Flowsheet.Streams.Select(stream => Build(stream, duties))];
        UtilityUse[] utilities =
        [
            .. problem
                .Utilities.Select(utility =>
                    (utility.Name, Duty: design.DutyOf(utility.Name), Price: utility.Price ?? 0)
                )
                .Select(use => new UtilityUse
                {
                    Name = use.Name,
                    Duty = Tidy(use.Duty),
                    Cost = Tidy(use.Duty * use.Price),
                }),
        ];
        (double separators, double area, double bought) = (
            units.Sum(unit => unit.Cost),
            exchangers.Sum(exchanger => exchanger.Cost),
            utilities.Sum(use => use.Cost)
        );
        double total = Tidy(separators + area + bought);

        // Recovery can undercut the model, which knows only its own temperatures; the lesser of the two is still a bound on it.
        double? bound = design.LowerBound is double proven ? Math.Clamp(Tidy(proven), 0, total) : null;
        return new Network
        {
            Status =
                total - bound <= Math.Max(gap, SynthesisOptions.LeastGap) * total
                    ? NetworkStatus.Optimal
                    : NetworkStatus.Feasible,
            Cost = new NetworkCost
            {
                Total = total,
                Separators = Tidy(separators),
                Exchangers = Tidy(area),
                Utilities = Tidy(bought),
            },
            LowerBound = bound,
            Separators = units,
            Streams = streams,
            Exchangers = exchangers,
            Paths = [.. design.Routes.Select(route => PathOf(route, idOf))],
            Utilities = utilities,
            Products =
            [
                .. problem.Products.Select(product =>
                    Mix(product, [.. streams.Where(stream => stream.To == product.Name)])
                ),
            ],
        };
    }

    /// <summary>Twelve significant digits: more than any check needs, and 7.499999999999999 reads as 7.5.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double? Known(double temperature) => double.IsNaN(temperature) ? null : temperature;

    private static ExchangerSide SideOf(HeatCarrier carrier, TemperatureRange range) =>
        new()
        {
            Kind = carrier.Kind,
            Name = carrier.Name,
            Inlet = carrier.Unshift(carrier.IsHot ? range.High : range.Low),
            Outlet = carrier.Unshift(carrier.IsHot ? range.Low : range.High),
        };

    private static StreamPath PathOf(Route route, Dictionary<Transfer, string> idOf) =>
        new()
        {
            Kind = route.Stream.Kind,
            Name = route.Stream.Name,
            Stages =
            [
                .. route.Stages.Select(stage => new PathStage
                {
                    Branches =
                    [
                        .. stage.Select(branch => new PathBranch
                        {
                            Fraction = Tidy(branch.Fraction),
                            Exchangers = [.. branch.Transfers.Select(transfer => idOf[transfer])],
                        }),
                    ],
                }),
            ],
        };

    private Exchanger Size(string id, Transfer transfer)
    {
        MatchTerms terms = plant.Rules.Between(transfer.Hot.Traits, transfer.Cold.Traits) ?? default;
        (ExchangerSide hot, ExchangerSide cold) = (
            SideOf(transfer.Hot, transfer.HotRange),
            SideOf(transfer.Cold, transfer.ColdRange)
        );
        (double hotEnd, double coldEnd) = (hot.Inlet - cold.Outlet, hot.Outlet - cold.Inlet);
        double? area =
            Math.Min(hotEnd, coldEnd) > 10 * TemperatureRange.Tolerance
                ? transfer.Duty / (terms.U * LogMean.Of(hotEnd, coldEnd))
                : null;
        return new Exchanger
        {
            Id = id,
            Duty = Tidy(transfer.Duty),
            U = terms.U is double u ? Tidy(u) : null,
            Area = area is double size ? Tidy(size) : null,
            Cost = Tidy(terms.CostOf(area ?? 0)),
            Hot = hot,
            Cold = cold,
        };
    }

    private SeparatorUnit Build(PlannedUnit unit) =>
        new()
        {
            Id = unit.Id,
            Type = unit.Operation.Type,
            Flows = FlowsOf(unit.Mixture, unit.Share),
            InletTemperature = unit.Operation.Inlet.Temperature,
            TopTemperature = Known(unit.Operation.Top.Temperature),
            BottomTemperature = Known(unit.Operation.Bottom.Temperature),
            Cost = Tidy(unit.Operation.FixedCost + (unit.Operation.Cost * unit.Mass)),
            Design = unit.Operation.Column?.DesignFor(unit.Mass, Tidy),
            LatentHeats =
            [
                .. unit.Operation.LatentHeats.Select(heat => new UnitHeat
                {
                    Id = $"{unit.Id}.{heat.Name}",
                    Temperature = heat.Temperature,
                    Releases = heat.IsHot ? Tidy(heat.Heat * unit.Mass) : null,
                    Absorbs = heat.IsHot ? null : Tidy(heat.Heat * unit.Mass),
                }),
            ],
        };

    private MaterialStream Build(PlannedStream stream, ILookup<HeatCarrier, double> duties)
    {
        double supply = stream.Divider.Source.Temperature;
        double reached = stream.Heat switch
        {
            null => stream.Destination is { Optional: false, Temperature: double required } ? required : supply,
            { Optional: true } heat => Math.Round(
                supply + ((heat.Target - supply) * Math.Min(1, duties[heat].Sum() / heat.Load)),
                10
            ),
            HeatCarrier heat => heat.Target,
        };
        return new MaterialStream
        {
            Id = stream.Id,
            From = stream.FromName,
            To = stream.ToName,
            Flows = FlowsOf(stream.Divider.Mixture, stream.Share),
            SupplyTemperature = problem.HasHeat ? supply : null,
            TargetTemperature = problem.HasHeat ? reached : null,
        };
    }

    private DeliveredProduct Mix(Product product, MaterialStream[] streams)
    {
        double CapacityOf(MaterialStream stream) =>
            problem.Components.Sum(component =>
                stream.Flows.GetValueOrDefault(component.Name) * component.SpecificHeat ?? 0
            );
        double capacity = streams.Sum(CapacityOf);
        return new DeliveredProduct
        {
            Name = product.Name,
            Flows = new OrderedDictionary<string, double>(
                problem
                    .Components.Select(component =>
                        KeyValuePair.Create(
                            component.Name,
                            Tidy(streams.Sum(stream => stream.Flows.GetValueOrDefault(component.Name)))
                        )
                    )
                    .Where(flow => flow.Value > 0)
            ),
            Temperature =
                problem.HasHeat && capacity > 0
                    ? Math.Round(
                        streams.Sum(stream => CapacityOf(stream) * stream.TargetTemperature!.Value) / capacity,
                        8
                    )
                    : null,
        };
    }

    private OrderedDictionary<string, double> FlowsOf(Mixture mixture, double share) =>
        new(
            superstructure
                .NamesOf(mixture.Set)
                .Select(name => KeyValuePair.Create(name, Tidy(share * mixture.FlowOf(superstructure.IndexOf(name)))))
        );
}
