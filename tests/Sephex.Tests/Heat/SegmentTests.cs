using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Heat;
using Sephex.Synthesis;

namespace Sephex.Tests.Heat;

public sealed class SegmentTests : IDisposable
{
    private const string Vapour =
        "{segments: [{supply_temperature: 180, target_temperature: 100, duty: 80}, {temperature: 100, releases: 920}]}";

    /// <summary>Both ends of one exchanger would be 40 K or more apart, but the dew point is not.</summary>
    private const string Condenser = $$"""
        {{SteamAndWater}}streams:
          Vapour: {{Vapour}}
          Oil: {supply_temperature: 40, target_temperature: 140, heat_capacity_flow: 10}
        """;

    private const string Table = "name,Ts (°C),Tt (°C),duty (kW)\nH,180,100,80\nH,100,60,400\nC,40,140,1000\n";

    private readonly Workspace workspace = new();

    public static TheoryData<int> Seeds => RandomProblem.Seeds(25);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_dew_point_limits_what_is_recovered()
    {
        // The oil may reach 90 °C against the dew point, and then takes the 80 kW of superheat.
        Problem problem = ProblemFile.Parse(Condenser);
        Near(420, Targeting.Targets(problem).HotUtility);
        Near(420, Solve(problem).Utilities.Single(use => use.Name == "Steam").Duty);
    }

    [Fact]
    public void An_exchanger_spans_segments_with_the_area_of_its_zones()
    {
        Network network = Solve(Condenser.With("area_cost: 20", "area_cost: 1, fixed_cost: 1000"));
        Exchanger recovery = Assert.Single(network.Exchangers, one =>
            one.Hot.Name == "Vapour" && one.Cold.Name == "Oil"
        );
        double condensing = 500 / (0.5 * LogMean(60, 10));
        double desuperheating = 80 / (0.5 * LogMean(82, 10));
        Near(580, recovery.Duty, 1e-4);
        Near(condensing + desuperheating, recovery.Area, 1e-3);
        Assert.Single(network.Paths, path => path.Name == "Vapour");
    }

    [Fact]
    public void The_verifier_sees_a_kink_that_the_ends_hide()
    {
        string straight = Condenser
            .With(Vapour, "{supply_temperature: 180, target_temperature: 100, duty: 1000}")
            .With("area_cost: 20", "area_cost: 1, fixed_cost: 1000");
        Network oneExchanger = Solve(straight);
        Assert.Single(oneExchanger.Exchangers);

        Problem kinked = ProblemFile.Parse(Condenser.With("area_cost: 20", "area_cost: 1, fixed_cost: 1000"));
        Assert.Contains(Verifier.Verify(kinked, oneExchanger), finding => finding.Contains("approach"));
    }

    [Theory]
    [InlineData("{temperature: 100, releases: 920}", "{temperature: 90, releases: 920}")]
    [InlineData("{temperature: 100, releases: 920}", "{temperature: 100, absorbs: 920}")]
    [InlineData("{temperature: 100, releases: 920}", "{supply_temperature: 100, target_temperature: 120, duty: 5}")]
    [InlineData("{temperature: 100, releases: 920}", "{temperature: 100}")]
    [InlineData("{segments:", "{duty: 5, segments:")]
    public void Segments_that_make_no_stream_are_refused_at_their_place(string old, string replacement)
    {
        Outcome outcome = Workspace.Run("check", workspace.Write("p.yaml", Condenser.With(old, replacement)));
        Assert.Equal(2, outcome.Code);
        Assert.Matches(@"p\.yaml:6:\d+: streams\.Vapour", outcome.Error);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Free_area_reaches_the_targets_and_the_full_model_is_no_cheaper(int seed)
    {
        Problem problem = new RandomPlant(seed).Next(fixedCost: 0);
        Problem freeArea = problem with { Exchangers = problem.Exchangers! with { Cost = new() { AreaCost = 0 } } };
        EnergyTargets targets = Targeting.Targets(problem);
        Near((150 * targets.HotUtility) + (15 * targets.ColdUtility), Solve(freeArea).Cost.Total);

        Network linear = Solve(problem);
        Network full = Solve(problem, new SynthesisOptions { Model = SynthesisModel.Full });
        Assert.InRange(linear.Cost.Total, 0, (1 + 1e-5) * full.Cost.Total);
        Assert.NotNull(Study.Of(problem, linear, cancellationToken: Token).Sensitivity);
    }

    [Fact]
    public void A_stream_of_one_segment_may_be_split_like_a_plain_one()
    {
        (Problem problem, Network design) = RandomPlant.Built(133);
        PlantStream single = problem.Streams[1];
        Assert.Single(single.Segments);
        Assert.Contains(design.Exchangers, one =>
            one.Cold.Name == single.Name && one.Cold.Outlet > single.TargetTemperature
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Streams_in_segments_can_go_without_splits(int seed)
    {
        Problem problem = new RandomPlant(seed).Next(fixedCost: 3000);
        Network network = Solve(problem with { Exchangers = problem.Exchangers! with { MaxSplits = 0 } });
        Assert.All(network.Paths.SelectMany(path => path.Stages), stage => Assert.Single(stage.Branches));
        Assert.InRange(Assert.NotNull(network.LowerBound), 0, network.Cost.Total);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Segments_survive_a_file_and_a_workbook(int seed)
    {
        Problem problem = new RandomPlant(seed).Next(fixedCost: 0);
        string yaml = ProblemFile.ToYaml(problem);
        using (FileStream book = File.Create(workspace.PathOf("p.xlsx")))
        {
            ProblemFile.WriteWorkbook(problem, book);
        }

        Assert.Equal(
            problem.Streams.Select(one => one.Segments),
            ProblemFile.Parse(yaml).Streams.Select(one => one.Segments)
        );
        Assert.Equal(yaml, ProblemFile.ToYaml(ProblemFile.Read(workspace.PathOf("p.xlsx"))));
    }

    [Fact]
    public void Rows_are_joined_only_when_that_is_asked_for()
    {
        string path = workspace.Write("t.csv", Table);
        Problem Read(bool joins) => ProblemSource.Open(path, new ReadOptions { JoinSegments = joins }).Load().Problem;

        Assert.Equal(3, Read(joins: false).Streams.Count);
        Assert.Equal([2, 0], Read(joins: true).Streams.Select(stream => stream.Segments.Count));
        Assert.Contains("--join-segments", Workspace.Run("targets", path, "--min-approach", "10").Error);
    }

    private static double LogMean(double first, double second) => (first - second) / Math.Log(first / second);
}
