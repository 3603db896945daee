using Sephex.Analysis;
using Sephex.Conformance;
using Sephex.Thermodynamics;

namespace Sephex.Tests.Thermodynamics;

/// <summary>The models against measurements. None of these data was used to fit anything here.</summary>
public class MeasuredDataTests
{
    /// <summary>
    /// Ethanol and water at 30 °C: Pemberton and Mash, J. Chem. Thermodynamics (1978),
    /// doi:10.1016/0021-9614(78)90160-X, as an example of Thermopack lists them.
    /// </summary>
    [Theory]
    [InlineData(0.04633, 0.2975, 5.781)]
    [InlineData(0.10991, 0.4743, 7.329)]
    [InlineData(0.24688, 0.5907, 8.723)]
    [InlineData(0.50492, 0.6797, 9.663)]
    [InlineData(0.72455, 0.7810, 10.199)]
    [InlineData(0.89064, 0.8979, 10.427)]
    public void Ethanol_and_water_boil_as_measured(double liquid, double vapour, double kilopascal)
    {
        EquilibriumOptions options = new() { Pressure = kilopascal / 100, Fractions = [liquid, 1 - liquid] };
        Equilibrium found = Equilibrium.Of([BuiltInComponents.Get("Ethanol"), BuiltInComponents.Get("Water")], options);
        Assert.Equal(30, found.BubbleTemperature!.Value, 0.6);
        Assert.Equal(vapour, found.Vapour!["Ethanol"], 0.02);
    }

    /// <summary>The measured values in that table are second-hand, from handbooks.</summary>
    [Fact]
    public void Azeotropes_lie_where_they_are_measured()
    {
        IEnumerable<Case> listed = Case.ReadAll(Path.Combine(Repository, "cases", "equilibrium"), "azeotropes.csv");
        Case[] measured = [.. listed.Where(row => row.Number("measured_fraction") is not null)];
        Assert.Equal(12, measured.Length);
        foreach (Case row in measured)
        {
            Component[] pair = [.. row.Expected["components"].Split(';').Select(BuiltInComponents.Get)];
            Azeotrope found = Assert.Single(Equilibrium.Of(pair).Azeotropes);
            Assert.Equal(row.Number("measured_fraction")!.Value, found.Fraction, 0.03);
            Assert.Equal(row.Number("measured_temperature")!.Value, found.Temperature, 0.6);
        }
    }
}
