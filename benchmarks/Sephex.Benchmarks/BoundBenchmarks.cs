using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Synthesis.TrueCosts;
using Sephex.Text;

namespace Sephex.Benchmarks;

/// <summary>The bound under true costs against a solve of the default effort, both in this process.</summary>
internal static class BoundBenchmarks
{
    public static void Gaps()
    {
        Markdown.Header("Case", "Cost", "Bound", "Gap", "Solve, CPU s", "Of which the bound");
        foreach (string line in File.ReadLines(Bench.Case("total-cost/expected.csv")).Skip(1))
        {
            Measure(Bench.Case($"total-cost/{line.Split(',')[0]}"));
        }

        Measure(Bench.Example("buildable"));
        Measure(Bench.Case("trains/five-alkanes.yaml"));
    }

    private static void Measure(string file)
    {
        Problem problem = ProblemFile.Read(file);
        TimeSpan start = Environment.CpuUsage.TotalTime;
        Network network = Synthesizer.Solve(problem);
        TimeSpan ofSolve = Environment.CpuUsage.TotalTime - start;

        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, CancellationToken.None);
        start = Environment.CpuUsage.TotalTime;
        double bound = TrueCostBound.Of(task, CancellationToken.None);
        TimeSpan ofBound = Environment.CpuUsage.TotalTime - start;

        Markdown.Row(
            $"`{Path.GetFileNameWithoutExtension(file)}`",
            network.Cost.Total,
            bound,
            Wording.Percent((network.Cost.Total / bound) - 1),
            ofSolve.TotalSeconds,
            Wording.Percent(ofBound / ofSolve)
        );
    }
}
