namespace Sephex.Reports.Drawings;

/// <summary>A place in a drawing, in pixels from its top left corner. It may be written as <c>(x, y)</c>.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static implicit operator Point((double X, double Y) place) => new(place.X, place.Y);
}
