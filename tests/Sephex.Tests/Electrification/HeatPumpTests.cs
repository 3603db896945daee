using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Reports;
using Sephex.Synthesis;
using static Sephex.Tests.Electrification.Plants;

namespace Sephex.Tests.Electrification;

public class HeatPumpTests
{
    private static readonly Problem Plant = ProblemFile.Parse(TwoLatentHeats);
    private static readonly Network Good = Synthesizer.Solve(Plant);

    private static readonly Dictionary<string, Func<HeatPumpUnit, HeatPumpUnit>> Damages = new()
    {
        ["the power of heat pump"] = pump => pump with { Power = 0.9 * pump.Power },
        ["the heat exchanged by Pump-1.evaporator"] = pump => pump with { Power = 1.01 * pump.Power },
        ["the heat exchanged by Pump-1.condenser"] = pump => pump with { Heat = 1.01 * pump.Heat },
        ["outside its range"] = pump => pump with { CondenserTemperature = 121 },
        ["below its min_lift"] = pump => pump with { EvaporatorTemperature = 95 },
        ["and so pumps none"] = pump => pump with { Power = double.NaN },
        ["the cost of heat pump"] = pump => pump with { Cost = 1 },
        ["which is no type of heat pump"] = pump => pump with { Type = "recompression" },
    };

    public static TheoryData<string> Findings => [.. Damages.Keys];

    public static TheoryData<int> Seeds => RandomProblem.Seeds(12);

    [Fact]
    public void One_pump_just_reaches_both_latent_heats()
    {
        HeatPumpUnit pump = Assert.Single(Good.HeatPumps);
        Assert.Equal((50, 100), (pump.EvaporatorTemperature, pump.CondenserTemperature));
        Near(Power, pump.Power);
        Near(CostWithPump, Good.Cost.Total);
        Near(Power * 600, Good.Cost.Electricity);
        Near(EmissionsWithPump, Good.Emissions);
        Assert.Equal(NetworkStatus.Optimal, Good.Status);
        Assert.Contains("hold for heat pumps at these temperatures", Assert.Single(Good.Warnings));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Offering_a_pump_never_makes_a_linear_problem_dearer(int seed)
    {
        Problem problem = Random(400 + seed);
        double? without = CostOf(problem);
        double? with = CostOf(problem.WithPump(seed));
        Assert.True(without is null || with <= without, $"{with} with a pump, and {without} without");
    }

    /// <summary>Two columns at two pressures look cheaper only while each is priced as a share of one.</summary>
    [Fact]
    public void The_plant_without_its_pump_prices_columns_as_the_plant_with_it_does()
    {
        Problem problem = ProblemFile.Parse(
            """
            components: {Benzene: {}, Toluene: {}}
            feeds: {F: {temperature: 40, flows: {Benzene: 3.9, Toluene: 4.6}}}
            products: {Light: {flows: {Benzene: {}}}, Heavy: {flows: {Toluene: {}}}}
            columns: {model: ideal, pressures: [1.013, 3.1]}
            utilities:
              Steam: {kind: hot, temperature: 184, price: 240}
              Water: {kind: cold, temperature: 20, price: 12}
            exchangers: {min_approach: 10, u: 0.7, area_cost: 100}
            electricity: {price: 400}
            heat_pumps: {Pump: {min_temperature: 60, max_temperature: 130, cost: 40, fixed_cost: 20000}}
            """
        );
        Network without = Solve(problem.WithoutCompressors());
        Assert.Equal(2, without.Separators.Count);
        Assert.Empty(Verifier.Verify(problem, without));
        Assert.InRange(Solve(problem).Cost.Total, 0, without.Cost.Total * 1.001);
    }

    [Theory]
    [InlineData(40_000, 1)]
    [InlineData(50_000, 0)]
    public void A_machine_is_bought_only_if_it_saves_its_fixed_cost(double fixedCost, int machines)
    {
        Network network = Solve(TwoLatentHeats.With("cost: 50", $"cost: 50, fixed_cost: {fixedCost}"));
        Assert.Equal(machines, network.HeatPumps.Count);
        Near(Math.Min(CostWithSteam, CostWithPump + fixedCost), network.Cost.Total);
        Assert.Null(network.LowerBound);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", fixed_cost: 500")]
    public void Two_machines_in_a_row_make_a_lift_that_one_cannot(string fixedCost)
    {
        string yaml = TwoLatentHeats.With("cost: 50", $"cost: 5, max_lift: 40{fixedCost}");
        HeatPumpUnit[] pumps = [.. Solve(yaml).HeatPumps.OrderBy(pump => pump.EvaporatorTemperature)];
        Assert.Equal(2, pumps.Length);
        Assert.Equal(pumps[0].CondenserTemperature - 10, pumps[1].EvaporatorTemperature, 1e-6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_chiller_may_be_the_only_thing_cold_enough(bool hasTrueCosts)
    {
        string yaml = TwoLatentHeats.With("temperature: 60", "temperature: 12.3").With("price: 300", "price: 100");
        HeatPumpUnit chiller = Assert.Single(Solve(hasTrueCosts ? yaml.TrueCosts() : yaml).HeatPumps);
        Assert.Equal(2.3, chiller.EvaporatorTemperature, 1e-9);
        Assert.Equal(30, chiller.CondenserTemperature, 1e-9);
    }

    [Fact]
    public void A_chiller_that_is_not_cold_enough_is_named()
    {
        string yaml = TwoLatentHeats.With("temperature: 60", "temperature: 5");
        NoNetworkException error = Assert.Throws<NoNetworkException>(() => Solve(yaml));
        Assert.Contains(
            "Waste needs cooling at -5 °C and the coldest sink is at 0 °C (Pump.evaporator)",
            error.Message
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rule_may_name_a_side_of_a_pump(bool hasTrueCosts)
    {
        string yaml = TwoLatentHeats.With(
            "min_approach: 10",
            "min_approach: 10, forbidden: [{hot: Pump.condenser, cold: Need}]"
        );
        Assert.Empty(Solve(hasTrueCosts ? yaml.TrueCosts() : yaml).HeatPumps);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Pumps_serve_separators_in_joint_and_sequential_designs_and_in_alternatives(bool hasTrueCosts)
    {
        Problem problem = Example("example-1") with
        {
            Electricity = new Electricity { Price = 1 },
            HeatPumps =
            [
                new HeatPump
                {
                    Name = "Pump",
                    MinTemperature = 0,
                    MaxTemperature = 300,
                    Cost = 0.1,
                },
            ],
        };
        problem = hasTrueCosts ? problem.WithTrueCosts(fixedCost: 100, exponent: 0.9) : problem;
        Network joint = Solve(problem, new SynthesisOptions { Alternatives = 1 });
        Network sequential = Solve(problem, new SynthesisOptions { Sequential = true });
        Assert.All([joint, sequential, Assert.Single(joint.Alternatives)], one => Assert.NotEmpty(one.HeatPumps));
        Assert.True(joint.Cost.Total <= sequential.Cost.Total);
        Assert.True(joint.Cost.Total < CostOf(problem with { HeatPumps = [] }));
    }

    [Theory]
    [InlineData(50, true)]
    [InlineData(400, false)]
    public void An_unused_pump_has_the_price_of_power_at_which_it_would_enter(double cost, bool canEnter)
    {
        Problem dear = ProblemFile.Parse(
            TwoLatentHeats.With("price: 600", "price: 2000").With("cost: 50", $"cost: {cost}")
        );
        Study study = Study.Of(dear, Solve(dear), cancellationToken: Token);
        double? price = Assert.Single(study.Sensitivity!.HeatPumps).ElectricityPrice;
        Assert.Equal(canEnter, price is not null);
        Near(canEnter ? 600 + ((CostWithSteam - CostWithPump) / Power) : 0, price ?? 0, relative: 2e-3);
    }

    [Theory]
    [MemberData(nameof(Findings))]
    public void The_verifier_finds_damage(string finding)
    {
        Network damaged = Good with { HeatPumps = [Damages[finding](Good.HeatPumps[0])] };
        Assert.Contains(finding, string.Join("; ", Verifier.Verify(Plant, damaged)));
    }

    [Theory]
    [InlineData("electricity: {price: 600, ", "electricity: {", "electricity.price: is missing")]
    [InlineData("cost: 50", "carnot_fraction: 1.2", "carnot_fraction: 1.2 is out of range")]
    [InlineData("cost: 50", "carnot_fraction: 0", "carnot_fraction: 0 is out of range")]
    [InlineData("cost: 50", "carnot_fraction: 0.02", "gives no more heat than power")]
    [InlineData("cost: 50", "max_lift: 5", "is below the min_lift")]
    [InlineData("max_temperature: 120", "max_temperature: 5", "is not the min_lift of 10 K above")]
    [InlineData("Pump:", "recompression:", "is the name of another type")]
    public void A_pump_that_cannot_work_is_refused(string old, string typed, string fault) =>
        Assert.Contains(fault, Refusal(TwoLatentHeats.With(old, typed)));

    [Fact]
    public void Lifts_that_give_less_heat_than_power_are_left_out_with_a_warning()
    {
        Problem weak = ProblemFile.Parse(TwoLatentHeats.With("cost: 50", "cost: 1, carnot_fraction: 0.1"));
        Assert.Contains(ProblemCheck.Warnings(weak, Purpose.Network), one =>
            one.Message.Contains("such lifts are left out")
        );
        Near(CostWithSteam, CostOf(weak));
    }

    [Fact]
    public void What_offers_no_pump_says_so()
    {
        SynthesisOptions full = new() { Model = SynthesisModel.Full };
        Assert.Contains("heat_pumps", Assert.Throws<InvalidInputException>(() => Solve(Plant, full)).Message);
        Assert.Contains(
            "heat_pumps",
            Assert.Throws<InvalidInputException>(() => ExportedModel.Of(Plant, Token)).Message
        );
        Assert.Contains("heat_pumps are not counted", Targeting.Targets(Plant).Warnings[0]);
    }

    [Fact]
    public void A_report_shows_the_machine_its_levels_and_the_plant_without_it()
    {
        Study study = Study.Of(Plant, Good, cancellationToken: Token);
        Near(CostWithSteam, study.WithoutHeatPumps?.Cost.Total);
        Dictionary<string, string> drawings = Report
            .OfNetwork(study)
            .Drawings.ToDictionary(one => one.Name, one => one.ToSvg());
        Assert.Contains("500 kW, power 134 kW", drawings["grid"]);
        Assert.Contains("Pump-1 takes 366 kW", drawings["grand-composite-curve"]);
        Assert.Contains("Pump-1 gives 500 kW", drawings["grand-composite-curve"]);
    }
}
