namespace Sephex.Tests.Networks;

/// <summary>Each kind of damage to a good network, or to its problem, must be found and named.</summary>
public class VerifierTests
{
    private static readonly Problem First = Example("example-1");
    private static readonly Network Good = Sephex.Synthesis.Synthesizer.Solve(First);

    private static readonly Dictionary<string, Func<Network, Network>> Damages = new()
    {
        ["that leaves F1"] = network =>
            Stream(network, stream =>
                stream with
                {
                    Flows = stream.Flows.ToDictionary(flow => flow.Key, flow => flow.Value * 1.001),
                }
            ),
        ["a divider keeps the composition"] = network =>
            network with
            {
                Streams = [Shift(network.Streams[0], 1), Shift(network.Streams[1], -1), .. network.Streams.Skip(2)],
            },
        ["carries -1 kg/s"] = network =>
            Stream(network, stream => stream with { Flows = new Dictionary<string, double> { ["A"] = -1 } }),
        ["which is no component"] = network =>
            Stream(network, stream => stream with { Flows = new Dictionary<string, double> { ["Z"] = 1 } }),
        ["which is no unit or product"] = network => Stream(network, stream => stream with { To = "nowhere" }),
        ["names more than one stream"] = network =>
            Stream(network, stream => stream with { Id = network.Streams[1].Id }),
        ["the supply temperature of stream"] = network =>
            Stream(network, stream => stream with { SupplyTemperature = 70 }),
        ["reaches before unit"] = network => Stream(network, stream => stream with { TargetTemperature = 100 }),
        ["that leaves S1-1.top"] = network =>
            network with
            {
                Streams =
                [
                    .. network.Streams.Select(stream =>
                        stream.From == "S1-1.top" ? stream with { From = "S1-1.bottom" } : stream
                    ),
                ],
            },
        ["which may not enter it"] = network =>
            network with
            {
                Streams = [.. network.Streams.Select(stream => stream.To == "P2" ? stream with { To = "P1" } : stream)],
            },
        ["which is no separator type"] = network => Unit(network, unit => unit with { Type = "S9" }),
        ["the cost of unit"] = network => Unit(network, unit => unit with { Cost = unit.Cost - 1 }),
        ["lacks its latent heat"] = network => Unit(network, unit => unit with { LatentHeats = [] }),
        ["condenser releases is"] = network =>
            Unit(network, unit =>
                unit with
                {
                    LatentHeats = [.. unit.LatentHeats.Select(heat => heat with { Releases = heat.Releases / 2 })],
                }
            ),
        ["the temperature of product"] = network =>
            network with
            {
                Products = [.. network.Products.Select(product => product with { Temperature = 50 })],
            },
        ["is missing from the result"] = network => network with { Products = [] },
        ["the heat exchanged by S2-1.reboiler"] = network =>
            network with
            {
                Exchangers = [.. network.Exchangers.Where(exchanger => exchanger.Cold.Name != "S2-1.reboiler")],
            },
        ["kW/K but should carry"] = network =>
            Preheater(network, exchanger => exchanger with { Cold = exchanger.Cold with { Outlet = 100 } }),
        ["goes from 50 °C"] = network =>
            Preheater(network, exchanger => exchanger with { Cold = exchanger.Cold with { Inlet = 50 } }),
        ["goes from 110 °C to 60 °C"] = network =>
            Preheater(network, exchanger => exchanger with { Cold = exchanger.Cold with { Inlet = 110, Outlet = 60 } }),
        ["which gives no heat"] = network => Preheater(network, exchanger => exchanger with { Hot = exchanger.Cold }),
        ["the area of exchanger"] = network =>
            Preheater(network, exchanger => exchanger with { Area = exchanger.Area * 0.999 }),
        ["U of exchanger"] = network =>
            Preheater(network, exchanger => exchanger with { U = 0.3, Area = exchanger.Area / 2 }),
        ["the cost of exchanger"] = network => Preheater(network, exchanger => exchanger with { Cost = 0 }),
        ["has a duty of NaN"] = network => Preheater(network, exchanger => exchanger with { Duty = double.NaN }),
        ["the duty of Steam"] = network =>
            network with
            {
                Utilities = [.. network.Utilities.Select(use => use with { Duty = use.Duty - 1 })],
            },
        ["the cost of the utilities"] = network => network with { Cost = network.Cost with { Utilities = 0 } },
        ["the total cost"] = network => network with { Cost = network.Cost with { Total = network.Cost.Total - 1 } },
        ["is above the cost"] = network => network with { LowerBound = network.Cost.Total * 1.01 },
        ["no lower bound to show it"] = network => network with { LowerBound = null },
    };

    public static TheoryData<string> Findings => [.. Damages.Keys];

    [Fact]
    public void A_good_network_passes() => Assert.Empty(Verifier.Verify(First, Good));

    [Theory]
    [MemberData(nameof(Findings))]
    public void Damage_is_found(string finding) =>
        Assert.Contains(finding, string.Join('\n', Verifier.Verify(First, Damages[finding](Good))));

    [Theory]
    [InlineData("min_approach: 10", "min_approach: 11", "at its hot end, and needs 11 K")]
    [InlineData("min_approach: 10", "min_approach: 11", "at its cold end, and needs 11 K")]
    [InlineData(
        "area_cost: 1",
        "area_cost: 1, forbidden: [{hot: S2.condenser, cold: S1.reboiler}]",
        "which is forbidden"
    )]
    [InlineData("price: 11", "price: 11, max_duty: 13000", "above its max_duty")]
    [InlineData("{A: 15, B: 5}", "{A: 15, B: {min: 6}}", "the flow of B in product P1 is 5, below")]
    [InlineData("{B: 5, C: 5}}", "{B: 5, C: 5}, total: {max: 9}}", "the total flow in product P2")]
    [InlineData("{B: 5, C: 5}}", "{B: 5, C: 5}, fractions: {C: {min: 0.6}}}", "the fraction of C")]
    [InlineData("{B: 5, C: 5}}", "{B: 5, C: 5}, ratios: [{of: B, to: C, max: 0.5}]}", "the ratio of B to C")]
    [InlineData("{B: 5, C: 5}}", "{B: 5, C: 5}, temperature: 40}", "reaches before product P2")]
    [InlineData("bottom: [B, C]", "bottom: [B]", "which type S1 does not take")]
    [InlineData(
        "utilities:",
        "streams: {H: {supply_temperature: 90, target_temperature: 50, duty: 10}}\nutilities:",
        "the heat exchanged by H"
    )]
    [InlineData(
        "temperature: 20, price",
        "supply_temperature: 20, target_temperature: 25, price",
        "the cold side of exchanger"
    )]
    public void A_network_for_another_problem_is_refused(string old, string replacement, string finding) =>
        Assert.Contains(
            finding,
            string.Join(
                '\n',
                Verifier.Verify(Sephex.Formats.ProblemFile.Parse(ExampleText("example-1").With(old, replacement)), Good)
            )
        );

    [Fact]
    public void An_optional_stream_cannot_skip_its_supply_end()
    {
        Problem problem = Sephex.Formats.ProblemFile.Parse(
            SteamAndWater.With("u: 0.5, area_cost: 20", "area_cost: 0")
                + """
                streams: {Flue: {supply_temperature: 300, target_temperature: 120, heat_capacity_flow: 5, optional: true}}
                latent_heats: {R: {temperature: 100, absorbs: 200}}
                """
        );
        Network network = Solve(problem);
        Exchanger only = Assert.Single(network.Exchangers);
        Assert.Contains(
            "between 300 °C and 250 °C",
            Assert.Single(
                Verifier.Verify(
                    problem,
                    network with
                    {
                        Exchangers = [only with { Hot = only.Hot with { Inlet = 250, Outlet = 210 } }],
                    }
                )
            )
        );
    }

    private static MaterialStream Shift(MaterialStream stream, double flow) =>
        stream with
        {
            Flows = new Dictionary<string, double>(stream.Flows) { ["A"] = stream.Flows["A"] + flow },
        };

    private static Network Stream(Network network, Func<MaterialStream, MaterialStream> change) =>
        network with
        {
            Streams = [change(network.Streams[0]), .. network.Streams.Skip(1)],
        };

    private static Network Unit(Network network, Func<SeparatorUnit, SeparatorUnit> change) =>
        network with
        {
            Separators = [change(network.Separators[0]), .. network.Separators.Skip(1)],
        };

    private static Network Preheater(Network network, Func<Exchanger, Exchanger> change) =>
        network with
        {
            Exchangers =
            [
                .. network.Exchangers.Select(exchanger =>
                    exchanger.Cold is { Kind: SideKind.Stream, Outlet: 110 } ? change(exchanger) : exchanger
                ),
            ],
        };
}
