using Sephex.Reports.Drawings;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports;

/// <summary>A flowsheet, grid diagram or chart.</summary>
public sealed class Drawing
{
    internal static readonly string Style = Resource("drawing.css");

    internal Drawing(string name, string title, Canvas canvas, double width, double height)
    {
        Name = name;
        Title = title;
        Width = Math.Ceiling(width);
        Height = Math.Ceiling(height);
        Body = canvas.Body;
        Labels = canvas.Labels;
    }

    /// <summary>Unique in its page, and fit to name a file, such as <c>flowsheet</c> or <c>grid</c>.</summary>
    public string Name { get; }

    /// <summary>For people, as plain text.</summary>
    public string Title { get; }

    /// <summary>In pixels.</summary>
    internal double Width { get; }

    internal double Height { get; }

    internal string Body { get; }

    /// <summary>Where its texts stand. A printed sheet with none is left out.</summary>
    internal IReadOnlyList<Point> Labels { get; }

    /// <summary>
    /// The width of a column of names at the left, which stays in view and is printed on every sheet.
    /// </summary>
    internal double FrozenWidth { get; init; }

    internal string FrozenBody { get; init; } = "";

    /// <summary>An SVG file that needs nothing else.</summary>
    public string ToSvg()
    {
        string width = Coordinate(Width);
        string height = Coordinate(Height);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" "
            + $"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n"
            + $"<title>{Escape(Title)}</title>\n"
            + $"<style>\n{Style}</style>\n"
            + "<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n"
            + $"{FrozenBody}{Body}</svg>\n";
    }
}
