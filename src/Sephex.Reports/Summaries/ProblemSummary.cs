using Sephex.Problems;
using Sephex.Text;
using Sephex.Thermodynamics;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>A problem as it was understood, in the units of bare numbers.</summary>
internal sealed class ProblemSummary(SummaryWriter writer, Problem problem)
{
    private static readonly TextColumn[] SurfaceHeadings = [Right("Film kW/(m² K)"), Right("Approach K")];

    public void Print()
    {
        writer.Print(problem.Name ?? "Problem");
        writer.Print(
            $"Costs are in {problem.CostBasis.Unit}, with {Value(problem.CostBasis.OperatingHours)} operating hours a year."
        );
        if (problem.AmbientTemperature is double ambient)
        {
            writer.Print($"Streams on their way to products may exchange heat as far as {Wording.Celsius(ambient)}.");
        }

        PrintMaterials();
        PrintColumnSettings();
        PrintHeat();
        if (problem.Exchangers is ExchangerSettings settings)
        {
            PrintExchangers(settings);
        }
    }

    private static string Value(double? value) => Number(value, 6);

    private static string Span(double? from, double? to) => Temperatures(from, to, 4);

    private static string[] Surface(ThermalItem item) =>
        [Value(item.FilmCoefficient), Value(item.ApproachContribution)];

    private static string[] Row(string prefix, LatentHeat heat) =>
        [
            prefix + heat.Name,
            Span(heat.Temperature, heat.Temperature),
            Value(heat.Releases),
            Value(heat.Absorbs),
            .. Surface(heat),
        ];

    private static string Range(Bounds bounds) =>
        bounds switch
        {
            { IsExact: true } => Value(bounds.Min),
            { Min: null, Max: null } => "any",
            { Max: null } => $"≥ {Value(bounds.Min)}",
            { Min: null } => $"≤ {Value(bounds.Max)}",
            _ => $"{Value(bounds.Min)} to {Value(bounds.Max)}",
        };

    private static string Conditions(Product product) =>
        string.Join(
            "; ",
            Enumerable.Concat(
                product.Total == default ? [] : [$"total {Range(product.Total)} kg/s"],
                [
                    .. product.Fractions.Select(fraction => $"fraction of {fraction.Key} {Range(fraction.Value)}"),
                    .. product.Ratios.Select(ratio => $"{ratio.Of}/{ratio.To} {Range(ratio.Bounds)}"),
                ]
            )
        );

    private void PrintMaterials()
    {
        writer.PrintTable(
            "Components",
            ["Name", Right("Specific heat kJ/(kg K)")],
            problem.Components.Select(component => new[] { component.Name, Value(component.SpecificHeat) })
        );
        writer.PrintTable(
            "Feeds",
            ["Name", Right("°C"), "Flows kg/s", .. SurfaceHeadings],
            problem.Feeds.Select(
                string[] (feed) =>
                    [feed.Name, Span(feed.Temperature, feed.Temperature), Flows(feed.Flows, 6), .. Surface(feed)]
            )
        );
        writer.PrintTable(
            "Products",
            ["Name", Right("°C"), "Flows kg/s", "Also"],
            problem.Products.Select(
                string[] (product) =>
                    [
                        product.Name,
                        Span(product.Temperature, product.Temperature),
                        string.Join(", ", product.Flows.Select(flow => $"{flow.Key} {Range(flow.Value)}")),
                        Conditions(product),
                    ]
            )
        );
        writer.PrintTable(
            "Separators",
            [
                "Type",
                "Method",
                "Top | bottom",
                Right("Inlet °C"),
                Right("Top °C"),
                Right("Bottom °C"),
                Right("Cost per kg/s"),
                Right("Fixed cost"),
                .. SurfaceHeadings,
            ],
            problem.Separators.Select(
                string[] (type) =>
                    [
                        type.Name,
                        type.Method ?? "",
                        $"{Wording.Components(type.Top)} | {Wording.Components(type.Bottom)}",
                        Value(type.InletTemperature),
                        Value(type.TopTemperature),
                        Value(type.BottomTemperature),
                        Value(type.Cost),
                        type.FixedCost > 0 ? Value(type.FixedCost) : "",
                        .. Surface(type),
                    ]
            )
        );
        writer.PrintTable(
            "Latent heats of the separators",
            ["Name", Right("°C"), Right("Releases kJ/kg"), Right("Absorbs kJ/kg"), .. SurfaceHeadings],
            problem.Separators.SelectMany(type => type.LatentHeats.Select(heat => Row(type.Name + ".", heat)))
        );
    }

    private void PrintColumnSettings()
    {
        if (problem.Columns is not ColumnSettings settings)
        {
            return;
        }

        static string Boiling(Component component) => Number(Math.Round(component.NormalBoilingPoint(), 1));
        writer.PrintTable(
            "Properties for columns",
            ["Name", Right("kg/kmol"), Right("Boils at 1 atm, °C"), Right("Critical °C"), Right("Liquid kg/m³")],
            problem
                .Components.Where(component => component is { MolarMass: not null, VapourPressure: not null })
                .Select(component =>
                    new[]
                    {
                        component.Name,
                        Number(component.MolarMass),
                        Boiling(component),
                        Number(component.CriticalTemperature),
                        Number(component.LiquidDensity, 3),
                    }
                )
        );
        string[][] rows =
        [
            ["pressures, bar", string.Join(", ", settings.Pressures.Select(pressure => Number(pressure, 6)))],
            ["recovery of each key", Number(settings.Recovery, 9)],
            ["reflux over the minimum", Number(settings.RefluxFactor)],
            ["least relative volatility", Number(settings.MinRelativeVolatility)],
            ["tray efficiency", Number(settings.TrayEfficiency)],
            ["cost index", Number(settings.CostIndex)],
            ["installation factor", Number(settings.InstallationFactor)],
            ["annual charge", Number(settings.AnnualCharge)],
            ["film coefficient, kW/(m² K)", Number(settings.FilmCoefficient)],
            ["approach contribution, K", Number(settings.ApproachContribution)],
            ["never parted", string.Join("; ", settings.Forbidden.Select(cut => $"{cut.Part} from {cut.From}"))],
        ];
        writer.PrintTable("Generated columns", ["", ""], rows.Where(row => row[1].Length > 0));
    }

    private void PrintHeat()
    {
        writer.PrintTable(
            "Plant streams",
            ["Name", "Kind", "°C", Right("kW/K"), Right("Duty kW"), .. SurfaceHeadings],
            problem.Streams.Select(
                string[] (stream) =>
                    [
                        stream.Name,
                        (stream.SupplyTemperature > stream.TargetTemperature ? "hot" : "cold")
                            + (stream.Optional ? ", optional" : ""),
                        Span(stream.SupplyTemperature, stream.TargetTemperature),
                        Value(
                            stream.HeatCapacityFlow
                                ?? (
                                    stream.Load > 0
                                        ? stream.Load / Math.Abs(stream.SupplyTemperature - stream.TargetTemperature)
                                        : 0
                                )
                        ),
                        Value(stream.Load),
                        .. Surface(stream),
                    ]
            )
        );
        writer.PrintTable(
            "Latent heats of the plant",
            ["Name", Right("°C"), Right("Releases kW"), Right("Absorbs kW"), .. SurfaceHeadings],
            problem.LatentHeats.Select(heat => Row("", heat))
        );
        writer.PrintTable(
            "Utilities",
            ["Name", "Kind", "°C", Right("Price per kW"), Right("Cap kW"), .. SurfaceHeadings],
            problem.Utilities.Select(
                string[] (utility) =>
                    [
                        utility.Name,
                        utility.Kind == UtilityKind.Hot ? "hot" : "cold",
                        Span(utility.SupplyTemperature, utility.TargetTemperature ?? utility.SupplyTemperature),
                        Value(utility.Price),
                        Value(utility.MaxDuty),
                        .. Surface(utility),
                    ]
            )
        );
    }

    private void PrintExchangers(ExchangerSettings settings)
    {
        static string[] Law(string name, double? approach, double? u, ExchangerCost cost) =>
            [name, Value(approach), Value(u), Value(cost.FixedCost), Value(cost.AreaCost), Value(cost.AreaExponent)];
        IEnumerable<string[]> overrides =
        [
            Law("heaters", null, null, settings.Heaters),
            Law("coolers", null, null, settings.Coolers),
            .. settings.Matches.Select(match =>
                Law($"{match.Pair.Hot} with {match.Pair.Cold}", null, match.U, match.Cost)
            ),
        ];
        writer.PrintTable(
            "Exchangers",
            [
                "For",
                Right("Least approach K"),
                Right("U kW/(m² K)"),
                Right("Fixed cost"),
                Right("Cost per m²"),
                Right("Area exponent"),
            ],
            overrides
                .Where(row => row.Skip(1).Any(cell => cell.Length > 0))
                .Prepend(Law("all", settings.MinApproach, settings.U, settings.Cost))
        );
        writer.PrintTable(
            "Forbidden matches",
            ["Hot", "Cold"],
            settings.Forbidden.Select(pair => new[] { pair.Hot, pair.Cold })
        );
    }
}
