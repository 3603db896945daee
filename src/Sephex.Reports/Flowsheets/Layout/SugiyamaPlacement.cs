using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;
using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>
/// First heights for the symbols, by MSAGL's Sugiyama method. Its layers run downwards, so its x is our y.
/// </summary>
internal static class SugiyamaPlacement
{
    /// <summary>Any will do, since only the places within a layer are used.</summary>
    private const double LayerThickness = 10;

    public static void Place(LayeredGraph graph, double spacing)
    {
        Dictionary<Symbol, Node> nodes = graph.Symbols.ToDictionary(
            symbol => symbol,
            symbol => NodeOf(symbol.Height, LayerThickness)
        );
        SugiyamaLayoutSettings settings = new()
        {
            NodeSeparation = spacing,
            MinNodeWidth = 1,
            MinNodeHeight = 1,
            BrandesThreshold = 0,
        };
        settings.EdgeRoutingSettings.EdgeRoutingMode = EdgeRoutingMode.None;
        new LayeredLayout(GeometryOf(graph, nodes), settings).Run();
        foreach (Symbol symbol in graph.Symbols)
        {
            symbol.Y = nodes[symbol].Center.X;
        }
    }

    private static Node NodeOf(double width, double height) =>
        new(CurveFactory.CreateRectangle(width, height, new Point()));

    /// <summary>One hidden root keeps separate feeds in the same layers.</summary>
    private static GeometryGraph GeometryOf(LayeredGraph graph, Dictionary<Symbol, Node> nodes)
    {
        GeometryGraph geometry = new();
        Node root = NodeOf(1, 1);
        geometry.Nodes.Add(root);
        foreach (Symbol symbol in graph.Symbols)
        {
            geometry.Nodes.Add(nodes[symbol]);
        }

        foreach (Symbol feed in graph.Layers[0])
        {
            geometry.Edges.Add(new Edge(root, nodes[feed]));
        }

        foreach (Pipe pipe in graph.Pipes)
        {
            geometry.Edges.Add(new Edge(nodes[pipe.From.Symbol], nodes[pipe.To]));
        }

        return geometry;
    }
}
