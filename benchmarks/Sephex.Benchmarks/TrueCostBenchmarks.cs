using System.Globalization;
using System.Text.RegularExpressions;
using Sephex.Formats;
using Sephex.Networks;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Searches under fixed costs and economies of scale.</summary>
internal static class TrueCostBenchmarks
{
    private static readonly string[] Seeds = ["1", "2", "3"];

    /// <summary>The median of three seeds, with 30 s for up to ten streams and 120 s for more.</summary>
    public static void Records(Bench bench)
    {
        Markdown.Header(
            "Case",
            "Time limit, s",
            "Best known",
            "Median cost",
            "Against it",
            "Range of the seeds",
            "Exchangers",
            "Memory, MB"
        );
        foreach (string line in File.ReadLines(Bench.Case("total-cost/expected.csv")).Skip(1))
        {
            string[] cells = line.Split(',');
            Record(bench, Bench.Case($"total-cost/{cells[0]}"), double.Parse(cells[1], CultureInfo.InvariantCulture));
        }
    }

    public static void WithSeparators(Bench bench)
    {
        Markdown.Header(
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
            string text = WithFixedCosts(Bench.Example(example), exchanger: 500, separator: 2000);
            Solve(bench, $"`{example}`, 500 per exchanger and 2,000 per separator", text);
        }

        string plant = WithFixedCosts(Bench.Case("scale/c8-m3.yaml"), exchanger: 8000, separator: 40_000);
        Solve(bench, "`scale/c8-m3`, 8,000 per exchanger and 40,000 per separator", plant);
        Solve(bench, "The same with `--time-limit 55`", plant, "--time-limit", "55");
    }

    private static void Record(Bench bench, string file, double bestKnown)
    {
        string limit = ProblemFile.Read(file).Streams.Count <= 10 ? "30" : "120";
        Measurement Run(string seed) => bench.Once("solve", file, "--json", "-", "--time-limit", limit, "--seed", seed);
        string Against(Measurement run) => Invariant($"{(run.Network!.Cost.Total / bestKnown) - 1:+0.00%;-0.00%}");

        Measurement[] runs = [.. Seeds.Select(Run).OrderBy(run => run.Network!.Cost.Total)];
        Measurement median = runs[runs.Length / 2];
        Markdown.Row(
            $"`{Path.GetFileNameWithoutExtension(file)}`",
            limit,
            bestKnown,
            median.Network!.Cost.Total,
            Against(median),
            $"{Against(runs[0])} to {Against(runs[^1])}",
            median.Network.Exchangers.Count,
            runs.Max(run => run.Megabytes)
        );
    }

    private static string WithFixedCosts(string file, int exchanger, int separator)
    {
        string text = Regex.Replace(
            File.ReadAllText(file),
            @"\n    cost: .*",
            Invariant($"$0\n    fixed_cost: {separator}")
        );
        return text.Replace(
            "exchangers: {",
            Invariant($"exchangers: {{fixed_cost: {exchanger}, "),
            StringComparison.Ordinal
        );
    }

    private static void Solve(Bench bench, string name, string text, params string[] flags)
    {
        Measurement run = bench.Once(["solve", bench.Write("true.yaml", text), "--json", "-", .. flags]);
        Network network = run.Network!;
        int exchangers = network.Exchangers.Count;
        int sides = network.Exchangers.SelectMany(one => new[] { one.Hot.Name, one.Cold.Name }).Distinct().Count();
        double perSide = (double)exchangers / sides;
        Markdown.Row(
            name,
            run.Seconds,
            run.Megabytes,
            network.Cost.Total,
            network.Separators.Count,
            exchangers,
            perSide
        );
    }
}
