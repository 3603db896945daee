namespace Sephex.Reports.Drawings;

/// <summary>
/// A compressor: a trapezium that narrows towards its discharge, on the right. Lengths are in pixels.
/// </summary>
internal static class CompressorSymbol
{
    public const double HalfWidth = 9;

    private const double HalfSuction = 10;
    private const double HalfDischarge = 4;

    public static void Draw(Canvas canvas, double x, double y) =>
        canvas.Polygon(
            "shape vessel",
            (x - HalfWidth, y - HalfSuction),
            (x + HalfWidth, y - HalfDischarge),
            (x + HalfWidth, y + HalfDischarge),
            (x - HalfWidth, y + HalfSuction)
        );
}
