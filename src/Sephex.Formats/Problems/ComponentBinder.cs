using System.Runtime.CompilerServices;
using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Problems;
using Sephex.Problems.Keys;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Problems;

/// <summary>
/// Reads components. What a problem needs and does not give in place comes from the library that it names, or else from
/// the built-in one.
/// </summary>
internal sealed class ComponentBinder
{
    /// <summary>
    /// For a component whose look-up has failed, so that each of its molar flows is not another fault.
    /// </summary>
    private const double StandInMolarMass = 1;

    private const int NamesToSuggest = 4;

    /// <summary>A sweep binds one document many times, and reads its library once.</summary>
    private static readonly ConditionalWeakTable<Node, ComponentLibrary> Libraries = [];

    private readonly ComponentLibrary? library;
    private readonly bool libraryIsMissing;
    private readonly ComponentNeeds needs;

    /// <param name="libraryName">The value of <c>component_library</c>.</param>
    /// <param name="needs">What the problem asks of its components.</param>
    public ComponentBinder(Value? libraryName, ComponentNeeds needs)
    {
        this.needs = needs;
        if (libraryName is not Value value || value.Text().Length == 0)
        {
            return;
        }

        string path = PathOf(value.Node)!;
        libraryIsMissing = !File.Exists(path);
        if (libraryIsMissing)
        {
            value.Fail($"there is no file {Quote(path)}", "Give the library's path, relative to the problem file");

            // What the components lack follows from this fault, and is not reported.
            value.Reading.Misspelt("components");
            return;
        }

        library = Libraries.GetValue(value.Node, _ => new ComponentLibrary(path));
    }

    /// <summary>The file that the value of <c>component_library</c> names.</summary>
    public static string? PathOf(Node? node)
    {
        if (node is not ScalarNode { Text: string file })
        {
            return null;
        }

        string folder = Path.GetDirectoryName(node.Place.File) ?? "";
        return Path.Combine(folder, file);
    }

    public Component Bind(string name, Fields fields)
    {
        Value? lookup = fields["lookup"];
        bool hasLatentHeat = fields["heat_of_vaporisation"] is not null;
        bool hasSpecificHeat = fields["specific_heat"] is not null;

        // The molar mass may come from the library, so whatever may be given by moles is read after the look-up.
        Key[] keys = Array.FindAll(ComponentKeys.Component.Keys, key => key.Name != "lookup");
        Key[] molarKeys = Array.FindAll(keys, MayBeMolar);
        Component component = (Component)ComponentKeys.Component.Blank with { Name = name };
        component = (Component)KeyBinder.Plain.Fill(component, keys.Except(molarKeys), fields);

        bool suitsColumns = hasLatentHeat && component is { MolarMass: not null, VapourPressure: not null };
        bool isComplete = hasSpecificHeat && (suitsColumns || !needs.ForColumns);
        bool lacksSomething = library is null
            ? needs.IsUnmet(name, isComplete, hasMolarMass: component.MolarMass is not null)
            : !isComplete;
        bool needsRecord = !libraryIsMissing && (lookup is not null || lacksSomething);
        IComponentSource? record = Find(lookup?.Text() ?? name, fields.Map, needsRecord);
        if (record is null && (needsRecord || libraryIsMissing))
        {
            component = component with { MolarMass = StandInMolarMass };
        }

        // The record's faults are passed over here, as those that matter show when it completes the component.
        double? molarMass = component.MolarMass ?? record?.Complete(component, (_, _) => { }).MolarMass;
        foreach (Key key in molarKeys)
        {
            component = (Component)KeyBinder.Plain.Fill(component, key, fields, molarMass: molarMass);
        }

        return record is null ? component : Complete(component, record, fields.Map);
    }

    private static bool MayBeMolar(Key key) => key.Holds.InnerQuantity is { MayBeMolar: true };

    private static Component Complete(Component component, IComponentSource record, Value where)
    {
        void Report(string fault, string key) =>
            where.Fail($"{record.Description} cannot be used: {fault}", $"Give {key} here");

        return record.Complete(component, Report);
    }

    /// <summary>The one record that fits the name. With none or several, a fault if one is needed.</summary>
    private IComponentSource? Find(string name, Value where, bool isNeeded)
    {
        if (library is null)
        {
            return isNeeded ? FindBuiltIn(name, where) : null;
        }

        LibraryRecord[] found = library.Find(name);
        if (found.Length == 1)
        {
            return found[0];
        }

        if (isNeeded)
        {
            ReportFailedLookup(library, name, found, where);
        }

        return null;
    }

    private BuiltInRecord? FindBuiltIn(string name, Value where)
    {
        BuiltInRecord? record = BuiltInRecord.Find(name);
        if (record is null)
        {
            where.Fail(
                BuiltInComponents.Lacks(name),
                $"{BuiltInComponents.NearestTo(name)}; give one or a CAS number under lookup, or {needs.InWords} here"
            );
        }
        else if (record.IsSynonym(name))
        {
            where.Reading.Note(where.Node.Place, $"{Quote(name)} is taken as {record.Description}");
        }

        return record;
    }

    private static void ReportFailedLookup(ComponentLibrary library, string name, LibraryRecord[] found, Value where)
    {
        if (found.Length > 1)
        {
            where.Fail(
                $"{Quote(name)} fits {List(found.Select(record => record.Description))}",
                "Give a name or CAS number that fits one under lookup, or the properties here"
            );
            return;
        }

        string nearest = List(Nearest(name, library.Names, NamesToSuggest).Select(Quote));
        where.Fail(
            $"the library has no {Quote(name)}",
            $"The nearest names are {nearest}; give one or a CAS number under lookup, or the properties here"
        );
    }
}
