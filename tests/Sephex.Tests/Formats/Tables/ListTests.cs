using Sephex.Formats;

namespace Sephex.Tests.Formats.Tables;

/// <summary>Streams as other programs keep them in JSON, and problem files that were pasted from a page.</summary>
public sealed class ListTests : TableTests
{
    private const string Pasted = """
        streams:
          Hot oil:
            supply_temperature: 185
            target_temperature: 55
            duty: 520 kW
        """;

    [Theory]
    [InlineData("""[{"name": "H1", "Tin": 185, "Tout": 55, "CP": 4}]""")]
    [InlineData(
        """{"streams": [{"name": "H1", "supply_temperature": 185, "target_temperature": 55, "duty": 520.000}]}"""
    )]
    [InlineData(
        """{"hotStreams": [{"id": "H1", "supplyTemp": "185 °C", "targetTemp": "55 °C", "mCp": 4, "htc": null}]}"""
    )]
    [InlineData(
        """
            {"streams": [{"name": "H1", "temperature": {"in": 185, "out": 55},
              "heat_transfer": {"value": 0.52, "units": "MW"}}]}
            """
    )]
    [InlineData(
        """
            {"streams": [{"name": "H1", "ts": {"value": 365, "unit": "degF"}, "tt": {"value": 328.15,
              "unit": "K"}, "cp": {"value": 4, "unit": "kW/delta_degC"}}]}
            """
    )]
    [InlineData(
        """
            {"units": {"temperature": "K", "duty": "MW"}, "streams": [{"name": "H1", "ts": 458.15,
              "tt": 328.15, "duty": 0.52}]}
            """
    )]
    [InlineData(
        """[{"name": "H1", "ts": 458.15, "tt": 328.15, "duty": 0.52, "temperature_unit": "K", "duty_unit": "MW"}]"""
    )]
    [InlineData(
        """
            [{"name": "H1", "ts": 185, "tt": 55, "q": 520, "active": true},
              {"name": "H2", "ts": 90, "tt": 55, "q": 9, "active": false}]
            """
    )]
    [InlineData("streams:\n  - {name: H1, t_in: 185, t_out: 55, cp: 4}")]
    public void A_list_of_streams_is_a_table(string text)
    {
        string path = Files.Write(text.StartsWith('s') ? "t.yaml" : "t.json", text);
        PlantStream stream = Assert.Single(ProblemFile.Read(path).Streams);
        Assert.Equal(("H1", 185, 55), (stream.Name, stream.SupplyTemperature, stream.TargetTemperature));
        Assert.Equal((0, 520), Targets(path));
        Assert.Equal((0, 520), Targets(Files.Write("t.txt", text)));
        Assert.Equal((0, 520), Targets(Files.Write("p.yaml", $"streams: {Path.GetFileName(path)}")));
    }

    [Fact]
    public void Its_utilities_settings_and_forbidden_matches_are_read()
    {
        Problem problem = ProblemFile.Parse(
            """
            {"streams": [{"name": "H1", "t_supply": 185, "t_target": 55, "heat_flow": 520, "forbidden": ["C1"]},
                         {"name": "C1", "t_supply": 30, "t_target": 165, "heat_flow": 675, "forbidden": []}],
             "utilities": [{"name": "HPS", "type": "Hot", "t_supply": 220, "t_target": 220, "heat_flow": null,
                            "price": {"value": 100, "unit": "$/kW"}}],
             "dt_min": 12,
             "options": {"HX_AREA_COEFF": 150, "HX_AREA_EXP": 0.8, "HX_UNIT_COST": 5500, "LOG_LEVEL": "WARNING"}}
            """
        );
        Assert.Equal((UtilityKind.Hot, 100), (problem.Utilities[0].Kind, problem.Utilities[0].Price));
        Assert.Equal(12, problem.Exchangers!.MinApproach);
        Assert.Equal(
            new ExchangerCost
            {
                FixedCost = 5500,
                AreaCost = 150,
                AreaExponent = 0.8,
            },
            problem.Exchangers.Cost
        );
        Assert.Equal([new MatchPair("H1", "C1")], problem.Exchangers.Forbidden);
    }

    [Fact]
    public void Lists_of_values_are_operating_cases()
    {
        string path = Files.Write(
            "t.json",
            """[{"name": "H1", "ts": 185, "tt": 55, "q": {"values": [520, 300], "unit": "kW"}}]"""
        );
        Assert.Contains("2 operating cases", Refusal("targets", path));
        Assert.Equal((0, 300), Targets(path, "--case", "2"));
    }

    [Theory]
    [InlineData(
        "[{\"name\": \"H1\", \"ts\": 185, \"tt\": 55, \"q\": 5},\n{\"name\": \"H2\", \"ts\": 90, \"q\": 5}]",
        "t.json:2:1: 'H2' has no target temperature"
    )]
    [InlineData(
        """[{"name": "H1", "ts": 185, "tt": 55, "q": {"value": 5, "unit": "hp"}}]""",
        "'hp' is not a known unit"
    )]
    [InlineData("""{"streams": [{"name": "H1", "ts": 185, "tt": 55, "colour": 5}]}""", "no heading names a duty")]
    [InlineData(
        """{"format": 1, "streams": [{"name": "H1", "ts": 185, "tt": 55, "q": 5}]}""",
        "a list stands where keys"
    )]
    public void A_fault_in_a_list_has_its_place(string text, string message) =>
        Assert.Contains(message, Refusal("targets", Files.Write("t.json", text)));

    [Theory]
    [InlineData("  ", "\u00A0\u00A0")]
    [InlineData("  ", "\u00A0 ")]
    [InlineData(": ", ":\u00A0")]
    [InlineData(" ", "\u202F")]
    [InlineData("duty", "\u200Bduty")]
    public void Spaces_from_a_web_page_are_spaces(string plain, string odd) =>
        Assert.Equal(520, Assert.Single(ProblemFile.Parse(Pasted.Replace(plain, odd)).Streams).Duty);

    [Fact]
    public void A_no_break_space_inside_a_name_stays() =>
        Assert.Equal("Hot\u00A0oil", ProblemFile.Parse(Pasted.With("Hot oil", "Hot\u00A0oil")).Streams[0].Name);

    [Theory]
    [InlineData("```yaml\n" + Pasted + "\n```\n")]
    [InlineData("\n~~~\r\n" + Pasted + "\r\n~~~")]
    [InlineData(Pasted + "\n```")]
    [InlineData(
        "```json\n{\"streams\": {\"H\": {\"supply_temperature\": 185, \"target_temperature\": 55, \"duty\": 520}}}\n```"
    )]
    public void A_code_fence_is_passed_over(string text) =>
        Assert.Equal((0, 520), Targets(Files.Write("p.yaml", text)));

    [Fact]
    public void Prose_around_a_code_fence_is_named_as_the_cause() =>
        Assert.Contains(
            "p.yaml:1: this text stands outside the code fence",
            Refusal("targets", Files.Write("p.yaml", $"Here is your file.\n```yaml\n{Pasted}\n```"))
        );
}
