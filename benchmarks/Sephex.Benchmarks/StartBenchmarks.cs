using System.Text.Json.Nodes;

namespace Sephex.Benchmarks;

/// <summary>What it costs the other commands that the tool can also serve the workbench.</summary>
internal static class StartBenchmarks
{
    private const int Pairs = 41;

    /// <summary>Against the same installed tool with the web server's framework struck from its settings.</summary>
    public static void WithoutWebServer(Bench bench)
    {
        const string Settings = "Sephex.Cli.runtimeconfig.json";
        string installed = Directory
            .EnumerateFiles(Path.GetDirectoryName(bench.Tool)!, Settings, SearchOption.AllDirectories)
            .First();
        JsonNode settings = JsonNode.Parse(File.ReadAllText(installed))!;
        settings["runtimeOptions"]!["frameworks"]!
            .AsArray()
            .RemoveAll(framework => (string?)framework!["name"] == "Microsoft.AspNetCore.App");

        string program = Path.Combine(Path.GetDirectoryName(installed)!, "Sephex.Cli.dll");
        string[] whole = ["exec", "--runtimeconfig", installed, program];
        string[] bare = ["exec", "--runtimeconfig", bench.Write(Settings, settings.ToJsonString()), program];
        using Bench host = new("dotnet");

        Markdown.Header("Command", "Without it, ms", "With it, ms", "Median ratio");
        foreach (string[] command in new string[][] { ["--version"], ["solve", Bench.Example("example-1")] })
        {
            (double Bare, double Whole)[] pairs =
            [
                .. Enumerable
                    .Range(0, Pairs)
                    .Select(_ => (host.Once([.. bare, .. command]).Seconds, host.Once([.. whole, .. command]).Seconds)),
            ];
            Markdown.Row(
                $"`{string.Join(' ', command.Select(Path.GetFileName))}`",
                1000 * Median(pairs.Select(pair => pair.Bare)),
                1000 * Median(pairs.Select(pair => pair.Whole)),
                Median(pairs.Select(pair => pair.Whole / pair.Bare))
            );
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Pairs / 2);
}
