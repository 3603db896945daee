using Sephex.Reports.Drawings;
using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>Axes with round ticks, and a margin on the right where curves and levels are named.</summary>
internal sealed class Chart
{
    private const double Top = 26;

    private readonly double[] xTicks;
    private readonly double[] yTicks;
    private readonly double left;
    private readonly double width;
    private readonly double height;
    private readonly List<(double Y, string Style, string Text)> names = [];

    public Chart(
        IEnumerable<double> xs,
        IEnumerable<double> ys,
        string xTitle,
        string yTitle,
        double width = 370,
        double height = 300
    )
    {
        (xTicks, yTicks, this.width, this.height) = (
            Ticks([.. xs], width / 90),
            Ticks([.. ys], height / 50),
            width,
            height
        );
        left = 34 + yTicks.Max(tick => Markup.WidthOf(Label(tick), Canvas.Small));
        foreach (double tick in xTicks)
        {
            Canvas.Line("faint", (X(tick), Top), (X(tick), Bottom));
            Canvas.Text("small middle", X(tick), Bottom + 13, Label(tick));
        }

        foreach (double tick in yTicks)
        {
            Canvas.Line("faint", (left, Y(tick)), (Right, Y(tick)));
            Canvas.Text("small end", left - 6, Y(tick), Label(tick));
        }

        Canvas.Line("", (left, Top), (left, Bottom), (Right, Bottom));
        Canvas.Text("middle", left + (width / 2), Bottom + 32, Markup.Shorten(xTitle, width, Canvas.Normal));
        Canvas.Text("middle upright", 12, Top + (height / 2), Markup.Shorten(yTitle, height, Canvas.Normal));
    }

    public Canvas Canvas { get; } = new();

    public double Right => left + width;

    public double Bottom => Top + height;

    public static double Ceiling => Top;

    public double X(double value) => left + (width * (value - xTicks[0]) / (xTicks[^1] - xTicks[0]));

    public double Y(double value) => Bottom - (height * (value - yTicks[0]) / (yTicks[^1] - yTicks[0]));

    public void Curve(string style, IEnumerable<(double X, double Y)> points) =>
        Canvas.Line(style, [.. points.Select(point => (X(point.X), Y(point.Y)))]);

    /// <summary>Names something in the margin, as near to its height as other names allow.</summary>
    public void Name(double value, string style, string text) =>
        names.Add((Y(value), style, Markup.Shorten(text, 190, Canvas.Small)));

    public Drawing Finish(string name, string title)
    {
        double y = 0;
        foreach ((double wanted, string style, string text) in names.OrderBy(entry => entry.Y))
        {
            y = Math.Max(wanted, y + 15);
            Canvas.Line("thin", (Right + 1, wanted), (Right + 10, y));
            Canvas.Text($"small {style}", Right + 13, y, text);
        }

        return Canvas.Finish(
            name,
            title,
            Right + 24 + names.Select(entry => Markup.WidthOf(entry.Text, Canvas.Small)).DefaultIfEmpty(10).Max(),
            Math.Max(Bottom + 46, y + 12)
        );
    }

    private static string Label(double tick) => Wording.Number(tick, 8);

    private static double[] Ticks(double[] values, double count)
    {
        (double least, double most) = (values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max());
        double rough = (most - least > 1e-7 * Math.Abs(most) ? most - least : Math.Max(1, Math.Abs(most) / 10)) / count;
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step =
            power
            * (
                (rough / power) switch
                {
                    <= 1 => 1,
                    <= 2 => 2,
                    <= 5 => 5,
                    _ => 10,
                }
            );
        double first = Math.Floor((least / step) + 1e-9);
        return
        [
            .. Enumerable
                .Range(0, (int)Math.Max(1, Math.Ceiling((most / step) - 1e-9) - first) + 1)
                .Select(index => (first + index) * step),
        ];
    }
}
