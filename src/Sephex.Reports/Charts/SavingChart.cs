using Sephex.Problems;
using Sephex.Retrofit;
using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>Saving against capital, with a point for each step of a retrofit.</summary>
internal static class SavingChart
{
    private const double Width = 460;
    private const double Height = 280;
    private const double DotRadius = 4;

    public static Drawing Draw(CostBasis basis, RetrofitStep[] steps)
    {
        DataPoint[] points = [.. steps.Select(step => new DataPoint(step.Capital, step.Saving))];
        double[] capitals = [0, .. points.Select(point => point.X)];
        double[] savings = [0, .. points.Select(point => point.Y)];
        Chart chart = new($"Capital, {basis.Currency}", capitals, $"Saving, {basis.Unit}", savings, Width, Height);

        double reach = Math.Min(capitals.Max(), savings.Max() * basis.PeriodsPerYear);
        chart.Curve("dotted", [new DataPoint(0, 0), new DataPoint(reach, reach / basis.PeriodsPerYear)]);
        chart.Curve("total", points.OrderBy(point => point.X));
        foreach ((RetrofitStep step, DataPoint point) in steps.Zip(points))
        {
            chart.Canvas.Circle("shape", chart.X(point.X), chart.Y(point.Y), DotRadius);
            chart.NameAt(point, "bold", Wording.Number(step.Changes));
        }

        return chart.Finish("saving", "Saving against capital");
    }
}
