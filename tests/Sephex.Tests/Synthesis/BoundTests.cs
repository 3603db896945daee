using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Tests.Synthesis;

/// <summary>What <c>optimal</c> rests on, and what it does not cover.</summary>
public class BoundTests
{
    /// <summary>The optimum of the paper's first example, to the digits that it gives.</summary>
    private const double Optimum = 190_870;

    [Fact]
    public void A_bound_above_the_models_optimum_is_a_fault_and_no_proof()
    {
        using ColumnGeneration generation = FirstExample();
        generation.RaiseBoundTo(Optimum * 1.0001);
        InvalidOperationException fault = Assert.Throws<InvalidOperationException>(() => generation.Run(Token));
        Assert.Contains("above the cost", fault.Message);
    }

    [Fact]
    public void Only_noise_above_the_cost_is_taken_off_a_bound()
    {
        using ColumnGeneration generation = FirstExample();
        generation.Run(Token);
        double cost = generation.Best!.Cost;
        generation.RaiseBoundTo(cost * (1 + 1e-8));
        Assert.Equal(cost, generation.LowerBound);
        Assert.Throws<InvalidOperationException>(() => generation.RaiseBoundTo(cost * (1 + 1e-5)));
    }

    [Theory]
    [InlineData("area_cost: 60", true)]
    [InlineData("area_cost: 0", false)]
    public void The_summary_says_that_the_proof_is_on_intervals_where_they_matter(string areaCost, bool saysSo)
    {
        using Workspace workspace = new();
        string problem = workspace.Write("p.yaml", ExampleText("four-streams").With("area_cost: 60", areaCost));
        string summary = Workspace.Succeed("solve", problem);
        Assert.Equal(saysSo, summary.Contains("may cost a little less (--max-interval)", StringComparison.Ordinal));
    }

    private static ColumnGeneration FirstExample()
    {
        SynthesisTask task = SynthesisTask.For(Example("example-1"), Limits.DividerOutlets, Token);
        return new ColumnGeneration(new PooledModel(task), gap: 0, progress: null);
    }
}
