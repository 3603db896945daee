using Sephex.Formats;
using Sephex.Formats.Quantities;
using UnitsNet;

namespace Sephex.Tests.Formats;

public class QuantityTests
{
    /// <summary>
    /// The expected values come from UnitsNet, which shares nothing with the table of units under test.
    /// </summary>
    private static readonly Dictionary<string, (Dimension Dimension, double Expected)> Physical = new()
    {
        ["350 K"] = (Dimension.Temperature, Temperature.FromKelvins(350).DegreesCelsius),
        ["212 °F"] = (Dimension.Temperature, 100),
        ["−40degF"] = (Dimension.Temperature, -40),
        ["600 °R"] = (Dimension.Temperature, Temperature.FromDegreesRankine(600).DegreesCelsius),
        ["20 deg C"] = (Dimension.Temperature, 20),
        ["18 °F"] = (Dimension.TemperatureDifference, 10),
        ["10 °C"] = (Dimension.TemperatureDifference, 10),
        ["36 t/h"] = (Dimension.MassFlow, 10),
        ["5e3 lb/hr"] = (Dimension.MassFlow, MassFlow.FromPoundsPerHour(5000).KilogramsPerSecond),
        ["2 kg s-1"] = (Dimension.MassFlow, 2),
        ["288 kt/a"] = (Dimension.MassFlow, 10),
        ["4.2 MW"] = (Dimension.HeatFlow, 4200),
        ["12 MMBtu/h"] = (Dimension.HeatFlow, (double)Power.FromMegabritishThermalUnitsPerHour(12).Kilowatts),
        ["3 GJ/h"] = (Dimension.HeatFlow, (double)Power.FromGigajoulesPerHour(3).Kilowatts),
        ["1 Gcal/h"] = (Dimension.HeatFlow, 1163),
        ["100 Btu/lb"] = (Dimension.SpecificEnergy, SpecificEnergy.FromBtuPerPound(100).KilojoulesPerKilogram),
        ["80 kWh/t"] = (Dimension.SpecificEnergy, 288),
        ["0.5 Btu/(lb °F)"] = (
            Dimension.SpecificHeat,
            SpecificEntropy.FromBtusPerPoundFahrenheit(0.5).KilojoulesPerKilogramKelvin
        ),
        ["4180 J/kgK"] = (Dimension.SpecificHeat, 4.18),
        ["2 kJ·kg⁻¹·K⁻¹"] = (Dimension.SpecificHeat, 2),
        ["7200 kJ/h-C"] = (Dimension.HeatCapacityFlow, 2),
        ["500 W/m2K"] = (Dimension.HeatTransferCoefficient, 0.5),
        ["500 W/m²/°C"] = (Dimension.HeatTransferCoefficient, 0.5),
        ["100 Btu/h.ft^2.F"] = (
            Dimension.HeatTransferCoefficient,
            HeatTransferCoefficient.FromBtusPerHourSquareFootDegreeFahrenheit(100).WattsPerSquareMeterKelvin / 1000
        ),
        ["3 barg"] = (Dimension.Pressure, 4.01325),
        ["150 psia"] = (Dimension.Pressure, Pressure.FromPoundsForcePerSquareInch(150).Bars),
        ["40 %"] = (Dimension.Fraction, 0.4),
        ["8400 h/year"] = (Dimension.Hours, 8400),
    };

    public static TheoryData<string> Texts => [.. Physical.Keys];

    [Theory]
    [MemberData(nameof(Texts))]
    public void A_quantity_is_turned_into_its_bare_unit(string text) =>
        Near(Physical[text].Expected, new QuantityReader().Read(text, Physical[text].Dimension), 1e-6);

    [Theory]
    [InlineData("8 $/GJ", "{}", 8 * 8000 * 3600 / 1e6, "$")]
    [InlineData("$8/GJ", "{period: hour}", 8 * 3600 / 1e6, "$")]
    [InlineData("35 €/MWh", "{operating_hours: 6000}", 35 * 6, "€")]
    [InlineData("35 EUR/MWh", "{currency: €, period: second}", 35 / 3.6e6, "€")]
    [InlineData("80 $/kW-y", "{period: hour}", 0.01, "$")]
    [InlineData("80 zł/kW", "{currency: zł}", 80, "zł")]
    [InlineData("50 k$/(MW year)", "{currency: USD}", 50, "USD")]
    public void A_price_becomes_cost_per_period(string price, string basis, double expected, string currency)
    {
        Problem problem = ProblemFile.Parse(
            $"cost_basis: {basis}\n" + ExampleText("four-streams").With("price: 200", $"price: '{price}'")
        );
        Near(expected, problem.Utilities[0].Price, 1e-12);
        Assert.Equal(currency, problem.CostBasis.Currency);
    }

    [Fact]
    public void A_separators_cost_may_be_given_per_tonne() =>
        Near(
            12 * 3.6 * 8000,
            ProblemFile.Parse(ExampleText("whole-plant").With("cost: 6000", "cost: 12 $/t")).Separators[0].Cost,
            1e-12
        );

    [Fact]
    public void The_same_problem_in_other_units_costs_the_same()
    {
        string text = ExampleText("example-1")
            .With("temperature: 60", "temperature: 333.15 K")
            .With("temperature: 240, absorbs", "temperature: 464 °F, absorbs")
            .With("{A: 15, B: 10, C: 5}", "{A: 54 t/h, B: 36000 kg/h, C: 5}")
            .With("min_approach: 10, u: 0.15", "min_approach: 18 °F, u: 150 W/m2K");
        Near(190_870.3178, Solve(text).Cost.Total, 1e-9);
    }
}
