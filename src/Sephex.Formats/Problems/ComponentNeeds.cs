using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;

namespace Sephex.Formats.Problems;

/// <summary>
/// What a problem asks of its components, as far as can be told before they are read. A component of which nothing is
/// asked, such as the A of a textbook problem, is not looked up.
/// </summary>
internal sealed class ComponentNeeds
{
    private readonly bool forHeat;
    private readonly HashSet<string> fed = [];
    private readonly HashSet<string> byMoles = [];

    public ComponentNeeds(Fields root)
    {
        MapNode? keys = root.Map.Node as MapNode;
        ForColumns = root.Has("columns");
        forHeat = keys?["exchangers"] is MapNode || keys?["utilities"] is MapNode { Entries.Count: > 0 };
        foreach (MapEntry flow in FlowsIn(keys?["feeds"]))
        {
            if (!IsZero(flow.Value))
            {
                fed.Add(flow.Key);
            }
        }

        foreach (MapEntry flow in FlowsIn(keys?["feeds"]).Concat(FlowsIn(keys?["products"])))
        {
            if (IsMolar(flow.Value))
            {
                byMoles.Add(flow.Key);
            }
        }
    }

    public bool ForColumns { get; }

    /// <summary>What a component that is not looked up must give.</summary>
    public string InWords
    {
        get
        {
            if (ForColumns)
            {
                return "what generated columns need: "
                    + "molar_mass, vapour_pressure, heat_of_vaporisation and specific_heat,";
            }

            return byMoles.Count == 0 ? "its specific_heat" : "its molar_mass and specific_heat";
        }
    }

    /// <summary>Whether a component lacks something that this problem will ask for.</summary>
    public bool IsUnmet(string name, bool isComplete, bool hasMolarMass)
    {
        bool lacksProperties = !isComplete && (ForColumns || forHeat) && fed.Contains(name);
        return lacksProperties || (!hasMolarMass && byMoles.Contains(name));
    }

    private static IEnumerable<MapEntry> EntriesOf(Node? node) => (node as MapNode)?.Entries ?? [];

    private static IEnumerable<MapEntry> FlowsIn(Node? items) =>
        EntriesOf(items).SelectMany(item => EntriesOf((item.Value as MapNode)?["flows"]));

    private static bool IsZero(Node flow) =>
        flow is ScalarNode { Text: string text }
        && double.TryParse(
            QuantityText.Split(text).Number,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        )
        && number == 0;

    /// <summary>A flow, or either of its bounds.</summary>
    private static bool IsMolar(Node flow) =>
        flow is ScalarNode { Text: string text }
            ? text.Contains("mol", StringComparison.OrdinalIgnoreCase)
            : EntriesOf(flow).Any(bound => IsMolar(bound.Value));
}
