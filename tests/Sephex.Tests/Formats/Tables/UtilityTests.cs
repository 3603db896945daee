namespace Sephex.Tests.Formats.Tables;

public sealed class UtilityTests : TableTests
{
    [Theory]
    [InlineData("HP steam", "220", true, 220, 220)]
    [InlineData("Frischdampf", "220", true, 220, 220)]
    [InlineData("Vapeur HP", "220", true, 220, 220)]
    [InlineData("HU2", "220", true, 220, 220)]
    [InlineData("Hot oil", "250-300", true, 300, 250)]
    [InlineData("Therminol", "300/250", true, 300, 250)]
    [InlineData("Hot water", "90 to 70", true, 90, 70)]
    [InlineData("Cooling water", "15-25", false, 15, 25)]
    [InlineData("Kühlwasser", "15 bis 25 °C", false, 15, 25)]
    [InlineData("Agua de enfriamiento", "59…77 °F", false, 15, 25)]
    [InlineData("Chilled water", "12/7", false, 7, 12)]
    [InlineData("Brine", "-25 - -20", false, -25, -20)]
    [InlineData("Air", "30", false, 30, 30)]
    [InlineData("LP steam generation", "140", false, 140, 140)]
    [InlineData("Loop", "60 -> 80", false, 60, 80)]
    public void Its_name_and_range_tell_its_kind(
        string name,
        string temperature,
        bool isHot,
        double supply,
        double target
    )
    {
        Utility utility = Assert.Single(
            Read($"{Streams}\nUtility,Temperature (°C),Price\n{name},{temperature},10").Utilities
        );
        Assert.Equal(isHot ? UtilityKind.Hot : UtilityKind.Cold, utility.Kind);
        Assert.Equal((supply, target), (utility.SupplyTemperature, utility.TargetTemperature ?? supply));
    }

    [Theory]
    [InlineData("Water,90")]
    [InlineData("Therminol,250-300")]
    [InlineData("Steam cooling,140")]
    public void A_kind_that_is_not_plain_is_asked_for(string row) =>
        Assert.Contains(
            "Add a column Type",
            Refusal("solve", Csv($"{Streams}\nUtility,Temperature (°C),Price\n{row},10"))
        );

    [Theory]
    [InlineData("Name,Ts,Tt,CP,Price\n" + SummerRows + "Steam,220,220,,100\nRiver,15,25,,10")]
    [InlineData(Streams + "\nUtility,Ts,Tt,Price\nSteam,220,,100\nWater,15-25,,10")]
    [InlineData(Streams + "\nUtility,Type,T,Price\nU1,Steam,220,100\nU2,Cooling water,20,10")]
    [InlineData(Streams + "\nUtility,T,Price\nSteam,220,100\nCW,20,10\n,,30\n,,30")]
    public void Utilities_are_known_without_a_column_of_kinds(string text) =>
        Assert.Equal((115 * 100) + (110 * 10), Cost(Csv(text)));

    [Fact]
    public void A_row_without_heat_is_a_utility_only_if_all_of_its_name_says_so()
    {
        Assert.Equal(Summer, Targets(Csv(Streams + "HP steam,220,219\nCooling water,15,25")));
        Assert.Contains("has no duty", Refusal("targets", Csv(Streams + "Steam condensate,120,80")));
    }

    [Theory]
    [InlineData("Maximum available", "no limit", "20 kW")]
    [InlineData("Max. available", "", "20")]
    [InlineData("Available (MW)", "unlimited", "0.02")]
    [InlineData("Capacity [kW]", "∞", "20")]
    [InlineData("Limit", "-", "20 kW")]
    [InlineData("Upper bound (kW)", "inf", "20")]
    [InlineData("Max duty", "none", "20")]
    [InlineData("Maximale Leistung (kW)", "unbegrenzt", "20")]
    [InlineData("Puissance disponible (kW)", "illimitée", "20")]
    public void A_cap_is_obeyed(string heading, string none, string cap)
    {
        const double Expected = (20 * 60) + (95 * 150) + (110 * 10);
        string apart =
            $"{Streams}\nUtility,Type,T,Price,{heading}\nFuel,hot,400,150,{none}\nSteam,hot,220,60,{cap}\n"
            + $"Water,cold,15,10,{none}";
        string among =
            $"Name,Ts,Tt,CP,Type,Price,{heading}\n{SummerRows}Fuel,400,,,HU,150,{none}\n"
            + $"Steam,220,,,HU,60,{cap}\nWater,15,,,CU,10,{none}";
        Assert.Equal(Expected, Cost(Csv(apart)));
        Assert.Equal(Expected, Cost(Csv(among)));
    }

    [Theory]
    [InlineData("Contract", "20 kW")]
    [InlineData("Today (kW)", "20")]
    [InlineData("Duty", "20")]
    [InlineData("Min duty (kW)", "20")]
    [InlineData("Max", "20")]
    [InlineData("Max flow (t/h)", "20")]
    public void Any_other_limit_is_asked_about_until_it_is_ignored(string heading, string value)
    {
        string path = Csv($"{Streams}\nUtility,Type,T,Price,{heading}\nSteam,hot,220,100,{value}\nWater,cold,15,10");
        Assert.Contains($"'{heading}' is not used, but it gives a utility", Refusal("solve", path));
        Assert.Equal(Summer, Targets(path));
        Assert.Equal(12_600, Cost(path, "--ignore-column", heading));
    }
}
