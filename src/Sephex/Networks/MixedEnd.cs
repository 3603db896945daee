namespace Sephex.Networks;

/// <summary>
/// Of a column that stops short of an azeotrope. One component leaves pure at its own end, but for a share that goes
/// with the other component to the other end.
/// </summary>
public sealed record MixedEnd
{
    /// <summary>The component that leaves at both ends.</summary>
    public required string Component { get; init; }

    /// <summary>The share of it that leaves in the mixture.</summary>
    public required double Share { get; init; }
}
