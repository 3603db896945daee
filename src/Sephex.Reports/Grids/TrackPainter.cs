using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>Draws the lines and temperatures of one stream in the grid. Lengths are in pixels.</summary>
internal sealed class TrackPainter(Canvas canvas, GridGeometry geometry, StreamTrack track)
{
    private const double JunctionRadius = 2.6;
    private const double TemperatureRise = 11;
    private const double ShareIndent = 3;
    private const double ShareDrop = 10;

    // Past the outermost junctions: the line at the supply, the line and the arrow's tip at the target, and the end
    // of the guide from the name.
    private const double SupplyTail = 14;
    private const double TargetTail = 8;
    private const double ArrowTip = 15;
    private const double GuideGap = 20;

    private readonly string style = track.Carrier.IsHot ? "hot" : "cold";
    private readonly double y = geometry.RowY(track.Row);
    private readonly double left = geometry.X(track.Junctions[0]);
    private readonly double right = track.Junctions.Max(geometry.X);

    /// <summary>A faint line that leads the eye from the name to the stream.</summary>
    public void DrawGuide() => canvas.Line("faint", (geometry.NamesWidth, y), (left - GuideGap, y));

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

    private static string ShareOf(Branch branch) =>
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
        double[] lanes = LanesAt(junction);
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

    /// <summary>
    /// The heights of the lanes that meet at a junction. The stream starts and ends in its first lane.
    /// </summary>
    private double[] LanesAt(Junction junction)
    {
        IEnumerable<Branch> meeting = track.Branches.Where(branch =>
            branch.LeftEnd == junction || branch.RightEnd == junction
        );
        List<double> lanes = [.. meeting.Select(branch => geometry.RowY(branch.Row))];
        double x = geometry.X(junction);
        if (x == left || x == right || lanes.Count == 0)
        {
            lanes.Add(y);
        }

        return [.. lanes.Distinct()];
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
