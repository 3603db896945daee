using System.Text;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Drawings;

/// <summary>
/// Collects the shapes of a drawing. Lengths are in pixels, styles are classes of drawing.css, and all text is escaped
/// here.
/// </summary>
internal sealed class Canvas
{
    private const double ArrowLength = 8;
    private const double ArrowHalfWidth = 3.5;

    /// <summary>How far the baseline of text lies below its middle.</summary>
    private const double BaselineDrop = 4;

    private readonly StringBuilder body = new();
    private readonly List<Point> labels = [];

    public string Body => body.ToString();

    public IReadOnlyList<Point> Labels => labels;

    public void Line(string style, params ReadOnlySpan<Point> points) => Outline("polyline", style, points);

    public void Polygon(string style, params ReadOnlySpan<Point> points) => Outline("polygon", style, points);

    public void Box(string style, double x, double y, double width, double height, double radius = 0) =>
        Append(
            $"<rect class=\"{style}\" x=\"{Coordinate(x)}\" y=\"{Coordinate(y)}\" "
                + $"width=\"{Coordinate(width)}\" height=\"{Coordinate(height)}\" rx=\"{Coordinate(radius)}\"/>\n"
        );

    public void Circle(string style, double x, double y, double radius) =>
        Append(
            $"<circle class=\"{style}\" cx=\"{Coordinate(x)}\" cy=\"{Coordinate(y)}\" r=\"{Coordinate(radius)}\"/>\n"
        );

    /// <summary>An arrowhead with its tip at a point.</summary>
    public void ArrowRight(string style, double x, double y) => Arrow(style, x, y, back: x - ArrowLength);

    public void ArrowLeft(string style, double x, double y) => Arrow(style, x, y, back: x + ArrowLength);

    /// <summary><paramref name="y"/> is the middle of the line of text. The style "upright" reads upwards.</summary>
    public void Text(string style, double x, double y, string text)
    {
        labels.Add(new Point(x, y));
        if (text.Length == 0)
        {
            return;
        }

        bool isUpright = style.Contains("upright", StringComparison.Ordinal);
        string turn = isUpright ? $" transform=\"rotate(-90 {Coordinate(x)} {Coordinate(y)})\"" : "";
        string place = $"x=\"{Coordinate(x)}\" y=\"{Coordinate(y + BaselineDrop)}\"";
        Append($"<text class=\"{style}\" {place}{turn}>{Escape(text)}</text>\n");
    }

    /// <summary>
    /// The shapes that follow, until the item is disposed, stand for one thing. It is marked when its own key, or one
    /// of <paramref name="otherKeys"/>, is pointed at.
    /// </summary>
    public OpenElement Item(string key, string description, params IEnumerable<string> otherKeys)
    {
        string keys = string.Join(' ', otherKeys.Prepend(key));
        Append($"<g data-key=\"{keys}\"><title>{Escape(description)}</title>\n");
        return new OpenElement(body, "</g>\n");
    }

    private void Arrow(string style, double tip, double y, double back) =>
        Polygon($"head {style}", (tip, y), (back, y - ArrowHalfWidth), (back, y + ArrowHalfWidth));

    private void Outline(string element, string style, ReadOnlySpan<Point> points)
    {
        Append($"<{element} class=\"{style}\" points=\"");
        foreach (Point point in points)
        {
            Append($"{Coordinate(point.X)},{Coordinate(point.Y)} ");
        }

        Append("\"/>\n");
    }

    private void Append(string svg) => body.Append(svg);
}
