using Sephex.Heat;
using Sephex.Networks;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Grids;

/// <summary>
/// Gives every stream its rows, and every exchanger a column, hottest first and in the order of each stream. Where two
/// streams meet each other in opposite orders no vertical line can join them, and the two ends of a match get columns
/// of their own.
/// </summary>
internal sealed class GridLayout
{
    /// <summary>For each column, the rows that lines already pass through.</summary>
    private readonly List<List<RowSpan>> taken = [];

    /// <summary>The pinch is a shifted temperature, °C.</summary>
    public GridLayout(IReadOnlyList<HeatCarrier> carriers, Network network, double? pinch)
    {
        Tracks = TracksOf(carriers, network);
        foreach (StreamTrack track in Tracks)
        {
            track.Row = Rows;
            Rows += track.Lanes;
        }

        HotRows = Tracks.Where(track => track.Carrier.IsHot).Sum(track => track.Lanes);
        Matches = MatchesOn(Tracks);
        PlaceMatches(pinch);
        foreach (StreamTrack track in Tracks)
        {
            PlaceJunctions(track);
        }

        int lastGap = Tracks.SelectMany(track => track.Junctions).Max(junction => junction.Gap) ?? 0;
        Columns = Math.Max(taken.Count, lastGap);
    }

    /// <summary>The hot streams, then the cold ones, each from the hottest down.</summary>
    public IReadOnlyList<StreamTrack> Tracks { get; }

    public IReadOnlyList<GridMatch> Matches { get; }

    public int Rows { get; }

    public int HotRows { get; }

    public int Columns { get; }

    public int? PinchColumn { get; private set; }

    private static List<StreamTrack> TracksOf(IReadOnlyList<HeatCarrier> carriers, Network network)
    {
        SideExchangers sides = new(network);
        IEnumerable<HeatCarrier> ordered = carriers
            .OrderByDescending(carrier => carrier.IsHot)
            .ThenByDescending(carrier => carrier.Range.High);
        List<StreamTrack> tracks = [];
        foreach (HeatCarrier carrier in ordered)
        {
            IReadOnlyList<Exchanger> exchangers = sides.On(carrier.Kind, carrier.Name);
            if (exchangers.Count > 0)
            {
                StreamPath? path = network.Paths.FirstOrDefault(path =>
                    path.Kind == carrier.Kind && path.Name == carrier.Name
                );
                tracks.Add(new StreamTrack(carrier, exchangers, path));
            }
        }

        return tracks;
    }

    private static GridMatch[] MatchesOn(IReadOnlyList<StreamTrack> tracks)
    {
        IEnumerable<Branch> ends = tracks.SelectMany(track => track.Branches).Where(end => end.Exchanger is not null);
        return [.. ends.GroupBy(end => end.Exchanger!.Id).Select(pair => new GridMatch([.. pair]))];
    }

    /// <summary>
    /// The hot end then moves right as far as it can, so that a stream starts where it is first needed.
    /// </summary>
    private static void PlaceJunctions(StreamTrack track)
    {
        foreach (Junction junction in track.Junctions)
        {
            junction.FindGap();
        }

        int beforeExchangers = track.Branches.Min(branch => branch.Column) ?? 0;
        int beforeJunctions = (track.Junctions.Skip(1).Min(junction => junction.Gap) - 1) ?? 0;
        track.Junctions[0].Gap = Math.Min(beforeExchangers, beforeJunctions);
    }

    private static bool CanBeFinished(GridMatch match) =>
        match.Ends.All(end => end.Column is not null || end.CanBePlaced());

    private static bool CanBeStarted(GridMatch match) => match.Ends.Any(end => end.CanBePlaced());

    private void PlaceMatches(double? pinch)
    {
        List<GridMatch> waiting = [.. Matches.OrderByDescending(match => match.Level)];
        while (waiting.Count > 0)
        {
            GridMatch next = waiting.FirstOrDefault(CanBeFinished) ?? waiting.First(CanBeStarted);
            if (PinchColumn is null && next.Level < pinch)
            {
                AddPinch();
            }

            Place(next);
            if (next.Ends.All(end => end.Column is not null))
            {
                waiting.Remove(next);
            }
        }

        if (PinchColumn is null && pinch is not null)
        {
            AddPinch();
        }
    }

    private void AddPinch()
    {
        PinchColumn = taken.Count;
        taken.Add([new RowSpan(0, Rows)]);
    }

    /// <summary>Gives one column to those ends of a match that can have one yet.</summary>
    private void Place(GridMatch match)
    {
        Branch[] ends = [.. match.Ends.Where(end => end.CanBePlaced())];
        List<int> rows = [.. ends.Select(end => end.Row)];
        if (ends.Length < match.Ends.Count)
        {
            // One end of a match alone reaches as far as the band between the hot and cold streams.
            rows.AddRange([HotRows - 1, HotRows]);
        }

        int pastPinch = (PinchColumn + 1) ?? 0;
        int pastJunctions = ends.Max(end => end.LeftEnd.Gap!.Value);
        int column = TakeColumn(new RowSpan(rows.Min(), rows.Max()), first: Math.Max(pastPinch, pastJunctions));
        foreach (Branch end in ends)
        {
            end.Column = column;
        }
    }

    private int TakeColumn(RowSpan span, int first)
    {
        int column = first;
        while (column < taken.Count && taken[column].Any(span.Overlaps))
        {
            column++;
        }

        while (taken.Count <= column)
        {
            taken.Add([]);
        }

        taken[column].Add(span);
        return column;
    }

    private sealed record RowSpan(int Top, int Bottom)
    {
        public bool Overlaps(RowSpan other) => other.Top <= Bottom && Top <= other.Bottom;
    }
}
