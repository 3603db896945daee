namespace Sephex.Benchmarks;

/// <summary>What a sweep and a report of the second example take.</summary>
internal static class ReportBenchmarks
{
    public static void SweepAndReport(Bench bench)
    {
        string example = Bench.Example("example-2");
        Markdown.Header("On `example-2`", "Time, s", "With `--report`, s");
        Row(bench, "`solve`", "solve", example);
        Row(bench, "`sweep` of 50 points", "sweep", example, "--vary", "utilities.HP steam.price=0.1:5:50");
    }

    private static void Row(Bench bench, string name, params string[] command)
    {
        Measurement plain = bench.Measure(command);
        Measurement withReport = bench.Measure([.. command, "--report", bench.PathOf("report.html")]);
        Markdown.Row(name, plain.Seconds, withReport.Seconds);
    }
}
