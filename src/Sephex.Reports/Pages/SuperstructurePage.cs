using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets;
using Sephex.Separation;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>The superstructure of a small problem, as the paper's tree.</summary>
internal static class SuperstructurePage
{
    /// <summary>The most divider outlets in a superstructure that is drawn.</summary>
    private const int MostOutlets = 500;

    private const string Caption =
        "An open triangle is a divider and a filled one a mixer. Each stream shows what it holds, and how it must be "
        + "heated or cooled.";

    public static ReportPage Of(Problem problem, CancellationToken cancellation)
    {
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, cancellation);
        ThrowIfNotDrawable(task.Superstructure);
        Flowsheet tree = SuperstructureTree.Unfold(task.Superstructure);
        Network candidates = new NetworkBuilder(task.Plant, new Design(tree, [], null)).Build(0);
        FlowsheetDrawing flowsheet = new(problem, candidates, new Keys(), isSuperstructure: true);
        Drawing drawing = flowsheet.Draw("superstructure", "Superstructure");

        string size = $"{Count(tree.Units.Count, "candidate separator")} and {Count(tree.Streams.Count, "stream")}";
        Page page = new(problem.Name ?? "Superstructure");
        page.Section("Superstructure", drawing);
        page.Paragraph(
            $"Every way to split the feeds: {size}. Each mixture goes to every separator that applies to it and to "
                + "every product that admits it. Solving chooses how much flows in each stream; in most, none does."
        );
        page.Figure(drawing, Caption);
        return new ReportPage([drawing], page.ToHtml);
    }

    private static void ThrowIfNotDrawable(Superstructure superstructure)
    {
        double outlets = SuperstructureTree.Outlets(superstructure);
        if (outlets == 0)
        {
            throw new InvalidInputException(
                null,
                "there is no superstructure to draw, as no feed has anywhere to go",
                "For the composite curves of streams, ask for the report of their targets"
            );
        }

        if (outlets > MostOutlets)
        {
            throw new LimitReachedException(
                $"The superstructure has {Number(outlets)} divider outlets, and at most {MostOutlets} are drawn. "
                    + "Give fewer components or separator types."
            );
        }
    }
}
