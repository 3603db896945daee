using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Reports.Summaries;

/// <summary>Keys and their values as the summary of a problem shows them, in the units of bare numbers.</summary>
internal static class KeyText
{
    /// <summary>Enough to show a typed number as it was typed.</summary>
    public const int Digits = 6;

    /// <summary>Empty for a key that has no value.</summary>
    public static string Of(Section section, Key key, object record, int digits = Digits) =>
        section.ShownValue(key, record) is object value ? Of(key.Holds, value, digits) : "";

    public static string Of(Bounds bounds) =>
        bounds switch
        {
            { IsExact: true } => Number(bounds.Min),
            { Min: null, Max: null } => "any",
            { Max: null } => $"≥ {Number(bounds.Min)}",
            { Min: null } => $"≤ {Number(bounds.Max)}",
            _ => $"{Number(bounds.Min)} to {Number(bounds.Max)}",
        };

    /// <summary>A phrase that <paramref name="shows"/> some keys of a record, and any others in brackets.</summary>
    public static string Phrase(string phrase, Section section, object record, params string[] shows)
    {
        string others = OfSection(section, record, shows);
        return others.Length == 0 ? phrase : $"{phrase} ({others})";
    }

    public static string Number(double? value) => Cells.Number(value, Digits);

    /// <summary>Such as "Film kW/(m² K)".</summary>
    public static TextColumn HeadingOf(Key key)
    {
        string heading = $"{key.Caption} {UnitOf(key)}".TrimEnd();
        return new TextColumn(heading, IsRightAligned: key.Holds is Quantity or WholeNumber);
    }

    /// <summary>Such as "film coefficient, kW/(m² K)".</summary>
    public static string LabelOf(Key key)
    {
        string label = char.ToLowerInvariant(key.Caption[0]) + key.Caption[1..];
        string unit = UnitOf(key);
        return unit.Length == 0 ? label : $"{label}, {unit}";
    }

    /// <summary>The summary's first lines say that costs are per period.</summary>
    private static string UnitOf(Key key) =>
        key.Holds.InnerQuantity?.Measure == Measure.Cost ? "" : Measures.UnitOf(key.Holds);

    private static string Of(Shape shape, object value, int digits) =>
        shape switch
        {
            Quantity => Cells.Number((double)value, digits),
            Amount => Of((Bounds)value),
            WholeNumber => Number((int)value),
            Label => (string)value,
            Flag => (bool)value ? "yes" : "no",
            Choice choice => choice.WordFor(value),
            Either either => Of(either.ShapeOf(value), value, digits),
            Section section => OfSection(section, value),
            ListShape list => Join(list, ListShape.ItemsOf(value).Select(item => Of(list.Item, item, digits))),
            NamedShape named => OfEntries(named, named.EntriesOf(value), digits),
            _ => throw new ArgumentException("The shape has no text.", nameof(shape)),
        };

    private static string OfSection(Section section, object record, params string[] omitted)
    {
        List<string> parts = [];
        foreach (Key key in section.Keys.ExceptBy(omitted, key => key.Name))
        {
            string text = Of(section, key, record);
            if (text.Length > 0)
            {
                parts.Add($"{key.Name} {text} {UnitOf(key)}".TrimEnd());
            }
        }

        return string.Join(", ", parts);
    }

    private static string OfEntries(NamedShape named, List<NamedValue> entries, int digits) =>
        Join(named, entries.Select(entry => $"{entry.Name} {Of(named.Item, entry.Value, digits)}"));

    /// <summary>Sections have commas of their own.</summary>
    private static string Join(Shape collection, IEnumerable<string> items) =>
        string.Join(collection.InnerSection is null ? ", " : "; ", items);
}
