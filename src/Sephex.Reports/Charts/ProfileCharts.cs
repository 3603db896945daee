using Sephex.Networks;

namespace Sephex.Reports.Charts;

/// <summary>
/// A column's temperatures and its liquid's composition, stage by stage from the top to the reboiler.
/// </summary>
internal sealed class ProfileCharts(string unit, ColumnDesign design, int number)
{
    private const double Height = 200;

    /// <summary>A component that never reaches this mole fraction would only lie on the axis.</summary>
    private const double Visible = 0.005;

    /// <summary>For the components that are no keys, in turn.</summary>
    private static readonly string[] OtherLines = ["dashed", "dotted", "thin"];

    public Drawing Temperatures()
    {
        Chart chart = ChartOf("Temperature, °C", design.Profile.Select(stage => stage.Temperature));
        chart.Curve("total", design.Profile.Select(stage => new DataPoint(stage.Stage, stage.Temperature)));
        return chart.Finish($"column-{number}-temperatures", $"Temperatures in {unit}");
    }

    /// <summary>The top's components are blue and the bottom's red. The keys are solid.</summary>
    public Drawing Compositions()
    {
        Chart chart = ChartOf("Mole fraction in the liquid", [0, 1]);
        int others = 0;
        foreach (string name in design.Profile[0].Liquid.Keys)
        {
            DataPoint[] curve =
            [
                .. design.Profile.Select(stage => new DataPoint(stage.Stage, stage.Liquid.GetValueOrDefault(name))),
            ];
            bool isKey = name == design.LightKey || name == design.HeavyKey;
            if (!isKey && curve.Max(point => point.Y) < Visible)
            {
                continue;
            }

            bool leavesAtTop = design.Top.Contains(name);
            string colour = leavesAtTop ? "cold" : "hot";
            chart.Curve(isKey ? colour : $"{colour} {OtherLines[others++ % OtherLines.Length]}", curve);
            chart.NameAt(curve.MaxBy(point => point.Y), colour, name);
        }

        return chart.Finish($"column-{number}-compositions", $"Compositions in {unit}");
    }

    private Chart ChartOf(string quantity, IEnumerable<double> values)
    {
        // At least so many stages across, so that no tick falls between two.
        const int FewestShown = 4;
        const double LabelRise = 9;
        Chart chart = new(
            "Stage from the top",
            [0, Math.Max(FewestShown, design.Stages)],
            quantity,
            values,
            height: Height
        );
        double feed = chart.X(design.FeedStage);
        chart.Canvas.Line("dotted", (feed, Chart.Top), (feed, chart.Bottom));
        chart.Canvas.Text("small middle quiet", feed, Chart.Top - LabelRise, "feed");
        return chart;
    }
}
