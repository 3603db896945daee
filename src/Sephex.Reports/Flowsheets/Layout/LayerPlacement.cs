using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>
/// Gives every symbol its height on the page. The Sugiyama method orders and spaces the layers. It knows nothing of a
/// top and a bottom outlet, so sweeps that do then reorder where that saves crossings, and straighten the pipes.
/// </summary>
internal sealed class LayerPlacement(LayeredGraph graph)
{
    /// <summary>Between the symbols of a layer, in pixels.</summary>
    private const double Spacing = 12;

    // Each round is one sweep in each direction.
    private const int ReorderingRounds = 6;
    private const int SettlingRounds = 12;

    /// <summary>Symbols whose wanted heights agree to this many decimals keep their order.</summary>
    private const int HeightDecimals = 3;

    /// <summary>The topmost symbol starts at <paramref name="top"/>.</summary>
    public void Place(double top)
    {
        SugiyamaPlacement.Place(graph, Spacing);
        ReorderForFewestCrossings();
        for (int round = 0; round < SettlingRounds; round++)
        {
            SweepLeft(reorder: false);
            SweepRight(reorder: false);
        }

        new PipeStraightener(graph).Run();
        double shift = top - graph.Symbols.Min(symbol => symbol.Top);
        foreach (Symbol symbol in graph.Symbols)
        {
            symbol.Y += shift;
        }
    }

    /// <summary>
    /// Moves a layer to the heights nearest to those wanted that keep its order and its spacing. Less each symbol's
    /// offset in a tightly packed layer, that is a rising sequence: isotonic regression, by pooling adjacent violators.
    /// </summary>
    private static void Settle(Symbol[] layer, double[] wanted)
    {
        double[] offsets = PackedOffsets(layer);
        Stack<Pool> pools = new();
        for (int index = 0; index < layer.Length; index++)
        {
            Pool pool = new(wanted[index] - offsets[index], Count: 1);
            while (pools.Count > 0 && pools.Peek().Mean > pool.Mean)
            {
                Pool above = pools.Pop();
                pool = new Pool(pool.Sum + above.Sum, pool.Count + above.Count);
            }

            pools.Push(pool);
        }

        double[] starts = [.. pools.Reverse().SelectMany(pool => Enumerable.Repeat(pool.Mean, pool.Count))];
        for (int index = 0; index < layer.Length; index++)
        {
            layer[index].Y = starts[index] + offsets[index];
        }
    }

    /// <summary>How far each symbol is below the first when all stand as close as they may.</summary>
    private static double[] PackedOffsets(Symbol[] layer)
    {
        double[] offsets = new double[layer.Length];
        for (int index = 1; index < layer.Length; index++)
        {
            double touching = (layer[index - 1].Height + layer[index].Height) / 2;
            offsets[index] = offsets[index - 1] + touching + Spacing;
        }

        return offsets;
    }

    /// <summary>Moves each symbol towards the mean of its <paramref name="pulls"/>: the barycentre method.</summary>
    private static void Sweep(IEnumerable<Symbol[]> layers, Func<Symbol, IEnumerable<double>> pulls, bool reorder)
    {
        double Wanted(Symbol symbol) => pulls(symbol).DefaultIfEmpty(symbol.Y).Average();
        foreach (Symbol[] layer in layers)
        {
            Symbol[] ordered = [.. layer.OrderBy(symbol => symbol.Y)];
            if (reorder)
            {
                ordered = [.. ordered.OrderBy(symbol => Math.Round(Wanted(symbol), HeightDecimals))];
            }

            Settle(ordered, [.. ordered.Select(Wanted)]);
        }
    }

    private static int CrossingsIn(IEnumerable<Pipe> channel) =>
        channel.Sum(pipe => channel.Count(other => pipe.StartY < other.StartY && pipe.EndY > other.EndY));

    private void SweepRight(bool reorder) =>
        Sweep(graph.Layers, symbol => graph.Inlets[symbol].Select(pipe => pipe.StartY), reorder);

    private void SweepLeft(bool reorder) =>
        Sweep(graph.Layers.Reverse(), symbol => graph.Outlets[symbol].Select(pipe => pipe.StraightSourceY), reorder);

    private void ReorderForFewestCrossings()
    {
        int fewestCrossings = int.MaxValue;
        double[] bestHeights = [];
        for (int round = 0; round < ReorderingRounds; round++)
        {
            SweepRight(reorder: true);
            int crossings = graph.Channels.Sum(CrossingsIn);
            if (crossings < fewestCrossings)
            {
                fewestCrossings = crossings;
                bestHeights = [.. graph.Symbols.Select(symbol => symbol.Y)];
            }

            SweepLeft(reorder: true);
        }

        foreach ((Symbol symbol, double height) in graph.Symbols.Zip(bestHeights))
        {
            symbol.Y = height;
        }
    }

    /// <summary>Neighbours that stand tightly packed and move as one.</summary>
    private readonly record struct Pool(double Sum, int Count)
    {
        public double Mean => Sum / Count;
    }
}
