namespace Sephex.Formats.Editing;

/// <summary>Where a value stands in a text, counted in characters. An alias has no members.</summary>
/// <param name="Start">Its first character, after any anchor.</param>
/// <param name="End">Just after its last.</param>
internal sealed record Extent(int Start, int End)
{
    /// <summary>The entries or items that are written out in it; null unless it is a map or a list.</summary>
    public IReadOnlyList<Member>? Members { get; init; }

    public bool IsList { get; init; }

    public bool HasBrackets { get; init; }

    /// <summary>Whether its members are told apart by their lines and indentation.</summary>
    public bool IsBlock => Members is not null && !HasBrackets;

    /// <summary>The place among its members of the one that a step leads to; negative for none.</summary>
    public int IndexOf(string step)
    {
        int index = IsList ? TypedValue.IndexOf(step) : Members!.TakeWhile(member => member.Key != step).Count();
        return index < Members!.Count ? index : -1;
    }
}

/// <summary>An entry of a map, or an item of a list.</summary>
/// <param name="Key">Null for an item.</param>
/// <param name="Start">Its key, its dash, or else its value.</param>
/// <param name="KeyEnd">Just after its key or dash.</param>
/// <param name="Value">What follows.</param>
internal sealed record Member(string? Key, int Start, int KeyEnd, Extent Value);
