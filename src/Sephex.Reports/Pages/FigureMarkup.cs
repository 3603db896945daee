using Sephex.Reports.Drawings;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Pages;

/// <summary>
/// A drawing on the page. It is never shrunk below a size that can be read: on screen it then pans, and in print it is cut into
/// overlapping sheets, of which the empty ones are left out.
/// </summary>
internal static class FigureMarkup
{
    /// <summary>The room on an A4 or Letter page, in pixels, and what a heading and a caption take of it.</summary>
    private const double LongSide = 960;

    private const double ShortSide = 700;
    private const double Heading = 120;

    /// <summary>Small labels are then 6 points high.</summary>
    private const double LeastScale = 0.72;

    /// <summary>Enough for any label to be whole on one sheet.</summary>
    private const double Overlap = 130;

    private const int MostSheets = 80;

    public static string Of(Drawing drawing, string caption)
    {
        string id = drawing.Name;
        string size = $"{Coordinate(drawing.Width)} {Coordinate(drawing.Height)}";
        string frozen =
            drawing.Frozen == 0
                ? ""
                : $"<div class=\"frozen\"><svg class=\"drawing\" viewBox=\"0 0 {Coordinate(drawing.Frozen)} {Coordinate(drawing.Height)}\"><g id=\"{id}-names\">{drawing.FrozenBody}</g></svg></div>";
        return $"""
            <figure data-name="{id}" data-width="{Coordinate(drawing.Width)}" data-height="{Coordinate(
                drawing.Height
            )}" data-frozen="{Coordinate(drawing.Frozen)}" style="--width: {Coordinate(
                drawing.Width
            )}px; --frozen: {Coordinate(drawing.Frozen)}px">
            <figcaption><b>{Escape(drawing.Title)}.</b> {Escape(caption)}</figcaption>
            <div class="viewport" tabindex="0" role="group" aria-label="{Escape(
                drawing.Title
            )}. Arrow keys pan; plus and minus zoom."><div class="sheet">{frozen}<svg class="drawing main" viewBox="0 0 {size}"><g id="{id}">
            {drawing.Body}</g></svg></div></div>
            {Printed(drawing)}</figure>

            """;
    }

    /// <summary>Whether upright pages hold it in fewer sheets.</summary>
    public static bool IsTall(Drawing drawing)
    {
        double Sheets(double across, double down) =>
            Math.Ceiling(drawing.Width * LeastScale / across)
            * Math.Ceiling(drawing.Height * LeastScale / (down - Heading));
        return Sheets(ShortSide, LongSide) < Sheets(LongSide, ShortSide);
    }

    private static string Printed(Drawing drawing)
    {
        (double pageWidth, double pageHeight) = IsTall(drawing)
            ? (ShortSide, LongSide - Heading)
            : (LongSide, ShortSide - Heading);
        double scale = Math.Clamp(Math.Min(pageWidth / drawing.Width, pageHeight / drawing.Height), LeastScale, 1);
        (double width, double height) = (
            Math.Min(drawing.Width, pageWidth / scale) - drawing.Frozen,
            Math.Min(drawing.Height, pageHeight / scale)
        );
        static double[] Starts(double from, double whole, double part)
        {
            int count = whole <= part + 1 ? 1 : (int)Math.Ceiling((whole - Overlap) / (part - Overlap));
            return
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(index => from + (index == 0 ? 0 : (whole - part) * index / (count - 1))),
            ];
        }

        (double[] lefts, double[] tops) = (
            Starts(drawing.Frozen, drawing.Width - drawing.Frozen, width),
            Starts(0, drawing.Height, height)
        );
        (int Row, int Column)[] sheets =
        [
            .. Enumerable
                .Range(0, lefts.Length)
                .SelectMany(_ => Enumerable.Range(0, tops.Length), (column, row) => (Row: row, Column: column))
                .Where(sheet =>
                    drawing.Labels.Any(label =>
                        label.X >= lefts[sheet.Column]
                        && label.X <= lefts[sheet.Column] + width
                        && label.Y >= tops[sheet.Row]
                        && label.Y <= tops[sheet.Row] + height
                    )
                ),
        ];
        if (sheets.Length > MostSheets)
        {
            return $"<p class=\"printed\">This drawing would fill {sheets.Length} pages, and is not printed. See it on screen, or save it as SVG for a plotter.</p>\n";
        }

        string Window(double x, double left, double top, double across, string target) =>
            $"<svg x=\"{Coordinate(x)}\" width=\"{Coordinate(across)}\" height=\"{Coordinate(height)}\" viewBox=\"{Coordinate(left)} {Coordinate(top)} {Coordinate(across)} {Coordinate(height)}\"><use href=\"#{target}\"/></svg>";
        return string.Concat(
            sheets.Select(sheet =>
                $"<div class=\"printed\">{(sheets.Length > 1 ? $"<p>{Escape(drawing.Title)}: part {sheet.Column + 1} of {lefts.Length} across, {sheet.Row + 1} of {tops.Length} down. The parts overlap.</p>" : "")}"
                + $"<svg class=\"drawing\" width=\"{Coordinate((width + drawing.Frozen) * scale)}\" height=\"{Coordinate(height * scale)}\" viewBox=\"0 0 {Coordinate(width + drawing.Frozen)} {Coordinate(height)}\">"
                + $"{(drawing.Frozen > 0 ? Window(0, 0, tops[sheet.Row], drawing.Frozen, drawing.Name + "-names") : "")}{Window(drawing.Frozen, lefts[sheet.Column], tops[sheet.Row], width, drawing.Name)}</svg></div>\n"
            )
        );
    }
}
