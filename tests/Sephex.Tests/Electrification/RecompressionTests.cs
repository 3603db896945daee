using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Reports;
using Sephex.Synthesis;

namespace Sephex.Tests.Electrification;

public class RecompressionTests
{
    private const string Splitter = """
        components: {Benzene: {}, Toluene: {}}
        feeds: {Feed: {temperature: 90, flows: {Benzene: 5, Toluene: 5}}}
        products: {Light: {flows: {Benzene: {}}}, Heavy: {flows: {Toluene: {}}}}
        columns: {recompression: {efficiency: 0.8, cost: 100}}
        electricity: {price: 500, emissions: 0.1}
        utilities:
          Steam: {kind: hot, temperature: 160, price: 300, emissions: 0.2}
          Water: {kind: cold, temperature: 20, price: 10}
        exchangers: {min_approach: 10, u: 1, area_cost: 20}

        """;

    private static readonly Problem Plant = ProblemFile.Parse(Splitter);
    private static readonly Network Good = Synthesizer.Solve(Plant);

    private static readonly Dictionary<string, Func<HeatPumpUnit, HeatPumpUnit>> Damages = new()
    {
        ["the power of compressor"] = unit =>
            unit with
            {
                Power = 0.9 * unit.Power,
                Heat = unit.Heat - (0.1 * unit.Power),
            },
        ["the condenser duty of column"] = unit => unit with { Heat = 1.01 * unit.Heat },
        ["the flash of compressor"] = unit => unit with { Compressor = unit.Compressor! with { Flash = 0 } },
        ["the condenser temperature of compressor"] = unit =>
            unit with
            {
                Compressor = unit.Compressor! with { Pressure = 2 },
            },
        ["has a pressure ratio"] = unit => unit with { Compressor = unit.Compressor! with { Pressure = 5 } },
        ["the cost of compressor"] = unit => unit with { Cost = 0 },
        ["which is no generated column"] = unit => unit with { Compressor = unit.Compressor! with { Column = "x" } },
        ["must have a compressor both"] = unit => unit with { Id = "other" },
    };

    public static TheoryData<string> Findings => [.. Damages.Keys];

    /// <summary>
    /// An ideal gas of constant heat capacity takes cp T ((p₂/p₁)^(R/cp) − 1). Near 95 °C benzene vapour has a cp
    /// of about 104 kJ/(kmol K), its liquid one of about 152, and it boils at 80 °C with 30,700 kJ/kmol.
    /// </summary>
    [Fact]
    public void The_work_and_the_flash_are_those_of_the_textbook()
    {
        HeatPumpUnit unit = Assert.Single(Good.HeatPumps);
        CompressorDesign compressor = unit.Compressor!;
        double warming = Math.Pow(compressor.Pressure / 1.01325, 8.314 / 104) - 1;
        Near(104 * (unit.EvaporatorTemperature + 273.15) * warming / 0.8, unit.Power / compressor.Flow, relative: 0.01);
        Near(152 * (unit.CondenserTemperature - unit.EvaporatorTemperature) / 30_700, compressor.Flash, relative: 0.1);
        Assert.Equal(Good.Separators[0].BottomTemperature!.Value + 10, unit.CondenserTemperature, 1e-9);
    }

    [Fact]
    public void The_column_keeps_its_energy_balance_and_its_own_cost()
    {
        static double NetHeatOf(SeparatorUnit column) =>
            column.LatentHeats.Sum(heat => heat.Releases ?? -heat.Absorbs!.Value);

        SeparatorUnit plain = Assert.Single(Solve(Plant.WithoutCompressors()).Separators);
        Near(NetHeatOf(plain) + Good.HeatPumps[0].Power, NetHeatOf(Good.Separators[0]));
        Near(plain.Cost, Good.Separators[0].Cost);
    }

    [Fact]
    public void The_full_model_holds_it_and_the_cap_on_its_emissions()
    {
        Problem dear = Plant with
        {
            Electricity = new() { Price = 3000, Emissions = 0.1 },
            MaxEmissions = 2 * Good.Emissions,
        };
        Network network = Solve(dear);
        Near(2 * Good.Emissions!.Value, network.Emissions);
        Near(network.Cost.Total, CostOf(dear, new SynthesisOptions { Model = SynthesisModel.Full }), relative: 1e-3);
    }

    [Fact]
    public void A_compressor_may_be_the_only_thing_hot_enough() =>
        Assert.Single(Solve(Splitter.With("temperature: 160", "temperature: 105")).HeatPumps);

    [Fact]
    public void An_unused_compressor_enters_at_the_price_that_the_report_gives()
    {
        Problem At(double price) => Plant with { Electricity = new() { Price = price } };

        Sensitivity sensitivity = Study.Of(At(3000), Solve(At(3000)), cancellationToken: Token).Sensitivity!;
        double price = Assert.Single(sensitivity.HeatPumps).ElectricityPrice!.Value;
        Assert.NotEmpty(Solve(At(0.99 * price)).HeatPumps);
        Assert.Empty(Solve(At(1.01 * price)).HeatPumps);
    }

    [Theory]
    [InlineData("cost: 100}", "max_ratio: 2}", "needs more than the max_ratio of 2")]
    [InlineData("columns: {", "columns: {pressures: [28], model: peng-robinson, ", "near or above its critical point")]
    public void A_compressor_that_is_left_out_has_its_reason(string old, string typed, string reason)
    {
        Problem problem = ProblemFile.Parse(Splitter.With(old, typed).With("temperature: 160", "temperature: 400"));
        using StringWriter text = new();
        new Summary(text).WriteSize(problem, Token);
        Assert.Matches($"with recompression.*{reason}", text.ToString());
        Assert.Empty(Solve(problem).HeatPumps);
    }

    [Theory]
    [MemberData(nameof(Findings))]
    public void The_verifier_finds_damage(string finding)
    {
        Network damaged = Good with { HeatPumps = [Damages[finding](Good.HeatPumps[0])] };
        Assert.Contains(finding, string.Join("; ", Verifier.Verify(Plant, damaged)));
    }
}
