using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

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
internal sealed record SharpCut(
    MixtureModel Model,
    double Pressure,
    double[] Feed,
    int TopCount,
    double Recovery,
    double RefluxFactor
)
{
    public int Count => Feed.Length;

    /// <summary>The logarithm of the share of a component that may leave at the wrong end.</summary>
    public double AllowedLeak => Math.Log(1 - Recovery);

    public bool Equals(SharpCut? other) =>
        other is not null
        && other.Pressure == Pressure
        && other.TopCount == TopCount
        && other.Recovery == Recovery
        && other.RefluxFactor == RefluxFactor
        && other.Feed.SequenceEqual(Feed)
        && other.Model.Equals(Model);

    public override int GetHashCode() => HashCode.Combine(Model, Pressure, TopCount, Feed[0]);
}
