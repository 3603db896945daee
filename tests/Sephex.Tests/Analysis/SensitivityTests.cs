using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Tests.Analysis;

/// <summary>
/// Each figure from the duals against solving again. The optimum is convex, so a marginal cost lies between its two
/// slopes.
/// </summary>
public class SensitivityTests
{
    private static readonly string Plant = ExampleText("whole-plant")
        .With("max_duty: 1000", "max_duty: 100")
        .With("cost: 45000", "cost: 145000")
        .With("price: 170", "price: 70");

    [Theory]
    [InlineData("Boiler water", "more heat", "duty: 900", 900, 1)]
    [InlineData("Effluent", "more heat", "heat_capacity_flow: 12", 12, 1.0 / 110)]
    [InlineData("Flue gas", "more heat", "duty: 750", 750, 1)]
    [InlineData("Reactor", "more heat", "releases: 800", 800, 1)]
    [InlineData("LP steam", "a higher cap", "max_duty: 100", 100, 1)]
    [InlineData("Light", "fraction of A", "{min: 0.9", 0.9, 0.01)]
    [InlineData("Middle", "ratio C/B", "max: 0.25", 0.25, 0.01)]
    public void A_marginal_cost_agrees_with_solving_again(
        string name,
        string change,
        string input,
        double value,
        double unit
    )
    {
        Sensitivity sensitivity = Analyse(ProblemFile.Parse(Plant));
        Marginal marginal = Assert.Single(sensitivity.Heats.Concat(sensitivity.Limits), marginal =>
            marginal.Name == name && marginal.Change.Contains(change, StringComparison.Ordinal)
        );
        AssertBetweenSlopes(marginal.Cost, step =>
            Plant.With(input, FormattableString.Invariant($"{input[..input.IndexOf(':')]}: {value + (step * unit)}"))
        );
    }

    [Fact]
    public void Moving_an_exact_flow_between_products_agrees_with_solving_again()
    {
        Marginal marginal = Assert.Single(Analyse(Example("example-1")).Limits, marginal => marginal.Name == "P1");
        Assert.Equal("more B, taken from P2", marginal.Change);
        AssertBetweenSlopes(marginal.Cost, step =>
            ExampleText("example-1")
                .With("{A: 15, B: 5}", FormattableString.Invariant($"{{A: 15, B: {5 + step}}}"))
                .With("{B: 5, C: 5}", FormattableString.Invariant($"{{B: {5 - step}, C: 5}}"))
        );
    }

    [Theory]
    [InlineData("example-2", "cost: 290", "cost: 2900")]
    [InlineData("whole-plant", "cost: 45000", "cost: 450000")]
    public void An_unused_separator_comes_in_where_the_report_says(string example, string old, string replacement)
    {
        Problem problem = ProblemFile.Parse(ExampleText(example).With(old, replacement));
        BreakEven unused = Assert.Single(Analyse(problem).Separators);
        bool IsUsedAfter(double fall) =>
            Solve(
                problem with
                {
                    Separators =
                    [
                        .. problem.Separators.Select(type =>
                            type.Name == unused.Type ? type with { Cost = type.Cost - fall } : type
                        ),
                    ],
                }
            )
                .Separators.Any(unit => unit.Type == unused.Type);
        Assert.True(unused.IsExact);
        Assert.False(IsUsedAfter(0.999 * unused.Fall ?? unused.Cost));
        Assert.True(unused.Fall is null || IsUsedAfter(Math.Min(unused.Cost, 1.001 * unused.Fall.Value)));
        Assert.True(example != "whole-plant" || unused.Fall is not null);
    }

    private static Sensitivity Analyse(Problem problem) => SensitivityAnalysis.Of(problem, Solve(problem), null, Token);

    private static void AssertBetweenSlopes(double marginal, Func<double, string> changed)
    {
        const double Step = 0.05;
        double Optimum(double step)
        {
            using ColumnGeneration generation = new(
                new PooledModel(SynthesisTask.For(ProblemFile.Parse(changed(step)), Limits.DividerOutlets, Token)),
                1e-10,
                null
            );
            generation.Run(Token);
            return generation.Best!.Cost;
        }

        double[] slopes = [(Optimum(0) - Optimum(-Step)) / Step, (Optimum(Step) - Optimum(0)) / Step];
        double slack = 2e-3 * slopes.Max(Math.Abs);
        Assert.InRange(marginal, slopes.Min() - slack, slopes.Max() + slack);
        Assert.NotEqual(0, marginal);
    }
}
