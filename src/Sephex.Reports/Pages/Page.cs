#pragma warning disable CA1305 // Only strings and counts are interpolated here.
using System.Globalization;
using System.Text;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Pages;

/// <summary>One HTML file that needs nothing else. Every method takes plain text and escapes it.</summary>
internal sealed class Page(string title)
{
    private readonly StringBuilder body = new();
    private readonly List<string> sections = [];

    /// <summary>In print, a section for one <paramref name="drawing"/> starts a page that is turned to suit it.</summary>
    public void Section(string heading, Drawing? drawing = null)
    {
        body.Append(sections.Count > 0 ? "</section>\n" : "");
        sections.Add(heading);
        body.Append(
            $"<section id=\"section-{sections.Count}\" class=\"{(drawing is null ? "" : FigureMarkup.IsTall(drawing) ? "plate tall" : "plate")}\">\n<h2>{Escape(heading)}</h2>\n"
        );
    }

    public void Paragraph(string text, string style = "") => body.Append($"<p class=\"{style}\">{Escape(text)}</p>\n");

    public void List(string heading, IEnumerable<string> items) =>
        body.Append(
            $"<h3>{Escape(heading)}</h3>\n<ul>\n{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>\n"))}</ul>\n"
        );

    /// <summary>What <paramref name="content"/> adds stands side by side where there is room.</summary>
    public void Row(Action content)
    {
        body.Append("<div class=\"row\">\n");
        content();
        body.Append("</div>\n");
    }

    public void Figure(Drawing drawing, string caption) => body.Append(FigureMarkup.Of(drawing, caption));

    public void Table(DataTable table)
    {
        if (table.Rows.Count == 0)
        {
            return;
        }

        string[] alignment =
        [
            .. table.Headings.Select(
                (_, column) => table.Rows.Any(row => row.Cells[column] is double) ? " class=\"number\"" : ""
            ),
        ];
        body.Append(
            $"<div class=\"table{(table.Headings.Count > 14 ? " wide" : "")}{(table.Rows.Count < 12 ? " short" : "")}\"><table><caption>{Escape(table.Title)}</caption>\n<thead><tr>"
        );
        body.AppendJoin(
                "",
                table.Headings.Select(
                    (heading, column) => $"<th scope=\"col\"{alignment[column]}>{Escape(heading)}</th>"
                )
            )
            .Append("</tr></thead>\n<tbody>\n");
        foreach (DataRow row in table.Rows)
        {
            body.Append(row.Key is null ? "<tr>" : $"<tr data-key=\"{row.Key}\">");
            body.AppendJoin(
                    "",
                    row.Cells.Select(
                        (cell, column) =>
                            $"<td{alignment[column]}>{(cell is double number ? Format(number, table.DecimalsOf(column, number)) : Escape(cell as string ?? ""))}</td>"
                    )
                )
                .Append("</tr>\n");
        }

        body.Append("</tbody></table></div>\n");
    }

    public string ToHtml() =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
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
            <nav aria-label="Sections">{string.Concat(
                sections.Select((heading, index) => $"<a href=\"#section-{index + 1}\">{Escape(heading)}</a>")
            )}</nav>
            </header>
            <main>
            {body}</section>
            </main>
            <footer>Made by Sephex {typeof(Page).Assembly.GetName().Version?.ToString(3)}.</footer>
            <script>
            {Resource("page.js")}</script>
            </body>
            </html>

            """;

    private static string Format(double value, int decimals)
    {
        string text = (Math.Round(value, decimals) + 0.0).ToString("N" + decimals, CultureInfo.InvariantCulture);
        return (decimals > 1 ? text.TrimEnd('0').TrimEnd('.') : text).Replace('-', '−');
    }
}
