using Sephex.Formats;
using Sephex.Heat;
using Sephex.Synthesis;

namespace Sephex.Tests.Heat;

public class TargetingTests
{
    public static TheoryData<int> Seeds => RandomProblem.Seeds(40);

    [Fact]
    public void Four_streams_give_the_textbook_cascade()
    {
        EnergyTargets targets = Targeting.Targets(Example("four-streams"));
        Assert.Equal((20, 60, 450), (targets.HotUtility, targets.ColdUtility, targets.HeatRecovered));
        Assert.Equal([85], targets.PinchTemperatures);
        Assert.Equal([80, 82.5, 0, 75, 60], targets.ProblemTable.Select(step => step.Passed));
    }

    [Theory]
    [InlineData("streams: {H: {supply_temperature: 140, target_temperature: 20, duty: 2400}}", 0, 2400, 0)]
    [InlineData(
        "streams: {H: {supply_temperature: 200, target_temperature: 100, duty: 50}, C: {supply_temperature: 20, target_temperature: 80, duty: 80}}",
        30,
        0,
        0
    )]
    [InlineData(
        "latent_heats: {H: {temperature: 64.1, releases: 500}, C: {temperature: 54.1, absorbs: 400}}",
        0,
        100,
        0
    )]
    [InlineData(
        "latent_heats: {H: {temperature: 64.1, releases: 500, approach_contribution: 6}, C: {temperature: 54.1, absorbs: 400}}",
        400,
        500,
        2
    )]
    [InlineData(
        "streams: {Flue: {supply_temperature: 300, target_temperature: 30, duty: 2700, optional: true}}\nlatent_heats: {C: {temperature: 250, absorbs: 500}}",
        100,
        0,
        0
    )]
    public void Threshold_latent_and_optional_cases(string plant, double hot, double cold, int pinches)
    {
        EnergyTargets targets = Targeting.Targets(ProblemFile.Parse("exchangers: {min_approach: 10}\n" + plant));
        Assert.Equal(
            (hot, cold, pinches),
            (Math.Round(targets.HotUtility, 6), Math.Round(targets.ColdUtility, 6), targets.PinchTemperatures.Count)
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Targets_equal_the_least_utilities_of_the_linear_program(int seed)
    {
        RandomProblem random = new(5000 + seed);
        Problem plant = Enumerable.Range(0, 100).Select(_ => random.Next()).First(problem => problem.Streams.Count > 2);
        Utility hot = new()
        {
            Name = "Hot",
            Kind = UtilityKind.Hot,
            SupplyTemperature = 900,
            Price = 1,
        };
        plant = new Problem
        {
            Streams = plant.Streams,
            LatentHeats = plant.LatentHeats,
            Utilities = [hot, hot with { Name = "Cold", Kind = UtilityKind.Cold, SupplyTemperature = -100 }],
            Exchangers = new() { MinApproach = 10 },
        };
        (EnergyTargets targets, Network network) = (Targeting.Targets(plant), Solve(plant));
        Assert.Equal(network.Utilities[0].Duty, targets.HotUtility, 1e-4);
        Assert.Equal(network.Utilities[1].Duty, targets.ColdUtility, 1e-4);
    }

    [Fact]
    public void A_problem_with_separators_has_the_targets_of_its_network()
    {
        EnergyTargets targets = Targeting.Targets(Example("example-1"), Solve(Example("example-1")));
        Near(13_875, targets.HotUtility);
        Near(4500, targets.ColdUtility);
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(2, false)]
    public void A_pinch_has_real_temperatures_only_if_columns_are_shifted_like_all_else(int contribution, bool hasThem)
    {
        string text = File.ReadAllText(Path.Combine(Repository, "cases", "columns", "benzene-toluene.yaml"))
            .With("recovery: 0.99", $"recovery: 0.99\n  approach_contribution: {contribution}");
        using Workspace workspace = new();
        string summary = Workspace.Succeed("targets", workspace.Write("p.yaml", text));
        Assert.Contains("Pinch at", summary);
        Assert.Equal(hasThem, summary.Contains("hot streams at", StringComparison.Ordinal));
    }
}
