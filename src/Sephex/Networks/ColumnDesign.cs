using Sephex.Problems;

namespace Sephex.Networks;

/// <summary>
/// A generated column's design, for a saturated liquid feed, a total condenser and a partial reboiler.
/// </summary>
public sealed record ColumnDesign
{
    /// <summary>The model that it was worked out with; null in a result that has no profile.</summary>
    public ThermodynamicModel? Model { get; init; }

    /// <summary>Absolute, in bar, throughout the column.</summary>
    public required double Pressure { get; init; }

    /// <summary>The components that leave at the top.</summary>
    public required IReadOnlyList<string> Top { get; init; }

    /// <summary>Only for a column that stops short of an azeotrope.</summary>
    public MixedEnd? MixedEnd { get; init; }

    /// <summary>Of the components that belong at the top, the one that leaks most.</summary>
    public required string LightKey { get; init; }

    /// <summary>Of the components that belong at the bottom, the one that leaks most.</summary>
    public required string HeavyKey { get; init; }

    /// <summary>Of the keys: the geometric mean of its values at the two ends.</summary>
    public required double RelativeVolatility { get; init; }

    /// <summary>The least share of each component that the stages send to its own end.</summary>
    public required double Recovery { get; init; }

    /// <summary>At total reflux, by Fenske's equation, or stage by stage where an end is near an azeotrope.</summary>
    public required double MinimumStages { get; init; }

    /// <summary>Equilibrium stages, with the reboiler and without the condenser.</summary>
    public required int Stages { get; init; }

    /// <summary>Counted from the top stage, which is 1.</summary>
    public required int FeedStage { get; init; }

    /// <summary>What a very long column needs; 0 when that is below 0.01.</summary>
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

    /// <summary>
    /// Each stage, from the top to the reboiler. Empty in an older result, whose columns are estimates.
    /// </summary>
    public IReadOnlyList<ColumnStage> Profile { get; init; } = [];

    /// <summary>Where the model is weak for this column, and what its price leaves out.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The share of a component that the network's balances send to one end.</summary>
    internal double ShareAt(bool top, string component)
    {
        double astray = MixedEnd?.Component == component ? MixedEnd.Share : 0;
        return Top.Contains(component) == top ? 1 - astray : astray;
    }
}
