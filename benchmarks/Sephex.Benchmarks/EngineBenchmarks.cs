using System.Diagnostics;
using Sephex.Formats;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Benchmarks;

/// <summary>Both engines in this process, on the same HiGHS, after the code has been compiled.</summary>
internal static class EngineBenchmarks
{
    private const int WarmUpRuns = 200;
    private const int FastRuns = 101;

    public static void AgainstFullModel()
    {
        Markdown.Header("Problem", "Matches", "Full model, ms", "Default engine, ms", "Ratio");
        Compare("`example-2`", Bench.Example("example-2"), fullRuns: 9);
        string larger = Bench.InRepository("benchmarks/Sephex.Benchmarks/four-components.yaml");
        Compare("`four-components.yaml`", larger, fullRuns: 3);
    }

    private static void Compare(string name, string file, int fullRuns)
    {
        Problem problem = ProblemFile.Read(file);
        MedianMilliseconds(problem, SynthesisModel.Fast, WarmUpRuns);
        double fast = MedianMilliseconds(problem, SynthesisModel.Fast, FastRuns);
        double full = MedianMilliseconds(problem, SynthesisModel.Full, fullRuns);
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, CancellationToken.None);
        double? matches = ProblemSize.Of(task, CancellationToken.None).Matches;
        Markdown.Row(name, matches, full, fast, full / fast);
    }

    private static double MedianMilliseconds(Problem problem, SynthesisModel model, int runs)
    {
        List<double> times = [];
        for (int run = 0; run < runs; run++)
        {
            Stopwatch clock = Stopwatch.StartNew();
            Synthesizer.Solve(problem, new SynthesisOptions { Model = model, CompareWithSequential = false });
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        return times.Order().ElementAt(runs / 2);
    }
}
