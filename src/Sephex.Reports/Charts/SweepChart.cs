using Sephex.Formats.Sweeps;
using Sephex.Networks;
using Sephex.Reports.Drawings;
using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>The cost and its parts across a sweep. A dashed line marks each change of the separation network, and a cross each point without one.</summary>
internal static class SweepChart
{
    public static Drawing Draw(Sweep sweep)
    {
        IReadOnlyList<SweepPoint> points = sweep.Points;
        Chart chart = new(
            points.Select(point => point.Value),
            points.Select(point => point.Network?.Cost.Total ?? 0).Append(0),
            sweep.Variation.Label,
            $"Cost, {sweep.Problem.CostBasis.Unit}",
            760,
            340
        );
        double labelled = double.NaN;
        foreach ((int index, SweepPoint point) in points.Index())
        {
            double x = chart.X(point.Value);
            if (point.Network is null)
            {
                chart.Canvas.Line("hot", (x - 4, chart.Bottom - 14), (x + 4, chart.Bottom - 6));
                chart.Canvas.Line("hot", (x - 4, chart.Bottom - 6), (x + 4, chart.Bottom - 14));
                continue;
            }

            bool changes = sweep.ChangesAt(index);
            if (changes)
            {
                double between = (x + chart.X(points[index - 1].Value)) / 2;
                chart.Canvas.Line("dashed", (between, Chart.Ceiling - 18), (between, chart.Bottom));
            }

            if (
                (changes || double.IsNaN(labelled))
                && sweep.NumberOf(point) is double number
                && !(Math.Abs(x - labelled) < 18)
            )
            {
                chart.Canvas.Text("bold middle", labelled = x, Chart.Ceiling - 11, Wording.Number(number));
            }

            chart.Canvas.Circle("head", x, chart.Y(point.Network.Cost.Total), 2.6);
        }

        (string Name, string Style, Func<NetworkCost, double> Part)[] series =
        [
            ("total", "total", cost => cost.Total),
            ("utilities", "hot dashed", cost => cost.Utilities),
            ("separators", "cold", cost => cost.Separators),
            ("exchangers", "dotted", cost => cost.Exchangers),
        ];
        foreach (
            (string name, string style, Func<NetworkCost, double> part) in series.Where(entry =>
                points.Any(point => point.Network is not null && entry.Part(point.Network.Cost) > 0)
            )
        )
        {
            // A point without a network breaks the line.
            for (int start = 0; start < points.Count; start++)
            {
                SweepPoint[] run = [.. points.Skip(start).TakeWhile(point => point.Network is not null)];
                chart.Curve(style, run.Select(point => (point.Value, part(point.Network!.Cost))));
                start += run.Length;
            }

            chart.Name(
                part(points.Where(point => point.Network is not null).MaxBy(point => point.Value)!.Network!.Cost),
                "",
                name
            );
        }

        return chart.Finish("sweep", $"Cost against {sweep.Variation.Path}");
    }
}
