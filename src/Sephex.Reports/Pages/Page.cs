using System.Text;
using Sephex.Reports.Drawings;
using Sephex.Reports.Tables;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Pages;

/// <summary>One HTML file that needs nothing else. Every method takes plain text and escapes it.</summary>
internal sealed class Page(string title)
{
    /// <summary>The page may load nothing from outside itself.</summary>
    private const string SecurityPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private readonly StringBuilder body = new();
    private readonly List<string> sections = [];

    /// <summary>
    /// In print, a section for one <paramref name="drawing"/> starts a page that is turned to suit it.
    /// </summary>
    public void Section(string heading, Drawing? drawing = null)
    {
        if (sections.Count > 0)
        {
            Append("</section>\n");
        }

        sections.Add(heading);
        Append($"<section id=\"section-{sections.Count}\" class=\"{StyleOfSection(drawing)}\">\n");
        Append($"<h2>{Escape(heading)}</h2>\n");
    }

    /// <summary>The style is a class of page.css.</summary>
    public void Paragraph(string text, string style = "") => Append($"<p class=\"{style}\">{Escape(text)}</p>\n");

    public void List(string heading, IEnumerable<string> items)
    {
        Append($"<h3>{Escape(heading)}</h3>\n<ul>\n");
        foreach (string item in items)
        {
            Append($"<li>{Escape(item)}</li>\n");
        }

        Append("</ul>\n");
    }

    public void Warnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Paragraph($"Warning: {warning}.", "warning");
        }
    }

    /// <summary>What is added until the row is disposed stands side by side where there is room.</summary>
    public OpenElement Row()
    {
        Append("<div class=\"row\">\n");
        return new OpenElement(body, "</div>\n");
    }

    public void Figure(Drawing drawing, string caption) => Append(FigureMarkup.Of(drawing, caption));

    /// <summary>One with no rows is left out.</summary>
    public void Tables(params IEnumerable<DataTable> tables)
    {
        foreach (DataTable table in tables.Where(table => !table.IsEmpty))
        {
            Append(TableMarkup.Of(table));
        }
    }

    public string ToHtml()
    {
        IEnumerable<string> links = sections.Select(
            (heading, index) => $"<a href=\"#section-{index + 1}\">{Escape(heading)}</a>"
        );
        string? version = typeof(Page).Assembly.GetName().Version?.ToString(fieldCount: 3);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{SecurityPolicy}">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style id="drawing-style">
            {Drawing.Style}</style>
            <style>
            {Resource("page.css")}</style>
            </head>
            <body>
            <header>
            <h1>{Escape(title)}</h1>
            <nav aria-label="Sections">{string.Concat(links)}</nav>
            </header>
            <main>
            {body}</section>
            </main>
            <footer>Made by Sephex {version}.</footer>
            <script>
            {Resource("page.js")}</script>
            </body>
            </html>

            """;
    }

    private static string StyleOfSection(Drawing? drawing)
    {
        if (drawing is null)
        {
            return "";
        }

        return PrintedSheets.IsTall(drawing) ? "plate tall" : "plate";
    }

    private void Append(string html) => body.Append(html);
}
