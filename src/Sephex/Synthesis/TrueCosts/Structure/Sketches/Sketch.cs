using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>A flowsheet whose exchangers are estimated, and not designed.</summary>
/// <param name="offered">The units of its <see cref="Outline"/>, which is too large to keep for each sketch.</param>
/// <param name="shares">One for each stream of that outline.</param>
/// <param name="units">Those in use, in the order of the pool.</param>
/// <param name="estimate">Of the whole cost.</param>
internal sealed class Sketch(PoolUnit[] offered, double[] shares, IReadOnlyList<UnitShare> units, double estimate)
{
    public IReadOnlyList<UnitShare> Units => units;

    public double Estimate => estimate;

    /// <summary>Equal for sketches of the same units.</summary>
    public string Signature { get; } = string.Join(' ', units.Select(used => used.Unit.Index));

    /// <summary>Equal for sketches that make the same splits, by whatever methods and at whatever pressures.</summary>
    public string Sequence => string.Join(' ', units.Select(used => used.Unit.Twins[0].Index).Distinct().Order());

    public double ShareOf(int stream) => shares[stream];

    public Flowsheet ToFlowsheet(Superstructure superstructure)
    {
        Outline outline = new(superstructure, offered);
        Dictionary<PlannedStream, double> byStream = outline.Flowsheet.Streams.Zip(shares).ToDictionary();
        return outline.Flowsheet.WithShares(stream => byStream[stream]).Flowsheet;
    }
}
