using System.Text.Json;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly string first;

    public CommandTests() => first = workspace.Write("first.yaml", ExampleText("example-1"));

    public static TheoryData<string> Examples => [.. Sephex.Formats.Examples.Names];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_is_listed_checks_solves_and_verifies(string name)
    {
        string problem = workspace.PathOf("p.yaml");
        string result = workspace.PathOf("r.json");
        Assert.Contains(name, Succeed("example"));
        Succeed("example", name, "--output", problem);
        Assert.Contains("The problem is valid", Succeed("check", problem));
        Assert.Contains("Total cost", Succeed("solve", problem, "--json", result));
        Assert.Contains("Verified", Succeed("verify", problem, result));
    }

    [Fact]
    public void Json_on_standard_output_stands_alone()
    {
        using JsonDocument result = JsonDocument.Parse(Succeed("solve", first, "--json", "-"));
        Assert.Equal("optimal", result.RootElement.GetProperty("status").GetString());
        Near(190_870.3178, result.RootElement.GetProperty("cost").GetProperty("total").GetDouble());
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("frobnicate")]
    [InlineData("solve missing.yaml")]
    [InlineData("solve FIRST --colour")]
    [InlineData("solve FIRST --min-approach -1")]
    [InlineData("solve FIRST --min-approach 2,5")]
    [InlineData("solve FIRST --json /no/such/folder/r.json")]
    [InlineData("export FIRST --output model.txt")]
    [InlineData("verify FIRST FIRST")]
    [InlineData("example exampel-1")]
    public void Bad_usage_ends_with_2_and_a_message(string line)
    {
        Outcome outcome = Run([.. line.Split(' ').Select(word => word == "FIRST" ? first : word)]);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith("error: ", outcome.Error);
    }

    [Fact]
    public void No_network_ends_with_3() => Assert.Equal(3, Run("solve", first, "--min-approach", "30").Code);

    [Fact]
    public void A_damaged_result_ends_with_1()
    {
        string damaged = workspace.Write(
            "r.json",
            Succeed("solve", first, "--json", "-").With("\"area\": 7500", "\"area\": 750")
        );
        Outcome outcome = Run("verify", first, damaged);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("is 750 m² but should be 7500 m²", outcome.Error);
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        Assert.Equal(2, Run("solve", first, "--json", Path.Combine(workspace.Folder, ".", "first.yaml")).Code);
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(workspace.PathOf("link"), workspace.Folder);
            Assert.Equal(2, Run("solve", first, "--json", workspace.PathOf("link/first.yaml")).Code);
        }

        Assert.Equal(ExampleText("example-1"), File.ReadAllText(first));
    }

    [Fact]
    public void A_failed_solve_leaves_an_earlier_result_and_no_other_file()
    {
        string earlier = workspace.Write("r.json", "earlier");
        Assert.Equal(3, Run("solve", first, "--min-approach", "30", "--json", earlier).Code);
        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(2, Directory.GetFiles(workspace.Folder).Length);
    }

    [Fact]
    public void A_name_cannot_control_the_terminal()
    {
        string output = Succeed(
            "solve",
            workspace.Write("p.yaml", ExampleText("example-1").With("Steam:", "\"\\e[2J\\nSteam\":"))
        );
        Assert.DoesNotContain('\e', output);
        Assert.Contains("\\u001b[2J\\u000aSteam", output);
    }

    [Fact]
    public void Help_and_version_are_printed()
    {
        Assert.Contains("--sequential", Succeed("solve", "--help"));
        Assert.Matches(@"^\d+\.\d+\.\d+", Succeed("--version"));
    }
}
