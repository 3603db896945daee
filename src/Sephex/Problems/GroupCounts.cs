using System.Collections.ObjectModel;

namespace Sephex.Problems;

/// <summary>
/// A molecule's groups. They compare by content, so that two components with equal properties are equal.
/// </summary>
internal sealed class GroupCounts(IReadOnlyDictionary<string, double> counts)
    : ReadOnlyDictionary<string, double>(new OrderedDictionary<string, double>(counts))
{
    public static GroupCounts None { get; } = new(Empty);

    public override bool Equals(object? other) =>
        other is GroupCounts groups
        && groups.Count == Count
        && this.All(group => groups.TryGetValue(group.Key, out double count) && count == group.Value);

    public override int GetHashCode() => Count;
}
