using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>
/// The pipes between two layers. Each runs level, then up or down a vertical track, then level again. Lengths are in
/// pixels.
/// </summary>
internal sealed class Channel
{
    private const double TrackPitch = 8;
    private const double ArrowRoom = 10;
    private const double JunctionRadius = 2.2;

    /// <summary>Lines that are closer look like one.</summary>
    private const double Clearance = 4;

    private readonly Pipe[] pipes;
    private readonly double left;

    /// <summary>Counted from 0 at the left. A straight pipe has none.</summary>
    private readonly Dictionary<Pipe, int> tracks = [];

    public Channel(Pipe[] pipes, double left)
    {
        this.pipes = pipes;
        this.left = left;
        AssignTracks();
        double tracksWidth = tracks.Count == 0 ? 0 : TrackPitch * (tracks.Values.Max() + 2);
        double arrowsWidth = pipes.Any(pipe => pipe.To.Receives) ? ArrowRoom : 0;
        Right = left + (tracksWidth + arrowsWidth);
    }

    public double Right { get; }

    public void Draw(Canvas canvas)
    {
        foreach (Pipe pipe in pipes)
        {
            double bend = tracks.TryGetValue(pipe, out int track) ? left + (TrackPitch * (track + 1)) : left;
            MarkJunction(canvas, pipe, bend);
            Point[] route =
            [
                (pipe.From.Symbol.Right, pipe.StartY),
                (bend, pipe.StartY),
                (bend, pipe.EndY),
                (Right, pipe.EndY),
            ];
            if (pipe.Item is null)
            {
                canvas.Line("pipe", route);
                continue;
            }

            using (canvas.Item(pipe.Item.Key, pipe.Item.Description))
            {
                canvas.Line("pipe", route);
            }
        }
    }

    /// <summary>Whether a pipe's vertical part runs on through a height, by more than about a pixel.</summary>
    private static bool Passes(Pipe pipe, double y) => (pipe.StartY - y) * (pipe.EndY - y) < -1;

    /// <summary>Whether a bundle would arrive along the line on which another is still leaving.</summary>
    private static bool RunsInto(Bundle bundle, Bundle other) =>
        bundle.Pipes.Any(arriving => other.Pipes.Any(leaving => Math.Abs(leaving.StartY - arriving.EndY) < Clearance));

    /// <summary>
    /// A dot tells a branch from a crossing. It stands where a pipe leaves or joins a track that another of its bundle
    /// goes on along.
    /// </summary>
    private void MarkJunction(Canvas canvas, Pipe pipe, double bend)
    {
        IEnumerable<Pipe> others = pipes.Where(other => other != pipe);
        if (others.Any(other => other.From == pipe.From && Passes(other, pipe.EndY)))
        {
            canvas.Circle("head", bend, pipe.EndY, JunctionRadius);
        }
        else if (others.Any(other => other.To == pipe.To && Passes(other, pipe.StartY)))
        {
            canvas.Circle("head", bend, pipe.StartY, JunctionRadius);
        }
    }

    /// <summary>
    /// Each bundle goes right of those before it that it overlaps, and after those that it would run into.
    /// </summary>
    private void AssignTracks()
    {
        List<Bundle> open = Bundles();
        List<Bundle> placed = [];
        while (open.Count > 0)
        {
            bool IsClear(Bundle bundle) => !open.Any(other => other != bundle && RunsInto(bundle, other));
            Bundle next = open.FirstOrDefault(IsClear) ?? open[0];
            int track = placed.Where(next.Overlaps).Select(other => tracks[other.Pipes[0]] + 1).DefaultIfEmpty().Max();
            foreach (Pipe pipe in next.Pipes)
            {
                tracks[pipe] = track;
            }

            open.Remove(next);
            placed.Add(next);
        }
    }

    /// <summary>
    /// Of pipes that go down the lowest comes first, and of those that go up the highest, so that parallel ones do not
    /// cross.
    /// </summary>
    private List<Bundle> Bundles()
    {
        static double Rank(Pipe pipe) => pipe.EndY > pipe.StartY ? -pipe.StartY : pipe.StartY;
        IEnumerable<IGrouping<object, Pipe>> groups = pipes
            .Where(pipe => pipe.Bend > Pipe.LeastBend)
            .GroupBy(SharedEnd);
        return [.. groups.Select(group => new Bundle([.. group])).OrderBy(bundle => Rank(bundle.Pipes[0]))];
    }

    /// <summary>The mixer that a pipe enters with others, or else the outlet that it leaves.</summary>
    private object SharedEnd(Pipe pipe)
    {
        bool merges = pipes.Count(other => other.To == pipe.To) > 1;
        return merges ? pipe.To : pipe.From;
    }

    /// <summary>Pipes out of one divider or into one mixer, which share a track.</summary>
    private sealed class Bundle(Pipe[] pipes)
    {
        private readonly double top = pipes.Min(pipe => Math.Min(pipe.StartY, pipe.EndY)) - Clearance;
        private readonly double bottom = pipes.Max(pipe => Math.Max(pipe.StartY, pipe.EndY)) + Clearance;

        public Pipe[] Pipes => pipes;

        public bool Overlaps(Bundle other) => other.top < bottom && top < other.bottom;
    }
}
