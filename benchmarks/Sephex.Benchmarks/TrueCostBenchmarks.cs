using System.Globalization;
using System.Text.RegularExpressions;
using Sephex.Cli.Commands;
using Sephex.Formats;
using Sephex.Networks;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Searches under fixed costs and economies of scale.</summary>
internal static class TrueCostBenchmarks
{
    /// <summary>The median of three seeds, with 30 s for up to ten streams and 120 s for more.</summary>
    public static void Records(Bench bench)
    {
        Bench.Header(
            "Case",
            "Time limit, s",
            "Best known",
            "Median cost",
            "Against it",
            "Range of the seeds",
            "Exchangers",
            "Memory, MB"
        );
        foreach (
            string[] row in bench.HasCases
                ? File.ReadLines(bench.Case("total-cost/expected.csv")).Skip(1).Select(line => line.Split(','))
                : []
        )
        {
            (string file, double known) = (
                bench.Case($"total-cost/{row[0]}"),
                double.Parse(row[1], CultureInfo.InvariantCulture)
            );
            string limit = ProblemFile.Read(file).Streams.Count <= 10 ? "30" : "120";
            Measurement[] runs =
            [
                .. Enumerable
                    .Range(1, 3)
                    .Select(seed =>
                        bench.Once("solve", file, "--json", "-", "--time-limit", limit, "--seed", Invariant($"{seed}"))
                    ),
            ];
            Network[] networks =
            [
                .. runs.Select(run => ResultFile.Parse(run.Output)).OrderBy(network => network.Cost.Total),
            ];
            string Against(Network network) => Invariant($"{(network.Cost.Total / known) - 1:+0.00%;-0.00%}");
            Bench.Row(
                $"`{Path.GetFileNameWithoutExtension(file)}`",
                limit,
                known,
                networks[1].Cost.Total,
                Against(networks[1]),
                $"{Against(networks[0])} to {Against(networks[2])}",
                networks[1].Exchangers.Count,
                runs.Max(run => run.Megabytes)
            );
        }
    }

    public static void WithSeparators(Bench bench)
    {
        Bench.Header(
            "Case",
            "Time, s",
            "Memory, MB",
            "Cost",
            "Separators",
            "Exchangers",
            "Per stream, latent heat and utility in use"
        );
        foreach (string example in new[] { "example-1", "example-2" })
        {
            Solve(
                bench,
                $"`{example}`, 500 per exchanger and 2,000 per separator",
                WithFixedCosts(ExampleCommand.TextOf(example), 500, 2000)
            );
        }

        if (bench.HasCases)
        {
            string plant = WithFixedCosts(File.ReadAllText(bench.Case("scale/c8-m3.yaml")), 8000, 40_000);
            Solve(bench, "`scale/c8-m3`, 8,000 per exchanger and 40,000 per separator", plant);
            Solve(bench, "The same with `--time-limit 55`", plant, "--time-limit", "55");
        }
    }

    private static string WithFixedCosts(string text, int exchanger, int separator) =>
        Regex
            .Replace(text, @"\n    cost: .*", Invariant($"$0\n    fixed_cost: {separator}"))
            .Replace("exchangers: {", Invariant($"exchangers: {{fixed_cost: {exchanger}, "), StringComparison.Ordinal);

    private static void Solve(Bench bench, string name, string text, params string[] flags)
    {
        Measurement run = bench.Once(["solve", bench.Write("true.yaml", text), "--json", "-", .. flags]);
        Network network = ResultFile.Parse(run.Output);
        int sides = network
            .Exchangers.SelectMany(exchanger => new[] { exchanger.Hot.Name, exchanger.Cold.Name })
            .Distinct()
            .Count();
        Bench.Row(
            name,
            run.Seconds,
            run.Megabytes,
            network.Cost.Total,
            network.Separators.Count,
            network.Exchangers.Count,
            (double)network.Exchangers.Count / sides
        );
    }
}
