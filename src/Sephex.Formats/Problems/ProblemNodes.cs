using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>A problem as the keys of its file, in bare units, for the writers of YAML and workbooks. What is absent is left out.</summary>
internal static class ProblemNodes
{
    private static readonly Place Nowhere = new("");

    public static MapNode Of(Problem problem) =>
        Map(
            ("format", Number(ProblemBinder.Format)),
            ("name", Text(problem.Name)),
            (
                "cost_basis",
                Map(
                    ("currency", Text(problem.CostBasis.Currency)),
                    ("period", Text(problem.CostBasis.PeriodName)),
                    ("operating_hours", Number(problem.CostBasis.OperatingHours))
                )
            ),
            ("ambient_temperature", Number(problem.AmbientTemperature)),
            ("components", Named(problem.Components.Select(component => (component.Name, Of(component))))),
            (
                "feeds",
                Named(problem.Feeds, feed =>
                    [
                        ("temperature", Number(feed.Temperature)),
                        ("flows", Map([.. feed.Flows.Select(flow => (flow.Key, (Node?)Number(flow.Value)))])),
                    ]
                )
            ),
            ("products", Named(problem.Products.Select(product => (product.Name, Of(product))))),
            ("separators", Named(problem.Separators, Of)),
            ("columns", problem.Columns is null ? null : Of(problem.Columns)),
            ("streams", Named(problem.Streams, Of)),
            ("latent_heats", Named(problem.LatentHeats, Of)),
            ("utilities", Named(problem.Utilities, Of)),
            ("exchangers", problem.Exchangers is null ? null : Of(problem.Exchangers))
        );

    private static MapNode Of(Component component) =>
        Map(
            ("specific_heat", Number(component.SpecificHeat)),
            ("molar_mass", Number(component.MolarMass)),
            ("vapour_pressure", Of(component.VapourPressure)),
            (
                "heat_of_vaporisation",
                (Node?)Of(component.HeatOfVaporisationCurve) ?? Number(component.HeatOfVaporisation)
            ),
            ("boiling_point", Number(component.BoilingPoint)),
            ("critical_temperature", Number(component.CriticalTemperature)),
            ("liquid_density", Number(component.LiquidDensity))
        );

    private static MapNode? Of(Correlation? curve) =>
        curve is null
            ? null
            : Map(
                ("equation", Number(curve.Equation)),
                ("a", Number(curve.A)),
                ("b", Number(curve.B)),
                ("c", Number(curve.C)),
                ("d", curve.D == 0 ? null : Number(curve.D)),
                ("e", curve.E == 0 ? null : Number(curve.E)),
                ("min_temperature", Number(curve.MinTemperature)),
                ("max_temperature", Number(curve.MaxTemperature))
            );

    private static MapNode Of(ColumnSettings settings) =>
        Map(
            ("pressures", Listed(settings.Pressures.Select(pressure => Number(pressure)!))),
            ("recovery", Number(settings.Recovery)),
            ("reflux_factor", Number(settings.RefluxFactor)),
            ("min_relative_volatility", Number(settings.MinRelativeVolatility)),
            ("tray_efficiency", Number(settings.TrayEfficiency)),
            ("cost_index", Number(settings.CostIndex)),
            ("installation_factor", Number(settings.InstallationFactor)),
            ("annual_charge", Number(settings.AnnualCharge)),
            ("film_coefficient", Number(settings.FilmCoefficient)),
            ("approach_contribution", Number(settings.ApproachContribution)),
            (
                "forbidden",
                Listed(settings.Forbidden.Select(cut => Map(("part", Text(cut.Part)), ("from", Text(cut.From)))))
            )
        );

    private static MapNode Of(Product product) =>
        Map(
            ("flows", Of(product.Flows)),
            ("total", product.Total == default ? null : Of(product.Total)),
            ("fractions", product.Fractions.Count == 0 ? null : Of(product.Fractions)),
            (
                "ratios",
                Listed(
                    product.Ratios.Select(ratio =>
                        Map(
                            ("of", Text(ratio.Of)),
                            ("to", Text(ratio.To)),
                            ("min", Number(ratio.Bounds.Min)),
                            ("max", Number(ratio.Bounds.Max))
                        )
                    )
                )
            ),
            ("temperature", Number(product.Temperature))
        );

    private static MapNode Of(IReadOnlyDictionary<string, Bounds> amounts) =>
        Map([.. amounts.Select(amount => (amount.Key, (Node?)Of(amount.Value)))]);

    private static Node Of(Bounds bounds) =>
        bounds.IsExact ? Number(bounds.Min)! : Map(("min", Number(bounds.Min)), ("max", Number(bounds.Max)));

    private static (string, Node?)[] Of(Separator type) =>
        [
            ("method", Text(type.Method)),
            ("top", Listed(type.Top.Select(name => Text(name)!))),
            ("bottom", Listed(type.Bottom.Select(name => Text(name)!))),
            ("inlet_temperature", Number(type.InletTemperature)),
            ("top_temperature", Number(type.TopTemperature)),
            ("bottom_temperature", Number(type.BottomTemperature)),
            ("cost", Number(type.Cost)),
            ("fixed_cost", type.FixedCost == 0 ? null : Number(type.FixedCost)),
            ("latent_heats", Named(type.LatentHeats, Of)),
        ];

    private static (string, Node?)[] Of(PlantStream stream) =>
        [
            ("supply_temperature", Number(stream.SupplyTemperature)),
            ("target_temperature", Number(stream.TargetTemperature)),
            ("heat_capacity_flow", Number(stream.HeatCapacityFlow)),
            ("duty", Number(stream.Duty)),
            ("optional", stream.Optional ? new ScalarNode(Nowhere, "true") : null),
        ];

    private static (string, Node?)[] Of(LatentHeat heat) =>
        [
            ("temperature", Number(heat.Temperature)),
            ("releases", Number(heat.Releases)),
            ("absorbs", Number(heat.Absorbs)),
        ];

    private static (string, Node?)[] Of(Utility utility) =>
        [
            ("kind", Text(utility.Kind == UtilityKind.Hot ? "hot" : "cold")),
            (
                utility.TargetTemperature is null ? "temperature" : "supply_temperature",
                Number(utility.SupplyTemperature)
            ),
            ("target_temperature", Number(utility.TargetTemperature)),
            ("price", Number(utility.Price)),
            ("max_duty", Number(utility.MaxDuty)),
        ];

    private static MapNode Of(ExchangerSettings settings) =>
        Map([
            ("min_approach", Number(settings.MinApproach)),
            ("u", Number(settings.U)),
            .. Of(settings.Cost),
            ("heaters", settings.Heaters == new ExchangerCost() ? null : Map(Of(settings.Heaters))),
            ("coolers", settings.Coolers == new ExchangerCost() ? null : Map(Of(settings.Coolers))),
            (
                "matches",
                Listed(
                    settings.Matches.Select(match =>
                        Map([.. Of(match.Pair), ("u", Number(match.U)), .. Of(match.Cost)])
                    )
                )
            ),
            ("forbidden", Listed(settings.Forbidden.Select(pair => Map(Of(pair))))),
        ]);

    private static (string, Node?)[] Of(ExchangerCost cost) =>
        [
            ("fixed_cost", Number(cost.FixedCost)),
            ("area_cost", Number(cost.AreaCost)),
            ("area_exponent", Number(cost.AreaExponent)),
        ];

    private static (string, Node?)[] Of(MatchPair pair) => [("hot", Text(pair.Hot)), ("cold", Text(pair.Cold))];

    private static MapNode? Named<T>(IEnumerable<T> items, Func<T, (string, Node?)[]> keys)
        where T : ThermalItem =>
        Named(
            items.Select(item =>
                (
                    item.Name,
                    Map([
                        .. keys(item),
                        ("film_coefficient", Number(item.FilmCoefficient)),
                        ("approach_contribution", Number(item.ApproachContribution)),
                    ])
                )
            )
        );

    private static MapNode? Named(IEnumerable<(string Name, MapNode Keys)> items) =>
        Map([.. items.Select(item => (item.Name, (Node?)item.Keys))]) is { Entries.Count: > 0 } map ? map : null;

    private static ListNode? Listed(IEnumerable<Node> items) =>
        new ListNode(Nowhere, [.. items]) is { Items.Count: > 0 } list ? list : null;

    private static MapNode Map(params (string Key, Node? Value)[] entries) =>
        new(
            Nowhere,
            [
                .. entries
                    .Where(entry => entry.Value is not null)
                    .Select(entry => new MapEntry(entry.Key, Nowhere, entry.Value!)),
            ]
        );

    private static ScalarNode? Text(string? text) =>
        text is null ? null : new ScalarNode(Nowhere, text) { IsText = true };

    private static ScalarNode? Number(double? number) =>
        number is null ? null : new ScalarNode(Nowhere, number.Value.ToString("R", CultureInfo.InvariantCulture));
}
