using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;

namespace Sephex.Reports.Flowsheets;

/// <summary>
/// Gives every symbol its height on the page. MSAGL's Sugiyama method orders and spaces the layers. It knows nothing of a top and a
/// bottom outlet, so sweeps that do then reorder where that saves crossings, and straighten the pipes.
/// </summary>
internal sealed class LayerPlacement(List<Symbol> symbols, List<Pipe> pipes)
{
    private const double Spacing = 12;

    private readonly Symbol[][] layers =
    [
        .. symbols.GroupBy(symbol => symbol.Layer).OrderBy(layer => layer.Key).Select(layer => layer.ToArray()),
    ];
    private readonly ILookup<Symbol, Pipe> inlets = pipes.ToLookup(pipe => pipe.To);
    private readonly ILookup<Symbol, Pipe> outlets = pipes.ToLookup(pipe => pipe.From);

    /// <summary>The topmost symbol starts at <paramref name="top"/>.</summary>
    public void Place(double top)
    {
        PlaceWithMsagl();
        (int Crossings, double[] Heights) best = (int.MaxValue, []);
        for (int round = 0; round < 6; round++)
        {
            Sweep(forwards: true, reorder: true);
            best =
                Crossings() is int crossings && crossings < best.Crossings
                    ? (crossings, [.. symbols.Select(symbol => symbol.Y)])
                    : best;
            Sweep(forwards: false, reorder: true);
        }

        symbols.Zip(best.Heights).ToList().ForEach(pair => pair.First.Y = pair.Second);
        for (int round = 0; round < 12; round++)
        {
            Sweep(forwards: false, reorder: false);
            Sweep(forwards: true, reorder: false);
        }

        Straighten();
        LevelLongPipes();
        double shift = top - symbols.Min(symbol => symbol.Y - (symbol.Height / 2));
        symbols.ForEach(symbol => symbol.Y += shift);
    }

    /// <summary>The heights nearest to those wanted that keep the order and the spacing, by pooling neighbours that are too close.</summary>
    private static void Settle(Symbol[] layer, double[] wanted)
    {
        double[] offsets = new double[layer.Length];
        Stack<(double Sum, int Count)> pools = new();
        for (int index = 0; index < layer.Length; index++)
        {
            offsets[index] =
                index == 0 ? 0 : offsets[index - 1] + ((layer[index - 1].Height + layer[index].Height) / 2) + Spacing;
            (double sum, int count) = (wanted[index] - offsets[index], 1);
            while (pools.TryPeek(out (double Sum, int Count) above) && above.Sum / above.Count > sum / count)
            {
                (sum, count) = (sum + above.Sum, count + pools.Pop().Count);
            }

            pools.Push((sum, count));
        }

        foreach (
            (int index, double start) in pools
                .Reverse()
                .SelectMany(pool => Enumerable.Repeat(pool.Sum / pool.Count, pool.Count))
                .Index()
        )
        {
            layer[index].Y = start + offsets[index];
        }
    }

    private void PlaceWithMsagl()
    {
        // MSAGL's layers run downwards, so its x is this y. One hidden root keeps separate feeds in the same layers.
        GeometryGraph graph = new();
        Dictionary<Symbol, Node> nodes = symbols.ToDictionary(
            symbol => symbol,
            symbol => new Node(CurveFactory.CreateRectangle(symbol.Height, 10, new Point()))
        );
        Node root = new(CurveFactory.CreateRectangle(1, 1, new Point()));
        symbols.Select(symbol => nodes[symbol]).Prepend(root).ToList().ForEach(graph.Nodes.Add);
        Array.ForEach(layers[0], symbol => graph.Edges.Add(new Edge(root, nodes[symbol])));
        pipes.ForEach(pipe => graph.Edges.Add(new Edge(nodes[pipe.From], nodes[pipe.To])));
        SugiyamaLayoutSettings settings = new()
        {
            NodeSeparation = Spacing,
            MinNodeWidth = 1,
            MinNodeHeight = 1,
            BrandesThreshold = 0,
        };
        settings.EdgeRoutingSettings.EdgeRoutingMode = EdgeRoutingMode.None;
        new LayeredLayout(graph, settings).Run();
        symbols.ForEach(symbol => symbol.Y = nodes[symbol].Center.X);
    }

    private void Sweep(bool forwards, bool reorder)
    {
        double Wanted(Symbol symbol) =>
            (
                forwards
                    ? inlets[symbol].Select(pipe => pipe.Start)
                    : outlets[symbol].Select(pipe => pipe.To.Y - pipe.Offset)
            )
                .DefaultIfEmpty(symbol.Y)
                .Average();
        foreach (Symbol[] layer in forwards ? layers : Enumerable.Reverse(layers))
        {
            Symbol[] ordered =
            [
                .. layer.OrderBy(symbol => reorder ? Math.Round(Wanted(symbol), 3) : 0).ThenBy(symbol => symbol.Y),
            ];
            Settle(ordered, [.. ordered.Select(Wanted)]);
        }
    }

    private int Crossings() =>
        pipes
            .GroupBy(pipe => pipe.From.Layer)
            .Sum(channel =>
                channel.Sum(one => channel.Count(other => one.Start < other.Start && one.To.Y > other.To.Y))
            );

    /// <summary>A pipe that passes several layers keeps one height, if one of those that it has is free all the way.</summary>
    private void LevelLongPipes()
    {
        foreach (Symbol first in symbols.Where(symbol => symbol.Width == 0 && inlets[symbol].Single().From.Width > 0))
        {
            List<Symbol> run = [first];
            while (outlets[run[^1]].Single().To is { Width: 0 } next)
            {
                run.Add(next);
            }

            bool IsFree(double y) =>
                run.All(point =>
                    symbols.All(other =>
                        other == point
                        || other.Layer != point.Layer
                        || Math.Sign(other.Y - point.Y) * (other.Y - y) >= (other.Height / 2) + 6
                    )
                );
            if (
                run.Select(point => point.Y)
                    .Prepend(inlets[first].Single().Start)
                    .Append(outlets[run[^1]].Single().To.Y)
                    .Where(IsFree)
                    .ToList()
                is [double level, ..]
            )
            {
                run.ForEach(point => point.Y = level);
            }
        }
    }

    /// <summary>Each symbol moves into line with its nearest inlet if its neighbours leave room; then each with one outlet, with that.</summary>
    private void Straighten()
    {
        foreach (bool forwards in new[] { true, false })
        {
            foreach (
                Symbol[] layer in (forwards ? layers : Enumerable.Reverse(layers)).Select(layer =>
                    layer.OrderBy(symbol => symbol.Y).ToArray()
                )
            )
            {
                foreach (
                    int index in Enumerable.Range(0, layer.Length).Concat(Enumerable.Range(0, layer.Length).Reverse())
                )
                {
                    Symbol symbol = layer[index];
                    bool Clears(int other, double y) =>
                        other < 0
                        || other >= layer.Length
                        || Math.Sign(other - index) * (layer[other].Y - y)
                            >= ((symbol.Height + layer[other].Height) / 2) + 5;
                    bool alreadyStraight = inlets[symbol].Any(pipe => Math.Abs(pipe.Start - symbol.Y) < 0.5);
                    double[] lines =
                        forwards ? [.. inlets[symbol].Select(pipe => pipe.Start).OrderBy(y => Math.Abs(y - symbol.Y))]
                        : !alreadyStraight && outlets[symbol].ToList() is [Pipe only] ? [only.To.Y - only.Offset]
                        : [];
                    symbol.Y =
                        lines is [double line, ..] && Clears(index - 1, line) && Clears(index + 1, line)
                            ? line
                            : symbol.Y;
                }
            }
        }
    }
}
