namespace Sephex.Networks;

/// <summary>
/// A generated column's shortcut design, for a saturated liquid feed, a total condenser and a partial reboiler.
/// </summary>
public sealed record ColumnDesign
{
    /// <summary>Absolute, in bar, throughout the column.</summary>
    public required double Pressure { get; init; }

    /// <summary>The components that leave at the top.</summary>
    public required IReadOnlyList<string> Top { get; init; }

    /// <summary>The least volatile component at the top.</summary>
    public required string LightKey { get; init; }

    /// <summary>The most volatile component at the bottom.</summary>
    public required string HeavyKey { get; init; }

    /// <summary>Of the keys: the geometric mean of its values at the two ends.</summary>
    public required double RelativeVolatility { get; init; }

    /// <summary>The share of each key that the stages send to its own end.</summary>
    public required double Recovery { get; init; }

    /// <summary>At total reflux, by Fenske's equation.</summary>
    public required double MinimumStages { get; init; }

    /// <summary>Equilibrium stages, with the reboiler and without the condenser.</summary>
    public required int Stages { get; init; }

    /// <summary>Counted from the top stage, which is 1.</summary>
    public required int FeedStage { get; init; }

    /// <summary>By Underwood's equations.</summary>
    public required double MinimumReflux { get; init; }

    /// <summary>Reflux over distillate.</summary>
    public required double Reflux { get; init; }

    /// <summary>Real trays from top to bottom.</summary>
    public required int Trays { get; init; }

    /// <summary>One, unless the column is too tall or too wide for a single shell.</summary>
    public required int Shells { get; init; }

    /// <summary>Of a shell, m.</summary>
    public required double Diameter { get; init; }

    /// <summary>Of a shell, m.</summary>
    public required double Height { get; init; }

    /// <summary>The correlations that this design uses outside their range.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
