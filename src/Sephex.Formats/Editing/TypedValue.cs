using System.Globalization;
using Sephex.Formats.Documents;
using Entry = System.Collections.Generic.KeyValuePair<string, Sephex.Formats.Editing.TypedValue>;

namespace Sephex.Formats.Editing;

/// <summary>A part of a problem file as it was typed, right or wrong: a text, a list, keys, or nothing.</summary>
public sealed class TypedValue
{
    internal static readonly TypedValue Nothing = new();

    private TypedValue() { }

    /// <summary>A name, or a number with its unit; null for anything else.</summary>
    public string? Text { get; private init; }

    /// <summary>Null unless it is a list.</summary>
    public IReadOnlyList<TypedValue>? Items { get; private init; }

    /// <summary>Its keys in the order of the file; null unless it has the form of keys.</summary>
    public IReadOnlyList<Entry>? Entries { get; private init; }

    /// <summary>Whether nothing stands after its key.</summary>
    public bool IsNothing => Text is null && Items is null && Entries is null;

    /// <summary>The value under a key, or the item with that index from "0"; null when there is none.</summary>
    public TypedValue? this[string step] =>
        Items is null
            ? Entries?.FirstOrDefault(entry => entry.Key == step).Value
            : Items.ElementAtOrDefault(IndexOf(step));

    /// <summary>A name, or a number with or without a unit.</summary>
    public static TypedValue Of(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new TypedValue { Text = text };
    }

    /// <summary>A list.</summary>
    public static TypedValue ListOf(params IEnumerable<TypedValue> items) => new() { Items = [.. items] };

    /// <summary>Keys with their values.</summary>
    public static TypedValue KeysOf(params IEnumerable<(string Key, TypedValue Value)> entries) =>
        new() { Entries = [.. entries.Select(entry => new Entry(entry.Key, entry.Value))] };

    /// <summary>The value that some steps lead to; null when there is none.</summary>
    public TypedValue? At(params IEnumerable<string> path) =>
        path.Aggregate((TypedValue?)this, (value, step) => value?[step]);

    /// <summary>On one line, as YAML. Values that are typed alike give the same text.</summary>
    public override string ToString() => Notation.Yaml.Line(this);

    /// <summary>Negative for a step that is no index.</summary>
    internal static int IndexOf(string step) =>
        int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int index) ? index : -1;

    internal static TypedValue Of(Node node) =>
        node switch
        {
            ListNode list => ListOf(list.Items.Select(Of)),
            MapNode map => KeysOf(map.Entries.Select(entry => (entry.Key, Of(entry.Value)))),
            ScalarNode { Text: string text } => Of(text),
            _ => Nothing,
        };

    /// <summary>A copy with another value at the path, or without one. Keys on the way are added.</summary>
    internal TypedValue With(ReadOnlySpan<string> path, TypedValue? value)
    {
        string step = path[0];
        TypedValue? child = path.Length == 1 ? value : (this[step] ?? Nothing).With(path[1..], value);
        if (Items is not null)
        {
            int index = IndexOf(step);
            ArgumentOutOfRangeException.ThrowIfNegative(index, nameof(path));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(index, Items.Count, nameof(path));
            TypedValue[] item = child is null ? [] : [child];
            return ListOf([.. Items.Take(index), .. item, .. Items.Skip(index + 1)]);
        }

        return WithEntry(step, child is null ? [] : [new Entry(step, child)]);
    }

    /// <summary>A copy in which one of its own keys has another name.</summary>
    internal TypedValue Renamed(string key, string name) => WithEntry(key, [new Entry(name, this[key]!)]);

    private TypedValue WithEntry(string key, Entry[] replacement)
    {
        IReadOnlyList<Entry> entries = Entries ?? [];
        int before = entries.TakeWhile(entry => entry.Key != key).Count();
        return new TypedValue { Entries = [.. entries.Take(before), .. replacement, .. entries.Skip(before + 1)] };
    }
}
