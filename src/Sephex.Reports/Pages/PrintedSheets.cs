using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Pages;

/// <summary>
/// Cuts a drawing into overlapping sheets for print, and leaves out the empty ones. Each sheet is a window on the
/// drawing that the screen shows, and repeats its frozen column. Lengths are in pixels.
/// </summary>
internal sealed class PrintedSheets
{
    /// <summary>The room on an A4 or Letter page.</summary>
    private const double LongSide = 960;

    private const double ShortSide = 700;

    /// <summary>What a heading and a caption take of a page.</summary>
    private const double HeadingHeight = 120;

    /// <summary>Small labels are then 6 points high.</summary>
    private const double LeastScale = 0.72;

    /// <summary>Enough for any label to be whole on one sheet.</summary>
    private const double Overlap = 130;

    /// <summary>No further sheet is started for as little as this.</summary>
    private const double Slack = 1;

    private const int MostSheets = 80;

    private readonly Drawing drawing;
    private readonly double scale;

    // The size of a window, and the places where one starts, before scaling.
    private readonly double width;
    private readonly double height;
    private readonly double[] lefts;
    private readonly double[] tops;

    public PrintedSheets(Drawing drawing)
    {
        this.drawing = drawing;
        bool upright = IsTall(drawing);
        double pageWidth = upright ? ShortSide : LongSide;
        double pageHeight = (upright ? LongSide : ShortSide) - HeadingHeight;
        double scaleToFit = Math.Min(pageWidth / drawing.Width, pageHeight / drawing.Height);
        scale = Math.Clamp(scaleToFit, LeastScale, 1);
        width = Math.Min(drawing.Width, pageWidth / scale) - drawing.FrozenWidth;
        height = Math.Min(drawing.Height, pageHeight / scale);
        lefts = Starts(drawing.FrozenWidth, drawing.Width - drawing.FrozenWidth, width);
        tops = Starts(0, drawing.Height, height);
    }

    /// <summary>Whether upright pages hold it in fewer sheets.</summary>
    public static bool IsTall(Drawing drawing) =>
        CountSheets(drawing, ShortSide, LongSide) < CountSheets(drawing, LongSide, ShortSide);

    public string ToHtml()
    {
        Sheet[] sheets = [.. AllSheets().Where(HasLabels)];
        if (sheets.Length > MostSheets)
        {
            return $"<p class=\"printed\">This drawing would fill {sheets.Length} pages, and is not printed. "
                + "See it on screen, or save it as SVG for a plotter.</p>\n";
        }

        return string.Concat(sheets.Select(sheet => HtmlOf(sheet, isOneOfSeveral: sheets.Length > 1)));
    }

    private static double CountSheets(Drawing drawing, double pageWidth, double pageHeight)
    {
        double across = Math.Ceiling(drawing.Width * LeastScale / pageWidth);
        double down = Math.Ceiling(drawing.Height * LeastScale / (pageHeight - HeadingHeight));
        return across * down;
    }

    /// <summary>Spreads as few windows as will do evenly over a length.</summary>
    private static double[] Starts(double from, double length, double window)
    {
        if (length <= window + Slack)
        {
            return [from];
        }

        int count = (int)Math.Ceiling((length - Overlap) / (window - Overlap));
        return [.. Enumerable.Range(0, count).Select(index => from + ((length - window) * index / (count - 1)))];
    }

    private IEnumerable<Sheet> AllSheets()
    {
        for (int column = 0; column < lefts.Length; column++)
        {
            for (int row = 0; row < tops.Length; row++)
            {
                yield return new Sheet(row, column, lefts[column], tops[row]);
            }
        }
    }

    private bool HasLabels(Sheet sheet) =>
        drawing.Labels.Any(label =>
            label.X >= sheet.Left
            && label.X <= sheet.Left + width
            && label.Y >= sheet.Top
            && label.Y <= sheet.Top + height
        );

    private string HtmlOf(Sheet sheet, bool isOneOfSeveral)
    {
        double frozen = drawing.FrozenWidth;
        double fullWidth = width + frozen;
        string heading = isOneOfSeveral ? HeadingOf(sheet) : "";
        string names = frozen > 0 ? Window(FigureMarkup.FrozenId(drawing), x: 0, left: 0, sheet.Top, frozen) : "";
        string part = Window(drawing.Name, x: frozen, sheet.Left, sheet.Top, width);
        return $"<div class=\"printed\">{heading}<svg class=\"drawing\" "
            + $"width=\"{Coordinate(fullWidth * scale)}\" height=\"{Coordinate(height * scale)}\" "
            + $"viewBox=\"0 0 {Coordinate(fullWidth)} {Coordinate(height)}\">{names}{part}</svg></div>\n";
    }

    private string HeadingOf(Sheet sheet) =>
        $"<p>{Escape(drawing.Title)}: part {sheet.Column + 1} of {lefts.Length} across, "
        + $"{sheet.Row + 1} of {tops.Length} down. The parts overlap.</p>";

    /// <summary>Shows a part of the element with that id, <paramref name="x"/> from the left of the sheet.</summary>
    private string Window(string id, double x, double left, double top, double across) =>
        $"<svg x=\"{Coordinate(x)}\" width=\"{Coordinate(across)}\" height=\"{Coordinate(height)}\" "
        + $"viewBox=\"{Coordinate(left)} {Coordinate(top)} {Coordinate(across)} {Coordinate(height)}\">"
        + $"<use href=\"#{id}\"/></svg>";

    private sealed record Sheet(int Row, int Column, double Left, double Top);
}
