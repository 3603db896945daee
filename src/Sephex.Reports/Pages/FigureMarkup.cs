using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Pages;

/// <summary>
/// A drawing on the page. It is never shrunk below a size that can be read: on screen it then pans, and in print it is
/// cut into sheets.
/// </summary>
internal static class FigureMarkup
{
    public static string Of(Drawing drawing, string caption)
    {
        string title = Escape(drawing.Title);
        string width = Coordinate(drawing.Width);
        string height = Coordinate(drawing.Height);
        string frozen = Coordinate(drawing.FrozenWidth);
        return $"<figure data-name=\"{drawing.Name}\" data-width=\"{width}\" data-height=\"{height}\" "
            + $"data-frozen=\"{frozen}\" style=\"--width: {width}px; --frozen: {frozen}px\">\n"
            + $"<figcaption><b>{title}.</b> {Escape(caption)}</figcaption>\n"
            + "<div class=\"viewport\" tabindex=\"0\" role=\"group\" "
            + $"aria-label=\"{title}. Arrow keys pan; plus and minus zoom.\">"
            + $"<div class=\"sheet\">{FrozenColumn(drawing)}"
            + $"<svg class=\"drawing main\" viewBox=\"0 0 {width} {height}\"><g id=\"{drawing.Name}\">\n"
            + $"{drawing.Body}</g></svg></div></div>\n"
            + $"{new PrintedSheets(drawing).ToHtml()}</figure>\n";
    }

    public static string FrozenId(Drawing drawing) => $"{drawing.Name}-names";

    private static string FrozenColumn(Drawing drawing)
    {
        if (drawing.FrozenWidth == 0)
        {
            return "";
        }

        string size = $"{Coordinate(drawing.FrozenWidth)} {Coordinate(drawing.Height)}";
        return $"<div class=\"frozen\"><svg class=\"drawing\" viewBox=\"0 0 {size}\">"
            + $"<g id=\"{FrozenId(drawing)}\">{drawing.FrozenBody}</g></svg></div>";
    }
}
