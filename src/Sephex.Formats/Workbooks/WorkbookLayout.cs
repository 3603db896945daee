using Sephex.Formats.Quantities;

namespace Sephex.Formats.Workbooks;

/// <summary>A column or a setting of a problem workbook, and the key of the problem file that it stands for.</summary>
internal sealed record Field(string Title, string Key, Dimension? Dimension = null)
{
    /// <summary>With the bare unit in brackets, where a user may put another.</summary>
    public string Heading => Dimension is not { Unit.Length: > 0 } ? Title : $"{Title} ({BareUnit})";

    public string BareUnit =>
        Dimension is null ? ""
        : Dimension.IsMoney
            ? Dimension.Unit.Length == 1 ? "per period"
                : $"per {Dimension.Unit[2..].Trim('(', ')')}"
        : Dimension.Unit;
}

/// <summary>The sheets of a whole problem as a workbook. Its reader and its writer both follow this.</summary>
internal static class WorkbookLayout
{
    public const string Settings = "Problem";
    public const string ComponentSheet = "Components";
    public const string Correlations = "Correlations";
    public const string ForbiddenCuts = "Forbidden cuts";
    public const string Feeds = "Feeds";
    public const string Products = "Products";
    public const string Ratios = "Product ratios";
    public const string Separators = "Separators";
    public const string SeparatorHeats = "Separator heats";
    public const string Streams = "Streams";
    public const string Utilities = "Utilities";
    public const string Matches = "Matches";
    public const string Help = "Help";

    /// <summary>These start the heading of a column for one component.</summary>
    public const string FlowOf = "Flow of ";

    public const string FractionOf = "Fraction of ";

    public static readonly Field Name = new("Name", "");
    public static readonly Field Temperature = new("Temperature", "temperature", Dimension.Temperature);
    public static readonly Field[] Surface =
    [
        new("Film coefficient", "film_coefficient", Dimension.HeatTransferCoefficient),
        new("Approach contribution", "approach_contribution", Dimension.TemperatureDifference),
    ];
    public static readonly Field[] CostLaw =
    [
        new("Fixed cost", "fixed_cost", Dimension.Cost),
        new("Area cost", "area_cost", Dimension.AreaPrice),
        new("Area exponent", "area_exponent", Dimension.Number),
    ];

    public static readonly Field Pressures = new("Column pressures", "columns.pressures", Dimension.Pressure);

    /// <summary>The keys are paths from the top of the problem.</summary>
    public static readonly Field[] SettingRows =
    [
        new("Format", "format"),
        new("Name", "name"),
        new("Currency", "cost_basis.currency"),
        new("Cost period", "cost_basis.period"),
        new("Operating hours", "cost_basis.operating_hours", Dimension.Hours),
        new("Ambient temperature", "ambient_temperature", Dimension.Temperature),
        new("Minimum approach", "exchangers.min_approach", Dimension.TemperatureDifference),
        new("U", "exchangers.u", Dimension.HeatTransferCoefficient),
        .. CostLaw.Select(field => field with { Key = $"exchangers.{field.Key}" }),
        .. CostLaw.Select(field =>
            field with
            {
                Title = $"Heater {field.Title.ToLowerInvariant()}",
                Key = $"exchangers.heaters.{field.Key}",
            }
        ),
        .. CostLaw.Select(field =>
            field with
            {
                Title = $"Cooler {field.Title.ToLowerInvariant()}",
                Key = $"exchangers.coolers.{field.Key}",
            }
        ),
        new("Component library", "component_library"),
        Pressures,
        new("Column recovery", "columns.recovery", Dimension.Fraction),
        new("Column reflux factor", "columns.reflux_factor", Dimension.Number),
        new("Column least relative volatility", "columns.min_relative_volatility", Dimension.Number),
        new("Column tray efficiency", "columns.tray_efficiency", Dimension.Fraction),
        new("Column cost index", "columns.cost_index", Dimension.Number),
        new("Column installation factor", "columns.installation_factor", Dimension.Number),
        new("Column annual charge", "columns.annual_charge", Dimension.Fraction),
        .. Surface.Select(field =>
            field with
            {
                Title = $"Column {field.Title.ToLowerInvariant()}",
                Key = $"columns.{field.Key}",
            }
        ),
    ];

    /// <summary>The columns of each sheet. The first names the row, or what it belongs to.</summary>
    public static readonly OrderedDictionary<string, Field[]> Columns = new()
    {
        [ComponentSheet] =
        [
            Name,
            new("Specific heat", "specific_heat", Dimension.SpecificHeat),
            new("Lookup", "lookup"),
            new("Molar mass", "molar_mass", Dimension.MolarMass),
            new("Heat of vaporisation", "heat_of_vaporisation", Dimension.SpecificEnergy),
            new("Boiling point", "boiling_point", Dimension.Temperature),
            new("Critical temperature", "critical_temperature", Dimension.Temperature),
            new("Liquid density", "liquid_density", Dimension.Density),
        ],
        [Correlations] =
        [
            new("Component", ""),
            new("Property", "name"),
            new("Equation", "equation"),
            .. "abcde".Select(letter => new Field(
                $"Constant {char.ToUpperInvariant(letter)}",
                $"{letter}",
                Dimension.Number
            )),
            new("Min temperature", "min_temperature", Dimension.Temperature),
            new("Max temperature", "max_temperature", Dimension.Temperature),
        ],
        [ForbiddenCuts] = [new("Part", "part"), new("From", "from")],
        [Feeds] = [Name, Temperature, .. Surface],
        [Products] = [Name, Temperature, new("Total", "total", Dimension.MassFlow)],
        [Ratios] =
        [
            new("Product", ""),
            new("Of", "of"),
            new("To", "to"),
            new("Min", "min", Dimension.Number),
            new("Max", "max", Dimension.Number),
        ],
        [Separators] =
        [
            Name,
            new("Method", "method"),
            new("Top", "top"),
            new("Bottom", "bottom"),
            new("Inlet temperature", "inlet_temperature", Dimension.Temperature),
            new("Top temperature", "top_temperature", Dimension.Temperature),
            new("Bottom temperature", "bottom_temperature", Dimension.Temperature),
            new("Cost", "cost", Dimension.MassPrice),
            CostLaw[0],
            .. Surface,
        ],
        [SeparatorHeats] =
        [
            new("Separator", ""),
            new("Name", "name"),
            Temperature,
            new("Releases", "releases", Dimension.SpecificEnergy),
            new("Absorbs", "absorbs", Dimension.SpecificEnergy),
            .. Surface,
        ],
        [Matches] =
        [
            new("Hot", "hot"),
            new("Cold", "cold"),
            new("Forbidden", "forbidden"),
            new("U", "u", Dimension.HeatTransferCoefficient),
            .. CostLaw,
        ],
    };
}
