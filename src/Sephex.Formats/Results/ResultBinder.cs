using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Keys;
using Sephex.Text;

namespace Sephex.Formats.Results;

/// <summary>
/// Reads a result. Fields that it does not know are passed over, since other programs may add their own.
/// </summary>
internal static class ResultBinder
{
    public static Network Read(string text, string file)
    {
        Node root = new JsonDocumentReader(text, file).Read();
        if (root is not MapNode map || map["cost"] is null)
        {
            throw new InvalidInputException(
                file,
                "this is not a result, which has a cost",
                "Give the JSON file that a solve wrote"
            );
        }

        Reading reading = new(file);
        Network network = BindNetwork(new Fields(new Value(reading, "", root)));
        reading.ThrowIfFaulty([]);
        return network;
    }

    private static Network BindNetwork(Fields root)
    {
        FormatVersion.Check(root, ResultWriter.Format);
        Fields cost = Part(root, "cost");
        return new Network
        {
            Status = Status(root),
            Sequential = root["sequential"]?.Flag() ?? false,
            Cost = BindCost(cost),
            LowerBound = Optional(root, "lower_bound"),
            SequentialCost = Optional(root, "sequential_cost"),
            Separators = Listed(root, "separators", BindSeparator),
            Streams = Listed(root, "streams", BindStream),
            Exchangers = Listed(root, "exchangers", BindExchanger),
            Paths = Listed(root, "paths", BindPath),
            Alternatives = Listed(root, "alternatives", BindNetwork),
            Utilities = Listed(root, "utilities", BindUtility),
            HeatPumps = Listed(root, "heat_pumps", BindHeatPump),
            Emissions = Optional(root, "emissions"),
            Products = Listed(root, "products", BindProduct),
            Retrofit = root["retrofit"] is Value retrofit ? BindModification(new Fields(retrofit)) : null,
            Warnings = Texts(root["warnings"]),
        };
    }

    private static NetworkStatus Status(Fields root)
    {
        Value? status = root.Required("status", "optimal or feasible");
        return status?.Choice(("optimal", NetworkStatus.Optimal), ("feasible", NetworkStatus.Feasible)) ?? default;
    }

    private static NetworkCost BindCost(Fields cost) =>
        new()
        {
            Total = Number(cost, "total"),
            Separators = Number(cost, "separators"),
            Exchangers = Number(cost, "exchangers"),
            Utilities = Number(cost, "utilities"),
            HeatPumps = Optional(cost, "heat_pumps") ?? 0,
            Electricity = Optional(cost, "electricity") ?? 0,
            Carbon = Optional(cost, "carbon") ?? 0,
        };

    private static HeatPumpUnit BindHeatPump(Fields unit) =>
        new()
        {
            Id = Text(unit, "id"),
            Type = Text(unit, "type"),
            EvaporatorTemperature = Number(unit, "evaporator_temperature"),
            CondenserTemperature = Number(unit, "condenser_temperature"),
            Heat = Number(unit, "heat"),
            Power = Number(unit, "power"),
            Cost = Number(unit, "cost"),
            Compressor = unit["compressor"] is Value compressor ? BindCompressor(new Fields(compressor)) : null,
        };

    private static CompressorDesign BindCompressor(Fields compressor) =>
        new()
        {
            Column = Text(compressor, "column"),
            Pressure = Number(compressor, "pressure"),
            Flow = Number(compressor, "flow"),
            Flash = Number(compressor, "flash"),
        };

    private static Modification BindModification(Fields retrofit) =>
        new()
        {
            Changes = Whole(retrofit, "changes"),
            NewSplits = Whole(retrofit, "new_splits"),
            Capital = Number(retrofit, "capital"),
            Units = Listed(retrofit, "units", BindModifiedUnit),
            AsRated = Listed(retrofit, "as_rated", BindExchanger),
        };

    private static ModifiedUnit BindModifiedUnit(Fields unit)
    {
        (string, UnitFate)[] fates =
        [
            .. Enum.GetValues<UnitFate>().Select(fate => (fate.ToString().ToLowerInvariant(), fate)),
        ];
        return new ModifiedUnit
        {
            Id = Text(unit, "id"),
            Fate = unit.Required("fate", "kept, idle, moved or new")?.Choice(fates) ?? default,
            InstalledArea = Optional(unit, "installed_area"),
            AddedArea = Number(unit, "added_area"),
            Capital = Number(unit, "capital"),
        };
    }

    private static UtilityUse BindUtility(Fields use) =>
        new()
        {
            Name = Text(use, "name"),
            Duty = Number(use, "duty"),
            Cost = Number(use, "cost"),
        };

    private static DeliveredProduct BindProduct(Fields product) =>
        new()
        {
            Name = Text(product, "name"),
            Flows = Flows(product),
            Delivered = product["delivered"] is null ? null : ByName(product, "delivered"),
            Temperature = Optional(product, "temperature"),
        };

    private static StreamPath BindPath(Fields path) =>
        new()
        {
            Kind = Kind(path),
            Name = Text(path, "name"),
            Stages = Listed(path, "stages", BindStage),
        };

    private static PathStage BindStage(Fields stage) => new() { Branches = Listed(stage, "branches", BindBranch) };

    private static PathBranch BindBranch(Fields branch) =>
        new() { Fraction = Number(branch, "fraction"), Exchangers = Texts(branch["exchangers"]) };

    private static SeparatorUnit BindSeparator(Fields unit) =>
        new()
        {
            Id = Text(unit, "id"),
            Type = Text(unit, "type"),
            Flows = Flows(unit),
            InletTemperature = Optional(unit, "inlet_temperature"),
            TopTemperature = Optional(unit, "top_temperature"),
            BottomTemperature = Optional(unit, "bottom_temperature"),
            Cost = Number(unit, "cost"),
            LatentHeats = Listed(unit, "latent_heats", BindLatentHeat),
            Design = unit["design"] is Value design ? BindDesign(new Fields(design)) : null,
        };

    private static UnitHeat BindLatentHeat(Fields heat) =>
        new()
        {
            Id = Text(heat, "id"),
            Temperature = Number(heat, "temperature"),
            Releases = Optional(heat, "releases"),
            Absorbs = Optional(heat, "absorbs"),
        };

    private static ColumnDesign BindDesign(Fields design) =>
        new()
        {
            Model = (ThermodynamicModel?)design["model"]?.Choice(ColumnKeys.Models.Options),
            Pressure = Number(design, "pressure"),
            Top = Texts(design.Required("top", "the components that leave at the top")),
            MixedEnd = design["mixed_end"] is Value mixed ? BindMixedEnd(new Fields(mixed)) : null,
            LightKey = Text(design, "light_key"),
            HeavyKey = Text(design, "heavy_key"),
            RelativeVolatility = Number(design, "relative_volatility"),
            Recovery = Number(design, "recovery"),
            MinimumStages = Number(design, "minimum_stages"),
            Stages = Whole(design, "stages"),
            FeedStage = Whole(design, "feed_stage"),
            MinimumReflux = Number(design, "minimum_reflux"),
            Reflux = Number(design, "reflux"),
            Trays = Whole(design, "trays"),
            Shells = Whole(design, "shells"),
            Diameter = Number(design, "diameter"),
            Height = Number(design, "height"),
            Warnings = Texts(design["warnings"]),
            Profile = Listed(design, "profile", BindColumnStage),
        };

    private static MixedEnd BindMixedEnd(Fields mixed) =>
        new() { Component = Text(mixed, "component"), Share = Number(mixed, "share") };

    private static ColumnStage BindColumnStage(Fields stage) =>
        new()
        {
            Stage = Whole(stage, "stage"),
            Temperature = Number(stage, "temperature"),
            LiquidFlow = Number(stage, "liquid_flow"),
            VapourFlow = Number(stage, "vapour_flow"),
            Liquid = ByName(stage, "liquid"),
            Vapour = ByName(stage, "vapour"),
        };

    private static int Whole(Fields fields, string key)
    {
        double number = Number(fields, key);
        if (number != (int)number && !double.IsNaN(number))
        {
            fields[key]?.Fail($"{Wording.Number(number)} is not a count", "Give a whole number");
        }

        return (int)number;
    }

    private static MaterialStream BindStream(Fields stream) =>
        new()
        {
            Id = Text(stream, "id"),
            From = Text(stream, "from"),
            To = Text(stream, "to"),
            Flows = Flows(stream),
            SupplyTemperature = Optional(stream, "supply_temperature"),
            TargetTemperature = Optional(stream, "target_temperature"),
        };

    private static Exchanger BindExchanger(Fields exchanger) =>
        new()
        {
            Id = Text(exchanger, "id"),
            Duty = Number(exchanger, "duty"),
            U = Optional(exchanger, "u"),
            Area = Optional(exchanger, "area"),
            Cost = Number(exchanger, "cost"),
            Hot = BindSide(Part(exchanger, "hot")),
            Cold = BindSide(Part(exchanger, "cold")),
        };

    private static ExchangerSide BindSide(Fields side) =>
        new()
        {
            Kind = Kind(side),
            Name = Text(side, "name"),
            Inlet = Number(side, "inlet"),
            Outlet = Number(side, "outlet"),
        };

    private static SideKind Kind(Fields fields)
    {
        if (fields.Required("kind", "stream, latent or utility") is not Value kind)
        {
            return default;
        }

        return kind.Choice(("stream", SideKind.Stream), ("latent", SideKind.Latent), ("utility", SideKind.Utility));
    }

    /// <summary>The object under a key. One that is absent counts as empty, so that its fields are missed.</summary>
    private static Fields Part(Fields fields, string key)
    {
        Value owner = fields.Map;
        Value absent = new(owner.Reading, owner.PathOf(key), new ScalarNode(owner.Node.Place, null));
        return new Fields(fields[key] ?? absent);
    }

    private static List<string> Texts(Value? list) => list?.Items(item => item.Text()) ?? [];

    private static List<T> Listed<T>(Fields fields, string key, Func<Fields, T> read) =>
        fields[key]?.Items(item => read(new Fields(item))) ?? [];

    private static OrderedDictionary<string, double> Flows(Fields fields) => ByName(fields, "flows");

    private static OrderedDictionary<string, double> ByName(Fields fields, string key) =>
        fields.Required(key, $"the {key}")?.Named((_, number) => number.Number(Dimension.Number)) ?? [];

    private static string Text(Fields fields, string key) => fields.RequiredText(key, $"the {key}");

    private static double Number(Fields fields, string key) => fields.RequiredNumber(key, Dimension.Number);

    private static double? Optional(Fields fields, string key) => fields.Number(key, Dimension.Number);
}
