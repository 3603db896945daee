using System.Globalization;
using System.Text.Json;
using Sephex.Cli;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Networks;

namespace Sephex.Conformance;

internal sealed class CaseFailedException(string message) : Exception(message);

/// <summary>One row of a suite's expected.csv, and the commands run on its file as a user would type them.</summary>
internal sealed record Case(string File, IReadOnlyDictionary<string, string> Expected)
{
    /// <summary>Lets a figure that should be zero be off by rounding.</summary>
    private const double Rounding = 1e-9;

    public string Name => Path.GetFileName(File);

    public static IEnumerable<Case> ReadAll(string folder, string table = "expected.csv")
    {
        string path = Path.Combine(folder, table);
        if (!System.IO.File.Exists(path))
        {
            return [];
        }

        string[][] rows =
        [
            .. System.IO.File.ReadLines(path).Where(line => line.Length > 0).Select(line => line.Split(',')),
        ];
        string[] headings = rows[0];
        return rows.Skip(1).Select(row => new Case(Path.Combine(folder, row[0]), headings.Zip(row).ToDictionary()));
    }

    public static void Require(bool holds, FormattableString otherwise)
    {
        if (!holds)
        {
            throw new CaseFailedException(FormattableString.Invariant(otherwise));
        }
    }

    public static void RequireNear(string what, double value, double expected, double tolerance) =>
        Require(Math.Abs(value - expected) <= tolerance + Rounding, $"{what} is {value:G10}, expected {expected:G10}");

    /// <summary>Returns what the command printed: its output, or its error on one line.</summary>
    public static string RunTool(ExitCode expected, params string[] arguments)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        int code = Application.Run(
            arguments,
            new Terminal(output, error, showsProgress: false, CancellationToken.None)
        );
        Require(code == (int)expected, $"{string.Join(' ', arguments)} ended with {code}: {error}");
        return expected == ExitCode.Done ? output.ToString() : error.ToString().ReplaceLineEndings(" ").Trim();
    }

    /// <summary>Null when the column is absent or holds a word.</summary>
    public double? Number(string column)
    {
        string? text = Expected.GetValueOrDefault(column);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;
    }

    public string Run(ExitCode expected, string command, params string[] arguments) =>
        RunTool(expected, [command, File, .. arguments]);

    public JsonElement Json(string command, params string[] arguments) =>
        JsonElement.Parse(Run(ExitCode.Done, command, ["--json", "-", .. arguments]));

    /// <summary>Solves, then verifies the written result with the verify command.</summary>
    public Network Solve(params string[] flags) => SolveAndVerify(flags, reading: []);

    /// <summary>The same, with options that say how to read the file, which the verify command needs too.</summary>
    public Network SolveReading(string[] options) => SolveAndVerify(flags: [], options);

    /// <summary>Runs the verify command on a result that is part of another answer.</summary>
    public void Verify(string json)
    {
        string result = Path.GetTempFileName();
        try
        {
            System.IO.File.WriteAllText(result, json);
            Run(ExitCode.Done, "verify", result);
        }
        finally
        {
            System.IO.File.Delete(result);
        }
    }

    private Network SolveAndVerify(string[] flags, string[] reading)
    {
        string result = Path.GetTempFileName();
        try
        {
            Run(ExitCode.Done, "solve", ["--json", result, .. flags, .. reading]);
            Run(ExitCode.Done, "verify", [result, .. reading]);
            return ResultFile.Read(result);
        }
        finally
        {
            System.IO.File.Delete(result);
        }
    }
}
