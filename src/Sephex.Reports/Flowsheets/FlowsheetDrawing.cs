using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets;

/// <summary>
/// The separation network from left to right. Its layers repeat in fours: units, dividers, the streams' labels, mixers. With
/// <c>candidates</c> it is a superstructure, which has no flows yet.
/// </summary>
internal sealed class FlowsheetDrawing(Problem problem, Network network, Keys keys, bool candidates = false)
{
    /// <summary>Above this many streams to products, each ends in a flag, as between the sheets of a real flowsheet.</summary>
    private const int MostProductPipes = 8;

    private const double MixingWidth = 300;

    private readonly FlowsheetGraph graph = new();
    private readonly FlowsheetSymbols symbols = new(problem, network, keys, candidates);
    private readonly Dictionary<string, (Symbol Symbol, double Offset)> outlets = [];
    private readonly ILookup<string, MaterialStream> entering = network.Streams.ToLookup(stream => stream.To);
    private readonly ILookup<string, MaterialStream> leaving = network.Streams.ToLookup(stream => stream.From);

    public Drawing Draw()
    {
        foreach (Feed feed in problem.Feeds.Where(feed => leaving.Contains(feed.Name)))
        {
            AddOutlet(feed.Name, graph.Add(symbols.Feed(feed), 0), 0);
        }

        for (List<SeparatorUnit> waiting = [.. network.Separators]; waiting.Count > 0; )
        {
            SeparatorUnit unit = waiting.First(unit =>
                entering[unit.Id].All(stream => outlets.ContainsKey(stream.From))
            );
            waiting.Remove(unit);
            Symbol symbol = Receive(unit.Id, symbols.Unit(unit), entering[unit.Id].Max(LabelLayer) + 2);
            AddOutlet($"{unit.Id}.top", symbol, -FlowsheetSymbols.OutletOffset);
            AddOutlet($"{unit.Id}.bottom", symbol, FlowsheetSymbols.OutletOffset);
        }

        DeliveredProduct[] products = [.. network.Products.Where(product => entering.Contains(product.Name))];
        MaterialStream[] last = [.. products.SelectMany(product => entering[product.Name])];
        bool flags = last.Length > MostProductPipes;
        foreach (MaterialStream stream in flags ? last : [])
        {
            graph.Connect(Label(stream), 0, graph.Add(symbols.Flag(stream.To), LabelLayer(stream) + 2), KeyOf(stream));
        }

        foreach (DeliveredProduct product in flags ? [] : products)
        {
            Receive(product.Name, symbols.Product(product), last.Max(LabelLayer) + 2);
        }

        Canvas canvas = new();
        Dictionary<string, string> names = network.Streams.ToDictionary(KeyOf, stream =>
            $"{stream.Id}: {stream.From} to {stream.To}"
        );
        (double width, double height) = graph.Draw(canvas, key => names[key]);
        (double left, double top) = (12, height);
        foreach (DeliveredProduct product in flags ? products : [])
        {
            (left, top) = left > 12 && left + MixingWidth > width ? (12, height) : (left, top);
            (left, double bottom) = DrawMixing(canvas, product, left, top);
            (width, height) = (Math.Max(width, left - 20), Math.Max(height, bottom));
        }

        return canvas.Finish(
            candidates ? "superstructure" : "flowsheet",
            candidates ? "Superstructure" : "Flowsheet",
            width,
            height
        );
    }

    private string KeyOf(MaterialStream stream) => keys.Side(SideKind.Stream, stream.Id);

    private int LabelLayer(MaterialStream stream) => (outlets[stream.From].Symbol.Layer / 4 * 4) + 2;

    private void AddOutlet(string name, Symbol source, double offset)
    {
        if (leaving[name].Count() > 1)
        {
            Symbol divider = graph.Add(FlowsheetSymbols.Divider(), source.Layer + 1);
            graph.Connect(source, offset, divider, null);
            (source, offset) = (divider, 0);
        }

        outlets[name] = (source, offset);
    }

    private Symbol Label(MaterialStream stream)
    {
        Symbol label = graph.Add(symbols.Stream(stream), LabelLayer(stream));
        graph.Connect(outlets[stream.From].Symbol, outlets[stream.From].Offset, label, KeyOf(stream));
        return label;
    }

    private Symbol Receive(string name, Symbol symbol, int layer)
    {
        Symbol inlet = graph.Add(symbol, layer);
        if (entering[name].Count() > 1)
        {
            inlet = graph.Add(FlowsheetSymbols.Mixer(), layer - 1);
            graph.Connect(inlet, 0, symbol, null);
        }

        entering[name].ToList().ForEach(stream => graph.Connect(Label(stream), 0, inlet, KeyOf(stream)));
        return symbol;
    }

    /// <summary>Under the flowsheet, the flagged streams of one product meet in its mixer.</summary>
    private (double Right, double Bottom) DrawMixing(Canvas canvas, DeliveredProduct product, double left, double top)
    {
        string[] lines =
        [
            .. entering[product.Name].Select(stream => stream.Id).Chunk(5).Select(ids => string.Join(", ", ids)),
        ];
        Symbol[] row = [FlowsheetSymbols.Mixer(), symbols.Product(product)];
        double height = Math.Max(row[1].Height, (14 * lines.Length) + 10);
        double middle = top + 4 + (height / 2);
        double x = left + 16 + lines.Max(line => Markup.WidthOf(line, Canvas.Small));
        canvas.Box("shape", left, middle - (7 * lines.Length) - 4, x - left, (14 * lines.Length) + 8);
        foreach ((int index, string line) in lines.Index())
        {
            canvas.Text("small", left + 8, middle - (7 * lines.Length) + 7 + (14 * index), line);
        }

        foreach (Symbol symbol in row)
        {
            canvas.Line("pipe", (x, middle), (x + 26, middle));
            canvas.Arrow("", x + 26, middle);
            (symbol.X, symbol.Y, x) = (x + 26, middle, x + 26 + symbol.Width);
            symbol.Draw(canvas);
        }

        return (x + 32, top + height + 14);
    }
}
