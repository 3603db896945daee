using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Text;
using Sephex.Thermodynamics;
using Sephex.Thermodynamics.Data;

namespace Sephex.Formats.Components;

/// <summary>One compound of a ChemSep file. Only what a problem takes from it is judged.</summary>
internal sealed class LibraryRecord(Place place) : IComponentSource
{
    public const string GroupsElement = "ModifiedUnifac";

    /// <summary>The elements that are read, and the unit that each must be in.</summary>
    public static readonly Dictionary<string, string?> Units = new()
    {
        ["CompoundID"] = null,
        ["CAS"] = null,
        ["MolecularWeight"] = "kg/kmol",
        ["CriticalTemperature"] = "K",
        ["NormalBoilingPointTemperature"] = "K",
        ["VaporPressure"] = "Pa",
        ["HeatOfVaporization"] = "J/kmol",
        ["LiquidHeatCapacityCp"] = "J/kmol/K",
        ["LiquidDensity"] = "kmol/m3",
        ["CriticalPressure"] = "Pa",
        ["AcentricityFactor"] = null,
        ["IdealGasHeatCapacityCp"] = "J/kmol/K",
        ["StructureFormula"] = null,
        [GroupsElement] = null,
    };

    private static readonly int[] DensityEquations = [1, 2, 3, 4, 5, 100, 105, 106];

    private readonly Dictionary<string, LibraryElement> elements = [];
    private readonly Dictionary<int, double> groups = [];

    public string Description => $"{Wording.Quote(Name!)} at {place}";

    public string? Name => elements.GetValueOrDefault("CompoundID")?.Value;

    public string? Cas => elements.GetValueOrDefault("CAS")?.Value;

    public void Add(string element, string? value, string? unit) =>
        elements[element] = new LibraryElement(string.IsNullOrWhiteSpace(value) ? null : value.Trim(), unit);

    /// <summary>
    /// Fills in what a component lacks. <paramref name="fail"/> gets each fault, and the key that would mend it.
    /// </summary>
    public Component Complete(Component given, Action<string, string> fail)
    {
        ElementReader read = new(elements, fail);
        Component component = given with
        {
            MolarMass = given.MolarMass ?? read.Number("MolecularWeight", "molar_mass"),
            BoilingPoint = given.BoilingPoint ?? read.Temperature("NormalBoilingPointTemperature", "boiling_point"),
            CriticalTemperature = given.CriticalTemperature
                ?? read.Temperature("CriticalTemperature", "critical_temperature"),
            VapourPressure = given.VapourPressure
                ?? read.Curve("VaporPressure", "vapour_pressure", Correlation.VapourPressureEquations),
        };
        if (given is { HeatOfVaporisation: null, HeatOfVaporisationCurve: null })
        {
            Correlation? curve = read.Curve(
                "HeatOfVaporization",
                "heat_of_vaporisation",
                Correlation.HeatOfVaporisationEquations
            );
            component = component with { HeatOfVaporisationCurve = curve };
        }

        if (given.SpecificHeat is null)
        {
            Correlation? curve = read.Curve("LiquidHeatCapacityCp", "specific_heat", Correlation.HeatCapacityEquations);
            component = component with { SpecificHeat = TypicalLiquid.SpecificHeat(component, curve) };
        }

        if (given.LiquidDensity is null)
        {
            Correlation? curve = read.Curve("LiquidDensity", "liquid_density", DensityEquations, needed: false);
            component = component with { LiquidDensity = TypicalLiquid.Density(component, curve) };
        }

        return WithModelData(given, component);
    }

    /// <summary>A subgroup's number and count. One that is not a number makes all the groups unusable.</summary>
    public void AddGroup(string? number, string? count)
    {
        const int Unknown = 0;
        bool isNumber = int.TryParse(number, CultureInfo.InvariantCulture, out int subgroup);
        bool hasCount = int.TryParse(count, CultureInfo.InvariantCulture, out int times) && times > 0;
        groups[isNumber && hasCount ? subgroup : Unknown] = times;
    }

    /// <summary>
    /// What only the better models need. A record without it, or with a fault in it, still serves the others.
    /// </summary>
    private Component WithModelData(Component given, Component component)
    {
        bool faulty = false;
        ElementReader read = new(elements, (_, _) => faulty = true);
        Compound? builtIn = Cas is null ? null : CompoundTable.Instance.Find(Cas);
        Component data = new()
        {
            Name = component.Name,
            CriticalPressure = read.Number("CriticalPressure", "") / Physical.PascalsPerBar,
            AcentricFactor = read.Number("AcentricityFactor", ""),
            IdealGasHeatCapacity = read.Curve(
                "IdealGasHeatCapacityCp",
                "",
                Correlation.HeatCapacityEquations,
                needed: false
            ),
            UnifacGroups = GroupsOf(builtIn),
            Formula = builtIn?.Formula ?? elements.GetValueOrDefault("StructureFormula")?.Value,
            Cas = Cas,
        };
        return faulty ? component : ModelData.Add(given, component, data);
    }

    /// <summary>
    /// Where the record repeats groups that are known to be wrong, the built-in ones take their place.
    /// </summary>
    private IReadOnlyDictionary<string, double> GroupsOf(Compound? builtIn)
    {
        bool asPublished =
            builtIn?.PublishedGroups is { } published
            && published.Count == groups.Count
            && !published.Except(groups).Any();
        return asPublished ? builtIn!.Component.UnifacGroups : UnifacTable.ByName(groups) ?? [];
    }
}
