using Sephex.Formats;
using Sephex.Heat;
using Sephex.Synthesis;

namespace Sephex.Tests.Heat;

public class AreaTargetTests
{
    private const string Pair = $$"""
        {{SteamAndWater}}streams:
          H: {supply_temperature: 150, target_temperature: 70, heat_capacity_flow: 10}
          C: {supply_temperature: 40, target_temperature: 120, heat_capacity_flow: 10}
        """;

    public static TheoryData<int> Seeds => RandomProblem.Seeds(25);

    [Fact]
    public void Two_balanced_streams_need_one_exchanger()
    {
        EnergyTargets targets = Targeting.Targets(ProblemFile.Parse(Pair));
        Near(800 / (0.5 * 30), targets.Area);
        Assert.Equal(1, targets.Units);
    }

    [Fact]
    public void Latent_heats_have_area_too()
    {
        string heats = "latent_heats: {Top: {temperature: 90, releases: 600}, Pot: {temperature: 60, absorbs: 600}}";
        Near(600 / (0.5 * 30), Targeting.Targets(ProblemFile.Parse(SteamAndWater + heats)).Area);
    }

    [Fact]
    public void Cheap_steam_does_all_that_it_can()
    {
        string text = Pair.With("target_temperature: 70", "target_temperature: 140")
            .With("utilities:", "utilities:\n  Low: {kind: hot, temperature: 100, price: 50}");
        EnergyTargets targets = Targeting.Targets(ProblemFile.Parse(text));
        Near(500, targets.Utilities.Single(share => share.Name == "Low").Duty);
        Near(200, targets.Utilities.Single(share => share.Name == "Steam").Duty);
    }

    [Fact]
    public void Utilities_that_cannot_reach_are_said_to()
    {
        string text = Pair.With("target_temperature: 120", "target_temperature: 250");
        EnergyTargets targets = Targeting.Targets(ProblemFile.Parse(text));
        Near(1300, targets.HotUtility);
        Assert.Null(targets.Area);
        Assert.NotEmpty(targets.Warnings);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_one_coefficient_no_design_at_the_energy_target_has_less_area(int seed)
    {
        static PlantStream WithoutFilms(PlantStream stream) =>
            PlantStream.InSegments(
                stream.Name,
                [.. stream.Segments.Select(one => one with { FilmCoefficient = null })]
            );

        Problem random = new RandomPlant(seed).Next(fixedCost: 0);
        Problem problem = random with
        {
            Streams = [.. random.Streams.Select(WithoutFilms)],
            Exchangers = random.Exchangers! with { Cost = new() { AreaCost = 0.01 } },
        };
        double designed = Solve(problem).Exchangers.Sum(exchanger => exchanger.Area!.Value);
        Assert.InRange(Assert.NotNull(Targeting.Targets(problem).Area), 0.7 * designed, (1 + 1e-6) * designed);
    }

    [Fact]
    public void A_scan_trades_energy_against_area_and_names_the_cheapest()
    {
        Problem problem = ProblemFile.Parse(ExampleText("four-streams").With("area_cost: 60", "area_cost: 400"));
        ApproachScan scan = Targeting.Scan(problem, [6, 8, 10, 12, 14], cancellationToken: Token);
        double[] heating = [.. scan.Points.Select(point => point.Targets.HotUtility)];
        double?[] areas = [.. scan.Points.Select(point => point.Targets.Area)];
        Assert.Equal(heating.Order(), heating);
        Assert.Equal(areas.OrderDescending(), areas);
        Assert.Same(scan.Points.MinBy(point => point.TotalCost), scan.Best);
    }
}
