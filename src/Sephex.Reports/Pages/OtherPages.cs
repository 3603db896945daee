using Sephex.Formats.Sweeps;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Charts;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets;
using Sephex.Separation;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>A page with the drawings in it, which can also be saved one by one.</summary>
internal sealed record Publication(IReadOnlyList<Drawing> Drawings, Func<string> ToHtml);

/// <summary>The short pages: targets, a superstructure and a sweep.</summary>
internal static class OtherPages
{
    /// <summary>The most divider outlets in a superstructure that is drawn.</summary>
    public const int MostOutlets = 500;

    public static Publication OfTargets(Problem problem, Network? network, EnergyTargets targets)
    {
        Drawing[] curves =
            targets.ProblemTable.Count == 0
                ? []
                :
                [
                    CompositeCharts.Composite(problem, Targeting.StreamsOf(problem, network), targets),
                    CompositeCharts.Grand(problem, targets, network, new Keys()),
                ];
        Page page = new(problem.Name ?? "Energy targets");
        page.Section("Targets");
        page.Paragraph(
            $"Least heating {Number(targets.HotUtility)} kW, least cooling {Number(targets.ColdUtility)} kW",
            "lead"
        );
        page.Paragraph(
            $"{Number(targets.HeatRecovered)} kW is then recovered.{(network is null ? "" : " These are the targets of the solved network's streams.")}"
        );
        AddCurves(page, curves, targets);
        page.Section("Problem table");
        page.Table(NetworkTables.ProblemTable(targets));
        return new(curves, page.ToHtml);
    }

    public static Publication OfSuperstructure(Problem problem, CancellationToken cancellation)
    {
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, cancellation);
        double outlets = SuperstructureTree.Outlets(task.Superstructure);
        if (outlets == 0)
        {
            throw new InvalidInputException(
                null,
                "there is no superstructure to draw, as no feed has anywhere to go",
                "For the composite curves of streams, use `sephex targets --report`"
            );
        }

        Flowsheet tree =
            outlets <= MostOutlets
                ? SuperstructureTree.Unfold(task.Superstructure)
                : throw new LimitReachedException(
                    $"The superstructure has {Number(outlets)} divider outlets, and at most {MostOutlets} are drawn. Give fewer components or separator types."
                );
        Drawing drawing = new FlowsheetDrawing(
            problem,
            new NetworkBuilder(task.Plant, new Design(tree, [], null)).Build(0),
            new Keys(),
            candidates: true
        ).Draw();
        Page page = new(problem.Name ?? "Superstructure");
        page.Section("Superstructure", drawing);
        page.Paragraph(
            $"Every way to split the feeds: {Count(tree.Units.Count, "candidate separator")} and {Count(tree.Streams.Count, "stream")}. Each mixture goes to every separator that applies to it and to every product that admits it. Solving chooses how much flows in each stream; in most, none does."
        );
        page.Figure(
            drawing,
            "An open triangle is a divider and a filled one a mixer. Each stream shows what it holds, and how it must be heated or cooled."
        );
        return new([drawing], page.ToHtml);
    }

    public static Publication OfSweep(Sweep sweep)
    {
        Drawing chart = SweepChart.Draw(sweep);
        Page page = new(sweep.Problem.Name ?? "Sweep");
        page.Section("Sweep");
        page.Figure(
            chart,
            "A dashed upright line marks a change of the separation network, which is numbered above. A cross marks a point with no network."
        );
        page.Table(
            DataTable.Of(
                "Separation networks",
                ["Number", "Separators and what they get"],
                sweep.Structures.Index(),
                entry => [entry.Index + 1.0, entry.Item.Length > 0 ? entry.Item : "no separators"]
            )
        );
        page.Table(
            DataTable.Of(
                "Points",
                [
                    sweep.Variation.Label,
                    "Status",
                    $"Total, {sweep.Problem.CostBasis.Unit}",
                    "Separators",
                    "Exchangers",
                    "Utilities",
                    "Separation network",
                    "Cause",
                ],
                sweep.Points,
                point =>
                    [
                        point.Value,
                        point.Status,
                        point.Network?.Cost.Total,
                        point.Network?.Cost.Separators,
                        point.Network?.Cost.Exchangers,
                        point.Network?.Cost.Utilities,
                        sweep.NumberOf(point),
                        point.Cause,
                    ]
            )
        );
        return new([chart], page.ToHtml);
    }

    public static void AddCurves(Page page, Drawing[] curves, EnergyTargets? targets)
    {
        if (curves is [Drawing composite, Drawing grand])
        {
            page.Section("Composite curves");
            page.Row(() =>
            {
                page.Figure(
                    composite,
                    $"Placed at the targets: {Number(targets!.HotUtility, 4)} kW of heating and {Number(targets.ColdUtility, 4)} kW of cooling. Dotted lines are the utilities."
                );
                page.Figure(
                    grand,
                    targets.PinchTemperatures.Count == 0
                        ? "There is no pinch. A thick bar shows a utility's duty in a network."
                        : "It touches the axis at the pinch. A thick bar shows a utility's duty in a network."
                );
            });
        }
    }
}
