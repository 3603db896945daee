using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>
/// Something drawn in one layer of a flowsheet. Its inlet is at the middle of its left edge. Lengths are in pixels.
/// </summary>
internal abstract class Symbol
{
    /// <summary>A name or a line of details is shortened to this.</summary>
    protected const double LongestText = 170;

    public double Width { get; protected init; }

    public double Height { get; protected init; }

    /// <summary>Whether the pipe into it ends in an arrowhead.</summary>
    public bool Receives { get; protected init; }

    public int Layer { get; set; }

    /// <summary>The left edge.</summary>
    public double X { get; set; }

    /// <summary>The middle.</summary>
    public double Y { get; set; }

    public double Right => X + Width;

    public double Top => Y - (Height / 2);

    public double Bottom => Y + (Height / 2);

    public abstract void Draw(Canvas canvas);
}

/// <summary>The place of a pipe in a layer that it only passes.</summary>
internal sealed class Waypoint : Symbol
{
    public Waypoint() => Height = 1;

    /// <summary>The pipes on both sides meet here, and nothing else shows.</summary>
    public override void Draw(Canvas canvas) { }
}
