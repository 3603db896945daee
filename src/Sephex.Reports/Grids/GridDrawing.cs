using Sephex.Heat;
using Sephex.Networks;
using Sephex.Networks.Verification;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>
/// The grid diagram. Matches stand in columns and temperatures in the gaps between them, so that no line crosses a
/// label. The names are on a canvas of their own, which stays in view. Lengths are in pixels.
/// </summary>
internal sealed class GridDrawing
{
    private const double Padding = 8;

    /// <summary>A compressor stands a little below its line, clear of the temperature.</summary>
    private const double CompressorDrop = 4;

    private readonly GridSubject subject;
    private readonly Keys keys;
    private readonly GridLayout layout;
    private readonly GridGeometry geometry;
    private readonly UtilityCodes codes;
    private readonly NameColumn column;
    private readonly Canvas canvas = new();
    private readonly Canvas names = new();

    public GridDrawing(GridSubject subject, Keys keys)
    {
        this.subject = subject;
        this.keys = keys;
        HeatCarrier[] wholeStreams = [.. subject.Streams.Select(stream => stream.Whole).Distinct()];
        layout = new GridLayout(wholeStreams, Straightening.Of(subject.Problem, subject.Network), subject.Pinch);
        codes = new UtilityCodes(subject.Problem, subject.Network);
        column = new NameColumn(layout, subject, codes);
        geometry = new GridGeometry(layout, column, Footprints.Of(layout, subject));
    }

    public Drawing Draw()
    {
        foreach (StreamTrack track in layout.Tracks)
        {
            DrawName(track);
            DrawTrack(track);
        }

        double width = geometry.Right;
        if (layout.PinchColumn is int pinch)
        {
            double labelRight = DrawPinch(geometry.ColumnX(pinch));
            width = Math.Max(width, labelRight);
        }

        MatchPainter matches = new(canvas, geometry, subject, codes, keys);
        foreach (GridMatch match in layout.Matches)
        {
            matches.Draw(match);
        }

        double height = DrawLegend();
        return new Drawing(subject.Name, subject.Title, canvas, width, height)
        {
            FrozenWidth = geometry.NamesWidth,
            FrozenBody = names.Body,
        };
    }

    /// <summary>
    /// A condenser or reboiler is marked with its separator too, and a side of a heat pump with that.
    /// </summary>
    private OpenElement ItemOf(Canvas target, StreamTrack track)
    {
        string name = track.Carrier.Name;
        IEnumerable<SeparatorUnit> owners = subject.Network.Separators.Where(unit =>
            track.IsLatent && unit.LatentHeats.Any(heat => heat.Id == name)
        );
        IEnumerable<string> ids = owners.Select(unit => unit.Id).Append(subject.MachineOf(track)?.Id).OfType<string>();
        return target.Item(keys.Side(track.Carrier.Kind, name), name, ids.Select(keys.Unit));
    }

    private void DrawName(StreamTrack track)
    {
        double y = geometry.RowY(track.Row) - ((column.HeightOf(track) - NameColumn.LinePitch) / 2);
        string style = track.Carrier.IsHot ? "bold hot" : "bold cold";
        using (ItemOf(names, track))
        {
            y = DrawLines(style, column.NameOf(track), y);
            DrawLines("small quiet", [column.SizeOf(track)], y);
        }
    }

    /// <returns>Where a further line would stand.</returns>
    private double DrawLines(string style, List<string> lines, double y)
    {
        foreach (string line in lines)
        {
            names.Text(style, NameColumn.Indent, y, line);
            y += NameColumn.LinePitch;
        }

        return y;
    }

    private void DrawTrack(StreamTrack track)
    {
        TrackPainter painter = new(canvas, geometry, track);
        painter.DrawGuide();
        using (ItemOf(canvas, track))
        {
            painter.DrawStream();
            if (subject.MachineOf(track) is not null)
            {
                double hotEnd = geometry.X(track.Junctions[0]);
                CompressorSymbol.Draw(
                    canvas,
                    hotEnd - CompressorSymbol.HalfWidth,
                    geometry.RowY(track.Row) + CompressorDrop
                );
            }
        }
    }

    /// <returns>The width that its label needs.</returns>
    private double DrawPinch(double x)
    {
        const double LabelY = 14;
        const double LineTop = 24;
        string label = $"Pinch, {Degrees(subject.Pinch)} °C shifted";
        double halfWidth = Font.Bold.WidthOf(label) / 2;

        // The label must not slip under the names.
        double labelX = Math.Max(x, geometry.NamesWidth + halfWidth);
        canvas.Line("dashed", (x, LineTop), (x, geometry.Bottom));
        canvas.Text("bold middle", labelX, LabelY, label);
        return labelX + halfWidth + Padding;
    }

    /// <summary>The utilities' codes, under the names.</summary>
    /// <returns>The height of the drawing.</returns>
    private double DrawLegend()
    {
        double y = geometry.Bottom + (codes.InUse.Count > 0 ? NameColumn.LinePitch : Padding);
        foreach (string utility in codes.InUse)
        {
            using (names.Item(keys.Side(SideKind.Utility, utility), utility))
            {
                y = DrawLines("small", column.LegendLinesOf(utility), y);
            }
        }

        return y;
    }
}
