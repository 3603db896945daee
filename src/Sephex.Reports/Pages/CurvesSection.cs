using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Charts;
using Sephex.Reports.Drawings;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>The composite curves beside the grand composite curve.</summary>
internal sealed class CurvesSection(
    Problem problem,
    Network? network,
    IReadOnlyList<HeatCarrier> streams,
    EnergyTargets targets,
    Keys keys
)
{
    private readonly Drawing composite = CompositeChart.Draw(problem, streams, targets);
    private readonly Drawing grand = new GrandCompositeChart(problem, network, targets, keys).Draw();

    public Drawing[] Drawings => [composite, grand];

    public void AddTo(Page page)
    {
        string heating = $"{Number(targets.HotUtility, 4)} kW of heating";
        string cooling = $"{Number(targets.ColdUtility, 4)} kW of cooling";
        string pinch =
            targets.PinchTemperatures.Count == 0 ? "There is no pinch." : "It touches the axis at the pinch.";
        page.Section("Composite curves");
        using (page.Row())
        {
            page.Figure(composite, $"Placed at the targets: {heating} and {cooling}. Dotted lines are the utilities.");
            page.Figure(grand, $"{pinch} A thick bar shows a utility's duty in a network.");
        }
    }
}
