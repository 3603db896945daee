using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>
/// Lays a stream's track from the temperatures of its exchangers alone: a junction at each, and parallel lanes where
/// exchangers overlap.
/// </summary>
internal sealed class TrackByTemperature(StreamTrack track)
{
    /// <summary>K. Closer temperatures differ by round-off.</summary>
    private const double SameTemperature = 1e-6;

    /// <summary>A branch with a larger share carries the whole stream.</summary>
    private const double WholeStream = 0.9995;

    private readonly List<Junction> junctions = track.Junctions;

    /// <summary>For each lane, whether it is taken between each junction and the next.</summary>
    private readonly List<bool[]> lanes = [];

    public void Lay(IReadOnlyList<Exchanger> exchangers)
    {
        AddJunctions(exchangers);

        // Short branches get the first lanes, so that long ones pass round them.
        Stretch[] stretches = [.. exchangers.Select(StretchOf).OrderBy(stretch => stretch.Right - stretch.Left)];
        foreach (Stretch stretch in stretches)
        {
            AddBranch(stretch, TakeLane(stretch));
        }
    }

    private void AddJunctions(IReadOnlyList<Exchanger> exchangers)
    {
        IEnumerable<double> temperatures = exchangers
            .Select(track.SideOf)
            .SelectMany(side => new[] { side.Inlet, side.Outlet })
            .Append(track.Carrier.Supply);
        foreach (double temperature in temperatures.OrderDescending())
        {
            Junction? last = junctions.LastOrDefault();
            if (last is null || last.Temperature - temperature > SameTemperature)
            {
                junctions.Add(new Junction(temperature) { After = last });
            }
        }
    }

    private Stretch StretchOf(Exchanger exchanger)
    {
        ExchangerSide side = track.SideOf(exchanger);
        int left = JunctionAt(Math.Max(side.Inlet, side.Outlet));
        int right = JunctionAt(Math.Min(side.Inlet, side.Outlet));
        return new Stretch(exchanger, left, right);
    }

    private int JunctionAt(double temperature) =>
        junctions.FindIndex(junction => junction.Temperature - temperature <= SameTemperature);

    /// <summary>The first that is free all along the stretch.</summary>
    private int TakeLane(Stretch stretch)
    {
        Range range = stretch.Left..stretch.Right;
        int lane = lanes.TakeWhile(taken => taken.AsSpan(range).Contains(true)).Count();
        if (lane == lanes.Count)
        {
            lanes.Add(new bool[junctions.Count]);
        }

        lanes[lane].AsSpan(range).Fill(true);
        return lane;
    }

    private void AddBranch(Stretch stretch, int lane)
    {
        Junction left = junctions[stretch.Left];
        Junction right = junctions[stretch.Right];
        if (left == right)
        {
            // The exchanger is too small to change the temperature visibly, but still needs room.
            right = new Junction(left.Temperature);
            junctions.Add(right);
        }

        ExchangerSide side = track.SideOf(stretch.Exchanger);
        double fraction = stretch.Exchanger.Duty / Math.Abs(side.Inlet - side.Outlet) / track.HeatCapacityFlow;
        track.AddBranch(left, right, stretch.Exchanger, lane, fraction < WholeStream ? fraction : null);
    }

    /// <summary>An exchanger, and the indices of the junctions at its two ends.</summary>
    private sealed record Stretch(Exchanger Exchanger, int Left, int Right);
}
