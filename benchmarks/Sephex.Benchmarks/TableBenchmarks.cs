using System.Text;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Targets of stream tables of growing size.</summary>
internal static class TableBenchmarks
{
    public static void Targets(Bench bench)
    {
        Markdown.Header("Streams in a CSV file", "Time, s", "Memory, MB");
        foreach (int count in new[] { 2_500, 10_000, 40_000 })
        {
            string table = bench.Write("table.csv", Table(count));
            Measurement run = bench.Measure("targets", table, "--min-approach", "10", "--json", "-");
            Markdown.Row((double)count, run.ExitCode == 0 ? run.Seconds : run.Output, run.Megabytes);
        }
    }

    private static string Table(int streams)
    {
        Random random = new(streams);
        StringBuilder table = new("Name,Ts (°C),Tt (°C),Duty (kW)\n");
        for (int number = 1; number <= streams; number++)
        {
            double supply = 20 + (300 * random.NextDouble());
            double target = 20 + (300 * random.NextDouble());
            table.Append(Invariant($"S{number},{supply:0.0000},{target:0.0000},{random.Next(1, 5000)}\n"));
        }

        return table.ToString();
    }
}
