using Sephex.Networks.Verification;
using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

/// <summary>Tiny duties and narrow spans beside large streams. Every solve also runs the verifier.</summary>
public class RoughTests
{
    private const string Giant = "Giant: {supply_temperature: 150, target_temperature: 50, duty: 1e6}";

    /// <summary>A run of seeds, and others that each hold a different numerical trap.</summary>
    public static TheoryData<int> LinearSeeds =>
        [
            .. Enumerable.Range(1, 100),
            421,
            836,
            863,
            928,
            1753,
            2511,
            3705,
            4020,
            4533,
            5464,
            6304,
            6556,
            6666,
            9869,
            16569,
        ];

    [Theory]
    [MemberData(nameof(LinearSeeds))]
    public void Every_stream_gets_its_heat_at_a_proven_cost(int seed)
    {
        Problem problem = new RoughProblem(seed).Next();
        if (NetworkOrNone(problem) is Network network)
        {
            AssertEveryStreamIsServed(problem, network);
            Assert.Equal(NetworkStatus.Optimal, network.Status);
        }
    }

    [Theory]
    [InlineData(62, true)]
    [InlineData(69, true)]
    [InlineData(88, true)]
    [InlineData(1936, false)]
    [InlineData(13889, false)]
    public void Every_stream_gets_its_heat_under_true_costs(int seed, bool sequential)
    {
        Problem problem = new RoughProblem(seed)
            .Next()
            .WithTrueCosts(fixedCost: seed % 2 * 3000, exponent: seed % 2 == 0 ? 0.55 : 0.8);
        AssertEveryStreamIsServed(problem, Solve(problem, new SynthesisOptions { Sequential = sequential }));
    }

    [Theory]
    [InlineData(SynthesisModel.Fast, 1e-3)]
    [InlineData(SynthesisModel.Fast, 1e-9)]
    [InlineData(SynthesisModel.Full, 1e-9)]
    public void A_stream_below_the_solvers_noise_is_still_heated(SynthesisModel model, double duty)
    {
        Network network = Solve(WithSmallStream(target: 180, duty), new SynthesisOptions { Model = model });
        Exchanger[] own = [.. network.Exchangers.Where(exchanger => exchanger.Cold.Name == "Small")];
        Near(1, own.Sum(exchanger => exchanger.Duty) / duty);
        Assert.Equal(180, own.Max(exchanger => exchanger.Cold.Outlet));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    public void A_small_stream_that_nothing_can_heat_leaves_no_network(double duty)
    {
        NoNetworkException none = Assert.Throws<NoNetworkException>(() => Solve(WithSmallStream(target: 300, duty)));
        Assert.Contains("Small needs heat at 310 °C", none.Message);
    }

    private static string WithSmallStream(double target, double duty) =>
        SteamAndWater
        + FormattableString.Invariant(
            $"streams: {{{Giant}, Small: {{supply_temperature: 100, target_temperature: {target}, duty: {duty}}}}}"
        );

    /// <summary>Where there is none, that must be for a cause in the problem and not in its numbers.</summary>
    private static Network? NetworkOrNone(Problem problem)
    {
        try
        {
            return Solve(problem);
        }
        catch (NoNetworkException none)
        {
            Assert.DoesNotContain("too little to place", none.Message);
            return null;
        }
    }

    /// <summary>To a millionth of its own duty, without the verifier's allowance for the plant's noise.</summary>
    private static void AssertEveryStreamIsServed(Problem problem, Network network)
    {
        foreach ((SideKey side, HeatDemand demand) in HeatDemands.Of(problem, network))
        {
            if (demand is { Optional: false, Load: double load })
            {
                IEnumerable<Exchanger> own = network.Exchangers.Where(exchanger =>
                    SideKey.Of(demand.IsHot ? exchanger.Hot : exchanger.Cold) == side
                );
                Near(load, own.Sum(exchanger => exchanger.Duty));
            }
        }
    }
}
