using Sephex.Problems.Keys;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// The sheets of a whole problem as a workbook, for its reader and its writer. Their rows and columns come from the
/// table of keys, so only a new list of sections, or a new map of them, needs a line here.
/// </summary>
internal static class WorkbookLayout
{
    public const string Settings = "Problem";
    public const string Streams = "Streams";
    public const string Utilities = "Utilities";
    public const string Help = "Help";

    /// <summary>Where Streams and Utilities stand among the sheets of items.</summary>
    public const int PlantTab = 10;

    /// <summary>The columns of the sheet of settings.</summary>
    public const string SettingColumn = "Setting";
    public const string ValueColumn = "Value";
    public const string UnitColumn = "Unit";

    /// <summary>
    /// Every value of the problem that belongs to no item. The paths start at the top of the problem.
    /// </summary>
    public static readonly List<Field> SettingRows = Field.AllOf(SettingKeys());

    public static readonly ItemSheet Components = new NamedSheet("Components", "components")
    {
        Tab = 1,
        KeysElsewhere = ["vapour_pressure", "ideal_gas_heat_capacity"],
        MayHaveNameAlone = true,
    };

    public static readonly ItemSheet Feeds = new NamedSheet("Feeds", "feeds") { Tab = 2 };

    public static readonly ItemSheet Products = new NamedSheet("Products", "products")
    {
        Tab = 3,
        FirstKeys = ["temperature"],
    };

    /// <summary>In the order of reading. Components are first, as their names are in other sheets' headings.</summary>
    public static readonly ItemSheet[] ItemSheets =
    [
        Components,
        Products,
        new NamedSheet("Separators", "separators") { Tab = 5 },
        new ListSheet("Product ratios", "products.ratios") { Tab = 4, Owner = "Product" },
        new NamedSheet("Separator heats", "separators.latent_heats") { Tab = 6, Owner = "Separator" },
        new CorrelationSheet("Correlations", "components.vapour_pressure") { Tab = 7, Owner = "Component" },
        new ListSheet("Forbidden cuts", "columns.forbidden") { Tab = 8 },
        new ListSheet("Component pairs", "columns.pairs") { Tab = 9 },
        Feeds,
        new ListSheet("Stream segments", "streams.segments")
        {
            Tab = PlantTab + 1,
            Owner = "Stream",
            MakesItsOwners = true,
        },
        new MatchSheet("Matches", "exchangers.matches") { Tab = PlantTab + 2 },
        new NamedSheet("Existing exchangers", "existing.exchangers") { Tab = PlantTab + 3 },
        new OrderSheet("Existing order", "existing.order") { Tab = PlantTab + 4 },
        new NamedSheet("Heat pumps", "heat_pumps") { Tab = PlantTab + 5 },
    ];

    /// <summary>The keys that the reader of stream tables knows. Streams and Utilities are such tables.</summary>
    public static readonly string[] StreamTableKeys =
    [
        "kind",
        "temperature",
        "supply_temperature",
        "target_temperature",
        "heat_capacity_flow",
        "duty",
        "releases",
        "absorbs",
        "optional",
        "price",
        "max_duty",
        "film_coefficient",
        "approach_contribution",
    ];

    /// <summary>The further columns of the sheet Streams, which holds the plant's latent heats too.</summary>
    public static List<Field> ExtraStreamColumns => ExtraColumnsOf("streams", "latent_heats");

    public static List<Field> ExtraUtilityColumns => ExtraColumnsOf("utilities");

    private static List<Field> ExtraColumnsOf(params string[] sections)
    {
        IEnumerable<Key> keys = sections.SelectMany(name => ProblemKeys.Root[name].Holds.InnerSection!.Keys);
        return Field.AllOf(keys.ExceptBy(StreamTableKeys, key => key.Name));
    }

    /// <summary>
    /// A workbook holds its own streams, and names no table. What only generated columns need comes last.
    /// </summary>
    private static IEnumerable<Key> SettingKeys()
    {
        IEnumerable<Key> keys = ProblemKeys.Root.Keys.Where(key => key.Name != "stream_table");
        return keys.OrderBy(key => key.Name is "component_library" or "columns");
    }
}
