using Sephex.Formats.Quantities;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Documents;

/// <summary>A map with fixed keys. It remembers which keys were asked for: those are the known ones.</summary>
internal sealed class Fields(Value map)
{
    private readonly OrderedDictionary<string, (Place Place, Value Value)> entries = map.Entries();
    private readonly List<string> known = [];

    public Value Map => map;

    /// <summary>Null when the key is absent or has no value.</summary>
    public Value? this[string key]
    {
        get
        {
            known.Add(key);
            return entries.TryGetValue(key, out (Place, Value Value) entry) && !entry.Value.IsEmpty
                ? entry.Value
                : null;
        }
    }

    public bool Has(string key) => entries.ContainsKey(key);

    public Value? Required(string key, string what)
    {
        Value? value = this[key];
        if (value is null && (map.Node is MapNode || map.IsEmpty))
        {
            map.Reading.Fail(
                map.PathOf(key),
                entries.TryGetValue(key, out (Place Place, Value) entry) ? entry.Place : map.Node.Place,
                "is missing",
                $"Give {what}"
            );
        }

        return value;
    }

    public double? Number(string key, Dimension dimension) => this[key]?.Number(dimension);

    public double RequiredNumber(string key, Dimension dimension) =>
        Required(key, $"the {dimension.Name}{(dimension.Unit.Length > 0 ? " in " + dimension.BareUnit : "")}")
            ?.Number(dimension)
        ?? double.NaN;

    public string RequiredText(string key, string what) => Required(key, what)?.Text() ?? "";

    public IReadOnlyList<T> Named<T>(string key, Func<string, Fields, T> read) =>
        [
            .. this[key]?.Named((name, value) => value.Keys(fields => read(name, fields))).Values
                ?? Enumerable.Empty<T>(),
        ];

    public IReadOnlyList<T> Listed<T>(string key, Func<Fields, T> read) =>
        this[key]?.Items(item => item.Keys(read)) ?? [];

    public void ReportUnknownKeys()
    {
        map.Reading.OnKeys?.Invoke(map.Path, known);
        foreach ((string key, (Place place, Value value)) in entries.Where(entry => !known.Contains(entry.Key)))
        {
            string[] candidates = [.. known.Distinct()];
            string remedy = Suggest(key, candidates);
            map.Reading.Fail(value.Path, place, $"unknown key {Quote(key)}", remedy);
            foreach (
                string meant in candidates.Where(candidate =>
                    !Has(candidate) && remedy.EndsWith($"'{candidate}'?", StringComparison.Ordinal)
                )
            )
            {
                map.Reading.Misspelt(map.PathOf(meant));
            }
        }
    }
}
