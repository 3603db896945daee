using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>The room that one thing takes in a grid, in pixels from its place.</summary>
/// <param name="Place">Gaps and columns counted together from the left: gap 0, column 0, gap 1 and so on.</param>
/// <param name="FirstLevel">Each row has three levels: above its line, on it, and below it.</param>
/// <param name="LastLevel">The same as the first, except for an upright line.</param>
internal sealed record Footprint(int Place, int FirstLevel, int LastLevel)
{
    public const int LevelsInRow = 3;

    public double Left { get; init; }

    public double Right { get; init; }

    /// <summary>From its row's line.</summary>
    public double Up { get; init; }

    public double Down { get; init; }

    public int Row => FirstLevel / LevelsInRow;

    public static int PlaceOfGap(int gap) => 2 * gap;

    public static int PlaceOfColumn(int column) => (2 * column) + 1;
}

/// <summary>Lists all that the painters will draw, so that the geometry can pack it.</summary>
internal static class Footprints
{
    /// <summary>Half the height of a small label.</summary>
    private const double HalfLine = 6;

    /// <summary>How far a latent heat's bar shows beyond its last exchanger, besides the usual clearance.</summary>
    private const double BarEnd = 3;

    public static List<Footprint> Of(GridLayout layout, GridSubject subject)
    {
        List<Footprint> all =
        [
            .. layout.Tracks.SelectMany(track => OfTrack(track, subject.MachineOf(track) is not null)),
            .. layout.Matches.SelectMany(match => OfMatch(match, new MatchLabels(match, subject), layout.HotRows)),
        ];
        if (layout.PinchColumn is int column)
        {
            all.Add(new Footprint(Footprint.PlaceOfColumn(column), Above(0), Below(layout.Rows - 1)));
        }

        return all;
    }

    private static int Above(int row) => Footprint.LevelsInRow * row;

    private static int On(int row) => Above(row) + 1;

    private static int Below(int row) => Above(row) + 2;

    private static Footprint Centred(int place, int level, double width) =>
        new(place, level, level) { Left = width / 2, Right = width / 2 };

    private static IEnumerable<Footprint> OfTrack(StreamTrack track, bool hasCompressor)
    {
        foreach (Junction junction in track.Junctions)
        {
            int place = Footprint.PlaceOfGap(junction.Gap!.Value);
            bool isHotEnd = junction == track.Junctions[0];
            if (track.IsLatent && !isHotEnd)
            {
                yield return Centred(place, On(track.Row), 2 * BarEnd);
                continue;
            }

            int[] rows = track.RowsAt(junction);
            double temperatureWidth = Font.Small.WidthOf(Degrees(track.TemperatureAt(junction)));
            yield return Centred(place, On(rows.Min()), temperatureWidth) with
            {
                Up = TrackPainter.TemperatureRise + HalfLine,
            };
            yield return new Footprint(place, On(rows.Min()), On(rows.Max()));

            double tail = track.IsLatent ? (hasCompressor ? 2 * CompressorSymbol.HalfWidth : 0) : TrackPainter.ArrowTip;
            yield return new Footprint(place, On(track.Row), On(track.Row))
            {
                Left = isHotEnd ? tail : 0,
                Right = junction.Gap == track.LastGap ? tail : 0,
            };
        }

        foreach (Branch branch in track.Branches.Where(branch => branch.Fraction is not null))
        {
            yield return new Footprint(Footprint.PlaceOfGap(branch.LeftEnd.Gap!.Value), On(branch.Row), On(branch.Row))
            {
                Right = TrackPainter.ShareIndent + Font.Small.WidthOf(TrackPainter.ShareOf(branch)),
                Down = TrackPainter.ShareDrop + HalfLine,
            };
        }
    }

    private static IEnumerable<Footprint> OfMatch(GridMatch match, MatchLabels labels, int hotRows)
    {
        static int PlaceOf(Branch end) => Footprint.PlaceOfColumn(end.Column!.Value);

        Branch top = match.Ends[0];
        Branch bottom = match.Ends[^1];
        double radius = labels.Mark is null ? GridGeometry.Radius : MatchPainter.OuterRingRadius;
        foreach (Branch end in match.Ends)
        {
            yield return Centred(PlaceOf(end), On(end.Row), 2 * radius) with
            {
                Up = radius,
                Down = radius,
            };
        }

        if (top != bottom)
        {
            yield return new Footprint(PlaceOf(top), On(top.Row), Below(hotRows - 1));
            yield return new Footprint(PlaceOf(bottom), Above(hotRows), On(bottom.Row));
        }

        if (labels.Above.Length > 0)
        {
            yield return Centred(PlaceOf(top), Above(top.Row), Font.Small.WidthOf(labels.Above)) with
            {
                Up = MatchPainter.IdRise + HalfLine,
            };
        }

        double markWidth = Font.Small.WidthOf(labels.Mark?.Text ?? "");
        yield return Centred(PlaceOf(bottom), Below(bottom.Row), Math.Max(labels.WidthBelow, markWidth)) with
        {
            Down = (markWidth > 0 ? MatchPainter.MarkDrop : MatchPainter.DutyDrop) + HalfLine,
        };
    }
}
