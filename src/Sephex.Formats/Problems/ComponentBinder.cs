using System.Runtime.CompilerServices;
using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;
using Sephex.Problems.Validation;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Problems;

/// <summary>Reads components. What is not given in place comes from the library, if the problem names one.</summary>
internal sealed class ComponentBinder
{
    /// <summary>A sweep binds one document many times, and reads its library once.</summary>
    private static readonly ConditionalWeakTable<Node, ComponentLibrary> Libraries = [];

    private readonly ComponentLibrary? library;
    private readonly bool forColumns;
    private readonly bool libraryIsMissing;

    public ComponentBinder(Value? named, bool forColumns)
    {
        this.forColumns = forColumns;
        if (named is Value value && value.Text() is { Length: > 0 } && PathOf(value.Node) is string path)
        {
            if (!File.Exists(path))
            {
                value.Fail($"there is no file {Quote(path)}", "Give the library's path, relative to the problem file");
                value.Reading.Misspelt("components");
                libraryIsMissing = true;
                return;
            }

            library = Libraries.GetValue(value.Node, _ => new ComponentLibrary(path));
        }
    }

    /// <summary>The file that the value of <c>component_library</c> names.</summary>
    public static string? PathOf(Node? node) =>
        node is ScalarNode { Text: string file }
            ? Path.Combine(Path.GetDirectoryName(node.Place.File) ?? "", file)
            : null;

    public Component Bind(string name, Fields fields)
    {
        Value? lookup = fields["lookup"],
            heat = fields["heat_of_vaporisation"],
            capacity = fields["specific_heat"];
        Component component = new()
        {
            Name = name,
            MolarMass = fields.Number("molar_mass", Dimension.MolarMass),
            VapourPressure = fields["vapour_pressure"]?.Keys(BindCurve),
            HeatOfVaporisationCurve = heat?.Node is MapNode ? heat.Value.Keys(BindCurve) : null,
            BoilingPoint = fields.Number("boiling_point", Dimension.Temperature),
            CriticalTemperature = fields.Number("critical_temperature", Dimension.Temperature),
            LiquidDensity = fields.Number("liquid_density", Dimension.Density),
        };
        bool whole =
            capacity is not null
            && (!forColumns || (component is { MolarMass: not null, VapourPressure: not null } && heat is not null));
        bool needed = lookup is not null || (library is not null && !whole);
        LibraryRecord? record = Find(lookup?.Text() ?? name, fields.Map, needed);
        if (record is null && (needed || libraryIsMissing))
        {
            // The fault has been reported. A stand-in keeps each molar flow from being another.
            component = component with { MolarMass = 1 };
        }

        double? molarMass = component.MolarMass ?? record?.Complete(component, (_, _) => { }).MolarMass;
        component = component with
        {
            SpecificHeat = capacity?.ByMass(Dimension.SpecificHeat, molarMass),
            HeatOfVaporisation = heat?.Node is MapNode ? null : heat?.ByMass(Dimension.SpecificEnergy, molarMass),
        };
        return record?.Complete(component, (fault, key) =>
            fields.Map.Fail($"{Quote(record.Name!)} at {record.Place} cannot be used: {fault}", $"Give {key} here")
        )
            ?? component;
    }

    /// <summary>The two usual forms of Antoine's equation, in powers of ten, become equation 10.</summary>
    private static Correlation BindCurve(Fields fields)
    {
        Value? equation = fields.Required(
            "equation",
            "antoine (log10, bar, K), antoine-mmhg (log10, mmHg, °C) or ChemSep's equation number (Pa or J/kmol, K)"
        );
        bool numbered = int.TryParse(
            (equation?.Node as ScalarNode)?.Text,
            System.Globalization.CultureInfo.InvariantCulture,
            out int number
        );
        (double Pascal, double Zero)? antoine = numbered
            ? null
            : equation?.Choice(("antoine", (1e5, 0.0)), ("antoine-mmhg", (101_325.0 / 760, FaultList.AbsoluteZero)));
        double Constant(string key) =>
            key is "b" or "c" && (antoine is not null || number == 10)
                ? fields.RequiredNumber(key, Dimension.Number)
                : fields.Number(key, Dimension.Number) ?? 0;
        Correlation curve = new()
        {
            Equation = numbered ? number : 10,
            A = fields.RequiredNumber("a", Dimension.Number),
            B = Constant("b"),
            C = Constant("c"),
            D = Constant("d"),
            E = Constant("e"),
            MinTemperature = fields.Number("min_temperature", Dimension.Temperature),
            MaxTemperature = fields.Number("max_temperature", Dimension.Temperature),
        };
        if (curve.Equation == 10 && (curve.D != 0 || curve.E != 0))
        {
            fields.Map.Fail(
                "Antoine's equation has only the constants a, b and c",
                "Remove d and e, or use equation 101"
            );
        }

        return antoine is (double pascal, double zero)
            ? curve with
            {
                A = (curve.A * Math.Log(10)) + Math.Log(pascal),
                B = curve.B * Math.Log(10),
                C = curve.C + zero,
            }
            : curve;
    }

    private LibraryRecord? Find(string name, Value where, bool needed)
    {
        LibraryRecord[] found = library?.Find(name) ?? [];
        if (found.Length == 1 || !needed)
        {
            return found.Length == 1 ? found[0] : null;
        }

        (string message, string remedy) =
            library is null ? ("there is no library to look it up in", $"Name one under {ComponentLibrary.Key}")
            : found.Length > 1
                ? (
                    $"{Quote(name)} fits {List(found.Select(record => $"{Quote(record.Name!)} at {record.Place}"))}",
                    "Give a name or CAS number that fits one under lookup, or the properties here"
                )
            : (
                $"the library has no {Quote(name)}",
                $"The nearest names are {List(Nearest(name, library.Names, 4).Select(Quote))}; give one or a CAS number under lookup, or the properties here"
            );
        where.Fail(message, remedy);
        return null;
    }
}
