using System.Globalization;
using Sephex.Formats;
using Sephex.Reports;
using Sephex.Synthesis;
using Sephex.Synthesis.TrueCosts;

namespace Sephex.Tests.Synthesis;

/// <summary>The bound under a true cost law, taken before a solve could lower it to a network's cost.</summary>
public class AreaBoundTests
{
    private const double Rounding = 1e-6;

    public static TheoryData<int> Seeds => RandomProblem.Seeds(25);

    [Fact]
    public void It_is_below_every_published_cost_and_within_three_tenths_of_each()
    {
        string folder = Path.Combine(Repository, "cases", "total-cost");
        string[] lines = File.ReadAllLines(Path.Combine(folder, "expected.csv"))[1..];

        Assert.NotEmpty(lines);
        Assert.All(lines, line =>
        {
            string[] cells = line.Split(',');
            double published = double.Parse(cells[1], CultureInfo.InvariantCulture);
            Assert.InRange(BoundOf(ProblemFile.Read(Path.Combine(folder, cells[0]))), published / 1.3, published);
        });
    }

    /// <summary>On fine intervals the linear model is near the true optimum, so a bound has little room.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_below_a_linear_network_under_any_law(int seed)
    {
        Problem problem = new RandomProblem(seed).Next();
        if (problem.Exchangers is null || CostOf(problem) is null)
        {
            return;
        }

        Network network = Solve(problem, new SynthesisOptions { MaxInterval = 10, CompareWithSequential = false });

        Assert.InRange(BoundOf(problem), 0, Rounded(network.Cost.Total));
        foreach (double exponent in new[] { 0.6, 1.3 })
        {
            double bound = BoundOf(problem.WithTrueCosts(fixedCost: 300, exponent));
            Assert.InRange(bound, 0, Rounded(CostUnder(network, fixedCost: 300, exponent)));
        }
    }

    /// <summary>The search has free temperatures, and branches that mix at different ones.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_below_a_searched_network(int seed)
    {
        Problem whole = new RandomProblem(seed).Next();
        if (whole.Feeds.Count > 0 || CostOf(whole) is null)
        {
            return;
        }

        ExchangerSettings settings = whole.WithTrueCosts(fixedCost: 1000, exponent: 0.7).Exchangers! with
        {
            Coolers = new ExchangerCost { FixedCost = 200, AreaExponent = 0.9 },
        };
        Problem problem = whole with { Exchangers = settings };

        Assert.InRange(BoundOf(problem), 0, Rounded(Solve(problem).Cost.Total));
    }

    [Fact]
    public void It_counts_the_area_of_a_separators_latent_heats_and_so_proves_the_optimum()
    {
        const string Column = """
            components: {A: {specific_heat: 2}, B: {specific_heat: 2}}
            feeds: {F: {temperature: 80, flows: {A: 1, B: 1}}}
            products: {PA: {flows: {A: 1}}, PB: {flows: {B: 1}}}
            separators:
              S:
                top: [A]
                bottom: [B]
                inlet_temperature: 80
                top_temperature: 65
                bottom_temperature: 100
                cost: 50
                latent_heats: {condenser: {temperature: 65, releases: 50}, reboiler: {temperature: 100, absorbs: 225}}
            """;
        const string Law = "area_cost: 20, fixed_cost: 100, area_exponent: 0.5, heaters: {fixed_cost: 7}";

        Network network = Solve(SteamAndWater.With("area_cost: 20", Law) + Column);

        // 450 kW over 100 K need 9 m², and 100 kW over 50 K need 4 m².
        const double Exchangers = 7 + (20 * 3) + 100 + (20 * 2);
        Near(100 + 45_000 + 1000 + Exchangers, network.LowerBound);
        Assert.Equal(NetworkStatus.Optimal, network.Status);
    }

    [Fact]
    public void It_comes_close_to_the_area_of_two_streams_that_can_only_be_matched_one_way()
    {
        Problem problem = ProblemFile.Parse(
            """
            streams:
              H: {supply_temperature: 200, target_temperature: 100, heat_capacity_flow: 10}
              C: {supply_temperature: 60, target_temperature: 185, heat_capacity_flow: 8}
            exchangers: {min_approach: 10, u: 0.5, area_cost: 100}
            """
        );
        double logMean = (40 - 15) / Math.Log(40.0 / 15);
        double cost = 100 * 1000 / (0.5 * logMean);

        Assert.InRange(BoundOf(problem), 0.99 * cost, cost);
    }

    [Theory]
    [InlineData(1.49, "feasible, at most 49% above the optimum")]
    [InlineData(1.51, "feasible, not proven optimal")]
    public void A_gap_over_a_half_stays_out_of_the_headline_but_not_out_of_the_result(double ratio, string headline)
    {
        Problem problem = Example("example-1");
        Network solved = Solve(problem);
        Network network = solved with { Status = NetworkStatus.Feasible, LowerBound = solved.Cost.Total / ratio };

        using StringWriter summary = new();
        new Summary(summary).WriteNetwork(problem, network);

        Assert.Contains($": {headline}; verified.", summary.ToString());
        Assert.Contains(headline, Report.ToHtml(problem, network, Token));
        Near(network.LowerBound.Value, ResultFile.Parse(ResultFile.ToJson(network)).LowerBound);
    }

    private static double Rounded(double cost) => cost + (Rounding * Math.Max(1, cost));

    private static double BoundOf(Problem problem) =>
        TrueCostBound.Of(SynthesisTask.For(problem, Limits.DividerOutlets, Token), Token);

    /// <summary>A network of a linear problem, under <see cref="ProblemChanges.WithTrueCosts"/>.</summary>
    private static double CostUnder(Network network, double fixedCost, double exponent)
    {
        double AreaCostOf(Exchanger one) => one.Cost > 0 ? one.Cost * Math.Pow(one.Area!.Value, exponent - 1) : 0;

        double exchangers = network.Exchangers.Sum(exchanger => fixedCost + AreaCostOf(exchanger));
        double separators = network.Cost.Separators + (5 * fixedCost * network.Separators.Count);
        return separators + exchangers + network.Cost.Utilities;
    }
}
