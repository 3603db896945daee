using Sephex.Analysis;
using Sephex.Thermodynamics;

namespace Sephex.Reports.Charts;

/// <summary>The T-x-y and x-y diagrams of two components.</summary>
internal sealed class EquilibriumCharts
{
    private const int Steps = 100;
    private const double Size = 450;
    private const double MarkRadius = 4;

    /// <summary>A component that barely dissolves changes the boiling point within this of an end.</summary>
    private static readonly double[] NearAnEnd = [1e-6, 1e-5, 3e-5, 1e-4, 3e-4];

    private readonly Equilibrium equilibrium;
    private readonly SaturationPoint[] points;
    private readonly string first;

    public EquilibriumCharts(Equilibrium equilibrium)
    {
        this.equilibrium = equilibrium;
        first = equilibrium.Components[0].Name;

        // Closer together towards the ends, where the curves bend most.
        IEnumerable<double> across = Enumerable
            .Range(0, Steps + 1)
            .Select(step => (1 - Math.Cos(Math.PI * step / Steps)) / 2);
        IEnumerable<double> fractions = across
            .Concat(NearAnEnd)
            .Concat(NearAnEnd.Select(fraction => 1 - fraction))
            .Order();
        BinaryCurve curve = equilibrium.Curve();
        points = [.. fractions.Select(fraction => curve.At(fraction)?.Point).OfType<SaturationPoint>()];
    }

    public bool IsEmpty => points.Length == 0;

    public Drawing Temperatures()
    {
        Chart chart = new(
            $"Mole fraction of {first}",
            [0, 1],
            "Temperature, °C",
            points.Select(point => point.Temperature),
            Size,
            Size
        );
        chart.Curve("cold", points.Select(point => new DataPoint(point.Liquid[0], point.Temperature)));
        chart.Curve("hot dashed", points.Select(point => new DataPoint(point.Vapour[0], point.Temperature)));
        chart.Legend(x: 70, "cold", "liquid boils");
        chart.Legend(x: 210, "hot dashed", "vapour condenses");
        MarkAzeotropes(chart, azeotrope => azeotrope.Temperature);
        return chart.Finish("t-x-y", "T-x-y diagram");
    }

    public Drawing Compositions()
    {
        Chart chart = new($"{first} in the liquid", [0, 1], $"{first} in the vapour", [0, 1], Size, Size);
        chart.Curve("thin", [new(0, 0), new(1, 1)]);
        chart.Curve("cold", points.Select(point => new DataPoint(point.Liquid[0], point.Vapour[0])));
        MarkAzeotropes(chart, azeotrope => azeotrope.Fraction);
        return chart.Finish("x-y", "x-y diagram");
    }

    private void MarkAzeotropes(Chart chart, Func<Azeotrope, double> heightOf)
    {
        foreach (Azeotrope azeotrope in equilibrium.Azeotropes)
        {
            double height = heightOf(azeotrope);
            chart.Curve("dotted", [new(azeotrope.Fraction, height), new(1, height)]);
            chart.Canvas.Circle("shape", chart.X(azeotrope.Fraction), chart.Y(height), MarkRadius);
            chart.Name(height, "", "azeotrope");
        }
    }
}
