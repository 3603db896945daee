using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

/// <summary>One feature at a time, on problems small enough to work out on paper.</summary>
public class FeatureTests
{
    private const string Condenser =
        "latent_heats:\n  Condenser: {temperature: 64.1, releases: 500}\n  Reboiler: {temperature: 54.1, absorbs: 500}\n";
    private const string OneFeed =
        "components: {A: {specific_heat: 2}}\nfeeds: {F: {temperature: 150, flows: {A: 5}}}\n";

    [Fact]
    public void A_pair_exactly_at_the_least_approach_is_matched() =>
        Near(20 * 500 / (0.5 * 10), Solve(SteamAndWater + Condenser).Cost.Total);

    [Fact]
    public void Equal_end_differences_have_that_log_mean()
    {
        Network network = Solve(
            SteamAndWater
                + """
                streams:
                  H: {supply_temperature: 120, target_temperature: 60, heat_capacity_flow: 4}
                  C: {supply_temperature: 40, target_temperature: 100, heat_capacity_flow: 4}
                """
        );
        Near(240 / (0.5 * 20), Assert.Single(network.Exchangers).Area);
    }

    [Theory]
    [InlineData("area_cost: 20}", "area_cost: 20, forbidden: [{hot: Condenser, cold: Reboiler}]}")]
    [InlineData("releases: 500", "releases: 500, approach_contribution: 5.1")]
    public void A_forbidden_or_too_close_pair_goes_to_the_utilities(string old, string replacement) =>
        Near(500 * (100 + 10), Solve((SteamAndWater + Condenser).With(old, replacement)).Cost.Utilities);

    [Theory]
    [InlineData("500}", "500, film_coefficient: 4}", 2, 20)]
    [InlineData("releases: 500}", "releases: 500, film_coefficient: 4}", 0.5, 20)]
    [InlineData(
        "area_cost: 20}",
        "area_cost: 20, matches: [{hot: Condenser, cold: Reboiler, u: 1.25, area_cost: 7}]}",
        1.25,
        7
    )]
    public void U_and_area_cost_come_from_the_pair_then_the_films_then_the_default(
        string old,
        string replacement,
        double u,
        double areaCost
    ) => Near(areaCost * 500 / (u * 10), Solve((SteamAndWater + Condenser).With(old, replacement)).Cost.Total);

    [Fact]
    public void Heaters_have_their_own_area_cost() =>
        Near(
            3 * 500 / (0.5 * 100),
            Solve(
                SteamAndWater.With("area_cost: 20", "area_cost: 20, heaters: {area_cost: 3}")
                    + "latent_heats: {R: {temperature: 100, absorbs: 500}}"
            ).Cost.Exchangers
        );

    [Fact]
    public void A_cheap_utility_is_used_up_to_its_cap()
    {
        string utilities = SteamAndWater.With(
            "utilities:\n",
            "utilities:\n  Low: {kind: hot, temperature: 150, price: 50, max_duty: 120}\n"
        );
        Assert.Equal(
            [120, 380, 0],
            Solve(utilities + "latent_heats: {R: {temperature: 100, absorbs: 500}}")
                .Utilities.Select(use => Math.Round(use.Duty, 6))
        );
    }

    [Fact]
    public void A_utility_with_a_span_runs_through_all_of_it()
    {
        Network network = Solve(
            SteamAndWater.With("temperature: 15", "supply_temperature: 20, target_temperature: 30")
                + "latent_heats: {C: {temperature: 60, releases: 100}}"
        );
        Exchanger cooler = Assert.Single(network.Exchangers);
        Assert.Equal((20, 30), (cooler.Cold.Inlet, cooler.Cold.Outlet));
        Near(100 / (0.5 * 10 / Math.Log(40.0 / 30)), cooler.Area);
    }

    [Fact]
    public void An_optional_stream_gives_only_what_is_of_use()
    {
        Network network = Solve(
            SteamAndWater
                + """
                streams: {Flue: {supply_temperature: 300, target_temperature: 120, duty: 900, optional: true}}
                latent_heats: {R: {temperature: 100, absorbs: 200}}
                """
        );
        Exchanger only = Assert.Single(network.Exchangers);
        Assert.Equal(("Flue", 300), (only.Hot.Name, only.Hot.Inlet));
        Near(200, only.Duty);
    }

    [Theory]
    [InlineData("", 150, 100 * 200)]
    [InlineData("ambient_temperature: 20\n", 130, 0)]
    public void A_stream_to_a_product_gives_heat_only_with_an_ambient_temperature(
        string ambient,
        double reached,
        double utilities
    )
    {
        Network network = Solve(
            SteamAndWater
                + OneFeed
                + ambient
                + "products: {P: {flows: {A: 5}}}\nlatent_heats: {R: {temperature: 60, absorbs: 200}}"
        );
        Near(reached, network.Products[0].Temperature);
        Near(utilities, network.Cost.Utilities);
    }

    [Fact]
    public void A_product_temperature_is_compulsory()
    {
        Network network = Solve(SteamAndWater + OneFeed + "products: {P: {flows: {A: 5}, temperature: 40}}");
        Near(40, network.Products[0].Temperature);
        Near(10 * 5 * 2 * 110, network.Cost.Utilities);
    }

    [Theory]
    [InlineData("total: 6, fractions: {A: {min: 0.75}}", 6)]
    [InlineData("total: {min: 6}, ratios: [{of: B, to: A, max: 0.5}]", 4)]
    public void Only_as_much_is_separated_as_the_specification_needs(string specification, double separated) =>
        Near(
            separated,
            Solve(
                $$$"""
                components: {A: {}, B: {}}
                feeds: {F: {flows: {A: 10, B: 10}} }
                products: {P: {flows: {A: {}, B: {} }, {{{specification}}} }, Rest: {flows: {A: {}, B: {} } } }
                separators: {S: {top: [A], bottom: [B], cost: 1}}
                """
            ).Cost.Total
        );

    [Fact]
    public void Sequential_design_passes_over_a_separator_that_cannot_be_heated()
    {
        string text = ExampleText("example-1")
            .With(
                "utilities:",
                """
                  S3: {top: [A, B], bottom: [C], inlet_temperature: 160, top_temperature: 170, bottom_temperature: 240, cost: 1, latent_heats: {furnace: {temperature: 300, absorbs: 5}}}
                utilities:
                """
            );
        Near(238_678.4, Solve(text, new SynthesisOptions { Sequential = true }).Cost.Total, 1e-3);
    }

    [Fact]
    public void Generated_ids_keep_clear_of_the_users_names()
    {
        Network network = Solve(
            ExampleText("example-1").With("P1:", "S1-1:")
                + "streams: {s1: {supply_temperature: 90, target_temperature: 60, duty: 10}}"
        );
        Assert.DoesNotContain(network.Separators, unit => unit.Id == "S1-1");
        Assert.DoesNotContain(network.Streams, stream => stream.Id == "s1");
    }

    [Fact]
    public void A_cancelled_solve_throws() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Synthesizer.Solve(Example("example-2"), cancellationToken: new CancellationToken(true))
        );
}
