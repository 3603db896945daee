using Sephex.Reports.Drawings;

namespace Sephex.Reports.Grids;

/// <summary>
/// Turns the rows, columns and gaps of a grid into pixels. Each stands as near to the one before it as the things in it
/// allow, so a column or row with little in it takes little room.
/// </summary>
internal sealed class GridGeometry
{
    /// <summary>Of an exchanger's circle.</summary>
    public const double Radius = 12.5;

    /// <summary>Between things side by side.</summary>
    private const double Clearance = 5;

    /// <summary>Between things above each other.</summary>
    private const double Leading = 3;

    /// <summary>
    /// Things of two rows that are nearer than this across would be read together, if they were level.
    /// </summary>
    private const double Nearness = 12;

    /// <summary>Between a label and the line of the next stream.</summary>
    private const double LineClearance = 5;

    /// <summary>From a gap to the next column and back, so that upright lines can be told apart.</summary>
    private const double LeastStep = 6;

    private const double Margin = 8;
    private const double RoomForPinchLabel = 20;

    // The band between the hot and the cold streams, in which bent matches run sideways.
    private const double PlainBand = 10;
    private const double BendPitch = 6;
    private const int BendLevels = 5;

    private readonly GridLayout layout;
    private readonly double[] places;
    private readonly double[] rows;
    private double bandTop;

    public GridGeometry(GridLayout layout, NameColumn names, List<Footprint> footprints)
    {
        this.layout = layout;
        NamesWidth = names.Width;
        places = new double[Footprint.PlaceOfGap(layout.Columns) + 1];
        rows = new double[layout.Rows];
        Right = PackAcross(footprints) + Margin;
        Bottom = PackDown(footprints, names) + Clearance;
    }

    public double NamesWidth { get; }

    /// <summary>Past everything, with a margin.</summary>
    public double Right { get; }

    /// <summary>Below the last row and its labels.</summary>
    public double Bottom { get; }

    public double ColumnX(int column) => places[Footprint.PlaceOfColumn(column)];

    public double X(Junction junction) => places[Footprint.PlaceOfGap(junction.Gap!.Value)];

    public double RowY(int row) => rows[row];

    /// <summary>The centre of the exchanger on a branch.</summary>
    public Point CentreOf(Branch end) => new(ColumnX(end.Column!.Value), RowY(end.Row));

    /// <summary>Where a match runs sideways. Those that follow each other take different levels.</summary>
    public double BendY(int bend) => bandTop + (BendPitch * (bend % BendLevels));

    /// <returns>How far to the right anything reaches.</returns>
    private double PackAcross(List<Footprint> footprints)
    {
        // For each level, how far the things that are placed so far reach.
        double[] reach = new double[Footprint.LevelsInRow * layout.Rows];
        Array.Fill(reach, NamesWidth + Margin);
        Span<double> LevelsOf(Footprint thing) => reach.AsSpan(thing.FirstLevel..(thing.LastLevel + 1));

        ILookup<int, Footprint> byPlace = footprints.ToLookup(thing => thing.Place);
        double x = NamesWidth;
        for (int place = 0; place < places.Length; place++)
        {
            x += LeastStep;
            foreach (Footprint thing in byPlace[place])
            {
                foreach (double taken in LevelsOf(thing))
                {
                    x = Math.Max(x, taken + Clearance + thing.Left);
                }
            }

            places[place] = x;
            foreach (Footprint thing in byPlace[place])
            {
                foreach (ref double taken in LevelsOf(thing))
                {
                    taken = Math.Max(taken, x + thing.Right);
                }
            }
        }

        return reach.Max();
    }

    /// <returns>How far down anything reaches.</returns>
    private double PackDown(List<Footprint> footprints, NameColumn names)
    {
        ILookup<int, Footprint> byRow = footprints
            .Where(thing => thing.Up + thing.Down > 0)
            .ToLookup(thing => thing.Row);
        Dictionary<int, double> halfNames = layout.Tracks.ToDictionary(
            track => track.Row,
            track => names.HeightOf(track) / 2
        );
        double UpOf(int row) => byRow[row].Select(thing => thing.Up).DefaultIfEmpty().Max();
        double DownOf(int row) => byRow[row].Select(thing => thing.Down).DefaultIfEmpty().Max();

        int bends = Math.Min(BendLevels, layout.Matches.Count(match => match.IsBent));
        double top = layout.PinchColumn is null ? Margin : Margin + RoomForPinchLabel;
        double namesBottom = Margin - LineClearance;
        for (int row = 0; row < rows.Length; row++)
        {
            double y = top + UpOf(row);
            if (row > 0)
            {
                double toLines = Math.Max(Math.Max(DownOf(row - 1), UpOf(row)), Radius) + LineClearance;
                y = rows[row - 1] + Math.Max(toLines, DistanceBetween(byRow[row - 1], byRow[row]));
            }

            if (halfNames.TryGetValue(row, out double halfName))
            {
                y = Math.Max(y, namesBottom + LineClearance + halfName);
            }

            if (row > 0 && row == layout.HotRows)
            {
                bandTop = rows[row - 1] + DownOf(row - 1) + LineClearance;
                y = Math.Max(y + PlainBand, bends > 0 ? bandTop + (bends * BendPitch) + UpOf(row) : 0);
            }

            rows[row] = Math.Ceiling(y);
            namesBottom = Math.Max(namesBottom, rows[row] + halfName);
        }

        return Math.Max(namesBottom, rows[^1] + DownOf(rows.Length - 1));
    }

    /// <summary>The least distance of two rows' lines at which nothing in one touches anything in the other.</summary>
    private double DistanceBetween(IEnumerable<Footprint> upper, IEnumerable<Footprint> lower)
    {
        bool AreInLine(Footprint one, Footprint other) =>
            places[one.Place] - one.Left < places[other.Place] + other.Right + Nearness
            && places[other.Place] - other.Left < places[one.Place] + one.Right + Nearness;

        IEnumerable<double> distances = upper.SelectMany(
            one => lower.Where(other => AreInLine(one, other)),
            (one, other) => one.Down + Leading + other.Up
        );
        return distances.DefaultIfEmpty().Max();
    }
}
