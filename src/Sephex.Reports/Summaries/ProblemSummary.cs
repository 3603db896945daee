using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Keys;
using Sephex.Text;
using Sephex.Thermodynamics;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>
/// A problem as it was understood, in the units of bare numbers. The table of keys gives the columns; only those that
/// join several keys, or work something out, are written here.
/// </summary>
internal sealed class ProblemSummary(SummaryWriter writer, Problem problem)
{
    /// <summary>The keys at the top of a problem that have their own lines or tables.</summary>
    private static readonly string[] KeysWithOwnPlace =
    [
        "format",
        "name",
        "cost_basis",
        "ambient_temperature",
        "components",
        "feeds",
        "products",
        "separators",
        "columns",
        "streams",
        "latent_heats",
        "utilities",
        "exchangers",
        "existing",
    ];

    private readonly SettingsSummary settings = new(writer);

    public void Print()
    {
        PrintOpening();
        PrintComponents();
        PrintFeeds();
        PrintProducts();
        PrintSeparators();
        PrintSeparatorHeats();
        if (problem.Columns is ColumnSettings columns)
        {
            PrintPropertiesForColumns();
            settings.PrintColumns(columns);
        }

        PrintStreams();
        PrintSegments();
        PrintLatentHeats("Latent heats of the plant", ProblemKeys.Root["latent_heats"], problem.LatentHeats);
        PrintUtilities();
        if (problem.Exchangers is ExchangerSettings exchangers)
        {
            settings.PrintExchangers(exchangers);
        }

        if (problem.Existing is ExistingNetwork existing)
        {
            settings.PrintOthers("Existing network", ExistingKeys.Network, existing, "order");
            IEnumerable<string[]> orders = ExistingPaths
                .Of(problem)
                .Select(path => new[] { path.Name, path.Description });
            writer.PrintTable("Existing order", ["Stream", "From its supply; [ | ] are parallel branches"], orders);
        }

        settings.PrintOthers("Other settings", ProblemKeys.Root, problem, KeysWithOwnPlace);
    }

    private static string Span(double? from, double? to) => Cells.Temperatures(from, to, decimals: 4);

    private static string Temperature(double? celsius) => Span(celsius, celsius);

    private static string ConditionsOf(Product product)
    {
        List<string> conditions = [];
        if (product.Total != default)
        {
            conditions.Add($"total {KeyText.Of(product.Total)} kg/s");
        }

        conditions.AddRange(product.Fractions.Select(share => $"fraction of {share.Key} {KeyText.Of(share.Value)}"));
        conditions.AddRange(product.Ratios.Select(ConditionOf));
        return string.Join("; ", conditions);
    }

    private static string ConditionOf(FlowRatio ratio)
    {
        string phrase = $"{ratio.Of}/{ratio.To} {KeyText.Of(ratio.Bounds)}";
        return KeyText.Phrase(phrase, SeparationKeys.Ratio, ratio, shows: ["of", "to", "min", "max"]);
    }

    private static string CutOf(Separator type) =>
        $"{Wording.Components(type.Top)} | {Wording.Components(type.Bottom)}";

    private static string KindOf(PlantStream stream)
    {
        string kind = stream.IsHot ? "hot" : "cold";
        return stream.Optional ? $"{kind}, optional" : kind;
    }

    private static double? HeatCapacityFlowOf(PlantStream stream)
    {
        if (stream.Segments.Count > 0)
        {
            return null;
        }

        if (stream.HeatCapacityFlow is double given)
        {
            return given;
        }

        // A stream that carries no heat may have no span.
        return stream.Load > 0 ? stream.Load / Math.Abs(stream.SupplyTemperature - stream.TargetTemperature) : 0;
    }

    private static string SpanOf(Utility utility) =>
        Span(utility.SupplyTemperature, utility.TargetTemperature ?? utility.SupplyTemperature);

    private static string[] PropertiesOf(Component component) =>
        [
            component.Name,
            Cells.Number(component.MolarMass),
            Cells.Number(Math.Round(component.NormalBoilingPoint(), 1)),
            Cells.Number(component.CriticalTemperature),
            Cells.Number(component.CriticalPressure, digits: 3),
            Cells.Number(component.AcentricFactor, digits: 3),
            Cells.Number(component.LiquidDensity, digits: 3),
            component.Cas ?? "",
            ComponentListing.GroupsOf(component),
        ];

    private void PrintOpening()
    {
        CostBasis basis = problem.CostBasis;
        writer.Print(problem.Name ?? "Problem");
        writer.Print($"Costs are in {basis.Unit}, with {KeyText.Number(basis.OperatingHours)} operating hours a year.");
        if (problem.AmbientTemperature is double ambient)
        {
            writer.Print($"Streams on their way to products may exchange heat as far as {Wording.Celsius(ambient)}.");
        }

        settings.PrintOthers("Cost basis", ProblemKeys.CostBasis, basis, "currency", "period", "operating_hours");
    }

    private void PrintComponents()
    {
        ItemTable<Component> table = new("Components", ComponentKeys.Component);
        table.Add("Name", component => component.Name);

        // These serve generated columns, and are summed up beside them.
        table.Omit("molar_mass", "vapour_pressure", "heat_of_vaporisation");
        table.Omit("boiling_point", "critical_temperature", "liquid_density");
        table.Omit("critical_pressure", "acentric_factor", "ideal_gas_heat_capacity");
        table.Omit("unifac_groups", "formula", "cas");
        table.Print(writer, problem.Components);
    }

    private void PrintFeeds()
    {
        ItemTable<Feed> table = new("Feeds", SeparationKeys.Feed);
        table.Add("Name", feed => feed.Name);
        table.Add(Right("°C"), feed => Temperature(feed.Temperature), shows: "temperature");
        table.Print(writer, problem.Feeds);
    }

    private void PrintProducts()
    {
        ItemTable<Product> table = new("Products", SeparationKeys.Product);
        table.Add("Name", product => product.Name);
        table.Add(Right("°C"), product => Temperature(product.Temperature), shows: "temperature");
        table.Add("flows");
        table.Add("Also", ConditionsOf, shows: ["total", "fractions", "ratios"]);
        table.Print(writer, problem.Products);
    }

    private void PrintSeparators()
    {
        ItemTable<Separator> table = new("Separators", SeparationKeys.Separator);
        table.Add("Type", type => type.Name);
        table.Add("method");
        table.Add("Top | bottom", CutOf, shows: ["top", "bottom"]);
        table.Omit("latent_heats");
        table.Print(writer, problem.Separators);
    }

    private void PrintSeparatorHeats()
    {
        List<LatentHeat> heats = [];
        foreach (Separator type in problem.Separators)
        {
            heats.AddRange(type.LatentHeats.Select(heat => heat with { Name = $"{type.Name}.{heat.Name}" }));
        }

        PrintLatentHeats("Latent heats of the separators", SeparationKeys.Separator["latent_heats"], heats);
    }

    private void PrintLatentHeats(string title, Key key, IReadOnlyList<LatentHeat> heats)
    {
        ItemTable<LatentHeat> table = new(title, key.Holds.InnerSection!);
        table.Add("Name", heat => heat.Name);
        table.Add(Right("°C"), heat => Temperature(heat.Temperature), shows: "temperature");
        table.Print(writer, heats);
    }

    private void PrintPropertiesForColumns()
    {
        static bool CanBoil(Component component) => component is { MolarMass: not null, VapourPressure: not null };
        writer.PrintTable(
            "Properties for columns",
            [
                "Name",
                Right("kg/kmol"),
                Right("Boils at 1 atm, °C"),
                Right("Critical °C"),
                Right("bar"),
                Right("Acentric"),
                Right("Liquid kg/m³"),
                "CAS",
                "UNIFAC groups",
            ],
            problem.Components.Where(CanBoil).Select(PropertiesOf)
        );
    }

    private void PrintStreams()
    {
        ItemTable<PlantStream> table = new("Plant streams", PlantKeys.Stream);
        table.Add("Name", stream => stream.Name);
        table.Add("Kind", KindOf, shows: "optional");
        table.Add(
            "°C",
            stream => Span(stream.SupplyTemperature, stream.TargetTemperature),
            shows: ["supply_temperature", "target_temperature"]
        );
        table.Add(Right("kW/K"), stream => KeyText.Number(HeatCapacityFlowOf(stream)), shows: "heat_capacity_flow");
        table.Add(Right("Duty kW"), stream => KeyText.Number(stream.Load), shows: "duty");
        table.Omit("segments");
        table.Print(writer, problem.Streams);
    }

    private void PrintSegments()
    {
        static string[] RowOf(StreamPart part) =>
            [
                part.Surface.Name,
                Span(part.From, part.To),
                part.IsLatent ? "" : KeyText.Number(part.Load / Math.Abs(part.To - part.From)),
                KeyText.Number(part.Load),
                KeyText.Number(part.Surface.FilmCoefficient),
                KeyText.Number(part.Surface.ApproachContribution),
            ];

        IEnumerable<PlantStream> streams = problem.Streams.Where(stream => stream.Segments.Count > 0);
        writer.PrintTable(
            "Segments",
            ["Stream", "°C", Right("kW/K"), Right("Duty kW"), .. ThermalItemKeys.Surface.Select(KeyText.HeadingOf)],
            streams.SelectMany(stream => stream.Parts()).Select(RowOf)
        );
    }

    private void PrintUtilities()
    {
        ItemTable<Utility> table = new("Utilities", PlantKeys.Utility);
        table.Add("Name", utility => utility.Name);
        table.Add("kind");
        table.Add("°C", SpanOf, shows: ["temperature", "supply_temperature", "target_temperature"]);
        table.Print(writer, problem.Utilities);
    }
}
