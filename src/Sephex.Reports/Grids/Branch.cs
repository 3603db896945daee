using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>A stretch of pipe between two junctions, with at most one exchanger on it.</summary>
internal sealed class Branch(StreamTrack track, Junction left, Junction right, Exchanger? exchanger)
{
    public StreamTrack Track => track;

    public Junction LeftEnd => left;

    public Junction RightEnd => right;

    public Exchanger? Exchanger => exchanger;

    /// <summary>Parallel branches run in lanes, counted down from the stream's own.</summary>
    public int Lane { get; init; }

    /// <summary>Its share of the stream, where that is to be shown.</summary>
    public double? Fraction { get; init; }

    /// <summary>That of its exchanger, once it has a place.</summary>
    public int? Column { get; set; }

    public int Row => track.Row + Lane;

    /// <summary>Whether it has no place yet, and all that is left of it has.</summary>
    public bool CanBePlaced() => Column is null && left.FindGap() is not null;
}
