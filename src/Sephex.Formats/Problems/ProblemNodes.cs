using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Problems;

/// <summary>
/// A problem as the keys of its file, in bare units, for the writers of YAML and workbooks. What is absent or empty is
/// left out.
/// </summary>
internal static class ProblemNodes
{
    private static readonly Place Nowhere = new("");

    public static MapNode Of(Problem problem) => Of(ProblemKeys.Root, problem);

    public static MapNode Of(Section section, object record)
    {
        List<MapEntry> entries = [];
        foreach (Key key in section.Keys)
        {
            if (section.ShownValue(key, record) is not object value)
            {
                continue;
            }

            Node node = NodeOf(key.Holds, value);
            bool isEmptyList = node is ListNode { Items.Count: 0 };
            bool hasNoNames = key.Holds is NamedShape && node is MapNode { Entries.Count: 0 };
            if (!isEmptyList && !hasNoNames)
            {
                entries.Add(Entry(key.Name, node));
            }
        }

        return new MapNode(Nowhere, entries);
    }

    public static MapEntry Entry(string key, Node value) => new(key, Nowhere, value);

    public static ScalarNode Text(string text) => new(Nowhere, text) { IsText = true };

    private static Node NodeOf(Shape shape, object value) =>
        shape switch
        {
            Quantity => Number((double)value),
            Amount => NodeOf((Bounds)value),
            WholeNumber => Number((int)value),
            Label => Text((string)value),
            Flag => new ScalarNode(Nowhere, (bool)value ? "true" : "false"),
            Choice choice => Text(choice.WordFor(value)),
            Either either => NodeOf(either.ShapeOf(value), value),
            Section section => Of(section, value),
            ListShape list => ListOf(list.Item, ListShape.ItemsOf(value)),
            NamedShape named => MapOf(named.Item, named.EntriesOf(value)),
            _ => throw new ArgumentException("The shape has no writer.", nameof(shape)),
        };

    private static ListNode ListOf(Shape itemShape, List<object> items) =>
        new(Nowhere, items.ConvertAll(item => NodeOf(itemShape, item)));

    private static MapNode MapOf(Shape itemShape, List<NamedValue> entries) =>
        new(Nowhere, entries.ConvertAll(entry => Entry(entry.Name, NodeOf(itemShape, entry.Value))));

    private static Node NodeOf(Bounds bounds)
    {
        if (bounds.IsExact)
        {
            return Number(bounds.Min!.Value);
        }

        List<MapEntry> ends = [];
        if (bounds.Min is double min)
        {
            ends.Add(Entry(Amount.Min, Number(min)));
        }

        if (bounds.Max is double max)
        {
            ends.Add(Entry(Amount.Max, Number(max)));
        }

        return new MapNode(Nowhere, ends);
    }

    private static ScalarNode Number(double number) => new(Nowhere, number.ToString("R", CultureInfo.InvariantCulture));
}
