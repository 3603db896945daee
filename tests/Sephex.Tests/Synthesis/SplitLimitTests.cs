using Sephex.Formats;
using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

public class SplitLimitTests
{
    /// <summary>No utility is needed, but only with H in three branches.</summary>
    private const string ThreeBranches = """
        streams:
          H: {supply_temperature: 150, target_temperature: 50, heat_capacity_flow: 3}
          C1: {supply_temperature: 40, target_temperature: 140, heat_capacity_flow: 1}
          C2: {supply_temperature: 40, target_temperature: 140, heat_capacity_flow: 1}
          C3: {supply_temperature: 40, target_temperature: 140, heat_capacity_flow: 1}
        exchangers: {min_approach: 10, u: 0.5, area_cost: 0}

        """;

    private const string Utilities = """
        utilities:
          Steam: {kind: hot, temperature: 200, price: 100}
          Water: {kind: cold, temperature: 15, price: 10}

        """;

    public static TheoryData<int> Seeds => RandomProblem.Seeds(40);

    [Fact]
    public void Each_split_that_is_allowed_saves_utility_and_only_a_proof_makes_a_network_optimal()
    {
        Network[] networks = [.. Enumerable.Range(0, 3).Select(splits => Solve(Limited(Utilities, splits)))];

        Assert.Equal([0, 1], networks.Take(2).Select(SplitsOnPaths));
        Assert.True(networks[0].Cost.Total > networks[1].Cost.Total && networks[1].Cost.Total > 0);
        Assert.Equal(0, networks[2].Cost.Total);
        Assert.Equal(
            [NetworkStatus.Feasible, NetworkStatus.Feasible, NetworkStatus.Optimal],
            networks.Select(network => network.Status)
        );
    }

    [Theory]
    [InlineData("area_cost: 0", false)]
    [InlineData("area_cost: 0, fixed_cost: 10", true)]
    public void The_verifier_counts_splits_with_and_without_paths(string law, bool hasPaths)
    {
        Problem problem = ProblemFile.Parse((ThreeBranches + Utilities).With("area_cost: 0", law));
        Network network = Solve(problem);

        Assert.Equal(hasPaths, network.Paths.Count > 0);
        Assert.Empty(Verifier.Verify(WithLimit(problem, 2), network));
        Assert.Equal(
            ["the network has 2 splits, on H, but max_splits is 1"],
            Verifier.Verify(WithLimit(problem, 1), network)
        );
    }

    [Fact]
    public void Exchangers_side_by_side_on_a_latent_heat_are_no_split()
    {
        string latent = (ThreeBranches + Utilities).With(
            "  H: {supply_temperature: 150, target_temperature: 50, heat_capacity_flow: 3}\n",
            ""
        );
        Problem problem = ProblemFile.Parse(latent + "latent_heats: {L: {temperature: 150, releases: 300}}");

        Network network = Solve(WithLimit(problem, 0));

        Assert.Equal((0, NetworkStatus.Optimal), (network.Cost.Total, network.Status));
    }

    [Fact]
    public void A_search_that_finds_nothing_does_not_claim_that_nothing_exists()
    {
        using Workspace workspace = new();
        string capped = Utilities.With("price: 100", "price: 100, max_duty: 0");
        string file = workspace.Write("none.yaml", Limited(capped, 1));

        Outcome outcome = Workspace.Run("solve", file);

        Assert.Equal(4, outcome.Code);
        Assert.Contains("found no network with at most 1 split, which does not prove", outcome.Error);
    }

    [Fact]
    public void A_problem_with_no_network_at_all_still_gets_its_cause()
    {
        string tooWarm = Limited(Utilities, 0).With("target_temperature: 50", "target_temperature: 5");
        Assert.Throws<NoNetworkException>(() => Solve(tooWarm));
    }

    [Fact]
    public void The_quick_first_network_keeps_the_limit()
    {
        using CancellationTokenSource source = new();
        Problem problem = ProblemFile.Parse(Limited(Utilities, 0));

        Network network = Synthesizer.Solve(problem, null, new CancelAtFirstNetwork(source), source.Token);

        Assert.NotEmpty(network.Paths);
        Assert.Equal(0, SplitsOnPaths(network));
    }

    [Fact]
    public void The_full_model_and_export_refuse_the_key_by_name()
    {
        Problem problem = ProblemFile.Parse(Limited(Utilities, 5));
        SynthesisOptions full = new() { Model = SynthesisModel.Full };

        Assert.Contains("max_splits", Assert.Throws<InvalidInputException>(() => Solve(problem, full)).Message);
        Assert.Contains(
            "max_splits",
            Assert.Throws<InvalidInputException>(() => ExportedModel.Of(problem, Token)).Message
        );
    }

    [Theory]
    [InlineData("-1", "Give 0 or more")]
    [InlineData("1.5", "not a whole number")]
    public void A_limit_that_is_no_count_is_refused(string value, string complaint)
    {
        using Workspace workspace = new();
        string text = Limited(Utilities, 0).With("max_splits: 0", $"max_splits: {value}");

        Outcome outcome = Workspace.Run("check", workspace.Write("bad.yaml", text));

        Assert.Equal(2, outcome.Code);
        Assert.Contains("max_splits", outcome.Error);
        Assert.Contains(complaint, outcome.Error);
    }

    [Fact]
    public void A_limit_of_none_is_shown_by_check_and_survives_a_workbook()
    {
        using Workspace workspace = new();
        string file = workspace.Write("plant.yaml", Limited(Utilities, 0));
        string workbook = workspace.PathOf("plant.xlsx");

        Workspace.Succeed("import", file, "--output", workbook);

        Assert.Contains("Most splits", Workspace.Succeed("check", file));
        Assert.Equal(0, ProblemFile.Read(workbook).Exchangers!.MaxSplits);
    }

    [Fact]
    public void The_limit_leaves_linear_costs_linear()
    {
        // The price line of a generated column depends on this.
        Problem problem = ProblemFile.Parse(Limited(Utilities, 0));
        Assert.Equal((true, true), (problem.IsLinear, problem.NeedsSearch));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_first_network_of_a_random_problem_keeps_the_limit(int seed)
    {
        Problem linear = new RandomProblem(seed).Next();
        if (linear.Exchangers is null || CostOf(linear) is null)
        {
            return;
        }

        int allowed = seed % 3 == 0 ? 1 : 0;
        Problem problem = WithLimit(seed % 2 == 0 ? linear : linear.WithTrueCosts(2000, 0.7), allowed);
        using CancellationTokenSource source = new();

        Network network = Synthesizer.Solve(problem, null, new CancelAtFirstNetwork(source), source.Token);

        Assert.Empty(Verifier.Verify(problem, network));
        Assert.InRange(SplitsOnPaths(network), 0, allowed);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Alternatives_and_the_sequential_design_keep_the_limit(bool sequential)
    {
        const string Separation = """
            components: {A: {specific_heat: 2}, B: {specific_heat: 2}}
            feeds: {F: {temperature: 60, flows: {A: 1, B: 1}}}
            products: {PA: {flows: {A: 1}}, PB: {flows: {B: 1}}}
            separators:
              S1: {top: [A], bottom: [B], inlet_temperature: 60, top_temperature: 60, bottom_temperature: 60, cost: 10}
              S2: {top: [A], bottom: [B], inlet_temperature: 60, top_temperature: 60, bottom_temperature: 60, cost: 20}
            """;
        SynthesisOptions options = new() { Sequential = sequential, Alternatives = sequential ? 0 : 1 };

        Network network = Solve(Limited(Utilities, 0) + Separation, options);

        Assert.Equal(options.Alternatives, network.Alternatives.Count);
        Assert.All(network.Alternatives.Append(network), one => Assert.Equal(4, one.Paths.Count));
        Assert.All(network.Alternatives.Append(network), one => Assert.Equal(0, SplitsOnPaths(one)));
    }

    private static string Limited(string utilities, int splits) =>
        ThreeBranches.With("area_cost: 0", $"area_cost: 0, max_splits: {splits}") + utilities;

    private static Problem WithLimit(Problem problem, int splits) =>
        problem with
        {
            Exchangers = problem.Exchangers! with { MaxSplits = splits },
        };

    private static int SplitsOnPaths(Network network) =>
        network.Paths.SelectMany(path => path.Stages).Sum(stage => stage.Branches.Count - 1);
}
