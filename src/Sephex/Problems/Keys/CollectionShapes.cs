using System.Collections;

namespace Sephex.Problems.Keys;

/// <summary>A list, whatever the type of its items.</summary>
internal abstract class ListShape(Shape item) : Shape
{
    public Shape Item => item;

    public override Section? InnerSection => item.InnerSection;

    public override Quantity? InnerQuantity => item.InnerQuantity;

    public static List<object> ItemsOf(object list) => [.. ((IEnumerable)list).Cast<object>()];

    /// <summary>The items as the property keeps them.</summary>
    public abstract object Collect(List<object> items);
}

/// <summary>Numbers, names or sections in a list, kept as an <see cref="IReadOnlyList{T}"/>.</summary>
internal sealed class ListOf<TItem>(Shape item) : ListShape(item)
{
    public override object Collect(List<object> items) => items.Cast<TItem>().ToArray();

    public override bool Describes(object value) => value is IReadOnlyList<TItem>;
}

/// <summary>One entry of a map whose keys are the user's names.</summary>
internal sealed record NamedValue(string Name, object Value);

/// <summary>A map whose keys are the user's names, whatever the type of its items.</summary>
internal abstract class NamedShape(Shape item) : Shape
{
    public Shape Item => item;

    /// <summary>Whether each name must be that of a component.</summary>
    public bool IsByComponent { get; init; }

    public override Section? InnerSection => item.InnerSection;

    public override Quantity? InnerQuantity => item.InnerQuantity;

    public abstract List<NamedValue> EntriesOf(object map);

    /// <summary>The entries as the property keeps them.</summary>
    public abstract object Collect(List<NamedValue> entries);
}

/// <summary>Sections by name, kept as an <see cref="IReadOnlyList{T}"/> of records that know their names.</summary>
internal sealed class ItemsByName<TItem>(Section section) : NamedShape(section)
    where TItem : class
{
    private Key ItemName => InnerSection!.ItemName!;

    public override List<NamedValue> EntriesOf(object map)
    {
        List<NamedValue> entries = [];
        foreach (TItem item in (IReadOnlyList<TItem>)map)
        {
            entries.Add(new NamedValue((string)ItemName.ValueIn(item)!, item));
        }

        return entries;
    }

    public override object Collect(List<NamedValue> entries)
    {
        List<TItem> items = [];
        foreach (NamedValue entry in entries)
        {
            items.Add((TItem)ItemName.With(entry.Value, entry.Name));
        }

        return items.AsReadOnly();
    }

    public override bool Describes(object value) => value is IReadOnlyList<TItem>;
}

/// <summary>Values by name, kept as an <see cref="IReadOnlyDictionary{TKey, TValue}"/> in the file's order.</summary>
internal sealed class ValuesByName<TValue>(Shape item) : NamedShape(item)
    where TValue : notnull
{
    public override List<NamedValue> EntriesOf(object map)
    {
        List<NamedValue> entries = [];
        foreach (KeyValuePair<string, TValue> entry in (IReadOnlyDictionary<string, TValue>)map)
        {
            entries.Add(new NamedValue(entry.Key, entry.Value));
        }

        return entries;
    }

    public override object Collect(List<NamedValue> entries)
    {
        OrderedDictionary<string, TValue> values = [];
        foreach (NamedValue entry in entries)
        {
            values.Add(entry.Name, (TValue)entry.Value);
        }

        return values;
    }

    public override bool Describes(object value) => value is IReadOnlyDictionary<string, TValue>;
}
