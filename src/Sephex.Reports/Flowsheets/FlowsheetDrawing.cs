using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets.Layout;
using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets;

/// <summary>
/// The separation network from left to right. Its layers repeat in fours: units, dividers, the streams' labels, mixers.
/// </summary>
internal sealed class FlowsheetDrawing(Problem problem, Network network, Keys keys, bool isSuperstructure = false)
{
    /// <summary>
    /// Above this many streams to products, each ends in a flag, as between the sheets of a real flowsheet.
    /// </summary>
    private const int MostProductPipes = 8;

    // The layers of a stage, counted from that of its feeds or units.
    private const int DividerLayer = 1;
    private const int LabelLayer = 2;
    private const int MixerLayer = 3;
    private const int LayersPerStage = 4;

    private readonly FlowsheetContext context = new(problem, network, keys, isSuperstructure);
    private readonly FlowsheetGraph graph = new();
    private readonly Dictionary<string, Outlet> outlets = [];
    private readonly ILookup<string, MaterialStream> entering = network.Streams.ToLookup(stream => stream.To);
    private readonly ILookup<string, MaterialStream> leaving = network.Streams.ToLookup(stream => stream.From);

    public Drawing Draw(string name, string title)
    {
        AddFeeds();
        AddUnits();
        DeliveredProduct[] products = [.. network.Products.Where(product => entering.Contains(product.Name))];
        MaterialStream[] productStreams = [.. products.SelectMany(product => entering[product.Name])];
        bool usesFlags = productStreams.Length > MostProductPipes;
        if (usesFlags)
        {
            AddFlags(productStreams);
        }
        else
        {
            AddProducts(products, productStreams);
        }

        Canvas canvas = new();
        Point corner = graph.Draw(canvas);
        if (usesFlags)
        {
            corner = new ProductMixers(context, canvas, entering).Draw(products, below: corner);
        }

        HeatPumpUnit[] pumps = [.. network.HeatPumps.Where(unit => unit.Compressor is null)];
        corner = new HeatPumpRows(context, canvas).Draw(pumps, below: corner);
        return new Drawing(name, title, canvas, corner.X, corner.Y);
    }

    private void AddFeeds()
    {
        foreach (Feed feed in problem.Feeds.Where(feed => leaving.Contains(feed.Name)))
        {
            Symbol symbol = graph.Add(TerminalSymbol.OfFeed(context, feed), layer: 0);
            AddOutlet(feed.Name, new Outlet(symbol));
        }
    }

    /// <summary>
    /// A unit is added once all that feeds it has been, and stands in the stage after the last of those.
    /// </summary>
    private void AddUnits()
    {
        List<SeparatorUnit> waiting = [.. network.Separators];
        while (waiting.Count > 0)
        {
            SeparatorUnit unit = waiting.First(HasAllItsSources);
            waiting.Remove(unit);
            UnitSymbol symbol = new(context, unit);
            AddReceiver(unit.Id, symbol, entering[unit.Id].Max(StageOf) + 1);
            AddOutlet($"{unit.Id}.top", new Outlet(symbol, -UnitSymbol.OutletOffset));
            AddOutlet($"{unit.Id}.bottom", new Outlet(symbol, UnitSymbol.OutletOffset));
        }
    }

    private bool HasAllItsSources(SeparatorUnit unit) =>
        entering[unit.Id].All(stream => outlets.ContainsKey(stream.From));

    /// <summary>All products stand in one layer.</summary>
    private void AddProducts(DeliveredProduct[] products, MaterialStream[] productStreams)
    {
        foreach (DeliveredProduct product in products)
        {
            AddReceiver(product.Name, TerminalSymbol.OfProduct(context, product), productStreams.Max(StageOf) + 1);
        }
    }

    private void AddFlags(MaterialStream[] productStreams)
    {
        foreach (MaterialStream stream in productStreams)
        {
            Symbol label = AddLabel(stream);
            Symbol flag = graph.Add(TerminalSymbol.OfFlag(context, stream.To), (StageOf(stream) + 1) * LayersPerStage);
            graph.Connect(new Outlet(label), flag, ItemOf(stream));
        }
    }

    /// <summary>Several streams from one outlet leave through a divider.</summary>
    private void AddOutlet(string name, Outlet outlet)
    {
        if (leaving[name].Count() <= 1)
        {
            outlets[name] = outlet;
            return;
        }

        Symbol divider = graph.Add(new DividerSymbol(), outlet.Symbol.Layer + DividerLayer);
        graph.Connect(outlet, divider);
        outlets[name] = new Outlet(divider);
    }

    /// <summary>Several streams into one unit or product enter through a mixer.</summary>
    private void AddReceiver(string name, Symbol receiver, int stage)
    {
        Symbol inlet = graph.Add(receiver, stage * LayersPerStage);
        if (entering[name].Count() > 1)
        {
            inlet = graph.Add(new MixerSymbol(), ((stage - 1) * LayersPerStage) + MixerLayer);
            graph.Connect(new Outlet(inlet), receiver);
        }

        foreach (MaterialStream stream in entering[name])
        {
            graph.Connect(new Outlet(AddLabel(stream)), inlet, ItemOf(stream));
        }
    }

    private Symbol AddLabel(MaterialStream stream)
    {
        Symbol label = graph.Add(new StreamSymbol(context, stream), (StageOf(stream) * LayersPerStage) + LabelLayer);
        graph.Connect(outlets[stream.From], label, ItemOf(stream));
        return label;
    }

    /// <summary>That of the feed or unit which the stream leaves.</summary>
    private int StageOf(MaterialStream stream) => outlets[stream.From].Symbol.Layer / LayersPerStage;

    private PipeItem ItemOf(MaterialStream stream) =>
        new(keys.Side(SideKind.Stream, stream.Id), $"{stream.Id}: {stream.From} to {stream.To}");
}
