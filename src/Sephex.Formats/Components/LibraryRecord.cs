using Sephex.Formats.Documents;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Formats.Components;

/// <summary>One compound of a ChemSep file. Only what a problem takes from it is judged.</summary>
internal sealed class LibraryRecord(Place place)
{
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
    };

    /// <summary>°C.</summary>
    private const double RoomTemperature = 25;

    /// <summary>The reduced temperature up to which a gas is kept as a liquid under pressure.</summary>
    private const double Liquefiable = 0.9;

    private const int Decimals = 4;

    private static readonly int[] HeatCapacityEquations = [1, 2, 3, 4, 5, 16, 100];
    private static readonly int[] DensityEquations = [1, 2, 3, 4, 5, 100, 105, 106];

    private readonly Dictionary<string, LibraryElement> elements = [];

    public Place Place => place;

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
            Correlation? curve = read.Curve("LiquidHeatCapacityCp", "specific_heat", HeatCapacityEquations);
            double? toKilojoulesPerKilogram = 1 / Physical.JoulesPerKilojoule / component.MolarMass;
            component = component with { SpecificHeat = Typical(component, curve, toKilojoulesPerKilogram) };
        }

        if (given.LiquidDensity is null)
        {
            Correlation? curve = read.Curve("LiquidDensity", "liquid_density", DensityEquations, needed: false);
            component = component with { LiquidDensity = Typical(component, curve, component.MolarMass) };
        }

        return component;
    }

    /// <summary>One number for a property of the liquid, times a factor that converts its unit.</summary>
    private static double? Typical(Component component, Correlation? curve, double? factor)
    {
        double? value = curve?.At(curve.Within(TypicalTemperature(component)), component.CriticalTemperature) * factor;
        return value is double known ? Math.Round(known, Decimals) : null;
    }

    /// <summary>The boiling point, or room temperature for a gas that can be liquefied there.</summary>
    private static double TypicalTemperature(Component component)
    {
        if (component.BoilingPoint is not double boiling)
        {
            return RoomTemperature;
        }

        double critical = Physical.Kelvin(component.CriticalTemperature ?? 0);
        bool liquefiable = Physical.Kelvin(RoomTemperature) < Liquefiable * critical;
        return boiling < RoomTemperature && liquefiable ? RoomTemperature : boiling;
    }
}
