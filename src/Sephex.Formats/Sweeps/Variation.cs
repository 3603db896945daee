using Sephex.Problems;

namespace Sephex.Formats.Sweeps;

/// <summary>One input of a problem, and the values that it is to take.</summary>
public sealed record Variation
{
    internal const int MostPoints = 10_000;

    private const string UsualOrigin = "the variation";

    /// <summary>
    /// The keys of the problem file that lead to a number, such as <c>utilities.Steam.price</c> or
    /// <c>exchangers.matches[0].u</c>. The last key may be one that the file leaves out.
    /// </summary>
    public required string Path { get; init; }

    /// <summary>From 1 to 10,000 values.</summary>
    public required IReadOnlyList<double> Values { get; init; }

    /// <summary>The unit of the values, such as <c>$/GJ</c>; empty for the key's bare unit.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Where the user gave it. A fault in the path or a value has this as its location.</summary>
    public string Origin { get; init; } = UsualOrigin;

    internal string Label => Unit.Length > 0 ? $"{Path} ({Unit})" : Path;

    /// <summary>
    /// Reads <c>PATH=FROM:TO:STEPS</c>, where STEPS counts evenly spaced points, both ends included. The ends may
    /// carry a unit.
    /// </summary>
    /// <param name="text">Such as <c>utilities.Steam.price=5:20:16</c>.</param>
    /// <param name="origin">Becomes <see cref="Origin"/>.</param>
    /// <exception cref="InvalidInputException">The text is no such range.</exception>
    public static Variation Parse(string text, string? origin = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new VariationParser(origin ?? UsualOrigin).Parse(text);
    }

    internal void ThrowIfInvalid()
    {
        ArgumentNullException.ThrowIfNull(Path);
        ArgumentNullException.ThrowIfNull(Values);
        ArgumentNullException.ThrowIfNull(Unit);
        ArgumentNullException.ThrowIfNull(Origin);
        ArgumentOutOfRangeException.ThrowIfZero(Values.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Values.Count, MostPoints);
    }
}
