using Sephex.Heat;
using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>
/// Gives every exchanger a column, hottest first and in the order of each stream. Where two streams meet each other in opposite
/// orders no vertical line can join them, and the two ends of a match get columns of their own.
/// </summary>
internal sealed class GridLayout
{
    private readonly List<List<(int Top, int Bottom)>> taken = [];
    private int barrier;

    public GridLayout(IReadOnlyList<HeatCarrier> carriers, Network network, double? pinch)
    {
        ILookup<(SideKind, string), Exchanger> uses = network
            .Exchangers.SelectMany(
                exchanger => new[] { exchanger.Hot, exchanger.Cold },
                (exchanger, side) => (side, exchanger)
            )
            .ToLookup(use => (use.side.Kind, use.side.Name), use => use.exchanger);
        Tracks =
        [
            .. carriers
                .Where(carrier => uses.Contains((carrier.Kind, carrier.Name)))
                .OrderByDescending(carrier => carrier.IsHot)
                .ThenByDescending(carrier => carrier.Range.High)
                .Select(carrier => new StreamTrack(
                    carrier,
                    [.. uses[(carrier.Kind, carrier.Name)]],
                    network.Paths.FirstOrDefault(path => path.Kind == carrier.Kind && path.Name == carrier.Name)
                )),
        ];
        foreach (StreamTrack track in Tracks)
        {
            (track.Row, Rows) = (Rows, Rows + track.Lanes);
            HotRows = track.Carrier.IsHot ? Rows : HotRows;
        }

        Matches =
        [
            .. Tracks
                .SelectMany(track => track.Branches)
                .Where(branch => branch.Exchanger is not null)
                .GroupBy(branch => branch.Exchanger!.Id)
                .Select(ends => ends.ToArray()),
        ];
        List<Branch[]> waiting = [.. Matches.OrderByDescending(Level)];
        while (waiting.Count > 0)
        {
            Branch[]? whole = waiting.FirstOrDefault(ends =>
                ends.All(end => end.Column is not null || GapOf(end.LeftEnd) is not null)
            );
            Branch[] next = whole
                ?? waiting.First(ends => ends.Any(end => end.Column is null && GapOf(end.LeftEnd) is not null));
            if (PinchColumn is null && Level(next) < pinch)
            {
                AddPinch();
            }

            Place(next, [.. next.Where(end => end.Column is null && GapOf(end.LeftEnd) is not null)]);
            waiting.RemoveAll(ends => ends == whole);
        }

        if (PinchColumn is null && pinch is not null)
        {
            AddPinch();
        }

        foreach (StreamTrack track in Tracks)
        {
            track.Junctions.ForEach(junction => GapOf(junction));
            track.Junctions[0].Gap = Math.Min(
                track.Branches.Min(branch => branch.Column) ?? 0,
                (track.Junctions.Skip(1).Min(junction => junction.Gap) - 1) ?? 0
            );
        }

        Columns = Math.Max(taken.Count, Tracks.SelectMany(track => track.Junctions).Max(junction => junction.Gap) ?? 0);
    }

    public IReadOnlyList<StreamTrack> Tracks { get; }

    /// <summary>The ends of each exchanger, hot first. A heater or cooler has one.</summary>
    public IReadOnlyList<Branch[]> Matches { get; }

    public int Rows { get; }

    public int HotRows { get; }

    public int Columns { get; }

    public int? PinchColumn { get; private set; }

    /// <summary>The mean shifted temperature of an exchanger's process sides.</summary>
    private static double Level(Branch[] ends) =>
        ends.Average(end =>
            end.Track.Carrier.Traits.Shift(
                (end.LeftEnd.Temperature + end.RightEnd.Temperature) / 2,
                end.Track.Carrier.IsHot
            )
        ) + (ends is [Branch only] ? (only.Track.Carrier.IsHot ? -1e-6 : 1e-6) : 0);

    /// <summary>Null until everything to the left of it has its place.</summary>
    private static int? GapOf(Junction junction)
    {
        if (
            junction.Gap is not null
            || junction.Left.Any(branch => branch.Exchanger is not null && branch.Column is null)
        )
        {
            return junction.Gap;
        }

        int?[] before =
        [
            .. junction.Left.Select(branch => branch.Column ?? GapOf(branch.LeftEnd)),
            junction.After is null ? -1 : GapOf(junction.After),
        ];
        return junction.Gap = before.Contains(null) ? null : before.Max() + 1;
    }

    private void AddPinch()
    {
        PinchColumn = taken.Count;
        taken.Add([(0, Rows)]);
        barrier = taken.Count;
    }

    private void Place(Branch[] all, Branch[] ends)
    {
        // One end of a match alone reaches as far as the band between the hot and cold streams.
        int[] rows =
        [
            .. ends.Select(end => end.Track.Row + end.Lane),
            .. ends.Length < all.Length ? new[] { HotRows - 1, HotRows } : [],
        ];
        (int top, int bottom) = (rows.Min(), rows.Max());
        int column = Math.Max(barrier, ends.Max(end => end.LeftEnd.Gap!.Value));
        while (column < taken.Count && taken[column].Any(span => span.Top <= bottom && top <= span.Bottom))
        {
            column++;
        }

        taken.AddRange(Enumerable.Range(0, Math.Max(0, column + 1 - taken.Count)).Select(_ => new List<(int, int)>()));
        taken[column].Add((top, bottom));
        Array.ForEach(ends, end => end.Column = column);
    }
}
