using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

public class DiagnosisTests
{
    private const string TwoStreams = """
        streams:
          H: {supply_temperature: 150, target_temperature: 50, duty: 100, film_coefficient: 1}
          C: {supply_temperature: 60, target_temperature: 170, duty: 150, film_coefficient: 1}

        """;

    [Theory]
    [InlineData("{B: 5, C: 5}", "{B: 6, C: 5}", "products take 11 kg/s of B and feeds bring 10")]
    [InlineData("{B: 5, C: 5}", "{B: 4, C: 5}", "feeds bring 10 kg/s of B and products take only 9")]
    [InlineData("{B: 5, C: 5}", "{B: 5}", "feeds bring 5 kg/s of C and no product admits it")]
    [InlineData(
        "{B: 5, C: 5}}",
        "{B: {}, C: {}}, fractions: {C: {min: 0.9}}}",
        "a mass fraction of C of at least 0.9 in P2"
    )]
    [InlineData(
        "top: [A, B]\n    bottom: [C]",
        "top: [A]\n    bottom: [B, C]",
        "no separator parts B from C, which P1 needs"
    )]
    [InlineData(
        "temperature: 240, absorbs",
        "temperature: 260, absorbs",
        "S2.reboiler needs heat at 270 °C and the hottest source is at 250 °C"
    )]
    [InlineData(
        "price: 11",
        "price: 11, max_duty: 10000",
        "Steam is needed for 13,875 kW and its max_duty is 10,000, which is 3875 kW short"
    )]
    public void The_cause_is_given_in_the_problems_terms(string old, string replacement, string cause) =>
        Assert.Contains(cause, Causes(ExampleText("example-1").With(old, replacement)));

    [Theory]
    [InlineData(
        "streams: {Furnace feed: {supply_temperature: 100, target_temperature: 405, duty: 600}}",
        "Furnace feed needs heat at 415 °C and the hottest source is at 200 °C"
    )]
    [InlineData(
        "streams: {H: {supply_temperature: 100, target_temperature: 8, duty: 600}}",
        "H needs cooling at -2 °C and the coldest sink is at 15 °C"
    )]
    [InlineData(
        "latent_heats: {Kiln: {temperature: 400, releases: 30}, R: {temperature: 300, absorbs: 100}}",
        "R must take 70 kW more than the sources that are hot enough can give"
    )]
    public void Heat_that_cannot_be_served_is_named(string plant, string cause) =>
        Assert.Contains(cause, Causes(SteamAndWater + plant));

    [Fact]
    public void A_forbidden_match_is_named_as_the_cause() =>
        Assert.Contains(
            "R needs heat and every source is forbidden to it",
            Causes(
                SteamAndWater.With("area_cost: 20", "area_cost: 20, forbidden: [{hot: Steam, cold: R}]")
                    + "latent_heats: {R: {temperature: 100, absorbs: 100}}"
            )
        );

    [Fact]
    public void Components_that_are_wanted_in_other_proportions_are_named() =>
        Assert.Contains(
            "no separator parts B from C, which P1 and P2 need in other proportions",
            Causes(
                """
                components: {A: {}, B: {}, C: {}}
                feeds: {F: {flows: {A: 10, B: 10, C: 10}}}
                products: {P1: {flows: {A: 10, B: 2, C: 8}}, P2: {flows: {B: 8, C: 2}}}
                separators: {S: {top: [A], bottom: [B, C], cost: 1}}
                """
            )
        );

    [Fact]
    public void A_separator_that_does_not_list_a_component_is_pointed_out() =>
        Assert.Contains(
            "S would, but lists C on neither side",
            Causes(
                """
                components: {A: {}, B: {}, C: {}}
                feeds: {F: {flows: {A: 10, B: 10, C: 10}}}
                products: {P1: {flows: {A: 10}}, P2: {flows: {B: 10, C: 10}}}
                separators: {S: {top: [A], bottom: [B], cost: 1}}
                """
            )
        );

    [Theory]
    [InlineData("exchangers: {min_approach: 10}")]
    [InlineData("exchangers: {min_approach: 45, area_cost: 100}")]
    [InlineData("exchangers: {u: 1, fixed_cost: 100}\ncost_basis: {currency: EUR, period: hour}")]
    public void Streams_with_no_utilities_are_told_so_with_two_lines_that_mend_it(string settings)
    {
        string plant = settings.Contains("min_approach", StringComparison.Ordinal)
            ? TwoStreams
            : TwoStreams.With("film_coefficient: 1", "approach_contribution: 20");
        using Workspace workspace = new();
        Outcome outcome = Workspace.Run("solve", workspace.Write("p.yaml", plant + settings));
        string[] lines = outcome.Error.TrimEnd().Split('\n');
        Assert.Equal(3, outcome.Code);
        Assert.StartsWith("  the problem has no utilities", lines[^3]);
        Assert.NotEmpty(Solve($"{plant}{settings}\nutilities:\n{lines[^2]}\n{lines[^1]}").Exchangers);
    }

    [Fact]
    public void Columns_with_no_utilities_are_told_so_and_not_blamed()
    {
        Problem problem = Binary.ThreeComponents with { Utilities = [] };
        NoNetworkException none = Assert.Throws<NoNetworkException>(() => Solve(problem));
        Assert.StartsWith("the problem has no utilities", none.Causes[0]);
    }

    [Fact]
    public void Streams_alone_are_shown_the_two_lines_that_complete_the_problem()
    {
        Fault fault = Assert.Single(Assert.Throws<InvalidInputException>(() => Solve(TwoStreams)).Faults);
        string[] quoted = fault.Remedy.Split('`');
        Assert.NotEmpty(Solve($"{TwoStreams}{quoted[1]}\n{quoted[3]}").Exchangers);
    }

    private static string Causes(string yaml) => Assert.Throws<NoNetworkException>(() => Solve(yaml)).Message;
}
