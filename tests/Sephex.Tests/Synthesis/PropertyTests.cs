using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

public class PropertyTests
{
    private const double Gap = 1e-5;

    public static TheoryData<int> Seeds => RandomProblem.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Scaling_all_flows_scales_the_cost(int seed)
    {
        Problem problem = new RandomProblem(seed).Next();
        double factor = seed % 2 == 0 ? 1700 : 0.0013;
        Same(CostOf(problem) * factor, CostOf(problem.Scaled(factor)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reordering_and_renaming_change_nothing(int seed)
    {
        Problem problem = new RandomProblem(100 + seed).Next();
        Same(CostOf(problem), CostOf(problem.ReversedAndRenamed()));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Another_separator_type_keeps_a_feasible_problem_feasible(int seed)
    {
        RandomProblem random = new(200 + seed);
        Problem problem = Enumerable
            .Range(0, 100)
            .Select(_ => random.Next())
            .First(candidate => CostOf(candidate) is not null);
        Separator extra = random.NextSeparator("Extra", [.. problem.Components.Select(component => component.Name)], 1);

        // Every other one is free, and needs heat that nothing can give.
        extra =
            seed % 2 == 0
                ? extra
                : extra with
                {
                    Cost = 0,
                    LatentHeats =
                    [
                        new LatentHeat
                        {
                            Name = "furnace",
                            Temperature = 900,
                            Absorbs = 5,
                        },
                    ],
                };
        Assert.NotNull(CostOf(problem with { Separators = [.. problem.Separators, extra] }));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Joint_design_is_never_dearer_than_sequential(int seed)
    {
        Problem problem = new RandomProblem(300 + seed).Next();
        (double? joint, double? sequential) = (
            CostOf(problem),
            CostOf(problem, new SynthesisOptions { Sequential = true })
        );
        Assert.Equal(joint is null, sequential is null);
        Assert.False(joint > sequential * (1 + Gap), $"joint {joint}, sequential {sequential}");
    }

    private static void Same(double? expected, double? actual)
    {
        Assert.Equal(expected is null, actual is null);
        Near(expected ?? 0, actual ?? 0, Gap);
    }
}
