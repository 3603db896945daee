using Sephex.Analysis;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Text;

namespace Sephex.Reports.Pages;

/// <summary>The tables of a network. One that would be empty has no rows, and is left out by its user.</summary>
internal sealed class NetworkTables(Study study, Keys keys)
{
    private readonly Problem problem = study.Problem;
    private readonly Network network = study.Network;
    private readonly string money = study.Problem.CostBasis.Unit;

    public IEnumerable<DataTable> Equipment =>
        [
            Separators(),
            Columns(),
            ColumnSizes(),
            LatentHeats(),
            Exchangers(),
            Paths(),
            Streams(),
            Products(),
            Utilities(),
        ];

    public IEnumerable<DataTable> Changes =>
        study.Sensitivity is not Sensitivity sensitivity
            ? []
            :
            [
                Marginals("Marginal cost of heat", "Stream", sensitivity.Heats),
                Marginals("Binding limits", "Of", sensitivity.Limits),
                DataTable.Of(
                    "Unused separators",
                    ["Type", $"Cost, {money} per kg/s", "Used if that falls by", "Fall", "Fall, %"],
                    sensitivity.Separators,
                    type =>
                        [
                            type.Type,
                            type.Cost,
                            type.Fall is null ? "not used even if free"
                            : type.IsExact ? "more than"
                            : "no less than",
                            type.Fall,
                            type.Cost > 0 ? 100 * type.Fall / type.Cost : null,
                        ]
                ),
            ];

    public static DataTable ProblemTable(EnergyTargets targets) =>
        DataTable.Of(
            "Problem table",
            ["From, shifted °C", "To, shifted °C", "Released, kW", "Absorbed, kW", "Passed down, kW"],
            targets.ProblemTable,
            step => [step.UpperTemperature, step.LowerTemperature, step.Released, step.Absorbed, step.Passed]
        );

    public DataTable Costs()
    {
        NetworkCost cost = network.Cost;
        (string Name, double? Cost)[] lines =
        [
            (Wording.Count(network.Separators.Count, "separator"), problem.Feeds.Count > 0 ? cost.Separators : null),
            (Wording.Count(network.Exchangers.Count, "exchanger"), problem.HasHeat ? cost.Exchangers : null),
            ("Utilities", problem.HasHeat ? cost.Utilities : null),
            ("Total", cost.Total),
            ("Proven lower bound", network.LowerBound),
            ("Sequential design", network.SequentialCost),
            ("Without heat recovery", study.CostWithoutRecovery),
        ];
        return DataTable.Of("Cost", ["Item", money, "% of total"], lines.Where(line => line.Cost is not null), line =>
            [line.Name, line.Cost, cost.Total > 0 ? Math.Round(100 * line.Cost!.Value / cost.Total, 1) : null]
        );
    }

    public DataTable AgainstTargets()
    {
        double Used(UtilityKind kind) =>
            network
                .Utilities.Where(use =>
                    problem.Utilities.Any(utility => utility.Name == use.Name && utility.Kind == kind)
                )
                .Sum(use => use.Duty);
        (string Name, double Used, double Target)[] lines = study.Targets is not EnergyTargets targets
            ? []
            :
            [
                ("Heating", Used(UtilityKind.Hot), targets.HotUtility),
                ("Cooling", Used(UtilityKind.Cold), targets.ColdUtility),
            ];
        return DataTable.Of(
            "Utilities against pinch targets",
            ["Utility", "Used, kW", "Target, kW", "Above target, kW"],
            lines,
            line =>
                [
                    line.Name,
                    line.Used,
                    line.Target,
                    line.Used - line.Target > 1e-6 * line.Used ? line.Used - line.Target : 0.0,
                ]
        );
    }

    private DataTable Marginals(string title, string subject, IReadOnlyList<Marginal> marginals) =>
        DataTable.Of(title, [subject, "Change", $"Total cost rises by, {money}", "Per"], marginals, marginal =>
            [
                marginal.Name,
                marginal.Change,
                Math.Abs(marginal.Cost) < 1e-11 * network.Cost.Total ? 0.0 : marginal.Cost,
                marginal.Unit,
            ]
        );

    private DataTable Separators() =>
        DataTable.Of(
            "Separators",
            ["Unit", "Method", "Top | bottom", "Inlet, kg/s", "Inlet, °C", "Top, °C", "Bottom, °C", $"Cost, {money}"],
            network.Separators,
            unit =>
                UnitDescription.Of(problem, unit) is var what
                    ?
                    [
                        unit.Id,
                        what.Method,
                        what.Split,
                        unit.Flows.Values.Sum(),
                        unit.InletTemperature,
                        unit.TopTemperature,
                        unit.BottomTemperature,
                        unit.Cost,
                    ]
                    : [],
            unit => keys.Unit(unit.Id)
        );

    private DataTable Columns() =>
        DataTable.Of(
            "Column designs",
            [
                "Unit",
                "Pressure, bar",
                "Light key",
                "Heavy key",
                "Key recovery, %",
                "Relative volatility",
                "Minimum stages",
                "Stages",
                "Feed stage",
                "Minimum reflux",
                "Reflux",
            ],
            network.Separators.Where(unit => unit.Design is not null),
            unit =>
                unit.Design is ColumnDesign it
                    ?
                    [
                        unit.Id,
                        it.Pressure,
                        it.LightKey,
                        it.HeavyKey,
                        100 * it.Recovery,
                        it.RelativeVolatility,
                        it.MinimumStages,
                        (double)it.Stages,
                        (double)it.FeedStage,
                        it.MinimumReflux,
                        it.Reflux,
                    ]
                    : [],
            unit => keys.Unit(unit.Id)
        );

    private DataTable ColumnSizes() =>
        DataTable.Of(
            "Column sizes",
            ["Unit", "Trays", "Shells", "Diameter, m", "Height, m", "Warnings"],
            network.Separators.Where(unit => unit.Design is not null),
            unit =>
                unit.Design is ColumnDesign it
                    ?
                    [
                        unit.Id,
                        (double)it.Trays,
                        (double)it.Shells,
                        it.Diameter,
                        it.Height,
                        it.Warnings.Count > 0 ? string.Join("; ", it.Warnings) : null,
                    ]
                    : [],
            unit => keys.Unit(unit.Id)
        );

    private DataTable LatentHeats() =>
        DataTable.Of(
            "Condensers and reboilers",
            ["Name", "Temperature, °C", "Releases, kW", "Absorbs, kW"],
            network.Separators.SelectMany(unit => unit.LatentHeats, (unit, heat) => (Unit: unit, Heat: heat)),
            item => [item.Heat.Id, item.Heat.Temperature, item.Heat.Releases, item.Heat.Absorbs],
            item => $"{keys.Side(SideKind.Latent, item.Heat.Id)} {keys.Unit(item.Unit.Id)}"
        );

    private DataTable Exchangers() =>
        DataTable.Of(
            "Exchangers",
            [
                "Id",
                "Hot side",
                "Hot in, °C",
                "Hot out, °C",
                "Cold side",
                "Cold in, °C",
                "Cold out, °C",
                "Duty, kW",
                "U, kW/(m² K)",
                "Area, m²",
                $"Cost, {money}",
            ],
            network.Exchangers,
            unit =>
                [
                    unit.Id,
                    unit.Hot.Name,
                    unit.Hot.Inlet,
                    unit.Hot.Outlet,
                    unit.Cold.Name,
                    unit.Cold.Inlet,
                    unit.Cold.Outlet,
                    unit.Duty,
                    unit.U,
                    unit.Area,
                    unit.Cost,
                ],
            unit => keys.Exchanger(unit.Id)
        );

    private DataTable Paths() =>
        DataTable.Of(
            "Order of exchangers",
            ["Stream", "From its supply; [ | ] are parallel branches"],
            network.Paths,
            path => [path.Name, path.Description],
            path => keys.Side(path.Kind, path.Name)
        );

    private DataTable Streams() =>
        DataTable.Of(
            "Streams",
            ["Id", "From", "To", "Supply, °C", "Reached, °C", "Total, kg/s", .. FlowHeadings()],
            network.Streams,
            stream =>
                [
                    stream.Id,
                    stream.From,
                    stream.To,
                    stream.SupplyTemperature,
                    stream.TargetTemperature,
                    stream.Flows.Values.Sum(),
                    .. Flows(stream.Flows),
                ],
            stream => keys.Side(SideKind.Stream, stream.Id)
        );

    private DataTable Products() =>
        DataTable.Of(
            "Products",
            ["Name", "Temperature, °C", "Total, kg/s", .. FlowHeadings()],
            network.Products,
            product => [product.Name, product.Temperature, product.Flows.Values.Sum(), .. Flows(product.Flows)],
            product => keys.Product(product.Name)
        );

    private DataTable Utilities() =>
        DataTable.Of(
            "Utilities",
            [
                "Name",
                "Kind",
                "Supply, °C",
                "Return, °C",
                "Duty, kW",
                "Cap, kW",
                $"Price, {money} per kW",
                $"Cost, {money}",
            ],
            problem.Utilities.Join(
                network.Utilities,
                utility => utility.Name,
                use => use.Name,
                (utility, use) => (Given: utility, Use: use)
            ),
            item =>
                [
                    item.Use.Name,
                    item.Given.Kind == UtilityKind.Hot ? "hot" : "cold",
                    item.Given.SupplyTemperature,
                    item.Given.TargetTemperature,
                    item.Use.Duty,
                    item.Given.MaxDuty,
                    item.Given.Price,
                    item.Use.Cost,
                ],
            item => keys.Side(SideKind.Utility, item.Use.Name)
        );

    private IEnumerable<string> FlowHeadings() => problem.Components.Select(component => $"{component.Name}, kg/s");

    private IEnumerable<object?> Flows(IReadOnlyDictionary<string, double> flows) =>
        problem.Components.Select(component =>
            flows.TryGetValue(component.Name, out double flow) ? flow : (object?)null
        );
}
