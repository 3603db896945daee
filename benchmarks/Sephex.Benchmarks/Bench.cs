using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Sephex.Formats;
using Sephex.Networks;

namespace Sephex.Benchmarks;

/// <summary>One run of the tool. Peak memory is known where GNU time is installed.</summary>
internal sealed record Measurement(double Seconds, double? Megabytes, int ExitCode, string Output)
{
    /// <summary>Of a solve that printed its result as JSON; null when it failed.</summary>
    public Network? Network => ExitCode == 0 ? field ??= ResultFile.Parse(Output) : null;

    public string Status => Network?.Status.ToString().ToLowerInvariant() ?? $"exit {ExitCode}";
}

/// <summary>Runs the installed tool as a user would, in a temporary folder.</summary>
internal sealed class Bench(string tool) : IDisposable
{
    private const string GnuTime = "/usr/bin/time";
    private const double LongRunSeconds = 3;

    private static readonly string Repository = typeof(Bench)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == "Repository")
        .Value!;

    private readonly string folder = Directory.CreateTempSubdirectory("sephex-bench-").FullName;

    /// <summary>The installed command.</summary>
    public string Tool => tool;

    public static string InRepository(string path) => Path.Combine(Repository, path);

    public static string Case(string name) => InRepository($"cases/{name}");

    public static string Example(string name) => InRepository($"examples/{name}.yaml");

    public string PathOf(string name) => Path.Combine(folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>The median of five runs, or of three when they are long.</summary>
    public Measurement Measure(params string[] arguments)
    {
        List<Measurement> runs = [Once(arguments)];
        int wanted = runs[0].Seconds > LongRunSeconds ? 3 : 5;
        while (runs.Count < wanted)
        {
            runs.Add(Once(arguments));
        }

        return runs.OrderBy(run => run.Seconds).ElementAt(wanted / 2);
    }

    public Measurement Once(params string[] arguments)
    {
        bool measuresMemory = OperatingSystem.IsLinux() && File.Exists(GnuTime);
        ProcessStartInfo start = measuresMemory
            ? new(GnuTime, ["-f", "%M", "-o", PathOf("memory"), tool, .. arguments])
            : new(tool, arguments);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;

        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;

        double? megabytes = measuresMemory ? PeakMegabytes() : null;
        return new Measurement(seconds, megabytes, process.ExitCode, process.ExitCode == 0 ? output : error.Result);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private double PeakMegabytes()
    {
        string kilobytes = File.ReadLines(PathOf("memory")).Last();
        return double.Parse(kilobytes, CultureInfo.InvariantCulture) / 1024;
    }
}
