using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Sephex.Formats;
using Sephex.Formats.Documents;
using Sephex.Synthesis;

namespace Sephex.Tests;

public class DocumentationTests
{
    [Fact]
    public void The_library_page_shows_code_that_runs()
    {
        (string path, CancellationToken token, TextWriter log) = (
            Path.Combine(Repository, "examples", "example-1.yaml"),
            Token,
            TextWriter.Null
        );

        Problem problem = ProblemFile.Read(path);
        Network network = Synthesizer.Solve(problem, cancellationToken: token);
        double area = network.Exchangers.Sum(exchanger => exchanger.Area ?? 0);
        string json = ResultFile.ToJson(network);

        Problem dearer = problem with
        {
            Utilities = [.. problem.Utilities.Select(utility => utility with { Price = 2 * utility.Price })],
        };
        Progress<SynthesisProgress> progress = new(step => log.WriteLine($"{step.Stage}: {step.Cost}"));
        Network sequential = Synthesizer.Solve(dearer, new SynthesisOptions { Sequential = true }, progress, token);
        IReadOnlyList<string> findings = Verifier.Verify(dearer, sequential);

        Near(14_095.318, area);
        Assert.Contains("\"optimal\"", json);
        Assert.Empty(findings);
        string here = Read("tests/Sephex.Tests/DocumentationTests.cs");
        Assert.All(
            Blocks(Read("docs/library.md"), "csharp")
                .Where(line => !line.StartsWith("using", StringComparison.Ordinal)),
            line => Assert.Contains(line, here)
        );
    }

    [Fact]
    public void The_readme_shows_what_its_command_prints()
    {
        string output = Workspace.Succeed("solve", Path.Combine(Repository, "examples", "example-1.yaml"));
        Assert.All(Blocks(Read("README.md"), "text"), line => Assert.Contains(line, output));
    }

    [Fact]
    public void The_tutorial_shows_what_its_commands_print()
    {
        using Workspace workspace = new();
        (string page, string text) = (Read("docs/tutorial.md"), ExampleText("btx"));
        string edited = text.With(text.TrimEnd().Split('\n')[^1], Blocks(page, "yaml").Single());
        string output =
            Workspace.Succeed("solve", workspace.Write("first.yaml", text))
            + Workspace.Succeed(
                "solve",
                workspace.Write("second.yaml", edited),
                "--report",
                workspace.PathOf("btx.html")
            );
        Assert.All(Blocks(page, "text"), line => Assert.Contains(line, output));
        Assert.Contains("Column designs", File.ReadAllText(workspace.PathOf("btx.html")));
    }

    [Fact]
    public void The_readme_shows_what_the_tool_draws()
    {
        using Workspace workspace = new();
        Workspace.Succeed("solve", Path.Combine(Repository, "examples", "example-1.yaml"), "--svg", workspace.Folder);
        Assert.Equal(File.ReadAllText(workspace.PathOf("flowsheet.svg")), Read("docs/images/flowsheet.svg"));
        Assert.Equal(File.ReadAllText(workspace.PathOf("grid.svg")), Read("docs/images/grid.svg"));
    }

    [Fact]
    public void Every_limit_is_stated()
    {
        string page = Read("docs/limits.md");
        FieldInfo[] limits = [.. typeof(Limits).GetFields(), .. typeof(InputLimits).GetFields()];
        Assert.All(limits, limit =>
            Assert.Contains(
                string.Format(CultureInfo.InvariantCulture, "| {0:#,0} |", limit.GetRawConstantValue()),
                page
            )
        );
    }

    [Fact]
    public void Every_command_and_option_is_described()
    {
        string page = Read("docs/commands.md");
        string[] commands =
        [
            .. Regex
                .Matches(Workspace.Succeed("--help").Split("Commands:")[1], @"^  (\w+)", RegexOptions.Multiline)
                .Select(match => match.Groups[1].Value),
        ];
        Assert.Contains("solve", commands);
        Assert.All(commands, command => Assert.Contains($"## `{command}", page));
        Assert.All(
            commands.SelectMany(command => Regex.Matches(Workspace.Succeed(command, "--help"), "--[a-z-]+")),
            option => Assert.Contains(option.Value, page)
        );
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository, path));

    private static string[] Blocks(string page, string language)
    {
        string[] lines =
        [
            .. Regex
                .Matches(page, $"```{language}\n(.*?)```", RegexOptions.Singleline)
                .SelectMany(block => block.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)),
        ];
        Assert.NotEmpty(lines);
        return lines;
    }
}
