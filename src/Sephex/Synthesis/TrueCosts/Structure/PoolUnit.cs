using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>A unit that the flowsheet search may build. Its costs are those of taking the whole feed.</summary>
/// <param name="index">Its place in the pool, where it stands after every unit that could supply it.</param>
/// <param name="mixture">What it takes.</param>
/// <param name="cut">What it does to that.</param>
internal sealed class PoolUnit(int index, Mixture mixture, Cut cut)
{
    public int Index => index;

    public Mixture Mixture => mixture;

    public Cut Cut => cut;

    public double RunningCost => cut.Operation.Cost * mixture.Mass;

    /// <summary>Of its latent heats, if utilities serve them all.</summary>
    public required double UtilityCost { get; init; }

    /// <summary>With that of the exchangers which it brings.</summary>
    public required double FixedCost { get; init; }

    /// <summary>
    /// The units that make the same two mixtures of this one, by another method or at another pressure. They stand in
    /// the order of the pool, and include this unit.
    /// </summary>
    public required IReadOnlyList<PoolUnit> Twins { get; init; }
}
