using System.Globalization;
using Sephex.Cli;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Networks;

namespace Sephex.Conformance;

internal sealed class CaseFailedException(string message) : Exception(message);

/// <summary>One row of a suite's expected.csv, and the commands run on its file as a user would type them.</summary>
internal sealed record Case(string File, IReadOnlyDictionary<string, string> Expected)
{
    public static IEnumerable<Case> ReadAll(string folder)
    {
        string table = Path.Combine(folder, "expected.csv");
        string[][] rows = System.IO.File.Exists(table)
            ? [.. System.IO.File.ReadLines(table).Where(line => line.Length > 0).Select(line => line.Split(','))]
            : [];
        return rows.Skip(1).Select(row => new Case(Path.Combine(folder, row[0]), rows[0].Zip(row).ToDictionary()));
    }

    public static void Require(bool holds, FormattableString otherwise)
    {
        if (!holds)
        {
            throw new CaseFailedException(FormattableString.Invariant(otherwise));
        }
    }

    public static void RequireNear(string what, double value, double expected, double tolerance) =>
        Require(Math.Abs(value - expected) <= tolerance + 1e-9, $"{what} is {value:G10}, expected {expected:G10}");

    /// <summary>Null when the column is absent or holds a word.</summary>
    public double? Number(string column) =>
        double.TryParse(
            Expected.GetValueOrDefault(column),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        )
            ? number
            : null;

    public string Run(ExitCode expected, string command, params string[] arguments)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        int code = Application.Run(
            [command, File, .. arguments],
            new Terminal(output, error, showsProgress: false, CancellationToken.None)
        );
        Require(code == (int)expected, $"{command} {string.Join(' ', arguments)} ended with {code}: {error}");
        return expected == ExitCode.Done ? output.ToString() : error.ToString().ReplaceLineEndings(" ").Trim();
    }

    /// <summary>Solves, then verifies the written result with the verify command.</summary>
    public Network Solve(params string[] flags)
    {
        string result = Path.GetTempFileName();
        try
        {
            Run(ExitCode.Done, "solve", ["--json", result, .. flags]);
            Run(ExitCode.Done, "verify", result);
            return ResultFile.Read(result);
        }
        finally
        {
            System.IO.File.Delete(result);
        }
    }
}
