using Sephex.Formats.Documents;

namespace Sephex.Formats.Problems;

/// <summary>Joins the sections that a stream table gives to those that a problem has of its own.</summary>
internal static class TableSections
{
    public const string Exchangers = "exchangers";
    public const string CostBasis = "cost_basis";

    private const string Forbidden = "forbidden";

    private static readonly string[] CostKeys = ["fixed_cost", "area_cost", "area_exponent", "heaters", "coolers"];

    /// <summary>A cost law is a whole, so with any part of one the problem takes no part of the table's.</summary>
    public static bool HasExchangerCosts(IEnumerable<MapEntry> problem)
    {
        MapNode? exchangers = problem.FirstOrDefault(entry => entry.Key == Exchangers)?.Value as MapNode;
        return CostKeys.Any(key => HasValue(exchangers?[key]));
    }

    /// <summary>Items and forbidden matches are added. Of a setting that both have, the problem's counts.</summary>
    public static void Join(List<MapEntry> problem, MapEntry section)
    {
        MapEntry? own = problem.Find(entry => entry.Key == section.Key);
        if (own is null)
        {
            problem.Add(section);
            return;
        }

        if (own.Value is not MapNode && HasValue(own.Value))
        {
            // The binder will refuse it.
            return;
        }

        MapNode ownKeys = own.Value as MapNode ?? new MapNode(own.Place, []);
        List<MapEntry> entries = [.. ownKeys.Entries];
        foreach (MapEntry entry in ((MapNode)section.Value).Entries)
        {
            if (section.Key is Exchangers or CostBasis)
            {
                AddSetting(entries, entry);
            }
            else
            {
                entries.Add(entry);
            }
        }

        problem[problem.IndexOf(own)] = own with { Value = ownKeys with { Entries = entries } };
    }

    private static bool HasValue(Node? node) => node is not (null or ScalarNode { Text: null });

    private static void AddSetting(List<MapEntry> entries, MapEntry setting)
    {
        int index = entries.FindIndex(entry => entry.Key == setting.Key);
        if (index < 0)
        {
            entries.Add(setting);
        }
        else if (!HasValue(entries[index].Value))
        {
            entries[index] = setting;
        }
        else if (setting.Key == Forbidden)
        {
            Node own = entries[index].Value;
            entries[index] = entries[index] with
            {
                Value = new ListNode(own.Place, [.. ItemsOf(own), .. ItemsOf(setting.Value)]),
            };
        }
    }

    /// <summary>A single item may stand without brackets.</summary>
    private static IReadOnlyList<Node> ItemsOf(Node node) => node is ListNode list ? list.Items : [node];
}
