using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>
/// Lays symbols out in layers from left to right. The pipes run square through the channels between layers, where no
/// symbol or label stands.
/// </summary>
internal sealed class FlowsheetGraph
{
    /// <summary>Around the drawing, in pixels.</summary>
    public const double Margin = 12;

    private readonly List<Symbol> symbols = [];
    private readonly List<Pipe> pipes = [];

    public Symbol Add(Symbol symbol, int layer)
    {
        symbol.Layer = layer;
        symbols.Add(symbol);
        return symbol;
    }

    /// <summary>A pipe that passes layers gets a place in each.</summary>
    public void Connect(Outlet from, Symbol to, PipeItem? item = null)
    {
        Outlet start = from;
        for (int layer = from.Symbol.Layer + 1; layer < to.Layer; layer++)
        {
            Symbol waypoint = Add(new Waypoint(), layer);
            pipes.Add(new Pipe(start, waypoint, item));
            start = new Outlet(waypoint);
        }

        pipes.Add(new Pipe(start, to, item));
    }

    /// <returns>The bottom right corner of the drawing.</returns>
    public Point Draw(Canvas canvas)
    {
        LayeredGraph graph = new(symbols, pipes);
        new LayerPlacement(graph).Place(top: Margin);

        double x = Margin;
        foreach (Symbol[] layer in graph.Layers)
        {
            foreach (Symbol symbol in layer)
            {
                symbol.X = x;
            }

            x += layer.Max(symbol => symbol.Width);
            Channel channel = new([.. graph.Channels[layer[0].Layer]], left: x);
            channel.Draw(canvas);
            x = channel.Right;
        }

        DrawSymbols(canvas);
        return new Point(x + Margin, symbols.Max(symbol => symbol.Bottom) + Margin);
    }

    private void DrawSymbols(Canvas canvas)
    {
        foreach (Symbol symbol in symbols)
        {
            symbol.Draw(canvas);
            if (symbol.Receives)
            {
                canvas.ArrowRight("", symbol.X, symbol.Y);
            }
        }
    }
}
