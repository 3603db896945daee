using Sephex.Formats;
using Sephex.Synthesis;
using Sephex.Synthesis.Planning;

namespace Sephex.Tests.Columns;

/// <summary>Pressures that are left open.</summary>
public class PressureTests
{
    [Fact]
    public void Chosen_pressures_beat_a_list_and_keep_the_columns_few()
    {
        Problem listed = Binary.Problem with { Columns = new() { Pressures = [1.1, 3, 6] } };
        Network network = Solve(listed with { Columns = new() { ChoosesPressures = true } });
        Assert.True(network.Cost.Total < Solve(listed).Cost.Total);
        Assert.InRange(network.Separators.Count, 2, 6);
        Assert.True(network.Separators.Min(unit => unit.Design!.Pressure) >= 1.01325);
    }

    [Fact]
    public void A_vacuum_is_chosen_when_the_steam_is_too_cool_for_anything_else()
    {
        string text = Binary
            .Named("Benzene", "Toluene", "{pressures: auto}")
            .With("temperature: 250", "temperature: 100");
        Assert.All(Solve(text).Separators, unit => Assert.InRange(unit.Design!.Pressure, 0.1, 0.6));
    }

    [Fact]
    public void A_choice_that_time_cuts_short_is_not_called_optimal()
    {
        Problem open = Binary.Problem with { Columns = new() { ChoosesPressures = true } };
        SynthesisOptions noTime = new() { TimeLimit = TimeSpan.Zero };
        Network network = new PlannedSynthesis(open, noTime, progress: null, Token).Run();
        Assert.Equal(NetworkStatus.Feasible, network.Status);
        Assert.Null(network.LowerBound);
        Assert.Contains("ended the choice of pressures early", network.Warnings[^1]);
    }

    [Theory]
    [InlineData("open.yaml")]
    [InlineData("open.xlsx")]
    public void Import_keeps_auto_and_a_purity(string output)
    {
        using Workspace workspace = new();
        Workspace.Succeed(
            "import",
            workspace.Write("in.yaml", ExampleText("ethanol").With("[1.1 bar]", "auto")),
            "--output",
            workspace.PathOf(output)
        );
        Problem problem = ProblemFile.Read(workspace.PathOf(output));
        Assert.True(problem.Columns!.ChoosesPressures);
        Near(0.9998, problem.Products[1].Purity);
    }

    [Fact]
    public void Export_refuses_them_by_name()
    {
        Problem open = Binary.Problem with { Columns = new() { ChoosesPressures = true } };
        Assert.Contains(
            "pressures: auto",
            Assert.Throws<InvalidInputException>(() => ExportedModel.Of(open, Token)).Message
        );
    }
}
