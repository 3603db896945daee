using System.Globalization;
using Sephex.Text;

namespace Sephex.Benchmarks;

/// <summary>Heat pumps and vapour recompression, as a whole process.</summary>
internal static class PowerBenchmarks
{
    private const string Recompression = "recompression: {efficiency: 0.75, cost: 300}";
    private const string Electricity = "electricity: {price: 640}\n";

    public static void Run(Bench bench)
    {
        Markdown.Header("Case", "Time, s", "Memory, MB", "Machines", "Cost", "Against the reference");
        foreach (
            string[] row in File.ReadLines(Bench.Case("heat-pumps/expected.csv"))
                .Skip(1)
                .Select(line => line.Split(','))
        )
        {
            string name = $"heat-pumps/{Path.GetFileNameWithoutExtension(row[0])}";
            Solve(bench, $"`{name}`", Bench.Case($"{name}.yaml"), double.Parse(row[1], CultureInfo.InvariantCulture));
        }

        Solve(bench, "`recompression/propylene-propane`", Bench.Case("recompression/propylene-propane.yaml"));
        string train = Bench.Case("trains/five-alkanes.yaml");
        Solve(bench, "`trains/five-alkanes`", train);
        string offered = File.ReadAllText(train)
            .Replace("columns: {", $"columns: {{{Recompression}, ", StringComparison.Ordinal);
        Solve(bench, "The same with recompression offered", bench.Write("offered.yaml", offered + Electricity));
    }

    private static void Solve(Bench bench, string name, string file, double? reference = null)
    {
        Measurement run = bench.Measure("solve", file, "--json", "-");
        double? cost = run.Network?.Cost.Total;
        string excess = (cost / reference) - 1 is double share ? Wording.Percent(Math.Round(share, 4)) : "";
        Markdown.Row(name, run.Seconds, run.Megabytes, run.Network?.HeatPumps.Count, cost, excess);
    }
}
