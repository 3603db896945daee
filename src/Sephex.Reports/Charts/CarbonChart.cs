using Sephex.Formats.Sweeps;
using Sephex.Reports.Drawings;
using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>The cost of each point of a sweep against its emissions. Lengths are in pixels.</summary>
internal static class CarbonChart
{
    private const double Width = 760;
    private const double Height = 340;
    private const double DotRadius = 3.2;

    /// <summary>A point that is closer to the last labelled one gets no label.</summary>
    private const double LeastLabelDistance = 45;

    /// <summary>Null when no point has emissions.</summary>
    public static Drawing? Draw(Sweep sweep)
    {
        Carbon carbon = new(sweep.Problem);
        DataPoint PlotOf(SweepPoint point) =>
            new(carbon.Shown(point.Network!.Emissions)!.Value, point.Network.Cost.Total - point.Network.Cost.Carbon);

        SweepPoint[] solved = [.. sweep.Points.Where(point => point.Network?.Emissions is not null)];
        if (solved.Length == 0)
        {
            return null;
        }

        DataPoint[] plotted = Array.ConvertAll(solved, PlotOf);
        string cost = $"Cost without carbon, {sweep.Problem.CostBasis.Unit}";
        Chart chart = new(
            carbon.Heading,
            plotted.Select(point => point.X),
            cost,
            plotted.Select(point => point.Y),
            Width,
            Height
        );
        chart.Curve("total", plotted);
        Point? labelled = null;
        foreach ((SweepPoint point, DataPoint at) in solved.Zip(plotted))
        {
            Point dot = new(chart.X(at.X), chart.Y(at.Y));
            chart.Canvas.Circle("head", dot.X, dot.Y, DotRadius);
            if (labelled is not Point last || double.Hypot(dot.X - last.X, dot.Y - last.Y) >= LeastLabelDistance)
            {
                chart.NameAt(at, "", Wording.Number(point.Value, 4));
                labelled = dot;
            }
        }

        return chart.Finish("cost-against-co2", "Cost against CO₂");
    }
}
