#pragma warning disable CA1305 // Only strings are interpolated here; numbers go through Coordinate.
using System.Text;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Drawings;

/// <summary>A finished drawing. <paramref name="Name"/> names its file.</summary>
internal sealed record Drawing(
    string Name,
    string Title,
    double Width,
    double Height,
    string Body,
    IReadOnlyList<(double X, double Y)> Labels
)
{
    public static readonly string Style = Resource("drawing.css");

    /// <summary>The width of a column of names at the left, which stays in view and is repeated on every printed page.</summary>
    public double Frozen { get; init; }

    public string FrozenBody { get; init; } = "";

    public string ToSvg() =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" width=\"{Coordinate(Width)}\" height=\"{Coordinate(Height)}\" viewBox=\"0 0 {Coordinate(Width)} {Coordinate(Height)}\">\n"
        + $"<title>{Escape(Title)}</title>\n<style>\n{Style}</style>\n<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n{FrozenBody}{Body}</svg>\n";
}

/// <summary>Collects the shapes of a drawing. Styles are classes of drawing.css, and all text is escaped here.</summary>
internal sealed class Canvas
{
    public const double Small = 11;
    public const double Normal = 12;

    private readonly StringBuilder body = new();
    private readonly List<(double X, double Y)> labels = [];

    public string Body => body.ToString();

    public Drawing Finish(string name, string title, double width, double height) =>
        new(name, title, Math.Ceiling(width), Math.Ceiling(height), Body, labels);

    public void Line(string style, params ReadOnlySpan<(double X, double Y)> points) =>
        Points("polyline", style, points);

    public void Polygon(string style, params ReadOnlySpan<(double X, double Y)> points) =>
        Points("polygon", style, points);

    public void Box(string style, double x, double y, double width, double height, double radius = 0) =>
        body.Append(
            $"<rect class=\"{style}\" x=\"{Coordinate(x)}\" y=\"{Coordinate(y)}\" width=\"{Coordinate(width)}\" height=\"{Coordinate(height)}\" rx=\"{Coordinate(radius)}\"/>\n"
        );

    public void Circle(string style, double x, double y, double radius) =>
        body.Append(
            $"<circle class=\"{style}\" cx=\"{Coordinate(x)}\" cy=\"{Coordinate(y)}\" r=\"{Coordinate(radius)}\"/>\n"
        );

    /// <summary>An arrowhead with its tip at a point; <paramref name="direction"/> is 1 for right and -1 for left.</summary>
    public void Arrow(string style, double x, double y, int direction = 1) =>
        Polygon($"head {style}", (x, y), (x - (8 * direction), y - 3.5), (x - (8 * direction), y + 3.5));

    /// <summary><paramref name="y"/> is the middle of the line of text.</summary>
    public void Text(string style, double x, double y, string text)
    {
        labels.Add((x, y));
        string turn = style.Contains("upright", StringComparison.Ordinal)
            ? $" transform=\"rotate(-90 {Coordinate(x)} {Coordinate(y)})\""
            : "";
        body.Append(
            text.Length == 0
                ? ""
                : $"<text class=\"{style}\" x=\"{Coordinate(x)}\" y=\"{Coordinate(y + 4)}\"{turn}>{Escape(text)}</text>\n"
        );
    }

    /// <summary>Shapes that stand for one item. It is marked when its own key, or one of <paramref name="also"/>, is pointed at.</summary>
    public void Item(string key, string description, Action draw, IEnumerable<string>? also = null)
    {
        body.Append(
            $"<g data-key=\"{string.Join(' ', (also ?? []).Prepend(key))}\"><title>{Escape(description)}</title>\n"
        );
        draw();
        body.Append("</g>\n");
    }

    private void Points(string element, string style, ReadOnlySpan<(double X, double Y)> points)
    {
        body.Append($"<{element} class=\"{style}\" points=\"");
        foreach ((double x, double y) in points)
        {
            body.Append(Coordinate(x)).Append(',').Append(Coordinate(y)).Append(' ');
        }

        body.Append("\"/>\n");
    }
}
