using Sephex.Benchmarks;

if (args.Length < 1 || !File.Exists(args[0]))
{
    Console.Error.WriteLine(
        "Usage: Sephex.Benchmarks TOOL [CASES [SECTION...]]\nTOOL is an installed sephex; see docs/benchmarks.md."
    );
    return 2;
}

using Bench bench = new(Path.GetFullPath(args[0]), args.Length > 1 ? Path.GetFullPath(args[1]) : null);
(string Name, Action<Bench> Run)[] sections =
[
    ("solve", SolveBenchmarks.WholeProcess),
    ("ratio", SolveBenchmarks.AgainstFullModel),
    ("columns", SolveBenchmarks.Columns),
    ("targets", TableBenchmarks.Targets),
    ("reports", ReportBenchmarks.SweepAndReport),
    ("true-costs", TrueCostBenchmarks.WithSeparators),
    ("records", TrueCostBenchmarks.Records),
    ("films", SolveBenchmarks.OwnFilms),
];
Console.WriteLine(Bench.Machine);

// While this process compiles itself it takes a core from the tool, so the first runs are thrown away.
bench.Measure("solve", bench.Example("example-1"));
bench.Measure("solve", bench.Example("example-1"));
foreach (
    (string name, Action<Bench> run) in sections.Where(section =>
        args.Length <= 2 || args.Skip(2).Contains(section.Name)
    )
)
{
    Console.WriteLine($"\n## {name}\n");
    run(bench);
}

return 0;
