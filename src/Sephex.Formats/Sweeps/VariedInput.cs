using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Sweeps;

/// <summary>Puts one value of a variation into the keys of a problem, as if it had been typed there.</summary>
internal sealed class VariedInput(Variation variation, double value)
{
    private readonly Place origin = new(variation.Origin);

    private ScalarNode Value => ScalarNode.Quantity(origin, value, variation.Unit);

    /// <summary>A last key that is absent is added, and the binder then judges it.</summary>
    public MapNode SetIn(MapNode root) => (MapNode)Set(root, variation.Path);

    private static bool LeadsThrough(string path, string key) =>
        path.StartsWith(key, StringComparison.Ordinal) && (path.Length == key.Length || path[key.Length] is '.' or '[');

    private static bool IsNumberOrEmpty(Node node) =>
        node is ScalarNode scalar && (scalar.Text is null || QuantityText.Split(scalar.Text).Number.Length > 0);

    /// <summary>A copy of the node with the value set. The path is what is left of the variation's.</summary>
    private Node Set(Node node, string path)
    {
        if (path.Length == 0)
        {
            return Replace(node);
        }

        return node switch
        {
            ListNode list => SetInList(list, path),
            MapNode map => SetInMap(map, path),
            _ => throw Refuse($"{variation.Path} goes on past a value", "End the path at a number"),
        };
    }

    private ScalarNode Replace(Node node)
    {
        if (IsNumberOrEmpty(node))
        {
            return Value;
        }

        string remedy = "Name a number";
        if (node is MapNode map)
        {
            remedy = Suggest("", [.. map.Entries.Select(entry => $"{variation.Path}.{entry.Key}")], remedy);
        }

        throw Refuse($"{variation.Path} is {node.Description}, not a number", remedy);
    }

    private ListNode SetInList(ListNode list, string path)
    {
        string[] indexAndRest = path.TrimStart('[').Split([']', '.'], 2);
        bool isIndex = int.TryParse(indexAndRest[0], NumberStyles.None, CultureInfo.InvariantCulture, out int index);
        if (!isIndex || index >= list.Items.Count)
        {
            throw Refuse(
                $"{variation.Path} names no item of a list of {list.Items.Count}",
                "Count the items from 0, as in exchangers.matches[0].u"
            );
        }

        string rest = indexAndRest.Length > 1 ? indexAndRest[1].TrimStart('.') : "";
        Node[] items = [.. list.Items];
        items[index] = Set(items[index], rest);
        return list with { Items = items };
    }

    private MapNode SetInMap(MapNode map, string path)
    {
        // A name may hold dots, so the longest key that fits is meant.
        MapEntry? next = map.Entries.Where(entry => LeadsThrough(path, entry.Key)).MaxBy(entry => entry.Key.Length);
        if (next is null)
        {
            return AddTo(map, path);
        }

        string rest = path[next.Key.Length..].TrimStart('.');
        Place place = path == next.Key ? origin : next.Place;
        MapEntry changed = new(next.Key, place, Set(next.Value, rest));
        return new MapNode(map.Place, [.. map.Entries.Select(entry => ReferenceEquals(entry, next) ? changed : entry)]);
    }

    private MapNode AddTo(MapNode map, string path)
    {
        if (path.Contains('.'))
        {
            string unknown = path.Split('.')[0];
            throw Refuse(
                $"{variation.Path}: there is no {Quote(unknown)}",
                Suggest(unknown, [.. map.Entries.Select(entry => entry.Key)])
            );
        }

        return new MapNode(map.Place, [.. map.Entries, new MapEntry(path, origin, Value)]);
    }

    private InvalidInputException Refuse(string message, string remedy) => new(variation.Origin, message, remedy);
}
