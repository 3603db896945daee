using Sephex.Formats;
using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

/// <summary>Short searches of fixed effort.</summary>
public class TrueCostTests
{
    /// <summary>
    /// Two hot and two cold streams, from Yee and Grossmann (1990). The best reported cost is about 154,900.
    /// </summary>
    private const string YeeGrossmann = """
        streams:
          H1: {supply_temperature: 650 K, target_temperature: 370 K, heat_capacity_flow: 10, film_coefficient: 1}
          H2: {supply_temperature: 590 K, target_temperature: 370 K, heat_capacity_flow: 20, film_coefficient: 1}
          C1: {supply_temperature: 410 K, target_temperature: 650 K, heat_capacity_flow: 15, film_coefficient: 1}
          C2: {supply_temperature: 350 K, target_temperature: 500 K, heat_capacity_flow: 13, film_coefficient: 1}
        utilities:
          HU: {kind: hot, temperature: 680 K, price: 80, film_coefficient: 5}
          CU: {kind: cold, supply_temperature: 300 K, target_temperature: 320 K, price: 15, film_coefficient: 1}
        exchangers: {min_approach: 10, fixed_cost: 5500, area_cost: 150}
        """;

    private static readonly Network Designed = Synthesizer.Solve(ProblemFile.Parse(YeeGrossmann));

    public static TheoryData<int> Seeds => RandomProblem.Seeds(8);

    [Fact]
    public void A_published_case_comes_within_a_thousandth_of_its_record()
    {
        Near(154_900, Designed.Cost.Total, 1e-3);
        Assert.Equal(NetworkStatus.Feasible, Designed.Status);
        Assert.InRange(Designed.LowerBound!.Value, 1, 154_000);
        Assert.All(Designed.Exchangers.Where(exchanger => exchanger.Cold.Name == "CU"), cooler =>
            Assert.Equal((26.85, 46.85), (cooler.Cold.Inlet, cooler.Cold.Outlet))
        );
    }

    [Fact]
    public void One_seed_gives_one_network_which_reads_back_whole()
    {
        string json = ResultFile.ToJson(Designed);
        Assert.Equal(json, ResultFile.ToJson(Solve(YeeGrossmann)));
        Assert.Equal(json, ResultFile.ToJson(ResultFile.Parse(json)));
    }

    [Theory]
    [InlineData("fraction", "the sum of the branch fractions")]
    [InlineData("order", "the inlet of")]
    [InlineData("missing", "but its exchangers are")]
    [InlineData("linear", "the cost of exchanger")]
    public void The_verifier_follows_paths_and_the_cost_law(string damage, string finding)
    {
        StreamPath Damage(StreamPath path) =>
            damage switch
            {
                "fraction" => path with
                {
                    Stages =
                    [
                        .. path.Stages.Select(stage => new PathStage
                        {
                            Branches =
                            [
                                .. stage.Branches.Select(branch => branch with { Fraction = branch.Fraction * 0.9 }),
                            ],
                        }),
                    ],
                },
                "order" => path with { Stages = [.. path.Stages.Reverse()] },
                "missing" => path with { Stages = [.. path.Stages.Skip(1)] },
                _ => path,
            };
        Problem problem = ProblemFile.Parse(
            damage == "linear" ? YeeGrossmann.With("fixed_cost: 5500, ", "") : YeeGrossmann
        );
        Assert.Contains(
            finding,
            string.Join('\n', Verifier.Verify(problem, Designed with { Paths = [.. Designed.Paths.Select(Damage)] }))
        );
    }

    [Fact]
    public void Heaters_coolers_and_pairs_have_their_own_laws()
    {
        const string Laws =
            "area_cost: 20, fixed_cost: 100, area_exponent: 0.5, heaters: {fixed_cost: 7}, matches: [{hot: C, cold: Water, area_exponent: 1}]";
        Network network = Solve(
            SteamAndWater.With("area_cost: 20", Laws)
                + "latent_heats: {R: {temperature: 100, absorbs: 450}, C: {temperature: 65, releases: 100}}"
        );
        Assert.Equal(
            [7 + (20 * 3), 100 + (20 * 4)],
            network.Exchangers.Select(exchanger => Math.Round(exchanger.Cost, 6))
        );
    }

    [Fact]
    public void A_utility_that_cannot_be_used_whole_passes_its_exchangers_in_turn()
    {
        Network network = Solve(
            """
            latent_heats: {Hot: {temperature: 240, absorbs: 100}, Warm: {temperature: 100, absorbs: 400}}
            utilities: {Oil: {kind: hot, supply_temperature: 270, target_temperature: 170, price: 10}}
            exchangers: {min_approach: 10, u: 1, area_cost: 10, fixed_cost: 1000}
            """
        );
        Assert.Equal(2, network.Exchangers.Count);
        Assert.Equal((SideKind.Utility, 2), (Assert.Single(network.Paths).Kind, network.Paths[0].Stages.Count));
    }

    [Fact]
    public void A_small_flow_gets_the_separator_with_the_low_fixed_cost_and_that_is_proven()
    {
        const string Text = """
            components: {A: {}, B: {}}
            feeds: {F: {flows: {A: 10, B: 10}}}
            products: {P: {flows: {A: 6, B: 4}}, Q: {flows: {A: 4, B: 6}}}
            separators: {Small: {top: [A], bottom: [B], cost: 5, fixed_cost: 10}, Large: {top: [A], bottom: [B], cost: 1, fixed_cost: 40}}
            """;
        Network network = Solve(Text);
        Assert.Equal((NetworkStatus.Optimal, "Small"), (network.Status, Assert.Single(network.Separators).Type));
        Near(10 + (5 * 4), network.Cost.Total);
    }

    [Fact]
    public void Flows_shift_to_spare_an_exchanger()
    {
        // Separating 4 kg/s is enough and cheapest for linear costs. At 5 kg/s the reboiler takes all of the reactor's
        // heat, and its cooler goes.
        Network network = Solve(
            """
            components: {A: {specific_heat: 1}, B: {specific_heat: 1}}
            feeds: {F: {temperature: 50, flows: {A: 10, B: 10}}}
            products: {P: {flows: {A: {}, B: {}}, total: 10, fractions: {A: {min: 0.6}}}, Q: {flows: {A: {}, B: {}}}}
            separators:
              S: {top: [A], bottom: [B], cost: 1500, inlet_temperature: 50, top_temperature: 50, bottom_temperature: 50, latent_heats: {reboiler: {temperature: 80, absorbs: 100}}}
            latent_heats: {Reactor: {temperature: 150, releases: 500}}
            utilities: {Water: {kind: cold, temperature: 15, price: 10}}
            exchangers: {min_approach: 10, fixed_cost: 3000, area_cost: 0}
            """
        );
        Near(5, Assert.Single(network.Separators).Flows.Values.Sum());
        Near((5 * 1500) + 3000, network.Cost.Total);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_network_exists_whenever_a_linear_one_does_and_is_never_dearer_than_sequential(int seed)
    {
        Problem linear = new RandomProblem(9000 + seed).Next();
        Problem problem = linear.WithTrueCosts(seed % 2 * 3000, seed % 2 == 0 ? 0.55 : 0.8);
        double? sequential = CostOf(problem, new SynthesisOptions { Sequential = true });
        Assert.Equal(CostOf(linear) is null, sequential is null);
        Assert.False(sequential is not null && Solve(problem).Cost.Total > sequential * (1 + 1e-9));
    }

    [Theory]
    [InlineData("buildable", false, 0)]
    [InlineData("buildable", true, 0)]
    [InlineData("buildable", false, 2)]
    [InlineData("separation-only", false, 0)]
    [InlineData("separation-only", true, 2)]
    [InlineData("four-streams", false, 0)]
    public void There_is_a_network_before_any_search_or_bound(string example, bool sequential, int alternatives)
    {
        using CancellationTokenSource cancel = new();
        CancelAtFirstNetwork progress = new(cancel);
        SynthesisOptions options = new() { Sequential = sequential, Alternatives = alternatives };
        Problem problem = Example(example).WithTrueCosts(fixedCost: 1000, exponent: 0.8);
        Network network = Synthesizer.Solve(problem, options, progress, cancel.Token);
        Assert.Equal("choosing separators", progress.First?.Stage);
        Assert.Null(progress.First!.LowerBound);
        Near(progress.First.Cost!.Value, network.Cost.Total);
    }

    [Fact]
    public void A_cancelled_search_keeps_its_best_network()
    {
        using CancellationTokenSource cancel = new();
        Network network = Synthesizer.Solve(
            Example("buildable"),
            progress: new CancelAtFirstNetwork(cancel),
            cancellationToken: cancel.Token
        );
        Assert.Equal(NetworkStatus.Feasible, network.Status);
    }

    [Fact]
    public void Alternatives_use_other_types_and_come_cheapest_first()
    {
        Problem problem = Example("example-2");
        Network best = Solve(problem, new SynthesisOptions { Alternatives = 3 });
        Network[] all = [best, .. best.Alternatives];
        Assert.Equal(
            4,
            all.DistinctBy(network => string.Join(' ', network.Separators.Select(unit => unit.Type).Distinct().Order()))
                .Count()
        );
        Assert.Equal(all.OrderBy(network => network.Cost.Total), all);
        double? nextBest = best
            .Separators.Select(unit => unit.Type)
            .Distinct()
            .Min(type =>
                CostOf(problem with { Separators = [.. problem.Separators.Where(other => other.Name != type)] })
            );
        Near(nextBest!.Value, all[1].Cost.Total, 1e-3);
        Assert.Contains("Alternative 3", Sephex.Reports.Report.ToHtml(problem, best, Token));
    }

    [Fact]
    public void Where_every_type_is_needed_alternatives_change_the_sequence() =>
        Assert.All(
            Solve(Example("example-1"), new SynthesisOptions { Alternatives = 2 }).Alternatives.DefaultIfEmpty(),
            other => Assert.True(other?.Cost.Total > 190_871)
        );

    [Fact]
    public void A_linear_answer_with_many_exchangers_says_how_to_get_fewer()
    {
        using Workspace workspace = new();
        Assert.Contains(
            "give exchangers a fixed_cost",
            Workspace.Succeed("solve", workspace.Write("p.yaml", ExampleText("whole-plant")))
        );
    }
}
