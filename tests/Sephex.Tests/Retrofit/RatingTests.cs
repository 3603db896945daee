using Sephex.Formats;
using Sephex.Retrofit;

namespace Sephex.Tests.Retrofit;

public sealed class RatingTests : IDisposable
{
    /// <summary>
    /// E1 has one transfer unit between equal streams, so it passes half of the 1100 kW that it could.
    /// </summary>
    private const string Plant = $$"""
        {{SteamAndWater}}streams:
          H: {supply_temperature: 150, target_temperature: 40, heat_capacity_flow: 10}
          C: {supply_temperature: 40, target_temperature: 150, heat_capacity_flow: 10}
        existing:
          exchangers:
            E1: {hot: H, cold: C, area: 20}
            K1: {hot: H, cold: Water}
            F1: {hot: Steam, cold: C}
          order:
            H: [E1, K1]
            C: [E1, F1]
        """;

    private readonly Workspace workspace = new();

    public static TheoryData<int> Seeds => RandomProblem.Seeds(12);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void An_area_gives_the_duty_of_the_effectiveness_formula()
    {
        Rating rating = Rate(Plant);
        Near(550, Unit(rating, "E1").Exchanger.Duty);
        Near(550, rating.HotUtility);
        Near(450, rating.AcrossPinch);
        Near(450 * (100 + 10), rating.AcrossPinchCost);
        Assert.Empty(rating.Misses);
    }

    [Fact]
    public void A_bypass_leaves_the_exchanger_its_share_of_the_flow()
    {
        const string Bypassed = "C: [{branches: [{fraction: 0.5, exchangers: [E1]}, {fraction: 0.5}]}, F1]";
        double decay = Math.Exp(-2 * (1 - 0.5));
        double effectiveness = (1 - decay) / (1 - (0.5 * decay));
        Near(effectiveness * 5 * 110, Unit(Rate(Plant.With("C: [E1, F1]", Bypassed)), "E1").Exchanger.Duty);
    }

    [Fact]
    public void A_measured_duty_implies_a_coefficient()
    {
        RatedExchanger fouled = Unit(Rate(Plant.With("area: 20", "area: 20, duty: 300")), "E1");
        Near(300.0 / (20 * 80), fouled.Exchanger.U);
        Near(0.5, fouled.ExpectedU);
    }

    [Fact]
    public void A_stream_that_misses_its_target_is_named()
    {
        MissedTarget miss = Assert.Single(Rate(Plant.With("cold: C}", "cold: C, duty: 350}")).Misses);
        Assert.Equal("C", miss.Name);
        Near(130, miss.Reached);
        Near(200, miss.Shortfall);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rating_a_design_gives_back_its_duties(int seed)
    {
        (Problem built, Network design) = RandomPlant.Built(seed);
        Rating rating = Rater.Rate(built, Token);
        double slack = 1e-5 * design.Exchangers.Max(one => one.Duty);
        Assert.All(design.Exchangers, one => Assert.Equal(one.Duty, Unit(rating, one.Id).Exchanger.Duty, slack));
        Assert.Empty(rating.Misses);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_heat_across_the_pinch_adds_up_to_the_excess_over_the_target(int seed)
    {
        Random random = new(seed);
        ExistingExchanger Resized(ExistingExchanger one) =>
            one with
            {
                Area = one.Area * (0.2 + (1.2 * random.NextDouble())),
            };

        Problem built = RandomPlant.Built(seed).Problem;
        for (int trial = 0; trial < 20; trial++)
        {
            ExistingNetwork worn = built.Existing! with { Exchangers = [.. built.Existing.Exchangers.Select(Resized)] };
            Rating rating = Rater.Rate(built with { Existing = worn }, Token);
            double[] across = [.. rating.Exchangers.Select(one => one.AcrossPinch)];
            double slack = 1e-6 * rating.Exchangers.Sum(one => one.Exchanger.Duty);
            Assert.Equal(rating.HotUtility - rating.Targets.HotUtility, across.Sum(), slack);
            Assert.Equal(rating.ColdUtility - rating.Targets.ColdUtility, across.Sum(), slack);
            Assert.Equal(across.OrderDescending(), across);
        }
    }

    [Fact]
    public void All_faults_come_at_once_with_their_lines()
    {
        string text = Plant
            .With("hot: H, cold: Water", "hot: H, cold: Watr")
            .With("C: [E1, F1]", "C: [E1]")
            .With("area: 20", "duty: 1200");
        Outcome outcome = Workspace.Run("rate", workspace.Write("p.yaml", text));
        Assert.Equal(2, outcome.Code);
        Assert.Matches(@"p\.yaml:11:\d+: .*'Watr'", outcome.Error);
        Assert.Matches(@"p\.yaml:15:\d+: .*F1", outcome.Error);
        Assert.Matches(@"p\.yaml:10:\d+: .*cross", outcome.Error);
    }

    [Theory]
    [InlineData("rate")]
    [InlineData("retrofit")]
    [InlineData("check")]
    public void An_existing_network_beside_feeds_is_refused(string command)
    {
        string text = ExampleText("example-1") + "\nexisting: {exchangers: {E1: {hot: Steam, cold: F1}}}\n";
        Outcome outcome = Workspace.Run(command, workspace.Write("p.yaml", text));
        Assert.Equal(2, outcome.Code);
        Assert.Contains("feeds", outcome.Error);
    }

    [Fact]
    public void A_design_says_that_it_starts_from_nothing() =>
        Assert.Contains("designed from nothing", Workspace.Succeed("solve", workspace.Write("p.yaml", Plant)));

    [Theory]
    [InlineData("temperature: 200, ")]
    [InlineData("")]
    public void An_existing_network_survives_a_file_and_a_workbook(string steamTemperature)
    {
        const string Split = "C: [{branches: [{fraction: 0.75, exchangers: [E1, F1]}, {fraction: 0.25}]}]";
        string text =
            Plant.With("C: [E1, F1]", Split).With("temperature: 200, ", steamTemperature)
            + "\nretrofit: {area: 7, move: 9}";
        ReadOptions options = new() { Purpose = Purpose.Rating };
        Problem Read(string path) => ProblemSource.Open(path, options).Load().Problem;

        Problem problem = Read(workspace.Write("first.yaml", text));
        string yaml = ProblemFile.ToYaml(problem);
        using (FileStream book = File.Create(workspace.PathOf("p.xlsx")))
        {
            ProblemFile.WriteWorkbook(problem, book);
        }

        Assert.Equal(yaml, ProblemFile.ToYaml(Read(workspace.PathOf("p.xlsx"))));
        Problem again = Read(workspace.Write("second.yaml", yaml));
        Assert.Equal(
            ResultFile.RatingToJson(Rater.Rate(problem, Token)),
            ResultFile.RatingToJson(Rater.Rate(again, Token))
        );
        Assert.Equal(problem.Retrofit, again.Retrofit);
    }

    private static Rating Rate(string yaml) => Rater.Rate(ProblemFile.Parse(yaml), Token);

    private static RatedExchanger Unit(Rating rating, string id) =>
        rating.Exchangers.Single(one => one.Exchanger.Id == id);
}
