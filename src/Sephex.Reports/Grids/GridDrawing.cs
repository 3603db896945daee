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
    private const double ShortestName = 60;
    private const double LongestName = 190;
    private const double NameIndent = 8;
    private const double NamePadding = 22;

    // Past the last gap, and below the last row.
    private const double RightMargin = 46;
    private const double BottomMargin = 38;

    private const double LegendPitch = 16;

    /// <summary>A compressor stands a little below its line, clear of the temperature.</summary>
    private const double CompressorDrop = 4;

    private readonly GridSubject subject;
    private readonly Keys keys;
    private readonly GridLayout layout;
    private readonly GridGeometry geometry;
    private readonly UtilityCodes codes;
    private readonly Canvas canvas = new();
    private readonly Canvas names = new();

    public GridDrawing(GridSubject subject, Keys keys)
    {
        this.subject = subject;
        this.keys = keys;
        HeatCarrier[] wholeStreams = [.. subject.Streams.Select(stream => stream.Whole).Distinct()];
        layout = new GridLayout(wholeStreams, Straightening.Of(subject.Problem, subject.Network), subject.Pinch);
        double nameWidth = Math.Clamp(layout.Tracks.Max(NameWidthOf), ShortestName, LongestName);
        geometry = new GridGeometry(layout, nameWidth + NamePadding, subject);
        codes = new UtilityCodes(subject.Problem, subject.Network);
    }

    private double Bottom => geometry.RowY(layout.Rows - 1) + BottomMargin;

    public Drawing Draw()
    {
        foreach (StreamTrack track in layout.Tracks)
        {
            DrawName(track);
            DrawTrack(track);
        }

        double width = geometry.GapX(layout.Columns) + RightMargin;
        if (layout.PinchColumn is int column)
        {
            double labelRight = DrawPinch(geometry.ColumnX(column));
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

    /// <summary>The machine that a track is the evaporator or the condenser of, if any.</summary>
    private HeatPumpUnit? MachineOf(StreamTrack track) =>
        subject.Network.HeatPumps.FirstOrDefault(unit =>
            track.IsLatent && track.Carrier.Name == (track.Carrier.IsHot ? unit.CondenserId : unit.EvaporatorId)
        );

    private string SizeOf(StreamTrack track) =>
        track switch
        {
            _ when MachineOf(track) is HeatPumpUnit unit =>
                $"{Number(track.Carrier.Load)} kW, power {Number(unit.Power)} kW",
            { IsLatent: true } => $"latent, {Number(track.Carrier.Load)} kW",
            { Carrier.Curve.Segments.Count: int segments } => $"{segments} segments, {Number(track.Carrier.Load)} kW",
            _ => $"{Number(track.HeatCapacityFlow)} kW/K",
        };

    private double NameWidthOf(StreamTrack track) =>
        Math.Max(Font.Bold.WidthOf(track.Carrier.Name), Font.Small.WidthOf(SizeOf(track)));

    /// <summary>
    /// A condenser or reboiler is marked with its separator too, and a side of a heat pump with that.
    /// </summary>
    private OpenElement ItemOf(Canvas target, StreamTrack track)
    {
        string name = track.Carrier.Name;
        IEnumerable<SeparatorUnit> owners = subject.Network.Separators.Where(unit =>
            track.IsLatent && unit.LatentHeats.Any(heat => heat.Id == name)
        );
        IEnumerable<string> ids = owners.Select(unit => unit.Id).Append(MachineOf(track)?.Id).OfType<string>();
        return target.Item(keys.Side(track.Carrier.Kind, name), name, ids.Select(keys.Unit));
    }

    private void DrawName(StreamTrack track)
    {
        const double NameRise = 7;
        const double SizeDrop = 8;
        double y = geometry.RowY(track.Row);
        string style = track.Carrier.IsHot ? "bold hot" : "bold cold";
        using (ItemOf(names, track))
        {
            names.Text(style, NameIndent, y - NameRise, Font.Bold.Shorten(track.Carrier.Name, LongestName));
            names.Text("small quiet", NameIndent, y + SizeDrop, SizeOf(track));
        }
    }

    private void DrawTrack(StreamTrack track)
    {
        TrackPainter painter = new(canvas, geometry, track);
        painter.DrawGuide();
        using (ItemOf(canvas, track))
        {
            painter.DrawStream();
            if (MachineOf(track) is not null)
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
        const double Padding = 8;
        string label = $"Pinch, {Degrees(subject.Pinch)} °C shifted";
        double halfWidth = Font.Bold.WidthOf(label) / 2;

        // The label must not slip under the names.
        double labelX = Math.Max(x, geometry.NamesWidth + halfWidth);
        canvas.Line("dashed", (x, LineTop), (x, Bottom));
        canvas.Text("bold middle", labelX, LabelY, label);
        return labelX + halfWidth + Padding;
    }

    /// <summary>The utilities' codes, under the names.</summary>
    /// <returns>The height of the drawing.</returns>
    private double DrawLegend()
    {
        double y = Bottom + LegendPitch;
        foreach (string utility in codes.InUse)
        {
            string line = Font.Normal.Shorten(
                $"{codes.Of(utility)}: {utility}",
                geometry.NamesWidth - (2 * NameIndent)
            );
            using (names.Item(keys.Side(SideKind.Utility, utility), utility))
            {
                names.Text("", NameIndent, y, line);
            }

            y += LegendPitch;
        }

        return y;
    }
}
