using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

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

    private const double Room = 25;

    private readonly Dictionary<string, (string? Value, string? Unit)> elements = [];

    public Place Place => place;

    public string? Name => Text("CompoundID");

    public string? Cas => Text("CAS");

    public void Add(string element, string? value, string? unit) => elements[element] = (value?.Trim(), unit);

    /// <summary>Fills in what <paramref name="given"/> lacks. <paramref name="fail"/> gets each fault, and the key that would mend it.</summary>
    public Component Complete(Component given, Action<string, string> fail)
    {
        double? Read(string element, string key)
        {
            if (
                Units.GetValueOrDefault(element) is string unit
                && elements.GetValueOrDefault(element).Unit is string stated
                && stated != unit
            )
            {
                fail($"its {element} is in {Quote(stated)}, not in {unit}", key);
            }

            if (Text(element) is not string text)
            {
                return null;
            }

            if (
                !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                || !double.IsFinite(number)
            )
            {
                fail($"its {element}, {Quote(text)}, is not a number", key);
            }

            return number;
        }

        double? Temperature(string element, string key) =>
            Read(element, key) is double kelvin ? Math.Round(kelvin + FaultList.AbsoluteZero, 10) : null;
        Correlation? Curve(string element, string key, int[] known, bool needed = true)
        {
            Read(element, key);
            double? equation = Read($"{element}.eqno", key);
            if (equation is null ? needed : !known.Any(number => number == equation))
            {
                fail(
                    equation is null
                        ? $"it has no {element}"
                        : $"its {element} uses equation {Number(equation.Value)}, which is not known",
                    key
                );
                return null;
            }

            double Constant(string name) => Read($"{element}.{name}", key) ?? 0;
            return equation is null
                ? null
                : new Correlation
                {
                    Equation = (int)equation,
                    A = Constant("A"),
                    B = Constant("B"),
                    C = Constant("C"),
                    D = Constant("D"),
                    E = Constant("E"),
                    MinTemperature = Temperature($"{element}.Tmin", key),
                    MaxTemperature = Temperature($"{element}.Tmax", key),
                };
        }

        double? molarMass = given.MolarMass ?? Read("MolecularWeight", "molar_mass");
        double? boiling = given.BoilingPoint ?? Temperature("NormalBoilingPointTemperature", "boiling_point");
        double? critical = given.CriticalTemperature ?? Temperature("CriticalTemperature", "critical_temperature");

        // A liquid's heat capacity and density are each one number: at its boiling point, or for a liquefied gas at room temperature.
        double typical =
            boiling is null
            || (boiling < Room && Numerics.Physical.Kelvin(Room) < 0.9 * Numerics.Physical.Kelvin(critical ?? 0))
                ? Room
                : boiling.Value;
        double? Typical(Correlation? curve, double? factor) =>
            curve?.At(curve.Within(typical), critical) * factor is double value ? Math.Round(value, 4) : null;
        return given with
        {
            MolarMass = molarMass,
            BoilingPoint = boiling,
            CriticalTemperature = critical,
            VapourPressure = given.VapourPressure
                ?? Curve("VaporPressure", "vapour_pressure", Correlation.VapourPressureEquations),
            HeatOfVaporisationCurve = given.HeatOfVaporisationCurve
                ?? (
                    given.HeatOfVaporisation is null
                        ? Curve("HeatOfVaporization", "heat_of_vaporisation", Correlation.HeatOfVaporisationEquations)
                        : null
                ),
            SpecificHeat = given.SpecificHeat
                ?? Typical(Curve("LiquidHeatCapacityCp", "specific_heat", [1, 2, 3, 4, 5, 16, 100]), 0.001 / molarMass),
            LiquidDensity = given.LiquidDensity
                ?? Typical(
                    Curve("LiquidDensity", "liquid_density", [1, 2, 3, 4, 5, 100, 105, 106], needed: false),
                    molarMass
                ),
        };
    }

    private string? Text(string element) =>
        elements.GetValueOrDefault(element).Value is { Length: > 0 } text ? text : null;
}
