using System.Globalization;
using System.Text;
using Sephex.Formats;

namespace Sephex.Tests.Formats;

public class ProblemFileTests
{
    [Theory]
    [InlineData(
        "inlet_temperature: 110",
        "inlet_temprature: 110",
        "unknown key 'inlet_temprature'. Did you mean 'inlet_temperature'?"
    )]
    [InlineData("feeds:", "feed:", "Did you mean 'feeds'?")]
    [InlineData("{A: 15, B: 10, C: 5}", "{A: 15, B: 10, C: 5, A: 1}", "the key 'A' is given twice")]
    [InlineData("{A: 15, B: 10, C: 5}", "{A: 15, B: 10, c: 5}", "unknown component 'c'. Did you mean 'C'?")]
    [InlineData("{A: 15, B: 10, C: 5}", "{A: 15, B: 10, C: 5,5}", "Write a decimal point")]
    [InlineData("cost: 330", "cost: 1,330", "Write a decimal point")]
    [InlineData("cost: 330", "cost: -330", "-330 is negative")]
    [InlineData("cost: 330", "cost: .inf", "not a finite number")]
    [InlineData("cost: 330", "cost: NaN", "not a finite number")]
    [InlineData("cost: 330", "cost: 1e999", "not a finite number")]
    [InlineData("cost: 330", "cost: 1e30", "beyond the limit")]
    [InlineData("cost: 330", "cost: [330]", "a list is not a number")]
    [InlineData("    cost: 330\n", "", "separators.S1.cost: is missing")]
    [InlineData("temperature: 60", "temperature: -300", "-300 °C is below absolute zero")]
    [InlineData("format: 1", "format: 2\nnew_key: 1", "format 2 is newer")]
    [InlineData("bottom: [B, C]", "bottom: [A, B, C]", "'A' is listed twice")]
    [InlineData("releases: 300", "releases: 300, absorbs: 1", "has both releases and absorbs")]
    [InlineData("kind: cold", "kind: warm", "Use hot or cold")]
    [InlineData(
        "temperature: 20, price",
        "supply_temperature: 30, target_temperature: 20, price",
        "a cold utility cannot go from 30 °C to 20 °C"
    )]
    [InlineData("u: 0.15, ", "", "exchangers.u: is missing")]
    [InlineData("u: 0.15", "u: 0", "Give a number above zero")]
    [InlineData("min_approach: 10, ", "", "exchangers.min_approach: is missing")]
    [InlineData("{B: 5, C: 5}", "{B: {min: 6, max: 5}, C: 5}", "min 6 is above max 5")]
    [InlineData(
        "area_cost: 1",
        "area_cost: 1, forbidden: [{hot: Steam, cold: S1.rebolier}]",
        "Did you mean 'S1.reboiler'?"
    )]
    [InlineData("area_cost: 1", "area_cost: 1, forbidden: [{hot: Water, cold: S1.reboiler}]", "cannot be the hot side")]
    [InlineData("  F1:", "\tF1:", "Indent with spaces")]
    [InlineData("C: 5}}\nproducts", "C: 5}\nproducts", "not valid YAML")]
    [InlineData("utilities:", "---\nutilities:", "a second document")]
    [InlineData("area_cost: 1", "area_cost: 1, area_exponent: 60", "60 is above 2")]
    [InlineData("temperature: 60", "temperature: 60 kW", "'kW' is a unit of heat flow, not of temperature")]
    [InlineData("temperature: 60", "temperature: 60 ΔK", "is a unit of temperature difference, not of temperature")]
    [InlineData("temperature: 60", "temperature: -5 K", "below absolute zero")]
    [InlineData("A: 15, B: 10", "A: 15 furlongs, B: 10", "'furlongs' is not a known unit of mass flow")]
    [InlineData("A: 15, B: 10", "A: 15 ton/h, B: 10", "A ton has several sizes")]
    [InlineData("price: 11}", "price: 11 $/t}", "not of price of heat")]
    [InlineData(
        "price: 11}\n  Water: {kind: cold, temperature: 20, price: 1.6",
        "price: 8 $/GJ}\n  Water: {kind: cold, temperature: 20, price: 1 €/GJ",
        "is in €, but the problem's currency is $"
    )]
    [InlineData("utilities:", "component_library: none.xml\nutilities:", "there is no file")]
    public void One_mistake_gives_one_fault_with_its_line(string old, string replacement, string message)
    {
        Fault fault = Assert.Single(Faults(ExampleText("example-1").With(old, replacement)));
        Assert.Contains(message, fault.ToString());
        Assert.Matches(@"^text:\d+:\d+$", fault.Location);
    }

    [Fact]
    public void Every_fault_is_reported_at_once_in_the_order_of_the_file()
    {
        IReadOnlyList<Fault> faults = Faults(
            """
            streams:
              H: {supply_temperature: hot, target_temperature: 60, duty: 10}
              C: {supply_temperature: 20, target_temperature: 60, duty: -10}
              D: {supply_temperature: 20, target_temperature: 20, duty: 10, colour: red}

            """ + SteamAndWater
        );
        Assert.Equal(["text:2:27", "text:3:55", "text:4:31", "text:4:65"], faults.Select(fault => fault.Location));
    }

    [Fact]
    public void Json_with_tabs_and_escapes_is_read()
    {
        Problem problem = ProblemFile.Parse(
            "{\n\t\"components\": {\"\\u00c4\\/\": {}},\n\t\"feeds\": {\"F\": {\"flows\": {\"Ä/\": 1e1}}},\n\t\"products\": {\"P\": {\"flows\": {\"Ä/\": {}}}}\n}"
        );
        Assert.Equal(10, problem.Feeds[0].Flows["Ä/"]);
    }

    [Fact]
    public void Anchors_merge_keys_and_names_that_look_like_values_are_read()
    {
        Problem problem = ProblemFile.Parse(
            "components: {NO: {}, 1: {}}\nfeeds:\n  F: &f {temperature: 5, flows: {NO: 1, 1: 2}}\n  G: {<<: *f, temperature: 7}\nproducts: {P: {flows: {NO: {}, 1: {}}}}"
        );
        Assert.Equal((7, 2), (problem.Feeds[1].Temperature, problem.Feeds[1].Flows["1"]));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Marked_encodings_and_Windows_line_ends_are_read(string name)
    {
        using Workspace workspace = new();
        Encoding encoding = Encoding.GetEncoding(name);
        string path = workspace.Write(
            "p.yaml",
            [
                .. encoding.GetPreamble(),
                .. encoding.GetBytes(ExampleText("example-1").With("Steam", "Dampf ü").ReplaceLineEndings("\r\n")),
            ]
        );
        Assert.Equal("Dampf ü", ProblemFile.Read(path).Utilities[0].Name);
    }

    [Fact]
    public void Deep_nesting_and_alias_bombs_are_refused()
    {
        Assert.Contains(
            "nesting is deeper",
            Assert.Single(Faults("name: " + new string('[', 500) + new string(']', 500))).Message
        );
        string bomb =
            "a0: &a0 [x, x]\n"
            + string.Concat(
                Enumerable.Range(1, 40).Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}]\n")
            );
        Assert.Contains("aliases expanded", Assert.Single(Faults(bomb)).Message);
    }

    [Fact]
    public void A_decimal_comma_locale_changes_nothing()
    {
        using Workspace workspace = new();
        string path = workspace.Write("p.yaml", ExampleText("example-1"));
        string[] Outputs() =>
            [
                Workspace.Succeed("solve", path),
                Workspace.Succeed("solve", path, "--json", "-", "--min-approach", "7.5"),
                Workspace.Succeed("check", path),
            ];
        string[] plain = Outputs();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat =
                {
                    NumberDecimalSeparator = ",",
                    NumberGroupSeparator = ".",
                    NegativeSign = "−",
                },
            };
            Assert.Equal(plain, Outputs());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static IReadOnlyList<Fault> Faults(string text) =>
        Assert.Throws<InvalidInputException>(() => ProblemFile.Parse(text)).Faults;
}
