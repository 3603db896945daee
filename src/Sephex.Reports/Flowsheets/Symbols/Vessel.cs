using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>
/// The body of a separator, with the internals that the name of its method suggests. Lengths are in pixels.
/// </summary>
internal sealed class Vessel(string method)
{
    public const double Width = 26;
    public const double HalfHeight = 32;

    private const double DishedRadius = 12;
    private const double FlatRadius = 1;

    private readonly string lowerMethod = method.ToLowerInvariant();

    private bool HasTrays => Mentions("distil", "destil", "column", "rectif", "strip");

    private bool HasPacking => Mentions("extra", "absor", "adsor", "scrub", "wash");

    private bool HasMembrane => Mentions("membran", "perm", "pervap", "osmos", "filt");

    private bool IsDrum => Mentions("flash", "drum", "decant");

    /// <summary>At its left edge and the height of its middle.</summary>
    public void Draw(Canvas canvas, double x, double y)
    {
        double radius = HasTrays || HasPacking || IsDrum ? DishedRadius : FlatRadius;
        canvas.Box("shape vessel", x, y - HalfHeight, Width, 2 * HalfHeight, radius);
        if (HasPacking)
        {
            DrawPacking(canvas, x, y);
            return;
        }

        if (HasTrays)
        {
            DrawTrays(canvas, x, y);
        }

        if (HasMembrane)
        {
            canvas.Line("dashed", (x, y - HalfHeight), (x + Width, y + HalfHeight));
        }
    }

    /// <summary>The downcomers are on alternate sides.</summary>
    private static void DrawTrays(Canvas canvas, double x, double y)
    {
        const int TraysAboveMiddle = 2;
        const double Spacing = 9;
        const double Downcomer = 7;
        for (int tray = -TraysAboveMiddle; tray <= TraysAboveMiddle; tray++)
        {
            bool startsAtWall = int.IsEvenInteger(tray);
            double left = startsAtWall ? x : x + Downcomer;
            double right = startsAtWall ? x + Width - Downcomer : x + Width;
            double level = y + (Spacing * tray);
            canvas.Line("thin", (left, level), (right, level));
        }
    }

    private static void DrawPacking(Canvas canvas, double x, double y)
    {
        const double HalfBed = 17;
        double top = y - HalfBed;
        double bottom = y + HalfBed;
        canvas.Line("thin", (x, top), (x + Width, top), (x, bottom), (x + Width, bottom), (x, top));
    }

    private bool Mentions(params string[] stems) =>
        stems.Any(stem => lowerMethod.Contains(stem, StringComparison.Ordinal));
}
