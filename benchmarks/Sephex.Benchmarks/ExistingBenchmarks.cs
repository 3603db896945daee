using System.Text;
using System.Text.Json;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Rating and retrofit, with the spread between seeds.</summary>
internal static class ExistingBenchmarks
{
    private const int Seeds = 5;

    /// <summary>Each hot stream meets this many cold ones, and each stream ends in a heater or cooler.</summary>
    private const int MatchesOfStream = 8;

    public static void Run(Bench bench)
    {
        Markdown.Header("Case", "Changes", "Time, s", "Memory, MB", "Net benefit", "Range of the seeds");
        Retrofit(bench, "ciric-floudas", changes: 3);
        Retrofit(bench, "akpomiemie-smith", changes: 2);
        Retrofit(bench, "crude-unit", changes: 3);

        Console.WriteLine();
        Markdown.Header("Exchangers to rate", "Time, s", "Memory, MB");
        foreach (int pairs in new[] { 5, 50, 150 })
        {
            Measurement run = bench.Measure("rate", bench.Write("plant.yaml", Lattice(pairs)), "--json", "-");
            Markdown.Row(pairs * (MatchesOfStream + 2), run.ExitCode == 0 ? run.Seconds : run.Output, run.Megabytes);
        }
    }

    private static void Retrofit(Bench bench, string name, int changes)
    {
        string[] command =
        [
            "retrofit",
            Bench.Case($"retrofit/{name}.yaml"),
            "--changes",
            Invariant($"{changes}"),
            "--json",
            "-",
        ];
        Measurement[] runs =
        [
            .. Enumerable.Range(1, Seeds).Select(seed => bench.Once([.. command, "--seed", Invariant($"{seed}")])),
        ];
        double[] benefits = [.. runs.Select(NetBenefitOf).Order()];
        Measurement median = runs.OrderBy(run => run.Seconds).ElementAt(Seeds / 2);
        string range = Invariant($"{benefits[0]:N0} to {benefits[^1]:N0}");
        Markdown.Row($"`{name}`", changes, median.Seconds, median.Megabytes, benefits[Seeds / 2], range);
    }

    private static double NetBenefitOf(Measurement run)
    {
        using JsonDocument plan = JsonDocument.Parse(run.Output);
        return plan.RootElement.GetProperty("steps").EnumerateArray().Last().GetProperty("net_benefit").GetDouble();
    }

    /// <summary>Counter-current stages that each pair the streams anew, so that every duty bears on every other.</summary>
    private static string Lattice(int pairs)
    {
        Random random = new(pairs);
        StringBuilder streams = new("streams:\n");
        StringBuilder exchangers = new("existing:\n  exchangers:\n");
        StringBuilder order = new("  order:\n");
        int[] stages = [.. Enumerable.Range(0, MatchesOfStream)];
        for (int number = 0; number < pairs; number++)
        {
            streams.Append(
                Invariant(
                    $"  H{number}: {{supply_temperature: {random.Next(280, 340)}, target_temperature: 30, heat_capacity_flow: {random.Next(8, 13)}}}\n"
                )
            );
            streams.Append(
                Invariant(
                    $"  C{number}: {{supply_temperature: {random.Next(40, 80)}, target_temperature: 350, heat_capacity_flow: {random.Next(8, 13)}}}\n"
                )
            );
            foreach (int stage in stages)
            {
                exchangers.Append(
                    Invariant(
                        $"    E{number}-{stage}: {{hot: H{number}, cold: C{(number + stage) % pairs}, area: {random.Next(2, 12)}}}\n"
                    )
                );
            }

            exchangers.Append(
                Invariant(
                    $"    K{number}: {{hot: H{number}, cold: Brine}}\n    F{number}: {{hot: Furnace, cold: C{number}}}\n"
                )
            );
            int PartnerIn(int stage) => (number + (MatchesOfStream * pairs) - stage) % pairs;
            IEnumerable<string> onHot = stages.Select(stage => Invariant($"E{number}-{stage}"));
            IEnumerable<string> onCold = stages.Reverse().Select(stage => Invariant($"E{PartnerIn(stage)}-{stage}"));
            order.Append(Invariant($"    H{number}: [{string.Join(", ", onHot)}, K{number}]\n"));
            order.Append(Invariant($"    C{number}: [{string.Join(", ", onCold)}, F{number}]\n"));
        }

        return $"{streams}{exchangers}{order}utilities:\n{GeneratedPlant.Utilities}exchangers: {{min_approach: 10, u: 0.5}}\n";
    }
}
