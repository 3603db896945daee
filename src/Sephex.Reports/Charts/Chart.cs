using Sephex.Reports.Drawings;

namespace Sephex.Reports.Charts;

/// <summary>A point of a curve, in the units of the axes.</summary>
internal readonly record struct DataPoint(double X, double Y);

/// <summary>
/// Two axes with a grid, and a margin on the right where curves and levels are named. Lengths are in pixels.
/// </summary>
internal sealed class Chart
{
    /// <summary>The top of the plot. A legend or marks may stand above it.</summary>
    public const double Top = 26;

    /// <summary>Two charts of this size fit side by side on a page.</summary>
    private const double UsualWidth = 370;

    private const double UsualHeight = 300;
    private const double TickDistanceAcross = 90;
    private const double TickDistanceUp = 50;

    // The margins: the y title and the gaps left of the ticks, the ticks and title below, and the names' lead lines.
    private const double LeftMargin = 34;
    private const double BottomMargin = 46;
    private const double RightMargin = 24;

    private const double LeastNameWidth = 10;
    private const double LongestName = 190;
    private const double NamePitch = 15;

    private readonly Axis across;
    private readonly Axis up;
    private readonly double left;
    private readonly List<MarginName> names = [];
    private readonly List<InnerName> namesInside = [];

    public Chart(
        string xTitle,
        IEnumerable<double> xValues,
        string yTitle,
        IEnumerable<double> yValues,
        double width = UsualWidth,
        double height = UsualHeight
    )
    {
        across = new Axis(xTitle, xValues, width, TickDistanceAcross);
        up = new Axis(yTitle, yValues, height, TickDistanceUp);
        left = LeftMargin + up.Ticks.Max(tick => Font.Small.WidthOf(Axis.LabelOf(tick)));
        DrawGrid();
        DrawAxes();
    }

    public Canvas Canvas { get; } = new();

    public double Right => left + across.Length;

    public double Bottom => Top + up.Length;

    public double X(double value) => left + across.OffsetOf(value);

    public double Y(double value) => Bottom - up.OffsetOf(value);

    public void Curve(string style, IEnumerable<DataPoint> points) =>
        Canvas.Line(style, [.. points.Select(point => new Point(X(point.X), Y(point.Y)))]);

    /// <summary>A level line from x = 0 to the margin.</summary>
    public void Level(string style, double value) => Canvas.Line(style, (X(0), Y(value)), (Right, Y(value)));

    /// <summary>Names something in the margin, as near to its height as other names allow.</summary>
    public void Name(double value, string style, string text) =>
        names.Add(new MarginName(Y(value), style, Font.Small.Shorten(text, LongestName)));

    /// <summary>
    /// Names a curve beside one of its points, inside the plot and clear of the names that are there.
    /// </summary>
    public void NameAt(DataPoint point, string style, string text)
    {
        const double Gap = 5;
        const double Rise = 9;
        string shown = Font.Small.Shorten(text, LongestName);
        double width = Font.Small.WidthOf(shown);
        double x = Math.Clamp(X(point.X) - (width / 2), left + Gap, Right - Gap - width);
        bool fitsAbove = Y(point.Y) - Rise > Top + Rise;
        double y = Y(point.Y) + (fitsAbove ? -Rise : Rise + Gap);
        while (
            namesInside.Any(other => Math.Abs(other.Y - y) < NamePitch - 2 && x < other.Right && other.Left < x + width)
        )
        {
            y += fitsAbove ? -NamePitch : NamePitch;
        }

        namesInside.Add(new InnerName(x, x + width, y));
        Canvas.Text($"small {style}", x, y, shown);
    }

    /// <summary>A sample of a line with its name, above the plot.</summary>
    public void Legend(double x, string style, string name)
    {
        const double Y = 11;
        const double SampleLength = 30;
        const double Gap = 5;
        Canvas.Line(style, (x, Y), (x + SampleLength, Y));
        Canvas.Text("small", x + SampleLength + Gap, Y, name);
    }

    public Drawing Finish(string name, string title)
    {
        double namesBottom = DrawNames();
        double namesWidth = names.Count > 0 ? names.Max(entry => Font.Small.WidthOf(entry.Text)) : LeastNameWidth;
        double height = Math.Max(Bottom + BottomMargin, namesBottom);
        return new Drawing(name, title, Canvas, Right + RightMargin + namesWidth, height);
    }

    private void DrawGrid()
    {
        const double LabelDrop = 13;
        const double LabelGap = 6;
        foreach (double tick in across.Ticks)
        {
            Canvas.Line("faint", (X(tick), Top), (X(tick), Bottom));
            Canvas.Text("small middle", X(tick), Bottom + LabelDrop, Axis.LabelOf(tick));
        }

        foreach (double tick in up.Ticks)
        {
            Canvas.Line("faint", (left, Y(tick)), (Right, Y(tick)));
            Canvas.Text("small end", left - LabelGap, Y(tick), Axis.LabelOf(tick));
        }
    }

    private void DrawAxes()
    {
        const double XTitleDrop = 32;
        const double YTitleX = 12;
        string xTitle = Font.Normal.Shorten(across.Title, across.Length);
        string yTitle = Font.Normal.Shorten(up.Title, up.Length);
        Canvas.Line("", (left, Top), (left, Bottom), (Right, Bottom));
        Canvas.Text("middle", left + (across.Length / 2), Bottom + XTitleDrop, xTitle);
        Canvas.Text("middle upright", YTitleX, Top + (up.Length / 2), yTitle);
    }

    /// <returns>How far down the names reach.</returns>
    private double DrawNames()
    {
        const double LeadStart = 1;
        const double LeadEnd = 10;
        const double TextStart = 13;
        const double RoomBelow = 12;
        double y = 0;
        foreach (MarginName name in names.OrderBy(entry => entry.WantedY))
        {
            y = Math.Max(name.WantedY, y + NamePitch);
            Canvas.Line("thin", (Right + LeadStart, name.WantedY), (Right + LeadEnd, y));
            Canvas.Text($"small {name.Style}", Right + TextStart, y, name.Text);
        }

        return y + RoomBelow;
    }

    private sealed record MarginName(double WantedY, string Style, string Text);

    private sealed record InnerName(double Left, double Right, double Y);
}
