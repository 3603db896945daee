namespace Sephex.Benchmarks;

/// <summary>What a sweep and a report of the second example take.</summary>
internal static class ReportBenchmarks
{
    public static void SweepAndReport(Bench bench)
    {
        string example = bench.Example("example-2");
        string[] sweep = ["sweep", example, "--vary", "utilities.HP steam.price=0.1:5:50"];
        string[] report = ["--report", bench.PathOf("report.html")];
        Bench.Header("On `example-2`", "Time, s", "With `--report`, s");
        Bench.Row(
            "`solve`",
            bench.Measure("solve", example).Seconds,
            bench.Measure(["solve", example, .. report]).Seconds
        );
        Bench.Row("`sweep` of 50 points", bench.Measure(sweep).Seconds, bench.Measure([.. sweep, .. report]).Seconds);
    }
}
