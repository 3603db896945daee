using System.Runtime.InteropServices;
using Sephex.Benchmarks;

if (args is not [string tool, .. string[] chosen] || !File.Exists(tool))
{
    Console.Error.WriteLine("Usage: Sephex.Benchmarks TOOL [SECTION...]");
    Console.Error.WriteLine("TOOL is an installed sephex; see docs/benchmarks.md.");
    return 2;
}

OrderedDictionary<string, Action<Bench>> sections = new()
{
    ["solve"] = SolveBenchmarks.WholeProcess,
    ["ratio"] = _ => EngineBenchmarks.AgainstFullModel(),
    ["columns"] = SolveBenchmarks.Columns,
    ["pumps"] = PowerBenchmarks.Run,
    ["cuts"] = _ => RandomCuts.Run(),
    ["targets"] = TableBenchmarks.Targets,
    ["reports"] = ReportBenchmarks.SweepAndReport,
    ["true-costs"] = TrueCostBenchmarks.WithSeparators,
    ["subsets"] = _ => FewerChoicesBenchmarks.SubsetsOfPressures(),
    ["deletions"] = _ => FewerChoicesBenchmarks.DeletedTypes(),
    ["records"] = TrueCostBenchmarks.Records,
    ["bound"] = _ => BoundBenchmarks.Gaps(),
    ["existing"] = ExistingBenchmarks.Run,
    ["films"] = SolveBenchmarks.OwnFilms,
    ["workbench"] = bench => WorkbenchBenchmarks.Run(bench).GetAwaiter().GetResult(),
    ["start"] = StartBenchmarks.WithoutWebServer,
};
string system = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
Console.WriteLine($"{Processor()}, {Environment.ProcessorCount} cores, {system}");

// While this process compiles itself it takes a core from the tool, so the first runs are thrown away.
using Bench bench = new(Path.GetFullPath(tool));
bench.Measure("solve", Bench.Example("example-1"));
bench.Measure("solve", Bench.Example("example-1"));
foreach ((string name, Action<Bench> run) in sections)
{
    if (chosen.Length == 0 || chosen.Contains(name))
    {
        Console.WriteLine($"\n## {name}\n");
        run(bench);
    }
}

return 0;

static string Processor()
{
    const string Listing = "/proc/cpuinfo";
    IEnumerable<string> lines = File.Exists(Listing) ? File.ReadLines(Listing) : [];
    string? model = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
    return model?.Split(':')[1].Trim() ?? RuntimeInformation.ProcessArchitecture.ToString();
}
