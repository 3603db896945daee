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
    private const string WithPumps =
        "Of the plant without its heat pumps and compressors, which the composite curves include. A thick bar shows a "
        + "utility's duty, or what a machine takes or gives; a dashed line joins each machine's two levels.";

    private readonly Drawing composite = CompositeChart.Draw(problem, streams, targets);
    private readonly Drawing grand = DrawGrand(problem, network, streams, targets, keys);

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
            page.Figure(
                grand,
                network?.HeatPumps.Count > 0 ? WithPumps : $"{pinch} A thick bar shows a utility's duty in a network."
            );
        }
    }

    private static Drawing DrawGrand(
        Problem problem,
        Network? network,
        IReadOnlyList<HeatCarrier> streams,
        EnergyTargets targets,
        Keys keys
    )
    {
        PumpLevelsOnCurve pumps = new(problem, network?.HeatPumps ?? []);
        EnergyTargets ofPlant =
            network?.HeatPumps.Count > 0 ? ProblemTable.Targets(pumps.WithoutMachines(streams)) : targets;
        return new GrandCompositeChart(problem, network, ofPlant, keys).Draw(pumps);
    }
}
