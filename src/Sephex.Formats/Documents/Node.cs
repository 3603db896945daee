namespace Sephex.Formats.Documents;

/// <summary>Where something stands in a file. Lines (or rows) and columns count from 1; 0 means that there is none.</summary>
internal sealed record Place(string File, int Line = 0, int Column = 0)
{
    public string? Sheet { get; init; }

    /// <summary>Whether the column counts cells, not characters.</summary>
    public bool IsTable { get; init; }

    public string ColumnName => Letters(Column);

    public string Address =>
        Line == 0 ? $"column {ColumnName}"
        : Column == 0 ? $"row {Line}"
        : $"cell {ColumnName}{Line}";

    public override string ToString() =>
        (Sheet, Line, Column) switch
        {
            (null, 0, 0) => File,
            (null, 0, _) => $"{File}, {Address}",
            (null, _, 0) => $"{File}:{Line}",
            (null, _, _) => IsTable ? $"{File}:{Line}, {Address}" : $"{File}:{Line}:{Column}",
            (_, 0, 0) => $"{File}, sheet '{Sheet}'",
            _ => $"{File}, sheet '{Sheet}', {Address}",
        };

    private static string Letters(int column) =>
        column <= 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));
}

/// <summary>A part of an input, whatever format it came in, with its place.</summary>
internal abstract record Node(Place Place)
{
    public string Description =>
        this switch
        {
            ScalarNode { Text: string text } => Sephex.Text.Wording.Quote(text),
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

    public static ScalarNode Quantity(Place place, double number, string unit) =>
        new(place, FormattableString.Invariant($"{number:R} {unit}").Trim());
}

internal sealed record ListNode(Place Place, IReadOnlyList<Node> Items) : Node(Place);

/// <summary>Keys in the order of the file, duplicates included.</summary>
internal sealed record MapNode(Place Place, IReadOnlyList<MapEntry> Entries) : Node(Place)
{
    public Node? this[string key] => Entries.FirstOrDefault(entry => entry.Key == key)?.Value;
}

internal sealed record MapEntry(string Key, Place Place, Node Value);
