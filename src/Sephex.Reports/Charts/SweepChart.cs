using Sephex.Formats.Sweeps;
using Sephex.Networks;
using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>
/// The cost and its parts across a sweep. A dashed line marks each change of the separation network, and a cross each
/// point without a network. Lengths are in pixels.
/// </summary>
internal sealed class SweepChart(Sweep sweep)
{
    private const double Width = 760;
    private const double Height = 340;
    private const double DotRadius = 2.6;

    // Above the plot: the numbers of the separation networks, and the tops of the lines between them.
    private const double NumberY = Chart.Top - 11;
    private const double ChangeTop = Chart.Top - 18;

    /// <summary>A number that would stand closer to the last one is left out.</summary>
    private const double LeastNumberDistance = 18;

    private readonly Chart chart = new(
        sweep.Variation.Label,
        sweep.Points.Select(point => point.Value),
        $"Cost, {sweep.Problem.CostBasis.Unit}",
        sweep.Points.Select(point => point.Network?.Cost).OfType<NetworkCost>().SelectMany(PartsOf).Append(0),
        Width,
        Height
    );

    private double? lastNumberX;

    public Drawing Draw()
    {
        for (int index = 0; index < sweep.Points.Count; index++)
        {
            DrawPoint(index);
        }

        DrawSeries("total", "total", cost => cost.Total);
        DrawSeries("utilities", "hot dashed", cost => cost.Utilities);
        DrawSeries("separators", "cold", cost => cost.Separators);
        DrawSeries("exchangers", "dotted", cost => cost.Exchangers);
        DrawSeries("heat pumps", "cold dashed", cost => cost.HeatPumps);
        DrawSeries("electricity", "dashed", cost => cost.Electricity);
        DrawSeries("carbon", "hot dotted", cost => cost.Carbon);
        return chart.Finish("sweep", $"Cost against {sweep.Variation.Path}");
    }

    /// <summary>Beside a credit, a part may be above the total, or below zero.</summary>
    private static double[] PartsOf(NetworkCost cost) =>
        [cost.Total, cost.Utilities, cost.Separators, cost.Exchangers, cost.HeatPumps, cost.Electricity, cost.Carbon];

    private void DrawPoint(int index)
    {
        SweepPoint point = sweep.Points[index];
        double x = chart.X(point.Value);
        if (point.Network is null)
        {
            DrawCross(x);
            return;
        }

        if (point.ChangesSeparation)
        {
            double between = (x + chart.X(sweep.Points[index - 1].Value)) / 2;
            chart.Canvas.Line("dashed", (between, ChangeTop), (between, chart.Bottom));
        }

        if (point.SeparationNetwork is int number && NeedsNumber(point, x))
        {
            chart.Canvas.Text("bold middle", x, NumberY, Wording.Number(number));
            lastNumberX = x;
        }

        chart.Canvas.Circle("head", x, chart.Y(point.Network.Cost.Total), DotRadius);
    }

    private bool NeedsNumber(SweepPoint point, double x) =>
        lastNumberX is not double last || (point.ChangesSeparation && Math.Abs(x - last) >= LeastNumberDistance);

    private void DrawCross(double x)
    {
        const double Arm = 4;
        const double Lift = 10;
        double y = chart.Bottom - Lift;
        chart.Canvas.Line("hot", (x - Arm, y - Arm), (x + Arm, y + Arm));
        chart.Canvas.Line("hot", (x - Arm, y + Arm), (x + Arm, y - Arm));
    }

    /// <summary>A part that is always zero is left out, and a point without a network breaks the line.</summary>
    private void DrawSeries(string name, string style, Func<NetworkCost, double> part)
    {
        DataPoint PlotOf(SweepPoint point) => new(point.Value, part(point.Network!.Cost));
        DataPoint[] solved = [.. sweep.Points.Where(point => point.Network is not null).Select(PlotOf)];
        if (!solved.Any(point => point.Y != 0))
        {
            return;
        }

        List<DataPoint> run = [];
        foreach (SweepPoint point in sweep.Points)
        {
            if (point.Network is null)
            {
                chart.Curve(style, run);
                run.Clear();
            }
            else
            {
                run.Add(PlotOf(point));
            }
        }

        if (run.Count > 0)
        {
            chart.Curve(style, run);
        }

        DataPoint rightmost = solved.MaxBy(point => point.X);
        chart.Name(rightmost.Y, "", name);
    }
}
