using Sephex.Formats.Sweeps;
using Sephex.Reports.Charts;
using Sephex.Reports.Tables;

namespace Sephex.Reports.Pages;

/// <summary>A sweep's chart, its separation networks and its points.</summary>
internal static class SweepPage
{
    private const string Caption =
        "A dashed upright line marks a change of the separation network, which is numbered above. A cross marks a "
        + "point with no network.";

    private const string CarbonCaption =
        "Each point is labelled with its value of the input. The cost leaves out any price of carbon, so the slope is "
        + "what it costs to emit less.";

    public static ReportPage Of(Sweep sweep)
    {
        Drawing chart = new SweepChart(sweep).Draw();
        Page page = new(sweep.Problem.Name ?? "Sweep");
        page.Section("Sweep");
        page.Figure(chart, Caption);
        Drawing? carbon = CarbonChart.Draw(sweep);
        if (carbon is not null)
        {
            page.Figure(carbon, CarbonCaption);
        }

        page.Tables(SeparationNetworks(sweep), Points(sweep));
        return new ReportPage(carbon is null ? [chart] : [chart, carbon], page.ToHtml);
    }

    private static DataTable SeparationNetworks(Sweep sweep) =>
        DataTable
            .Of("Separation networks", sweep.SeparationNetworks.Index())
            .Number("Number", entry => entry.Index + 1)
            .Text("Separators and what they get", entry => entry.Item.Length > 0 ? entry.Item : "no separators")
            .Build();

    private static DataTable Points(Sweep sweep)
    {
        TableBuilder<SweepPoint> table = DataTable
            .Of("Points", sweep.Points)
            .Number(sweep.Variation.Label, point => point.Value)
            .Text("Status", point => point.Status)
            .Number($"Total, {sweep.Problem.CostBasis.Unit}", point => point.Network?.Cost.Total)
            .Number("Separators", point => point.Network?.Cost.Separators)
            .Number("Exchangers", point => point.Network?.Cost.Exchangers)
            .Number("Utilities", point => point.Network?.Cost.Utilities);
        foreach (CostPart part in CostPart.OfPowerAndCarbon(sweep.Problem))
        {
            table.Number(part.Title, point => point.Network is null ? null : part.Of(point.Network.Cost));
        }

        Carbon carbon = new(sweep.Problem);
        return table
            .Number(carbon.Heading, point => carbon.Shown(point.Network?.Emissions))
            .Number("Separation network", point => point.SeparationNetwork)
            .Text("Cause", point => point.Cause)
            .Build();
    }
}
