using System.Diagnostics;
using System.Text.RegularExpressions;
using Sephex.Cli.Commands;
using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Solves with linear costs.</summary>
internal static class SolveBenchmarks
{
    public static void WholeProcess(Bench bench)
    {
        Bench.Header("Case", "Time, s", "Memory, MB", "Status", "Exchangers");
        Solve(bench, "`example-1`", bench.Example("example-1"));
        Solve(bench, "`example-2`", bench.Example("example-2"));
        if (!bench.HasCases)
        {
            return;
        }

        foreach (string name in new[] { "c8-m3", "c10-m3", "c20-m1", "c12-m3", "c16-m3", "c20-m3" })
        {
            Solve(bench, $"`scale/{name}`", bench.Case($"scale/{name}.yaml"));
        }

        string slowest = Directory
            .GetFiles(bench.Case("least-utility"), "*.yaml")
            .MaxBy(file => bench.Once("solve", file).Seconds)!;
        Solve(bench, $"The slowest of `least-utility`: `{Path.GetFileNameWithoutExtension(slowest)}`", slowest);
        Solve(
            bench,
            "`large_scale0` with `u: 0.5, area_cost: 100`",
            bench.Write("priced.yaml", WithAreaCost(bench, "large_scale0"))
        );
        Solve(
            bench,
            "`scale/c8-m3` beside the 64 streams of `targets/refinery.csv`",
            bench.Write("refinery.yaml", WithRefinery(bench))
        );
        Solve(bench, "Refusing `scale/c5-m2` with `--model full`", bench.Case("scale/c5-m2.yaml"), "--model", "full");
    }

    public static void Columns(Bench bench)
    {
        Bench.Header("Case", "Time, s", "Memory, MB", "Status", "Exchangers");
        foreach (string name in bench.HasCases ? new[] { "five-alkanes", "eight-hydrocarbons" } : [])
        {
            Solve(bench, $"`columns/{name}`", bench.Case($"columns/{name}.yaml"));
        }
    }

    /// <summary>Every stream has a film coefficient of its own, so no two share a pool.</summary>
    public static void OwnFilms(Bench bench)
    {
        Bench.Header("Streams", "Time, s", "Memory, MB", "Status", "Proven gap");
        foreach (string name in bench.HasCases ? new[] { "balanced10", "unbalanced20_random0", "large_scale0" } : [])
        {
            int count = 0;
            string text = Regex.Replace(WithAreaCost(bench, name), @"heat_capacity_flow: [\d.]+", flow =>
                Invariant($"{flow.Value}, film_coefficient: {0.3 + (2.2 * (++count * 0.618034 % 1)):0.000}")
            );
            Measurement run = bench.Once(
                "solve",
                bench.Write("films.yaml", text),
                "--json",
                "-",
                "--time-limit",
                "120"
            );
            Network network = ResultFile.Parse(run.Output);
            Bench.Row(
                $"{count} (`{name}`)",
                run.Seconds,
                run.Megabytes,
                Status(network),
                1 - (network.LowerBound / network.Cost.Total)
            );
        }
    }

    /// <summary>Both engines in this process, on the same HiGHS, after the code has been compiled.</summary>
    public static void AgainstFullModel(Bench bench)
    {
        Bench.Header("Problem", "Matches", "Full model, ms", "Default engine, ms", "Ratio");
        (string Name, Problem Problem, int Runs)[] problems =
        [
            ("`example-2`", ProblemFile.Parse(ExampleCommand.TextOf("example-2")), 9),
            (
                "`four-components.yaml`",
                ProblemFile.Read(Path.Combine(AppContext.BaseDirectory, "four-components.yaml")),
                3
            ),
        ];
        foreach ((string name, Problem problem, int runs) in problems)
        {
            double Median(SynthesisModel model, int count) =>
                Enumerable
                    .Range(0, count)
                    .Select(_ =>
                    {
                        Stopwatch clock = Stopwatch.StartNew();
                        Synthesizer.Solve(
                            problem,
                            new SynthesisOptions { Model = model, CompareWithSequential = false }
                        );
                        return clock.Elapsed.TotalMilliseconds;
                    })
                    .Order()
                    .ElementAt(count / 2);

            Median(SynthesisModel.Fast, 200);
            (double fast, double full) = (Median(SynthesisModel.Fast, 101), Median(SynthesisModel.Full, runs));
            Bench.Row(
                name,
                (double?)ProblemSize.Of(SynthesisTask.For(problem, Limits.DividerOutlets, default), default).Matches,
                full,
                fast,
                full / fast
            );
        }
    }

    private static string Status(Network network) => network.Status.ToString().ToLowerInvariant();

    private static string WithAreaCost(Bench bench, string name) =>
        File.ReadAllText(bench.Case($"least-utility/{name}.yaml"))
            .Replace("area_cost: 0", "u: 0.5, area_cost: 100", StringComparison.Ordinal);

    private static string WithRefinery(Bench bench)
    {
        const string Reaching =
            "utilities:\n  Furnace: {kind: hot, temperature: 500, price: 250}\n  Brine: {kind: cold, temperature: -10, price: 80}\n";
        IEnumerable<string> streams = File.ReadLines(bench.Case("targets/refinery.csv"))
            .Skip(1)
            .Select(line => line.Split(',')[^5..])
            .Select(
                (cells, number) =>
                    $"  R{number}: {{supply_temperature: {cells[0]}, target_temperature: {cells[1]}, duty: {cells[2]}, approach_contribution: {cells[3]}, film_coefficient: {cells[4]}}}\n"
            );
        return $"{File.ReadAllText(bench.Case("scale/c8-m3.yaml")).Replace("utilities:\n", Reaching, StringComparison.Ordinal)}streams:\n{string.Concat(streams)}";
    }

    private static void Solve(Bench bench, string name, string file, params string[] flags)
    {
        Measurement run = bench.Measure(["solve", file, "--json", "-", .. flags]);
        Network? network = run.ExitCode == 0 ? ResultFile.Parse(run.Output) : null;
        Bench.Row(
            name,
            run.Seconds,
            run.Megabytes,
            network is null ? $"exit {run.ExitCode}" : Status(network),
            network?.Exchangers.Count
        );
    }
}
