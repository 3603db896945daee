using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Formats.Quantities;
using Sephex.Problems;
using static Sephex.Formats.Workbooks.WorkbookLayout;

namespace Sephex.Formats.Workbooks;

/// <summary>Writes a whole problem as a workbook to fill in.</summary>
internal static class ProblemWorkbookWriter
{
    private static readonly string[] Guide =
    [
        "Fill in the sheets, then run: sephex solve THIS.xlsx. A sheet that the problem does not need may stay empty or be removed.",
        "A unit in a heading may be changed, and a cell may carry its own, such as 350 K or 8 $/GJ. Costs are per cost period.",
        "Feeds and Products have a column 'Flow of NAME' for each component. Products may also have columns 'Fraction of NAME'.",
        "A product's amount is a number, '2 to 8', '>= 2', '<= 8' or 'any'. A component whose cell is empty may not enter.",
        "In Separators, Top and Bottom list components with semicolons between them. Their condensers and reboilers go in Separator heats.",
        "To generate columns, list Column pressures with semicolons between them. Name a Component library, or fill in Components and Correlations.",
        "In Correlations, Property is vapour_pressure or heat_of_vaporisation, and Equation is antoine, antoine-mmhg or ChemSep's number.",
        "In Streams, give a heat capacity flow or a duty. A latent heat has equal temperatures, a duty, and the type hot or cold.",
        "In Matches, write yes under Forbidden, or give the pair's own U and costs.",
    ];

    public static void Write(Problem problem, Stream stream)
    {
        MapNode root = ProblemNodes.Of(problem);
        using SheetWriter writer = new();
        void Add(string sheet, IEnumerable<(string? First, MapNode Keys)> items, params Field[] more)
        {
            Field[] fields = [.. Columns[sheet], .. more];
            writer.Add(
                sheet,
                [.. fields.Select(field => field.Heading)],
                items.Select(item =>
                    fields.Select(field => field.Key == "" ? item.First : CellOf(Find(item.Keys, field.Key))).ToList()
                )
            );
        }

        Field[] PerComponent(string prefix, string key, Dimension dimension, Func<string, bool> wanted) =>
            [
                .. problem
                    .Components.Select(component => component.Name)
                    .Where(wanted)
                    .Select(name => new Field(prefix + name, $"{key}\0{name}", dimension)),
            ];

        Field[] flows = PerComponent(FlowOf, "flows", Dimension.MassFlow, _ => true);
        writer.Add(
            Settings,
            ["Setting", "Value", "Unit"],
            SettingRows.Select(field =>
                new[]
                {
                    field.Title,
                    CellOf(Find(root, field.Key.Replace('.', '\0'))),
                    field.BareUnit.Length > 0 ? field.BareUnit : null,
                }
            )
        );
        Add(
            ComponentSheet,
            Items(root["components"])
                .Select(item =>
                    (
                        item.First,
                        item.Keys with
                        {
                            Entries = [.. item.Keys.Entries.Where(entry => entry.Value is not MapNode)],
                        }
                    )
                )
        );
        Add(Feeds, Items(root["feeds"]), flows);
        Add(
            Products,
            Items(root["products"]),
            [
                .. flows,
                .. PerComponent(FractionOf, "fractions", Dimension.Fraction, name =>
                    problem.Products.Any(product => product.Fractions.ContainsKey(name))
                ),
            ]
        );
        Add(
            Ratios,
            Items(root["products"])
                .SelectMany(product => Items(product.Keys["ratios"]).Select(ratio => (product.First, ratio.Keys)))
        );
        Add(Separators, Items(root["separators"]));
        Add(
            SeparatorHeats,
            Items(root["separators"])
                .SelectMany(type =>
                    Items(type.Keys["latent_heats"]).Select(heat => (type.First, With(heat.Keys, "name", heat.First!)))
                )
        );
        Add(
            Correlations,
            Items(root["components"])
                .SelectMany(item =>
                    item.Keys.Entries.Where(entry => entry.Value is MapNode)
                        .Select(curve => (item.First, With((MapNode)curve.Value, "name", curve.Key)))
                )
        );
        Add(ForbiddenCuts, Items(Find(root, "columns\0forbidden")));
        AddPlant(writer, problem);
        Add(
            Matches,
            Items(Find(root, "exchangers\0matches"))
                .Concat(
                    Items(Find(root, "exchangers\0forbidden"))
                        .Select(pair => (pair.First, With(pair.Keys, "forbidden", "yes")))
                )
        );
        writer.Add(Help, ["How to fill this in"], Guide.Select(line => new[] { line }));
        writer.Save(stream);
    }

    /// <summary>These two are ordinary stream tables.</summary>
    private static void AddPlant(SheetWriter writer, Problem problem)
    {
        string[] shared = ["Name", "Type", "Supply temperature (°C)", "Target temperature (°C)"];
        string[] surface = [.. Surface.Select(field => field.Heading)];
        static object?[] Row(ThermalItem item, bool hot, params object?[] values) =>
            [item.Name, hot ? "hot" : "cold", .. values, item.FilmCoefficient, item.ApproachContribution];
        writer.Add(
            Streams,
            [.. shared, "Heat capacity flow (kW/K)", "Duty (kW)", "Optional", .. surface],
            [
                .. problem.Streams.Select(stream =>
                    Row(
                        stream,
                        stream.SupplyTemperature > stream.TargetTemperature,
                        stream.SupplyTemperature,
                        stream.TargetTemperature,
                        stream.HeatCapacityFlow,
                        stream.Duty,
                        stream.Optional ? "yes" : null
                    )
                ),
                .. problem.LatentHeats.Select(heat =>
                    Row(heat, heat.Releases is not null, heat.Temperature, heat.Temperature, null, heat.Load, null)
                ),
            ]
        );
        writer.Add(
            Utilities,
            [.. shared, "Price (per kW)", "Max duty (kW)", .. surface],
            problem.Utilities.Select(utility =>
                Row(
                    utility,
                    utility.Kind == UtilityKind.Hot,
                    utility.SupplyTemperature,
                    utility.TargetTemperature ?? utility.SupplyTemperature,
                    utility.Price,
                    utility.MaxDuty
                )
            )
        );
    }

    private static IEnumerable<(string? First, MapNode Keys)> Items(Node? node) =>
        node switch
        {
            MapNode map => map.Entries.Select(entry => ((string?)entry.Key, (MapNode)entry.Value)),
            ListNode list => list.Items.Select(item => ((string?)null, (MapNode)item)),
            _ => [],
        };

    private static MapNode With(MapNode map, string key, string text) =>
        map with
        {
            Entries = [.. map.Entries, new(key, map.Place, new ScalarNode(map.Place, text) { IsText = true })],
        };

    /// <summary>The steps of a path are parted by NUL, which no name holds.</summary>
    private static Node? Find(Node? node, string path) =>
        path.Split('\0').Aggregate(node, (parent, key) => (parent as MapNode)?[key]);

    private static object? CellOf(Node? node) =>
        node switch
        {
            ScalarNode { IsText: true } text => text.Text,
            ScalarNode number => double.Parse(number.Text!, CultureInfo.InvariantCulture),
            ListNode { Items: [Node only] } => CellOf(only),
            ListNode list => string.Join("; ", list.Items.Select(item => ((ScalarNode)item).Text)),
            MapNode bounds => ((bounds["min"] as ScalarNode)?.Text, (bounds["max"] as ScalarNode)?.Text) switch
            {
                (null, null) => "any",
                (string min, null) => $">= {min}",
                (null, string max) => $"<= {max}",
                (string min, string max) => $"{min} to {max}",
            },
            _ => null,
        };
}
