using Sephex.Problems;
using Sephex.Synthesis;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>The candidates of a problem, and how large its models are.</summary>
internal sealed class SizeSummary(SummaryWriter writer, Problem problem)
{
    public void Print(CancellationToken cancellation)
    {
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, cancellation);
        new ColumnSummary(writer).PrintCandidates(task.Superstructure);

        ProblemSize size = ProblemSize.Of(task, cancellation);
        int columns = task.Superstructure.Operations.Count(operation => operation.Column is not null);
        Measure[] measures =
        [
            new("distinct mixtures", size.Mixtures),
            new("candidate columns", columns),
            new("divider outlets", size.DividerOutlets),
            new("temperature intervals", size.Intervals),
            new("allocation ratios in the full model", size.AllocationRatios),
            new("matches in the full model", size.Matches),
        ];
        writer.PrintTable("Size", ["", Right("")], measures.Where(measure => measure.Count != 0).Select(Row));
    }

    private static string[] Row(Measure measure) =>
        [measure.What, measure.Count is null ? "above its limit" : Cells.Number(measure.Count)];

    private sealed record Measure(string What, double? Count);
}
