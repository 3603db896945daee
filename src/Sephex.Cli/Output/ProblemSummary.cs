using Sephex.Problems;
using Sephex.Text;
using static Sephex.Cli.Output.Cells;

namespace Sephex.Cli.Output;

/// <summary>A problem as it was understood, in the units of bare numbers.</summary>
internal sealed class ProblemSummary(Terminal terminal, Problem problem)
{
    private static readonly string[] SurfaceHeadings = [">Film kW/(m² K)", ">Approach K"];

    public void Print()
    {
        terminal.Print(problem.Name ?? "Problem");
        terminal.Print(
            $"Costs are in {problem.CostBasis.Unit}, with {Value(problem.CostBasis.OperatingHours)} operating hours a year."
        );
        if (problem.AmbientTemperature is double ambient)
        {
            terminal.Print($"Streams on their way to products may exchange heat as far as {Wording.Celsius(ambient)}.");
        }

        PrintMaterials();
        new ColumnSummary(terminal, problem).PrintSettings();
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
        terminal.PrintTable(
            "Components",
            ["Name", ">Specific heat kJ/(kg K)"],
            problem.Components.Select(component => new[] { component.Name, Value(component.SpecificHeat) })
        );
        terminal.PrintTable(
            "Feeds",
            ["Name", ">°C", "Flows kg/s", .. SurfaceHeadings],
            problem.Feeds.Select(
                string[] (feed) =>
                    [feed.Name, Span(feed.Temperature, feed.Temperature), Flows(feed.Flows, 6), .. Surface(feed)]
            )
        );
        terminal.PrintTable(
            "Products",
            ["Name", ">°C", "Flows kg/s", "Also"],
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
        terminal.PrintTable(
            "Separators",
            [
                "Type",
                "Method",
                "Top | bottom",
                ">Inlet °C",
                ">Top °C",
                ">Bottom °C",
                ">Cost per kg/s",
                ">Fixed cost",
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
        terminal.PrintTable(
            "Latent heats of the separators",
            ["Name", ">°C", ">Releases kJ/kg", ">Absorbs kJ/kg", .. SurfaceHeadings],
            problem.Separators.SelectMany(type => type.LatentHeats.Select(heat => Row(type.Name + ".", heat)))
        );
    }

    private void PrintHeat()
    {
        terminal.PrintTable(
            "Plant streams",
            ["Name", "Kind", "°C", ">kW/K", ">Duty kW", .. SurfaceHeadings],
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
        terminal.PrintTable(
            "Latent heats of the plant",
            ["Name", ">°C", ">Releases kW", ">Absorbs kW", .. SurfaceHeadings],
            problem.LatentHeats.Select(heat => Row("", heat))
        );
        terminal.PrintTable(
            "Utilities",
            ["Name", "Kind", "°C", ">Price per kW", ">Cap kW", .. SurfaceHeadings],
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
        terminal.PrintTable(
            "Exchangers",
            ["For", ">Least approach K", ">U kW/(m² K)", ">Fixed cost", ">Cost per m²", ">Area exponent"],
            overrides
                .Where(row => row.Skip(1).Any(cell => cell.Length > 0))
                .Prepend(Law("all", settings.MinApproach, settings.U, settings.Cost))
        );
        terminal.PrintTable(
            "Forbidden matches",
            ["Hot", "Cold"],
            settings.Forbidden.Select(pair => new[] { pair.Hot, pair.Cold })
        );
    }
}
