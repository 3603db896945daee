using Sephex.Text;

namespace Sephex.Formats.Documents;

/// <summary>A part of an input, whatever format it came in, with its place.</summary>
internal abstract record Node(Place Place)
{
    /// <summary>What a message calls it.</summary>
    public string Description =>
        this switch
        {
            ScalarNode { Text: string text } => Wording.Quote(text),
            ScalarNode => "an empty value",
            ListNode => "a list",
            _ => "a set of keys",
        };
}

/// <summary>A value as it was typed; null when there is none.</summary>
internal sealed record ScalarNode(Place Place, string? Text) : Node(Place)
{
    /// <summary>Tells a writer that this is a name or label, even if it looks like a number.</summary>
    public bool IsText { get; init; }

    /// <summary>A number with all its digits, and its unit if it has one.</summary>
    public static ScalarNode Quantity(Place place, double number, string unit) =>
        new(place, FormattableString.Invariant($"{number:R} {unit}").Trim());
}

/// <summary>Items in the order of the file.</summary>
internal sealed record ListNode(Place Place, IReadOnlyList<Node> Items) : Node(Place);

/// <summary>Keys in the order of the file, duplicates included.</summary>
internal sealed record MapNode(Place Place, IReadOnlyList<MapEntry> Entries) : Node(Place)
{
    /// <summary>The first value under the key, or null.</summary>
    public Node? this[string key] => Entries.FirstOrDefault(entry => entry.Key == key)?.Value;
}

/// <summary>A key, the place of that key, and its value.</summary>
internal sealed record MapEntry(string Key, Place Place, Node Value);
