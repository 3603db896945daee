using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>A pointed box where material enters or leaves the flowsheet.</summary>
internal sealed class TerminalSymbol : Symbol
{
    private const double TipLength = 9;
    private const double LeftPadding = 6;
    private const double RightPadding = 14;
    private const double VerticalPadding = 4;

    private readonly string key;
    private readonly string name;
    private readonly TextBlock text;

    private TerminalSymbol(string key, string name, IEnumerable<string> details, bool receives)
    {
        this.key = key;
        this.name = name;
        text = new TextBlock([.. details.Prepend(name).Select(line => Font.Bold.Shorten(line, LongestText))]);
        Width = text.Width + (LeftPadding + RightPadding);
        Height = (TextBlock.LineHeight * text.Count) + (2 * VerticalPadding);
        Receives = receives;
    }

    public static TerminalSymbol OfFeed(FlowsheetContext context, Feed feed)
    {
        double? temperature = context.Problem.HasHeat ? feed.Temperature : null;
        return new(context.Keys.Feed(feed.Name), feed.Name, Details(feed.Flows, temperature), receives: false);
    }

    public static TerminalSymbol OfProduct(FlowsheetContext context, DeliveredProduct product)
    {
        IEnumerable<string> details = context.IsSuperstructure ? [] : Details(product.Flows, product.Temperature);
        return new(context.Keys.Product(product.Name), product.Name, details, receives: true);
    }

    /// <summary>The end of a stream that goes on to a product elsewhere.</summary>
    public static TerminalSymbol OfFlag(FlowsheetContext context, string product) =>
        new(context.Keys.Product(product), $"to {product}", details: [], receives: true);

    public override void Draw(Canvas canvas)
    {
        double shoulder = Right - TipLength;
        using (canvas.Item(key, name))
        {
            canvas.Polygon("shape", (X, Top), (shoulder, Top), (Right, Y), (shoulder, Bottom), (X, Bottom));
            text.Draw(canvas, X + LeftPadding, Y);
        }
    }

    private static IEnumerable<string> Details(IReadOnlyDictionary<string, double> flows, double? temperature)
    {
        yield return $"{Number(flows.Values.Sum())} kg/s";
        if (temperature is not null)
        {
            yield return $"{Degrees(temperature)} °C";
        }
    }
}
