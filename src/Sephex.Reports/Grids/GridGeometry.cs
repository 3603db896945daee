using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>Turns the rows, columns and gaps of a grid into pixels.</summary>
internal sealed class GridGeometry
{
    /// <summary>Of an exchanger's circle.</summary>
    public const double Radius = 13;

    private const double FirstRowY = 56;
    private const double UsualRowPitch = 56;

    /// <summary>A mark stands under an exchanger's duty.</summary>
    private const double RowPitchWithMarks = 68;

    /// <summary>From the column of names to the first gap.</summary>
    private const double Indent = 30;

    private const double LeastColumnPitch = 60;

    /// <summary>A branch's share needs room beside its exchanger.</summary>
    private const double LeastColumnPitchWithBranches = 76;

    /// <summary>Around a temperature that stands between two circles.</summary>
    private const double TemperaturePadding = 4;

    // The band between the hot and the cold streams, in which bent matches run sideways.
    private const double PlainBand = 14;
    private const double BandForBends = 40;
    private const double FirstBendDrop = 36;
    private const double BendPitch = 6;
    private const int BendLevels = 5;

    private readonly GridLayout layout;
    private readonly double columnPitch;
    private readonly double rowPitch;
    private readonly double band;

    public GridGeometry(GridLayout layout, double namesWidth, GridSubject subject)
    {
        this.layout = layout;
        NamesWidth = namesWidth;

        bool hasBranches = layout.Rows > layout.Tracks.Count;
        double widestTemperature = layout
            .Tracks.SelectMany(track => track.Junctions, (track, junction) => track.TemperatureAt(junction))
            .Max(temperature => Font.Small.WidthOf(Degrees(temperature)));
        columnPitch = Math.Max(
            hasBranches ? LeastColumnPitchWithBranches : LeastColumnPitch,
            Math.Max((2 * Radius) + widestTemperature, MatchPainter.WidestLabelOf(subject)) + TemperaturePadding
        );
        rowPitch = subject.Marks.Count > 0 ? RowPitchWithMarks : UsualRowPitch;
        band = layout.Matches.Any(match => match.IsBent) ? BandForBends : PlainBand;
    }

    public double NamesWidth { get; }

    public double GapX(int gap) => NamesWidth + Indent + (gap * columnPitch);

    public double ColumnX(int column) => GapX(column) + (columnPitch / 2);

    public double X(Junction junction) => GapX(junction.Gap!.Value);

    public double RowY(int row)
    {
        bool isBelowBand = layout.HotRows > 0 && row >= layout.HotRows;
        return FirstRowY + (row * rowPitch) + (isBelowBand ? band : 0);
    }

    /// <summary>The centre of the exchanger on a branch.</summary>
    public Point CentreOf(Branch end) => new(ColumnX(end.Column!.Value), RowY(end.Row));

    /// <summary>Where a match runs sideways. Those that follow each other take different levels.</summary>
    public double BendY(int bend) => RowY(layout.HotRows - 1) + FirstBendDrop + (BendPitch * (bend % BendLevels));
}
