using Sephex.Formats;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Formats.Tables;

/// <summary>The least approach and the costs of exchangers, wherever they stand.</summary>
public sealed class SettingTests : TableTests
{
    private static readonly ExchangerCost Law = new()
    {
        FixedCost = 4000,
        AreaCost = 120,
        AreaExponent = 0.8,
    };

    [Theory]
    [InlineData("Tmin,12\n" + Streams)]
    [InlineData("Tmin, 12, \n" + Streams)]
    [InlineData("Plant A (ΔTmin = 12 °C)\n" + Streams)]
    [InlineData("# delta_T_min: 12\n" + Streams)]
    [InlineData("Revision,3,,EMAT,12\n" + Streams)]
    [InlineData("dTmin\n12\n\n" + Streams)]
    [InlineData(Streams + "\nMinimum approach temperature,K,12")]
    [InlineData(Streams + ",HRAT,=,21.6,°F")]
    [InlineData(Streams + "Mindesttemperaturdifferenz,12")]
    [InlineData(Streams + "Écart minimal de température (K),12")]
    [InlineData(Streams + "Diferencia mínima de temperatura,12")]
    [InlineData("Name,Ts,Tt,CP,,DTmin,12\n" + SummerRows)]
    [InlineData("Name,Ts,Tt,CP,DTmin,12,K\n" + SummerRows)]
    [InlineData("Name,Ts,Tt,CP,,dTmin = 12\n" + SummerRows)]
    [InlineData("Name,Ts,Tt,CP,,dTmin\nH1,185,55,4,,12\nH2,140,45,6\nC1,30,165,5\nC2,70,130,7")]
    [InlineData("Name,Ts,Tt,CP,,dTmin\nH1,185,55,4,,12\nH2,140,45,6,,12\nC1,30,165,5,,12\nC2,70,130,7,,12")]
    [InlineData("Name,Ts,Tt,CP\nH1,185,55,4\nH2,140,45,6,,dTmin,12\nC1,30,165,5\nC2,70,130,7")]
    [InlineData("Min approach 12 K\nName Ts Tt CP\nH1 185 55 4\nH2 140 45 6\nC1 30 165 5\nC2 70 130 7")]
    [InlineData("dTmin,12\nStream,H1,H2,C1,C2\nTs,185,140,30,70\nTt,55,45,165,130\nCP,4,6,5,7")]
    public void The_least_approach_is_read(string text)
    {
        Assert.Equal(12, Read(text).Exchangers!.MinApproach!.Value, 9);
        Assert.Equal(Summer, Targets(Csv(text)));
    }

    [Theory]
    [InlineData("Tmin,12\nTmax,185\n" + Streams)]
    [InlineData("Minimum temperature,12\n" + Streams)]
    [InlineData("Optimum dTmin,12\n" + Streams)]
    [InlineData("ΔTmin study 2024\n" + Streams)]
    [InlineData("dTmin,12\ndTmin,20\n" + Streams)]
    [InlineData("dTmin,5,10,15\n\n" + Streams)]
    [InlineData(Streams + "Approach,90,40,2")]
    public void What_only_looks_like_it_is_not(string text) => Assert.Null(Read(text).Exchangers?.MinApproach);

    [Theory]
    [InlineData("Item,HX unit cost,HX area coefficient,HX area exponent\nExchange,4000,120,0.8")]
    [InlineData("Fixed cost,Area cost,Exponent\n$/year,$/(m² year),-\n4000,120,0.8")]
    [InlineData("Unit cost,Cost coefficient,Area exponent\n4000,120,0.8")]
    [InlineData("Exchanger costs\nFixed cost,4000,$/year\nArea cost ($/m2-y),120\nExponent,0.8")]
    [InlineData("Parameter,Symbol,Value\nFixed cost,Cf,4000\nArea cost,Ca,120\nArea exponent,beta,0.8")]
    [InlineData("fixed_cost = 4000\narea_cost = 120\narea_exponent = 0.8")]
    [InlineData("Fixed cost: 4000\nArea cost,$/m^2/y,120\nExponent,0.8")]
    [InlineData("Fixkosten,4000\nFlächenkosten,120\nExponent,0.8")]
    [InlineData("Coût fixe,4000\nCoût par surface,120\nExposant,0.8")]
    [InlineData("Coste fijo,4000\nCoste por área,120\nExponente,0.8")]
    [InlineData("Exchanger cost = 4000 + 120 A^0.8")]
    [InlineData("Exchanger cost ($/year),4000 + 120*Area^0.8")]
    [InlineData("Fixed cost,\"4,000\"\nArea cost,120\nArea exponent,0.8")]
    public void Exchanger_costs_are_read_above_and_below(string block)
    {
        foreach (
            string text in new[] { $"{Streams}{Utilities}\n{block}", $"{Streams}{block}", $"{block}\n\n{Streams}" }
        )
        {
            Problem problem = Read(text);
            Assert.Equal((4, Law), (problem.Streams.Count, problem.Exchangers!.Cost));
        }
    }

    [Theory]
    [InlineData(
        "Item,Fixed cost,Area cost,Area exponent\nExchangers,4000,120,0.8\nHeaters,5000,,0.7\nCoolers,3000,90,"
    )]
    [InlineData("Exponent,Area cost,Fixed cost,Item\n0.8,120,4000,Exchange\n0.7,,5000,Heating\n,90,3000,Cooling")]
    [InlineData(",Process,Heater,Cooler\nFixed cost,4000,5000,3000\nArea cost,120,,90\nArea exponent,0.8,0.7")]
    [InlineData(
        "Fixed cost,4000\nArea cost,120\nExponent,0.8\nHeater fixed cost,5000\n"
            + "Heater area exponent,0.7\nCooler fixed cost,3000\nCooler area cost,90"
    )]
    [InlineData(
        "Fixed cost,4000\nArea cost,120\nExponent,0.8\nHeaters\nFixed cost,5000\nExponent,0.7\nCoolers\n"
            + "Fixed cost,3000\nArea cost,90"
    )]
    [InlineData(
        "Number,Subsystem,Description,Designation,HX unit cost,HX area coefficient,HX area exponent\n"
            + ",,,,unit_cost,_coeff,A_exp\n,,,,$/y,$/m2-y,\n1,Process A,Recovery,Exchange,4000,120,0.8\n"
            + "1,Utility,Process-heater HX,Heating,5000,,0.7\n1,Utility,Process-cooler HX,Cooling,3000,90,"
    )]
    public void Heaters_and_coolers_may_have_their_own(string block)
    {
        ExchangerSettings settings = Read($"{Streams}{Utilities}\n{block}").Exchangers!;
        Assert.Equal(Law, settings.Cost);
        Assert.Equal(new ExchangerCost { FixedCost = 5000, AreaExponent = 0.7 }, settings.Heaters);
        Assert.Equal(new ExchangerCost { FixedCost = 3000, AreaCost = 90 }, settings.Coolers);
    }

    [Theory]
    [InlineData(
        "Name,Ts,Tt,CP,,Fixed cost,4000\nCooling loop,185,55,4,,Area cost,120\nHeating loop,30,165,5,,Exponent,0.8"
    )]
    [InlineData(
        "Name,Ts,Tt,CP,,Fixed cost,Area cost,Exponent\nCooling loop,185,55,4,,4000,120,0.8\nHeating loop,30,165,5"
    )]
    [InlineData("Ts,Tt,CP,Name\n30,165,5,A\n185,55,4,Cooling loop\n\n,Exponent,Area cost,Fixed cost\n,0.8,120,4000")]
    [InlineData(
        "Name,Ts,Tt,CP\nHeating loop,30,165,5\nCooling loop,185,55,4\nFixed cost,4000\nArea cost,120\nExponent,0.8"
    )]
    public void The_streams_next_to_the_costs_do_not_say_whose_they_are(string text)
    {
        Problem problem = Read(text);
        Assert.Equal((2, Law), (problem.Streams.Count, problem.Exchangers!.Cost));
    }

    [Theory]
    [InlineData("Crude charge heater")]
    [InlineData("Low cost heater feed")]
    [InlineData("Area C out")]
    [InlineData("Min flow differential")]
    public void A_stream_is_no_setting_whatever_its_name(string name) =>
        Assert.Equal(12_600, Cost(Csv($"Heat exchanger cost study 2024\n{Streams.With("C1", name)}{Utilities}")));

    [Fact]
    public void A_unit_with_a_power_is_no_formula() =>
        Assert.Equal(12_600, Cost(Csv(Streams + Utilities.With("Price", "Cost ($/kW),h (kW/m^2K)"))));

    [Fact]
    public void Operating_hours_say_how_long_a_price_per_energy_is_paid()
    {
        string utilities = Utilities.With("Price", "Price (€/MWh)");
        Assert.Equal(12_600 * 6, Cost(Csv($"Operating hours,6000,h/a\n{Streams}{utilities}")));
    }

    [Fact]
    public void The_network_pays_for_its_area_as_a_problem_file_would()
    {
        string costs = "\nArea cost,120\nOverall heat transfer coefficient,500,W/m2K";
        double fromTable = Cost(Csv(Streams + Utilities + costs));
        Files.Write("plain.csv", Streams + Utilities);
        Assert.Equal(
            Cost(Files.Write("p.yaml", "streams: plain.csv\nexchangers: {area_cost: 120, u: 0.5}")),
            fromTable
        );
        Assert.True(fromTable > 12_600);
    }

    [Theory]
    [InlineData("Item,Area cost\nShell and tube,120\nPlate,80", "area cost 80 here and area cost 120")]
    [InlineData("Area cost,120\nInterest rate,0.1\nPlant life,10", "may be a purchase price")]
    [InlineData("Area cost ($/ft2),12\nExponent,0.8", "only for areas in m²")]
    [InlineData("Area cost,120 bucks", "not a known unit")]
    [InlineData("Area exponent,0.8", "no area cost was found")]
    [InlineData("Area cost,120\nU,500", "need not be in kW/(m² K)")]
    [InlineData("HX cost\na,b,c\n4000,120,0.8", "is not understood")]
    [InlineData(",Shell,Plate\nArea cost,120,80", "is not understood")]
    [InlineData("Exchanger cost,4000", "is not understood")]
    [InlineData("Exchanger cost = a + b*A^c\na,4000\nb,120\nc,0.8", "is not understood")]
    [InlineData("Cost = 1.2 x 120 A^0.8", "is not understood")]
    [InlineData("Cost = 4000 + 120 (A/10)^0.8", "is not understood")]
    public void Costs_that_are_not_clear_stop_a_solve_but_not_the_targets(string block, string message)
    {
        string path = Csv($"{Streams}{Utilities}\n{block}");
        Assert.Contains(message, Refusal("solve", path));
        Assert.Equal(Summer, Targets(path));
    }

    [Fact]
    public void A_fixed_cost_beside_the_price_is_not_taken_for_it()
    {
        string path = Csv(Streams + "\nUtility,Type,T,Price,Fixed cost\nSteam,hot,220,100,4000\nWater,cold,15,10,3000");
        Assert.Contains("'Fixed cost' is not used", Refusal("solve", path));
        Assert.Equal(12_600, Cost(path, "--ignore-column", "fixed cost"));
    }

    [Fact]
    public void The_costs_of_a_problem_file_replace_all_of_the_table()
    {
        Csv($"{Streams}{Utilities}\nFixed cost,4000\nHeater area cost,120\nExchanger cost,7");
        string path = Files.Write("p.yaml", "streams: t.csv\nexchangers: {min_approach: 10, area_cost: 0}");
        Assert.Null(ProblemFile.Read(path).Exchangers!.Cost.FixedCost);
        Assert.Contains("exchanger costs are not used", Run("solve", path).Error);
        Assert.Equal(12_600, Cost(path));
    }
}
