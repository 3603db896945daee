using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>Draws the lines and temperatures of one stream in the grid. Lengths are in pixels.</summary>
internal sealed class TrackPainter(Canvas canvas, GridGeometry geometry, StreamTrack track)
{
    public const double TemperatureRise = 10;
    public const double ShareIndent = 3;
    public const double ShareDrop = 9;

    // Past the outermost junctions: the arrow's tip and the line at the target, the line at the supply, and the end
    // of the guide from the name.
    public const double ArrowTip = 14;
    private const double TargetTail = 7;
    private const double SupplyTail = 13;
    private const double GuideGap = 18;

    private const double JunctionRadius = 2.6;

    private readonly string style = track.Carrier.IsHot ? "hot" : "cold";
    private readonly double y = geometry.RowY(track.Row);
    private readonly double left = geometry.X(track.Junctions[0]);
    private readonly double right = track.Junctions.Max(geometry.X);

    /// <summary>A faint line that leads the eye from the name to the stream.</summary>
    public void DrawGuide() =>
        canvas.Line("faint", (geometry.NamesWidth, y), (Math.Max(geometry.NamesWidth, left - GuideGap), y));

    public void DrawStream()
    {
        if (track.IsLatent)
        {
            // Its branches all coincide, and it has one temperature.
            DrawBranch(track.Branches[0], $"{style} latent");
            DrawJunction(track.Junctions[0]);
            return;
        }

        foreach (Branch branch in track.Branches)
        {
            DrawBranch(branch, style);
        }

        foreach (Junction junction in track.Junctions)
        {
            DrawJunction(junction);
        }

        DrawEnds();
    }

    public static string ShareOf(Branch branch) =>
        branch.Fraction switch
        {
            null => "",
            < 0.01 => "<1%",
            double share => $"{Number(Math.Round(100 * share))}%",
        };

    private void DrawBranch(Branch branch, string lineStyle)
    {
        double start = geometry.X(branch.LeftEnd);
        double laneY = geometry.RowY(branch.Row);
        canvas.Line(lineStyle, (start, laneY), (geometry.X(branch.RightEnd), laneY));
        canvas.Text("small quiet", start + ShareIndent, laneY + ShareDrop, ShareOf(branch));
    }

    /// <summary>An upright line joins the lanes that meet there, with a dot on each.</summary>
    private void DrawJunction(Junction junction)
    {
        double x = geometry.X(junction);
        double[] lanes = Array.ConvertAll(track.RowsAt(junction), geometry.RowY);
        canvas.Line(style, (x, lanes.Min()), (x, lanes.Max()));
        if (lanes.Length > 1)
        {
            foreach (double lane in lanes)
            {
                canvas.Circle($"head {style}", x, lane, JunctionRadius);
            }
        }

        canvas.Text("small middle", x, lanes.Min() - TemperatureRise, Degrees(track.TemperatureAt(junction)));
    }

    private void DrawEnds()
    {
        if (track.Carrier.IsHot)
        {
            canvas.Line(style, (left - SupplyTail, y), (left, y));
            canvas.Line(style, (right, y), (right + TargetTail, y));
            canvas.ArrowRight(style, right + ArrowTip, y);
        }
        else
        {
            canvas.Line(style, (left - TargetTail, y), (left, y));
            canvas.Line(style, (right, y), (right + SupplyTail, y));
            canvas.ArrowLeft(style, left - ArrowTip, y);
        }
    }
}
