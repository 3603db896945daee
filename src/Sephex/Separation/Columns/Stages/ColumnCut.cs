using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>An end of a cut of two components that stops short of their azeotrope.</summary>
/// <param name="IsTop">Which end.</param>
/// <param name="Share">Of the component that belongs at the other end: the share that leaves at this one.</param>
internal sealed record MixedEndSetting(bool IsTop, double Share);

/// <summary>
/// What a column is to do: part a boiling feed of 1 kmol/s between two neighbours. All that a design depends on is
/// here, so equal cuts have equal designs.
/// </summary>
/// <param name="Model">Its components are in the order of their boiling points.</param>
/// <param name="Pressure">bar absolute.</param>
/// <param name="Feed">Mole fractions.</param>
/// <param name="TopCount">The first so many components belong at the top, and the rest at the bottom.</param>
/// <param name="Recovery">The least share of each component that must reach its own end.</param>
/// <param name="RefluxFactor">The reflux over the minimum.</param>
internal sealed record ColumnCut(
    MixtureModel Model,
    double Pressure,
    double[] Feed,
    int TopCount,
    double Recovery,
    double RefluxFactor
)
{
    public int Count => Feed.Length;

    /// <summary>Null for a sharp cut.</summary>
    public MixedEndSetting? MixedEnd { get; init; }

    /// <summary>The logarithm of the share of a heavy component that may leave at the top.</summary>
    public double AllowedAtTop => AllowedAt(top: true);

    /// <summary>The logarithm of the share of a light component that may leave at the bottom.</summary>
    public double AllowedAtBottom => AllowedAt(top: false);

    public bool Equals(ColumnCut? other) =>
        other is not null
        && other.Pressure == Pressure
        && other.TopCount == TopCount
        && other.Recovery == Recovery
        && other.RefluxFactor == RefluxFactor
        && other.MixedEnd == MixedEnd
        && other.Feed.SequenceEqual(Feed)
        && other.Model.Equals(Model);

    public override int GetHashCode() => HashCode.Combine(Model, Pressure, TopCount, Feed[0]);

    /// <summary>
    /// A mixed end loses some of its own component, and keeps its composition by losing as much of the other.
    /// </summary>
    private double AllowedAt(bool top) => Math.Log(MixedEnd?.IsTop == top ? Recovery * MixedEnd.Share : 1 - Recovery);
}
