using Sephex.Formats;
using Sephex.Synthesis;
using static Sephex.Tests.Electrification.Plants;

namespace Sephex.Tests.Electrification;

public class CreditTests
{
    /// <summary>Above 150 °C the gas has 2500 kW for raised steam. The feed takes 600 of the 900 kW below.</summary>
    private const string WasteHeat = """
        streams:
          Gas: {supply_temperature: 400, target_temperature: 60, heat_capacity_flow: 10}
          Feed: {supply_temperature: 20, target_temperature: 120, heat_capacity_flow: 6}
        utilities:
          Steam: {kind: hot, temperature: 200, price: 300}
          Raised: {kind: cold, temperature: 140, price: -150}
          Water: {kind: cold, temperature: 20, price: 10}
        exchangers: {min_approach: 10, area_cost: 0}

        """;

    private const double Least = (-150 * 2500) + (10 * 300);

    public static TheoryData<int> Seeds => RandomProblem.Seeds(8);

    [Theory]
    [InlineData(SynthesisModel.Fast)]
    [InlineData(SynthesisModel.Full)]
    public void A_negative_total_is_proven_optimal(SynthesisModel model)
    {
        Network network = Solve(WasteHeat, new SynthesisOptions { Model = model });
        Near(Least, network.Cost.Total);
        Near(Least, network.LowerBound);
        Assert.Equal(NetworkStatus.Optimal, network.Status);
    }

    [Fact]
    public void So_is_a_total_of_nothing()
    {
        Network network = Solve(WasteHeat.With("price: -150", "price: -1.2"));
        Assert.Equal(0, network.Cost.Total, 1e-6);
        Assert.Equal(NetworkStatus.Optimal, network.Status);
    }

    [Fact]
    public void With_fixed_costs_the_search_and_its_bound_go_below_zero()
    {
        Network network = Solve(WasteHeat.With("area_cost: 0", "area_cost: 0, fixed_cost: 2000"));
        Near(Least + (3 * 2000), network.Cost.Total);
        Assert.InRange(network.LowerBound!.Value, Least, network.Cost.Total);
    }

    [Theory]
    [InlineData("area_cost: 0")]
    [InlineData("area_cost: 0, fixed_cost: 2000")]
    public void An_optional_stream_raises_steam(string law)
    {
        string yaml = WasteHeat.With("flow: 10}", "flow: 10, optional: true}").With("area_cost: 0", law);
        Near(-150 * 2500, Solve(yaml).Cost.Utilities);
    }

    [Theory]
    [InlineData("price: -150", Least)]
    [InlineData("price: -400, max_duty: 9000", (-400 * 3100) + (300 * 600) + (10 * 900))]
    public void Targets_share_out_a_credit_and_stay_bounded(string price, double least)
    {
        double? cost = Targeting.Targets(ProblemFile.Parse(WasteHeat.With("price: -150", price))).EnergyCost;
        Assert.InRange(cost!.Value, least - 1e-3, Least + 1e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_default_engine_is_never_dearer_than_the_full_model(int seed)
    {
        Problem problem = Random(500 + (2 * seed));
        double? full = CostOf(problem, new SynthesisOptions { Model = SynthesisModel.Full });
        double? fast = CostOf(problem);
        Assert.Equal(full is null, fast is null);
        Assert.False(fast > full + (1e-5 * Math.Abs(full ?? 0)), $"{fast} against {full}");
    }

    [Theory]
    [InlineData("price: -301", "", "by the loop Steam → Raised: a kW costs 300 and earns 301")]
    [InlineData(
        "price: -150",
        "electricity: {price: 140}\nheat_pumps: {P: {min_temperature: 0, max_temperature: 160}}",
        "by the loop electricity → P → Raised"
    )]
    public void A_loop_that_earns_without_limit_is_named(string price, string more, string fault) =>
        Assert.Contains(fault, Refusal(WasteHeat.With("price: -150", price) + more));

    /// <summary>
    /// One machine reaches from the river at a lift of 60 K. At 45 K it takes two, which only a solve sees.
    /// </summary>
    [Theory]
    [InlineData(60, "by the loop River → P → Raised")]
    [InlineData(45, "by the loop River and electricity → P → Raised")]
    public void So_is_a_loop_through_pumps(double lift, string fault)
    {
        string yaml =
            WasteHeat.With("  Water:", "  River: {kind: hot, temperature: 100, price: 0}\n  Water:")
            + "electricity: {price: 300}\n"
            + $"heat_pumps: {{P: {{min_temperature: 0, max_temperature: 160, max_lift: {lift}}}}}";
        Assert.Contains(fault, Refusal(yaml));
    }

    [Fact]
    public void A_cap_ends_the_loop()
    {
        Network network = Solve(WasteHeat.With("price: -150", "price: -301, max_duty: 2000"));
        Near(2000, network.Utilities.Single(use => use.Name == "Raised").Duty);
    }

    [Fact]
    public void A_hot_utility_earns_nothing() =>
        Assert.Contains("only a cold utility", Refusal(WasteHeat.With("price: 300", "price: -300")));

    [Fact]
    public void A_table_may_mark_a_utility_as_both_used_and_raised()
    {
        using Workspace files = new();
        string table = files.Write(
            "plant.csv",
            "Name,Ts,Tt,CP\nGas,400,60,10\nFeed,20,120,6\n\n"
                + "Utility,Type,Ts,Tt,Price\nLP,Both,140,140,150\nWater,cold,20,20,10\n"
        );
        Problem problem = ProblemSource.Open(table, new ReadOptions { MinApproach = 10 }).Load().Problem;
        Assert.Equal(
            [("LP", 150), ("LP (raised)", -150), ("Water", 10)],
            problem.Utilities.Select(one => (one.Name, one.Price!.Value))
        );
        Near(Least, CostOf(problem));
    }
}
