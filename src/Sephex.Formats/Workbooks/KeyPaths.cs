using Sephex.Formats.Documents;

namespace Sephex.Formats.Workbooks;

/// <summary>Finds and puts values by their paths, since a sheet is flat and the keys of a problem are nested.</summary>
internal static class KeyPaths
{
    public static Node? At(this MapNode map, string[] path)
    {
        Node? node = map;
        foreach (string key in path)
        {
            node = (node as MapNode)?[key];
        }

        return node;
    }

    public static MapNode With(this MapNode map, IEnumerable<MapEntry> more) =>
        map with
        {
            Entries = [.. map.Entries, .. more],
        };

    /// <summary>Makes the maps on the way. A key that is put twice stands twice, which the binder reports.</summary>
    public static void Put(this List<MapEntry> entries, ReadOnlySpan<string> path, Node value)
    {
        string key = path[0];
        if (path.Length == 1)
        {
            entries.Add(new MapEntry(key, value.Place, value));
            return;
        }

        MapNode? existing = (MapNode?)entries.Find(entry => entry.Key == key)?.Value;
        List<MapEntry> inner = [.. existing?.Entries ?? []];
        inner.Put(path[1..], value);
        entries.RemoveAll(entry => entry.Key == key);
        entries.Add(new MapEntry(key, value.Place, new MapNode(value.Place, inner)));
    }

    /// <summary>Gives more keys to each item of a section, if that section is there.</summary>
    public static void ExtendItems(this List<MapEntry> root, string section, Func<MapEntry, IEnumerable<MapEntry>> more)
    {
        MapEntry Extend(MapEntry item) => item with { Value = ((MapNode)item.Value).With(more(item)) };

        if (root.Find(entry => entry.Key == section) is { Value: MapNode items } found)
        {
            MapNode extended = items with { Entries = [.. items.Entries.Select(Extend)] };
            root[root.IndexOf(found)] = found with { Value = extended };
        }
    }
}
