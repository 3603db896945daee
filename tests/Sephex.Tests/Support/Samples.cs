using System.Reflection;
using Sephex.Formats;
using Sephex.Synthesis;

namespace Sephex.Tests.Support;

/// <summary>Problems and short cuts that many tests share.</summary>
internal static class Samples
{
    /// <summary>The heat side of a small problem; append its streams.</summary>
    public const string SteamAndWater = """
        utilities:
          Steam: {kind: hot, temperature: 200, price: 100}
          Water: {kind: cold, temperature: 15, price: 10}
        exchangers: {min_approach: 10, u: 0.5, area_cost: 20}

        """;

    public static readonly string Repository = Path.GetFullPath(
        typeof(Samples)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "Repository")
            .Value!
    );

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static string ExampleText(string name) => Examples.TextOf(name);

    public static Problem Example(string name) => ProblemFile.Parse(ExampleText(name));

    public static Network Solve(Problem problem, SynthesisOptions? options = null) =>
        Synthesizer.Solve(problem, options, cancellationToken: Token);

    public static Network Solve(string yaml, SynthesisOptions? options = null) =>
        Solve(ProblemFile.Parse(yaml), options);

    /// <summary>Null when no network exists.</summary>
    public static double? CostOf(Problem problem, SynthesisOptions? options = null)
    {
        try
        {
            return Solve(problem, (options ?? new()) with { CompareWithSequential = false }).Cost.Total;
        }
        catch (NoNetworkException)
        {
            return null;
        }
    }

    /// <summary>Replaces text that must be there, so that a test cannot go stale unnoticed.</summary>
    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static void Near(double expected, double? actual, double relative = 1e-6) =>
        Assert.Equal(expected, Assert.NotNull(actual), (relative * Math.Abs(expected)) + 1e-12);

    /// <summary>
    /// Skips a test that needs a program which is not installed, unless SEPHEX_REQUIRE_TOOLS is set, as in CI.
    /// </summary>
    public static string RequireTool(params string[] names)
    {
        string? found = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder =>
                names.Select(name => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            )
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(
            found is null && Environment.GetEnvironmentVariable("SEPHEX_REQUIRE_TOOLS") is null,
            $"{names[0]} is not on PATH"
        );
        return found ?? throw new FileNotFoundException($"{names[0]} is not on PATH");
    }
}
