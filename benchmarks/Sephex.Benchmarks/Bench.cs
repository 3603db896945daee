using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Sephex.Cli.Commands;

namespace Sephex.Benchmarks;

/// <summary>One run of the tool. Peak memory is known where GNU time is installed.</summary>
internal sealed record Measurement(double Seconds, double? Megabytes, int ExitCode, string Output);

/// <summary>Runs the installed tool as a user would, in a temporary folder.</summary>
internal sealed class Bench(string tool, string? cases) : IDisposable
{
    private const string GnuTime = "/usr/bin/time";

    private readonly string folder = Directory.CreateTempSubdirectory("sephex-bench-").FullName;

    public static string Machine
    {
        get
        {
            string? model = File.Exists("/proc/cpuinfo")
                ? File.ReadLines("/proc/cpuinfo")
                    .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                    ?.Split(':')[1]
                    .Trim()
                : null;
            return $"{model ?? RuntimeInformation.ProcessArchitecture.ToString()}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
        }
    }

    public bool HasCases => cases is not null;

    public static void Header(params string[] headings)
    {
        Row(headings);
        Row([.. headings.Select(_ => "---")]);
    }

    public static void Row(params object?[] cells) =>
        Console.WriteLine(
            $"| {string.Join(" | ", cells.Select(cell => cell is double number ? Text.Wording.Number(number, 3) : cell))} |"
        );

    public string Case(string name) => Path.Combine(cases!, name);

    public string PathOf(string name) => Path.Combine(folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public string Example(string name) => Write(name + ".yaml", ExampleCommand.TextOf(name));

    /// <summary>The median of five runs, or of three when they are long.</summary>
    public Measurement Measure(params string[] arguments)
    {
        List<Measurement> runs = [Once(arguments)];
        while (runs.Count < (runs[0].Seconds > 3 ? 3 : 5))
        {
            runs.Add(Once(arguments));
        }

        return runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2);
    }

    public Measurement Once(params string[] arguments)
    {
        bool timed = OperatingSystem.IsLinux() && File.Exists(GnuTime);
        ProcessStartInfo start = timed
            ? new(GnuTime, ["-f", "%M", "-o", PathOf("memory"), tool, .. arguments])
            : new(tool, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;
        double? megabytes = timed
            ? double.Parse(File.ReadLines(PathOf("memory")).Last(), CultureInfo.InvariantCulture) / 1024
            : null;
        return new(seconds, megabytes, process.ExitCode, process.ExitCode == 0 ? output : error.Result);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
