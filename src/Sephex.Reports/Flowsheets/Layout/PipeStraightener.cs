using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>
/// Takes the bends out of pipes where there is room. The order within a layer stays. Lengths are in pixels.
/// </summary>
internal sealed class PipeStraightener(LayeredGraph graph)
{
    /// <summary>For a straight pipe, symbols may come this close to each other.</summary>
    private const double SymbolClearance = 5;

    /// <summary>Between a passing pipe and a symbol.</summary>
    private const double PipeClearance = 6;

    public void Run()
    {
        foreach (Symbol[] layer in graph.Layers)
        {
            Align(layer, LineOfNearestInlet);
        }

        foreach (Symbol[] layer in graph.Layers.Reverse())
        {
            Align(layer, LineOfOnlyOutlet);
        }

        foreach (Symbol first in graph.Symbols.Where(StartsLongPipe))
        {
            LevelLongPipe(first);
        }
    }

    /// <summary>
    /// Goes down the layer and up again, since a symbol that moves may make room for the one before it.
    /// </summary>
    private static void Align(Symbol[] layer, Func<Symbol, double?> lineOf)
    {
        Symbol[] ordered = [.. layer.OrderBy(symbol => symbol.Y)];
        IEnumerable<int> downwards = Enumerable.Range(0, ordered.Length);
        foreach (int index in downwards.Concat(downwards.Reverse()))
        {
            if (lineOf(ordered[index]) is double line && HasRoomAt(ordered, index, line))
            {
                ordered[index].Y = line;
            }
        }
    }

    private static bool HasRoomAt(Symbol[] ordered, int index, double y)
    {
        double LeastDistanceTo(Symbol other) => ((ordered[index].Height + other.Height) / 2) + SymbolClearance;
        Symbol? above = ordered.ElementAtOrDefault(index - 1);
        Symbol? below = ordered.ElementAtOrDefault(index + 1);
        bool clearsAbove = above is null || y - above.Y >= LeastDistanceTo(above);
        bool clearsBelow = below is null || below.Y - y >= LeastDistanceTo(below);
        return clearsAbove && clearsBelow;
    }

    /// <summary>
    /// Whether a waypoint could move to a height and stay clear of another symbol, on the same side of it.
    /// </summary>
    private static bool StaysClear(Symbol waypoint, double y, Symbol other)
    {
        int side = Math.Sign(other.Y - waypoint.Y);
        return side * (other.Y - y) >= (other.Height / 2) + PipeClearance;
    }

    private double? LineOfNearestInlet(Symbol symbol) =>
        graph.Inlets[symbol].MinBy(pipe => Math.Abs(pipe.StartY - symbol.Y))?.StartY;

    /// <summary>A symbol that is in line with an inlet stays there.</summary>
    private double? LineOfOnlyOutlet(Symbol symbol)
    {
        if (graph.Inlets[symbol].Any(pipe => pipe.Bend < Pipe.LeastBend))
        {
            return null;
        }

        return graph.Outlets[symbol].ToList() is [Pipe only] ? only.StraightSourceY : null;
    }

    private bool StartsLongPipe(Symbol symbol) =>
        symbol is Waypoint && graph.Inlets[symbol].Single().From.Symbol is not Waypoint;

    /// <summary>
    /// A pipe that passes several layers keeps one height, if one of those that it has is free all the way.
    /// </summary>
    private void LevelLongPipe(Symbol first)
    {
        List<Symbol> waypoints = [first];
        while (graph.Outlets[waypoints[^1]].Single().To is Waypoint next)
        {
            waypoints.Add(next);
        }

        double[] heights =
        [
            graph.Inlets[first].Single().StartY,
            .. waypoints.Select(waypoint => waypoint.Y),
            graph.Outlets[waypoints[^1]].Single().EndY,
        ];
        foreach (double height in heights)
        {
            if (waypoints.All(waypoint => IsFreeAt(waypoint, height)))
            {
                waypoints.ForEach(waypoint => waypoint.Y = height);
                return;
            }
        }
    }

    private bool IsFreeAt(Symbol waypoint, double y) =>
        graph
            .Symbols.Where(other => other != waypoint && other.Layer == waypoint.Layer)
            .All(other => StaysClear(waypoint, y, other));
}
