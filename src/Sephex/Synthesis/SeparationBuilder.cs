using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Text;
using static Sephex.Numerics.Noise;

namespace Sephex.Synthesis;

/// <summary>The separators, material streams and products of a result.</summary>
internal sealed class SeparationBuilder(Problem problem, Design design)
{
    // Decimals that hide the rounding in a worked-out temperature, and are far finer than the verifier looks.
    private const int StreamDecimals = 10;
    private const int MixerDecimals = 8;

    private readonly Superstructure superstructure = design.Flowsheet.Superstructure;

    public SeparatorUnit[] Units() => [.. design.Flowsheet.Units.Select(Build)];

    public IEnumerable<HeatPumpUnit> Compressors() =>
        design
            .Flowsheet.Units.Select(unit => unit.Operation.Recompressed?.UnitFor(unit.Id, unit.Mass))
            .OfType<HeatPumpUnit>();

    public MaterialStream[] Streams() => [.. design.Flowsheet.Streams.Select(Build)];

    public DeliveredProduct[] Products(SeparatorUnit[] units, MaterialStream[] streams)
    {
        LeakBalance? leaks = units.Any(unit => unit.Design is not null) ? new(problem, units, streams) : null;
        return
        [
            .. problem.Products.Select(product =>
                Mix(product, [.. streams.Where(stream => stream.To == product.Name)], leaks)
            ),
        ];
    }

    public string[] Warnings(DeliveredProduct[] products) =>
        [.. UndecidedColumns(), .. problem.Products.Zip(products, BrokenFractions).SelectMany(warnings => warnings)];

    /// <summary>The network meets a product's fractions with sharp splits, which may leave no room for leaks.</summary>
    private static IEnumerable<string> BrokenFractions(Product product, DeliveredProduct stated)
    {
        const double Unnoticed = 1e-5;
        IReadOnlyDictionary<string, double> delivered = stated.Delivered!;
        foreach ((string component, Bounds bounds) in product.Fractions)
        {
            double fraction = delivered.GetValueOrDefault(component) / delivered.Values.Sum();
            string found =
                $"with the columns' leaks, {product.Name} is {Wording.Number(100 * fraction, 5)}% {component}";
            if (fraction < bounds.Min - Unnoticed)
            {
                yield return $"{found}, below its least of {Wording.Percent(bounds.Min!.Value)}";
            }
            else if (fraction > bounds.Max + Unnoticed)
            {
                yield return $"{found}, above its most of {Wording.Percent(bounds.Max!.Value)}";
            }
        }
    }

    /// <summary>A column that could not be worked out might have made the network cheaper.</summary>
    private string[] UndecidedColumns()
    {
        string[] undecided =
        [
            .. superstructure
                .LeftOut.Where(column => column.Objection.Kind == ObjectionKind.NotConverged)
                .Select(column => $"{column.Split} at {Wording.Number(column.Pressure)} bar"),
        ];
        if (undecided.Length == 0)
        {
            return [];
        }

        const int MostNamed = 3;
        string which = string.Join("; ", undecided.Take(MostNamed)) + (undecided.Length > MostNamed ? "; …" : "");
        return
        [
            "the stage calculation did not converge for "
                + $"{Wording.Count(undecided.Length, "candidate column")} ({which}), "
                + "so the answer and its bound hold for the others only",
        ];
    }

    private static UnitHeat Build(PlannedUnit unit, OperationHeat heat)
    {
        double duty = Tidy(heat.Heat * unit.Mass);
        return new UnitHeat
        {
            Id = $"{unit.Id}.{heat.Name}",
            Temperature = heat.Temperature,
            Releases = heat.IsHot ? duty : null,
            Absorbs = heat.IsHot ? null : duty,
        };
    }

    private SeparatorUnit Build(PlannedUnit unit)
    {
        Operation operation = unit.Operation;
        ColumnDesign? column = operation.Column?.DesignFor(unit.Mass);
        if (operation.Recompressed is RecompressedColumn recompressed)
        {
            column = column! with { Warnings = [.. column.Warnings, .. recompressed.Warnings] };
        }

        return new SeparatorUnit
        {
            Id = unit.Id,
            Type = operation.Type,
            Flows = FlowsOf(unit.Mixture, unit.Share),
            InletTemperature = operation.Inlet.Temperature,
            TopTemperature = operation.Top.KnownTemperature,
            BottomTemperature = operation.Bottom.KnownTemperature,
            Cost = Tidy(operation.OwnCostAt(unit.Mass)),
            Design = column,
            LatentHeats = [.. operation.LatentHeats.Select(heat => Build(unit, heat))],
        };
    }

    private MaterialStream Build(PlannedStream stream) =>
        new()
        {
            Id = stream.Id,
            From = stream.FromName,
            To = stream.ToName,
            Flows = FlowsOf(stream.Divider.Mixture, stream.Share),
            SupplyTemperature = problem.HasHeat ? stream.Divider.Source.Temperature : null,
            TargetTemperature = problem.HasHeat ? TemperatureReached(stream) : null,
        };

    private double TemperatureReached(PlannedStream stream)
    {
        double supply = stream.Divider.Source.Temperature;
        if (stream.Heat is not HeatCarrier heat)
        {
            // It is at its target already, but for rounding, or it has none.
            return stream.Destination is { Optional: false, Temperature: double required } ? required : supply;
        }

        if (!heat.Optional)
        {
            return heat.Target;
        }

        double exchanged = design
            .Transfers.Where(transfer => transfer.CarrierOn(heat.IsHot) == heat)
            .Sum(transfer => transfer.Duty);
        double fraction = Math.Min(1, exchanged / heat.Load);
        return Math.Round(supply + ((heat.Target - supply) * fraction), StreamDecimals);
    }

    private DeliveredProduct Mix(Product product, MaterialStream[] streams, LeakBalance? leaks)
    {
        OrderedDictionary<string, double> sharp = ByComponent(name =>
            streams.Sum(stream => stream.Flows.GetValueOrDefault(name))
        );
        ILookup<string, double>? portions = leaks
            ?.Into(product.Name)
            .ToLookup(portion => portion.Component, portion => portion.Flow);
        return new DeliveredProduct
        {
            Name = product.Name,
            Flows = sharp,
            Delivered = portions is null ? sharp : ByComponent(name => portions[name].Sum()),
            Temperature = MixedTemperature(streams),
        };
    }

    /// <summary>In the order of the problem, without those that have no flow.</summary>
    private OrderedDictionary<string, double> ByComponent(Func<string, double> flowOf)
    {
        OrderedDictionary<string, double> flows = [];
        foreach (Component component in problem.Components)
        {
            double flow = Tidy(flowOf(component.Name));
            if (flow > 0)
            {
                flows[component.Name] = flow;
            }
        }

        return flows;
    }

    private double? MixedTemperature(MaterialStream[] streams)
    {
        double capacity = streams.Sum(CapacityOf);
        if (!problem.HasHeat || capacity <= 0)
        {
            return null;
        }

        double enthalpy = streams.Sum(stream => CapacityOf(stream) * stream.TargetTemperature!.Value);
        return Math.Round(enthalpy / capacity, MixerDecimals);
    }

    /// <summary>kW/K.</summary>
    private double CapacityOf(MaterialStream stream) =>
        problem.Components.Sum(component =>
            stream.Flows.GetValueOrDefault(component.Name) * (component.SpecificHeat ?? 0)
        );

    private OrderedDictionary<string, double> FlowsOf(Mixture mixture, double share)
    {
        OrderedDictionary<string, double> flows = [];
        foreach (string name in superstructure.NamesOf(mixture.Set))
        {
            flows[name] = Tidy(share * mixture.FlowOf(superstructure.IndexOf(name)));
        }

        return flows;
    }
}
