using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>
/// Energy, capital and total cost against the minimum approach; without prices, the utilities' duties.
/// </summary>
internal static class ScanChart
{
    private const double Width = 620;
    private const double Height = 320;
    private const double BestRadius = 5;

    public static Drawing Draw(Problem problem, ApproachScan scan)
    {
        bool hasCosts = scan.Points.Any(point => point.Targets.EnergyCost is not null);
        Series[] costs =
        [
            Series.Of(scan, "total", "total", point => point.TotalCost),
            Series.Of(scan, "energy", "hot dashed", point => point.Targets.EnergyCost),
            Series.Of(scan, "capital", "cold", point => point.Targets.CapitalCost),
        ];
        Series[] duties =
        [
            Series.Of(scan, "heating", "hot", point => point.Targets.HotUtility),
            Series.Of(scan, "cooling", "cold dashed", point => point.Targets.ColdUtility),
        ];
        Series[] shown = Array.FindAll(hasCosts ? costs : duties, series => series.Points.Length > 0);
        Chart chart = new(
            "Minimum approach, K",
            scan.Points.Select(point => point.MinApproach),
            hasCosts ? $"Cost, {problem.CostBasis.Unit}" : "Least utility, kW",
            shown.SelectMany(series => series.Points).Select(point => point.Y).Append(0),
            Width,
            Height
        );
        foreach (Series series in shown)
        {
            chart.Curve(series.Style, series.Points);
            chart.Name(series.Points[^1].Y, "", series.Name);
        }

        if (scan.Best is { TotalCost: double least } best)
        {
            chart.Canvas.Circle("shape", chart.X(best.MinApproach), chart.Y(least), BestRadius);
            chart.NameAt(new DataPoint(best.MinApproach, least), "bold", $"best: {Wording.Number(best.MinApproach)} K");
        }

        return chart.Finish("approach-scan", "Targets against the minimum approach");
    }

    private sealed record Series(string Name, string Style, DataPoint[] Points)
    {
        public static Series Of(ApproachScan scan, string name, string style, Func<ScanPoint, double?> value)
        {
            IEnumerable<ScanPoint> known = scan.Points.Where(point => value(point) is not null);
            IEnumerable<DataPoint> points = known.Select(point => new DataPoint(
                point.MinApproach,
                value(point)!.Value
            ));
            return new Series(name, style, [.. points.OrderBy(point => point.X)]);
        }
    }
}
