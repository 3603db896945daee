using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets;

/// <summary>Something drawn in one layer of a flowsheet. Its inlet is at the middle of its left edge.</summary>
internal sealed class Symbol(double width, double height, Action<Canvas, Symbol> draw)
{
    public double Width => width;

    public double Height => height;

    /// <summary>Whether the pipe into it ends in an arrowhead.</summary>
    public bool Receives { get; init; }

    public int Layer { get; set; }

    /// <summary>The left edge.</summary>
    public double X { get; set; }

    /// <summary>The middle.</summary>
    public double Y { get; set; }

    public void Draw(Canvas canvas) => draw(canvas, this);
}

/// <summary>A pipe between neighbouring layers, which leaves its symbol <paramref name="Offset"/> below the middle.</summary>
internal sealed record Pipe(Symbol From, double Offset, Symbol To, string? Key)
{
    public double Start => From.Y + Offset;
}

/// <summary>
/// Lays symbols out in layers from left to right. The pipes run square through the channels between layers, where no symbol or
/// label stands.
/// </summary>
internal sealed class FlowsheetGraph
{
    private const double Margin = 12;
    private const double Track = 8;

    private readonly List<Symbol> symbols = [];
    private readonly List<Pipe> pipes = [];

    public Symbol Add(Symbol symbol, int layer)
    {
        symbol.Layer = layer;
        symbols.Add(symbol);
        return symbol;
    }

    /// <summary>A pipe that passes layers gets a place in each.</summary>
    public void Connect(Symbol from, double offset, Symbol to, string? key)
    {
        while (from.Layer + 1 < to.Layer)
        {
            Symbol passing = Add(new Symbol(0, 1, (_, _) => { }), from.Layer + 1);
            pipes.Add(new Pipe(from, offset, passing, key));
            (from, offset) = (passing, 0);
        }

        pipes.Add(new Pipe(from, offset, to, key));
    }

    public (double Width, double Height) Draw(Canvas canvas, Func<string, string> describe)
    {
        new LayerPlacement(symbols, pipes).Place(Margin);
        double x = Margin;
        ILookup<int, Pipe> channels = pipes.ToLookup(pipe => pipe.From.Layer);
        foreach (IGrouping<int, Symbol> layer in symbols.GroupBy(symbol => symbol.Layer).OrderBy(layer => layer.Key))
        {
            layer.ToList().ForEach(symbol => symbol.X = x);
            x += layer.Max(symbol => symbol.Width);
            Dictionary<Pipe, int> tracks = AssignTracks([.. channels[layer.Key]]);
            double left = x;
            x +=
                (tracks.Count == 0 ? 0 : Track * (tracks.Values.Max() + 2))
                + (channels[layer.Key].Any(pipe => pipe.To.Receives) ? 10 : 0);
            foreach (Pipe pipe in channels[layer.Key])
            {
                double bend = tracks.TryGetValue(pipe, out int track) ? left + (Track * (track + 1)) : left;
                double end = x;
                void Run() =>
                    canvas.Line(
                        "pipe",
                        (pipe.From.X + pipe.From.Width, pipe.Start),
                        (bend, pipe.Start),
                        (bend, pipe.To.Y),
                        (end, pipe.To.Y)
                    );
                MarkJunctions(canvas, pipe, bend, channels[layer.Key]);
                if (pipe.Key is null)
                {
                    Run();
                }
                else
                {
                    canvas.Item(pipe.Key, describe(pipe.Key), Run);
                }
            }
        }

        foreach (Symbol symbol in symbols)
        {
            symbol.Draw(canvas);
            if (symbol.Receives)
            {
                canvas.Arrow("", symbol.X, symbol.Y);
            }
        }

        return (x + Margin, symbols.Max(symbol => symbol.Y + (symbol.Height / 2)) + Margin);
    }

    /// <summary>A dot tells a branch from a crossing. It stands where a pipe leaves a track that another of its bundle goes on along.</summary>
    private static void MarkJunctions(Canvas canvas, Pipe pipe, double bend, IEnumerable<Pipe> channel)
    {
        static bool Passes(Pipe other, double y) => (other.Start - y) * (other.To.Y - y) < -1;
        if (
            channel.Any(other =>
                other != pipe && other.From == pipe.From && other.Offset == pipe.Offset && Passes(other, pipe.To.Y)
            )
        )
        {
            canvas.Circle("head", bend, pipe.To.Y, 2.2);
        }
        else if (channel.Any(other => other != pipe && other.To == pipe.To && Passes(other, pipe.Start)))
        {
            canvas.Circle("head", bend, pipe.Start, 2.2);
        }
    }

    /// <summary>
    /// Pipes out of one divider or into one mixer share a vertical track. Others that overlap get their own, ordered so that
    /// parallel ones do not cross, and so that one never arrives along the line on which another is still leaving.
    /// </summary>
    private static Dictionary<Pipe, int> AssignTracks(Pipe[] channel)
    {
        bool Merges(Pipe pipe) => channel.Count(other => other.To == pipe.To) > 1;
        List<Pipe[]> open =
        [
            .. channel
                .Where(pipe => Math.Abs(pipe.Start - pipe.To.Y) > 0.5)
                .GroupBy(pipe => Merges(pipe) ? (pipe.To, double.NaN) : (pipe.From, pipe.Offset))
                .Select(bundle => bundle.ToArray())
                .OrderBy(bundle => bundle[0].To.Y > bundle[0].Start ? -bundle[0].Start : bundle[0].Start),
        ];
        Dictionary<Pipe, int> tracks = [];
        List<(double Top, double Bottom, int Track)> taken = [];
        while (open.Count > 0)
        {
            Pipe[] next = open.FirstOrDefault(bundle =>
                !open.Any(other =>
                    other != bundle && bundle.Any(pipe => other.Any(leaving => Math.Abs(leaving.Start - pipe.To.Y) < 4))
                )
            ) ?? open[0];
            open.Remove(next);
            (double top, double bottom) = (
                next.Min(pipe => Math.Min(pipe.Start, pipe.To.Y)) - 4,
                next.Max(pipe => Math.Max(pipe.Start, pipe.To.Y)) + 4
            );
            int track = taken
                .Where(other => other.Top < bottom && top < other.Bottom)
                .Select(other => other.Track + 1)
                .DefaultIfEmpty()
                .Max();
            taken.Add((top, bottom, track));
            Array.ForEach(next, pipe => tracks[pipe] = track);
        }

        return tracks;
    }
}
