using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Targets of stream tables of growing size.</summary>
internal static class TableBenchmarks
{
    public static void Targets(Bench bench)
    {
        Bench.Header("Streams in a CSV file", "Time, s", "Memory, MB");
        foreach (int count in new[] { 2_500, 10_000, 40_000 })
        {
            Random random = new(count);
            IEnumerable<string> rows = Enumerable
                .Range(1, count)
                .Select(number =>
                    Invariant(
                        $"S{number},{20 + (300 * random.NextDouble()):0.0000},{20 + (300 * random.NextDouble()):0.0000},{random.Next(1, 5000)}\n"
                    )
                );
            Measurement run = bench.Measure(
                "targets",
                bench.Write("table.csv", "Name,Ts (°C),Tt (°C),Duty (kW)\n" + string.Concat(rows)),
                "--min-approach",
                "10",
                "--json",
                "-"
            );
            Bench.Row((double)count, run.ExitCode == 0 ? run.Seconds : run.Output, run.Megabytes);
        }
    }
}
