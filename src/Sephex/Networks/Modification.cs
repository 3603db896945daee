namespace Sephex.Networks;

/// <summary>How a network differs from the one that exists. Capital is paid once.</summary>
public sealed record Modification
{
    /// <summary>New units and moves. Added area is no change.</summary>
    public required int Changes { get; init; }

    /// <summary>New branches of streams.</summary>
    public required int NewSplits { get; init; }

    /// <summary>That of the units and the splits.</summary>
    public required double Capital { get; init; }

    /// <summary>Each old exchanger, and then each new one.</summary>
    public required IReadOnlyList<ModifiedUnit> Units { get; init; }

    /// <summary>
    /// Only where duties were measured: the old exchangers as they run today, with the U or area that this implies.
    /// </summary>
    public IReadOnlyList<Exchanger> AsRated { get; init; } = [];
}

/// <summary>What is done to one exchanger.</summary>
public sealed record ModifiedUnit
{
    /// <summary>The exchanger's name.</summary>
    public required string Id { get; init; }

    /// <summary>Whether it is new, moved, or stays. An old one may also grow.</summary>
    public required UnitFate Fate { get; init; }

    /// <summary>m²; null for a new one, and for a heater or cooler that is taken as large enough.</summary>
    public double? InstalledArea { get; init; }

    /// <summary>m²: all of a new one's.</summary>
    public double AddedArea { get; init; }

    /// <summary>For building or moving it, and for its added area.</summary>
    public double Capital { get; init; }
}

/// <summary>What becomes of an exchanger in a retrofit.</summary>
public enum UnitFate
{
    /// <summary>It stays where it is.</summary>
    Kept,

    /// <summary>It is bypassed altogether, and is not among the network's exchangers.</summary>
    Idle,

    /// <summary>It gets another place on its streams, or another stream.</summary>
    Moved,

    /// <summary>It is built.</summary>
    New,
}
