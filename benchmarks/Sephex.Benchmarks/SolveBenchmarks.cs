namespace Sephex.Benchmarks;

/// <summary>Solves as a whole process.</summary>
internal static class SolveBenchmarks
{
    private static readonly string[] Headings = ["Case", "Time, s", "Memory, MB", "Status", "Exchangers"];

    public static void WholeProcess(Bench bench)
    {
        Markdown.Header(Headings);
        Solve(bench, "`example-1`", Bench.Example("example-1"));
        Solve(bench, "`example-2`", Bench.Example("example-2"));
        foreach (string name in new[] { "c8-m3", "c10-m3", "c20-m1", "c12-m3", "c16-m3", "c20-m3" })
        {
            Solve(bench, $"`scale/{name}`", Bench.Case($"scale/{name}.yaml"));
        }

        string free = bench.Write("free.yaml", GeneratedPlant.Problem(160, GeneratedPlant.FreeArea));
        string priced = bench.Write("priced.yaml", GeneratedPlant.Problem(160, GeneratedPlant.PricedArea));
        Solve(bench, "160 generated streams, least utility cost", free);
        Solve(bench, $"The same with `{GeneratedPlant.PricedArea}`", priced);
        Solve(bench, "`scale/c8-m3` beside 64 generated streams", bench.Write("site.yaml", BesideStreams(64)));
        Solve(bench, "Refusing `scale/c5-m2` with `--model full`", Bench.Case("scale/c5-m2.yaml"), "--model", "full");
    }

    public static void Columns(Bench bench)
    {
        Markdown.Header(Headings);
        string[] names =
        [
            "real-columns/benzene-toluene",
            "real-columns/propylene-propane",
            "trains/four-alcohols",
            "trains/five-alkanes",
            "columns/five-alkanes",
            "columns/eight-hydrocarbons",
        ];
        foreach (string name in names)
        {
            Solve(bench, $"`{name}`", Bench.Case($"{name}.yaml"));
        }
    }

    /// <summary>Every stream has a film coefficient of its own, so no two share a pool.</summary>
    public static void OwnFilms(Bench bench)
    {
        Markdown.Header("Generated streams", "Time, s", "Memory, MB", "Status", "Proven gap");
        foreach (int count in new[] { 20, 40, 160 })
        {
            string text = GeneratedPlant.Problem(count, GeneratedPlant.PricedArea, ownFilms: true);
            Measurement run = bench.Once(
                "solve",
                bench.Write("films.yaml", text),
                "--json",
                "-",
                "--time-limit",
                "120"
            );
            double? gap = 1 - (run.Network?.LowerBound / run.Network?.Cost.Total);
            Markdown.Row(count, run.Seconds, run.Megabytes, run.Status, gap);
        }
    }

    private static string BesideStreams(int count)
    {
        string separation = File.ReadAllText(Bench.Case("scale/c8-m3.yaml"));
        string utilities = $"utilities:\n{GeneratedPlant.Utilities}";
        return separation.Replace("utilities:\n", utilities, StringComparison.Ordinal) + GeneratedPlant.Streams(count);
    }

    private static void Solve(Bench bench, string name, string file, params string[] flags)
    {
        Measurement run = bench.Measure(["solve", file, "--json", "-", .. flags]);
        Markdown.Row(name, run.Seconds, run.Megabytes, run.Status, run.Network?.Exchangers.Count);
    }
}
