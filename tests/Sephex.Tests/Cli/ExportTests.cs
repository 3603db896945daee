using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Sephex.Tests.Cli;

public class ExportTests
{
    private static readonly Dictionary<string, string> Problems = new()
    {
        ["first"] = ExampleText("example-1"),
        ["separation"] = ExampleText("separation-only"),
        ["awkward names"] =
            ExampleText("example-1")
                .With("S1:", "'E1 <= 蒸気 \\ + :':")
                .With("Steam:", "'End':")
                .With("P1:", "'é':")
                .With("P2:", "'è':")
            + """
                ambient_temperature: 20
                streams: {"-1e5 x": {supply_temperature: -20, target_temperature: 10, duty: 500}}
                """,
        ["span and cap"] = ExampleText("four-streams")
            .With(
                "utilities:",
                "utilities:\n  Low: {kind: hot, supply_temperature: 160, target_temperature: 120, "
                    + "price: 50, max_duty: 12}"
            ),
    };

    public static MatrixTheoryData<string, string, string> Combinations =>
        new(Problems.Keys, ["mps", "lp"], ["glpsol", "cbc"]);

    [Theory]
    [MemberData(nameof(Combinations))]
    public void Other_solvers_reach_the_same_optimum(string problem, string format, string solver)
    {
        string program = RequireTool(solver);
        using Workspace workspace = new();
        string model = workspace.PathOf($"model.{format}");
        string answer = workspace.PathOf("answer.txt");
        Workspace.Succeed("export", workspace.Write("p.yaml", Problems[problem]), "--output", model);
        string[] arguments =
            solver == "cbc"
                ? [model, "solve", "solution", answer]
                : [format == "lp" ? "--lp" : "--freemps", model, "--output", answer];
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
        )!;
        string log = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Match optimum = Regex.Match(
            File.Exists(answer) ? File.ReadAllText(answer) : "",
            @"(?:Optimal - objective value|OPTIMAL\s+Objective:\s+cost =) (\S+)"
        );
        Assert.True(optimum.Success, log);
        Near(
            double.Parse(optimum.Groups[1].Value, CultureInfo.InvariantCulture),
            CostOf(
                Sephex.Formats.ProblemFile.Parse(Problems[problem]),
                new() { Model = Sephex.Synthesis.SynthesisModel.Full }
            )
        );
    }

    [Fact]
    public void Names_say_what_a_variable_is()
    {
        using Workspace workspace = new();
        Workspace.Succeed("export", workspace.Write("p.yaml", Problems["first"]), "--output", workspace.PathOf("m.lp"));
        string model = File.ReadAllText(workspace.PathOf("m.lp"));
        Assert.Contains("+ 9900 x_s1_F1_to_S1_1", model);
        Assert.Contains("q_S2_1.condenser_to_s2_60_160", model);
    }
}
