using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Thermodynamics;

namespace Sephex.Reports.Tables;

/// <summary>The units, streams, products and utilities of a network.</summary>
internal sealed class EquipmentTables(Problem problem, Network network, Keys keys)
{
    private readonly string money = problem.CostBasis.Unit;

    private IEnumerable<SeparatorUnit> Columns => network.Separators.Where(unit => unit.Design is not null);

    public DataTable[] All() =>
        [
            Separators(),
            ColumnDesigns(),
            ColumnSizes(),
            LatentHeats(),
            Exchangers(),
            Paths(),
            Streams(),
            Products(),
            Deliveries(),
            Utilities(),
        ];

    /// <summary>The columns that every table of exchangers starts with.</summary>
    public static TableBuilder<Exchanger> StartExchangers(IEnumerable<Exchanger> exchangers) =>
        DataTable
            .Of("Exchangers", exchangers)
            .Text("Id", exchanger => exchanger.Id)
            .Text("Hot side", exchanger => exchanger.Hot.Name)
            .Number("Hot in, °C", exchanger => exchanger.Hot.Inlet)
            .Number("Hot out, °C", exchanger => exchanger.Hot.Outlet)
            .Text("Cold side", exchanger => exchanger.Cold.Name)
            .Number("Cold in, °C", exchanger => exchanger.Cold.Inlet)
            .Number("Cold out, °C", exchanger => exchanger.Cold.Outlet)
            .Number("Duty, kW", exchanger => exchanger.Duty)
            .Number("U, kW/(m² K)", exchanger => exchanger.U)
            .Number("Area, m²", exchanger => exchanger.Area);

    private DataTable Separators() =>
        DataTable
            .Of("Separators", network.Separators)
            .Text("Unit", unit => unit.Id)
            .Text("Method", unit => UnitDescription.Of(problem, unit).Method)
            .Text("Top | bottom", unit => UnitDescription.Of(problem, unit).Split)
            .Number("Inlet, kg/s", unit => unit.Flows.Values.Sum())
            .Number("Inlet, °C", unit => unit.InletTemperature)
            .Number("Top, °C", unit => unit.TopTemperature)
            .Number("Bottom, °C", unit => unit.BottomTemperature)
            .Number($"Cost, {money}", unit => unit.Cost)
            .Build(key: unit => keys.Unit(unit.Id));

    private DataTable ColumnDesigns() =>
        DataTable
            .Of("Column designs", Columns)
            .Text("Unit", unit => unit.Id)
            .Text("Model", unit => unit.Design!.Model?.Title())
            .Number("Pressure, bar", unit => unit.Design!.Pressure)
            .Text("Light key", unit => unit.Design!.LightKey)
            .Text("Heavy key", unit => unit.Design!.HeavyKey)
            .Number("Key recovery, %", unit => 100 * unit.Design!.Recovery)
            .Number("Relative volatility", unit => unit.Design!.RelativeVolatility)
            .Number("Minimum stages", unit => unit.Design!.MinimumStages)
            .Number("Stages", unit => unit.Design!.Stages)
            .Number("Feed stage", unit => unit.Design!.FeedStage)
            .Number("Minimum reflux", unit => unit.Design!.MinimumReflux)
            .Number("Reflux", unit => unit.Design!.Reflux)
            .Build(key: unit => keys.Unit(unit.Id));

    private DataTable ColumnSizes() =>
        DataTable
            .Of("Column sizes", Columns)
            .Text("Unit", unit => unit.Id)
            .Number("Trays", unit => unit.Design!.Trays)
            .Number("Shells", unit => unit.Design!.Shells)
            .Number("Diameter, m", unit => unit.Design!.Diameter)
            .Number("Height, m", unit => unit.Design!.Height)
            .Text("Warnings", unit => unit.Design!.Warnings.Count > 0 ? string.Join("; ", unit.Design.Warnings) : null)
            .Build(key: unit => keys.Unit(unit.Id));

    /// <summary>A row is marked for its own heat, and for the unit that it belongs to.</summary>
    private DataTable LatentHeats()
    {
        IEnumerable<HeatOfUnit> heats = network.Separators.SelectMany(unit =>
            unit.LatentHeats.Select(heat => new HeatOfUnit(heat, unit))
        );
        return DataTable
            .Of("Condensers and reboilers", heats)
            .Text("Name", item => item.Heat.Id)
            .Number("Temperature, °C", item => item.Heat.Temperature)
            .Number("Releases, kW", item => item.Heat.Releases)
            .Number("Absorbs, kW", item => item.Heat.Absorbs)
            .Build(key: item => $"{keys.Side(SideKind.Latent, item.Heat.Id)} {keys.Unit(item.Unit.Id)}");
    }

    private DataTable Exchangers() =>
        StartExchangers(network.Exchangers)
            .Number($"Cost, {money}", exchanger => exchanger.Cost)
            .Build(key: exchanger => keys.Exchanger(exchanger.Id));

    private DataTable Paths() =>
        DataTable
            .Of("Order of exchangers", network.Paths)
            .Text("Stream", path => path.Name)
            .Text("From its supply; [ | ] are parallel branches", path => path.Description)
            .Build(key: path => keys.Side(path.Kind, path.Name));

    private DataTable Streams()
    {
        TableBuilder<MaterialStream> table = DataTable
            .Of("Streams", network.Streams)
            .Text("Id", stream => stream.Id)
            .Text("From", stream => stream.From)
            .Text("To", stream => stream.To)
            .Number("Supply, °C", stream => stream.SupplyTemperature)
            .Number("Reached, °C", stream => stream.TargetTemperature);
        AddFlows(table, stream => stream.Flows);
        return table.Build(key: stream => keys.Side(SideKind.Stream, stream.Id));
    }

    private DataTable Products()
    {
        TableBuilder<DeliveredProduct> table = DataTable
            .Of("Products", network.Products)
            .Text("Name", product => product.Name)
            .Number("Temperature, °C", product => product.Temperature);
        AddFlows(table, product => product.Flows);
        return table.Build(key: product => keys.Product(product.Name));
    }

    private DataTable Deliveries()
    {
        TableBuilder<Delivery> table = DataTable
            .Of(Delivery.Title, Delivery.AllOf(problem, network))
            .Text("Name", delivery => delivery.Product.Name)
            .Number("Impurity, %", delivery => 100 * (1 - delivery.Product.PurityOf(delivery.Flows)))
            .Number("Most allowed, %", delivery => 100 * (1 - delivery.Product.Purity));
        AddFlows(table, delivery => delivery.Flows);
        return table.Build(key: delivery => keys.Product(delivery.Product.Name));
    }

    private DataTable Utilities()
    {
        IEnumerable<UsedUtility> utilities = problem.Utilities.Join(
            network.Utilities,
            utility => utility.Name,
            use => use.Name,
            (utility, use) => new UsedUtility(utility, use)
        );
        return DataTable
            .Of("Utilities", utilities)
            .Text("Name", item => item.Use.Name)
            .Text("Kind", item => item.Given.Kind == UtilityKind.Hot ? "hot" : "cold")
            .Number("Supply, °C", item => item.Given.SupplyTemperature)
            .Number("Return, °C", item => item.Given.TargetTemperature)
            .Number("Duty, kW", item => item.Use.Duty)
            .Number("Cap, kW", item => item.Given.MaxDuty)
            .Number($"Price, {money} per kW", item => item.Given.Price)
            .Number($"Cost, {money}", item => item.Use.Cost)
            .Build(key: item => keys.Side(SideKind.Utility, item.Use.Name));
    }

    /// <summary>The total, and a column for each component.</summary>
    private void AddFlows<T>(TableBuilder<T> table, Func<T, IReadOnlyDictionary<string, double>> flowsOf)
    {
        table.Number("Total, kg/s", item => flowsOf(item).Values.Sum());
        foreach (string component in problem.Components.Select(component => component.Name))
        {
            table.Number($"{component}, kg/s", item =>
                flowsOf(item).TryGetValue(component, out double flow) ? flow : null
            );
        }
    }

    private sealed record HeatOfUnit(UnitHeat Heat, SeparatorUnit Unit);

    private sealed record UsedUtility(Utility Given, UtilityUse Use);
}
