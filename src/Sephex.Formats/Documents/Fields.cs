using Sephex.Formats.Quantities;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Documents;

/// <summary>A map with fixed keys. It remembers which keys were asked for: those are the known ones.</summary>
internal sealed class Fields(Value map)
{
    private readonly OrderedDictionary<string, KeyedValue> entries = map.Entries();
    private readonly List<string> known = [];

    public Value Map => map;

    /// <summary>Null when the key is absent or has no value.</summary>
    public Value? this[string key]
    {
        get
        {
            known.Add(key);
            bool hasValue = entries.TryGetValue(key, out KeyedValue entry) && !entry.Value.IsEmpty;
            return hasValue ? entry.Value : null;
        }
    }

    /// <summary>Whether the key stands in the map, with a value or without. Asking does not make it known.</summary>
    public bool Has(string key) => entries.ContainsKey(key);

    /// <summary>Null, with a fault, when the key is absent or has no value.</summary>
    /// <param name="key">The key.</param>
    /// <param name="what">Ends the remedy "Give …".</param>
    public Value? Required(string key, string what)
    {
        Value? value = this[key];

        // What is no map has been reported as such, and lacks no key.
        bool mayHoldKeys = map.Node is MapNode || map.IsEmpty;
        if (value is null && mayHoldKeys)
        {
            Place place = entries.TryGetValue(key, out KeyedValue entry) ? entry.Place : map.Node.Place;
            map.Reading.Fail(map.PathOf(key), place, "is missing", $"Give {what}");
        }

        return value;
    }

    public double? Number(string key, Dimension dimension) => this[key]?.Number(dimension);

    /// <summary>NaN, with a fault, when there is none.</summary>
    public double RequiredNumber(string key, Dimension dimension)
    {
        string inUnit = dimension.Unit.Length > 0 ? $" in {dimension.BareUnit}" : "";
        Value? value = Required(key, $"the {dimension.Name}{inUnit}");
        return value?.Number(dimension) ?? double.NaN;
    }

    /// <summary>Empty, with a fault, when there is none.</summary>
    public string RequiredText(string key, string what) => Required(key, what)?.Text() ?? "";

    /// <summary>The items under a key that maps the user's names to maps with fixed keys.</summary>
    public IReadOnlyList<T> Named<T>(string key, Func<string, Fields, T> read)
    {
        if (this[key] is not Value section)
        {
            return [];
        }

        T ReadItem(string name, Value item) => item.Keys(fields => read(name, fields));

        return [.. section.Named(ReadItem).Values];
    }

    /// <summary>Makes a fault of each key that was never asked for.</summary>
    public void ReportUnknownKeys()
    {
        map.Reading.OnKeys?.Invoke(map.Path, known);
        foreach ((string key, KeyedValue entry) in entries)
        {
            if (!known.Contains(key))
            {
                ReportUnknownKey(key, entry);
            }
        }
    }

    private void ReportUnknownKey(string key, KeyedValue entry)
    {
        string[] candidates = [.. known.Distinct()];
        string remedy = Suggest(key, candidates);
        map.Reading.Fail(entry.Value.Path, entry.Place, $"unknown key {Quote(key)}", remedy);
        foreach (string candidate in candidates)
        {
            bool isSuggested = remedy.EndsWith($"'{candidate}'?", StringComparison.Ordinal);
            if (isSuggested && !Has(candidate))
            {
                map.Reading.Misspelt(map.PathOf(candidate));
            }
        }
    }
}
