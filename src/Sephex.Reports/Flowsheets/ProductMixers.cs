using Sephex.Networks;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets.Layout;
using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets;

/// <summary>
/// Under a flowsheet with flags, the streams of each product meet: a box with their ids, a mixer, and the product.
/// Lengths are in pixels.
/// </summary>
internal sealed class ProductMixers(FlowsheetContext context, Canvas canvas, ILookup<string, MaterialStream> entering)
{
    /// <summary>With less room than this left in a row, the next product starts a new one.</summary>
    private const double UsualWidth = 300;

    private const int IdsPerLine = 5;
    private const double PipeLength = 26;
    private const double BoxIndent = 8;
    private const double BoxPadding = 4;
    private const double GapBetweenProducts = 32;
    private const double GapBetweenRows = 14;

    /// <summary>Takes the bottom right corner of the flowsheet, and returns that of the whole.</summary>
    public Point Draw(IEnumerable<DeliveredProduct> products, Point below)
    {
        const double Margin = FlowsheetGraph.Margin;
        double width = below.X;
        double height = below.Y;
        double left = Margin;
        double top = height;
        foreach (DeliveredProduct product in products)
        {
            bool rowIsFull = left > Margin && left + UsualWidth > width;
            if (rowIsFull)
            {
                left = Margin;
                top = height;
            }

            Point corner = DrawProduct(product, left, top);
            left = corner.X + GapBetweenProducts;
            width = Math.Max(width, corner.X + Margin);
            height = Math.Max(height, corner.Y + GapBetweenRows);
        }

        return new Point(width, height);
    }

    /// <returns>Its bottom right corner.</returns>
    private Point DrawProduct(DeliveredProduct product, double left, double top)
    {
        IEnumerable<string> ids = entering[product.Name].Select(stream => stream.Id);
        string[] lines = [.. ids.Chunk(IdsPerLine).Select(line => string.Join(", ", line))];
        TerminalSymbol terminal = TerminalSymbol.OfProduct(context, product);

        const double RoomAroundIds = 10;
        double height = Math.Max(terminal.Height, (TextBlock.LineHeight * lines.Length) + RoomAroundIds);
        double middle = top + BoxPadding + (height / 2);
        double boxRight = DrawIds(lines, left, middle);
        double mixerRight = DrawPipeTo(new MixerSymbol(), boxRight, middle);
        double right = DrawPipeTo(terminal, mixerRight, middle);
        return new Point(right, top + height);
    }

    /// <returns>The right edge of their box.</returns>
    private double DrawIds(string[] lines, double left, double middle)
    {
        const double LineHeight = TextBlock.LineHeight;
        double right = left + (2 * BoxIndent) + lines.Max(Font.Small.WidthOf);
        double textHeight = LineHeight * lines.Length;
        double textTop = middle - (textHeight / 2);
        canvas.Box("shape", left, textTop - BoxPadding, right - left, textHeight + (2 * BoxPadding));
        foreach ((int index, string line) in lines.Index())
        {
            canvas.Text("small", left + BoxIndent, textTop + (LineHeight / 2) + (LineHeight * index), line);
        }

        return right;
    }

    /// <returns>The right edge of the symbol.</returns>
    private double DrawPipeTo(Symbol symbol, double start, double y)
    {
        symbol.X = start + PipeLength;
        symbol.Y = y;
        canvas.Line("pipe", (start, y), (symbol.X, y));
        canvas.ArrowRight("", symbol.X, y);
        symbol.Draw(canvas);
        return symbol.Right;
    }
}
