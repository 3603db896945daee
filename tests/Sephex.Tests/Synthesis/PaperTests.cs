using Sephex.Optimization;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Full;

namespace Sephex.Tests.Synthesis;

/// <summary>
/// The first example's model against the figures printed in Heckl, Friedler and Fan, and both examples' optima.
/// </summary>
public class PaperTests
{
    private static readonly FullModel First = new(
        SynthesisTask.For(Example("example-1"), Limits.FullModelOutlets, default),
        default
    );

    // The paper's composite streams under the names of the exported model. Its HSS1 to 3 lie on the stream from the top
    // of S2 to S1.
    private static readonly string[] Sources =
    [
        "s6_170_120",
        "s6_120_110",
        "s6_170_110",
        "S2-1.condenser",
        "S1-1.condenser",
        "Steam",
    ];

    [Theory]
    [InlineData("s2_110_160", 0.6667, 0, 0, 0.2389, 0, 0.0589)]
    [InlineData("s2_100_110", 0.1831, 0.6667, 0.2389, 0.1028, 0, 0.0460)]
    [InlineData("s2_60_100", 0.1028, 0.2036, 0.1122, 0.0753, 0, 0.0394)]
    [InlineData("s2_100_160", 0.4621, 0, 0.6667, 0.2162, 0, 0.0568)]
    [InlineData("s2_60_110", 0.1111, 0.2682, 0.1215, 0.0808, 0, 0.0407)]
    [InlineData("s2_60_160", 0.2389, 0, 0.2682, 0.1599, 0, 0.0498)]
    [InlineData("s1_100_110", 0.1831, 0.6667, 0.2389, 0.1028, 0, 0.0460)]
    [InlineData("s1_60_100", 0.1028, 0.2036, 0.1122, 0.0753, 0, 0.0394)]
    [InlineData("s1_60_110", 0.1111, 0.2682, 0.1215, 0.0808, 0, 0.0407)]
    [InlineData("S2-1.reboiler", 0, 0, 0, 0, 0, 0.6667)]
    [InlineData("S1-1.reboiler", 0, 0, 0, 0.6667, 0, 0.0741)]
    [InlineData("Water", 0.0541, 0.0702, 0.0568, 0.0444, 0.6667, 0)]
    public void Area_costs_are_those_of_table_2(
        string sink,
        double hss1,
        double hss2,
        double hss3,
        double hotCondenser,
        double coldCondenser,
        double steam
    )
    {
        foreach ((string source, double printed) in Sources.Zip([hss1, hss2, hss3, hotCondenser, coldCondenser, steam]))
        {
            int column = Column($"q_{source}_to_{sink}");
            double price =
                source == "Steam" ? 11
                : sink == "Water" ? 1.6
                : 0;
            Assert.Equal(printed, column < 0 ? 0 : First.Model.CostOf(column) - price, 0.00005);
        }
    }

    [Theory]
    [InlineData("heat_s6_170_120", "x_s6_", -3000)]
    [InlineData("heat_s6_120_110", "x_s6_", -600)]
    [InlineData("heat_s2_110_160", "x_s2_", -3250)]
    [InlineData("heat_s2_100_110", "x_s2_", -650)]
    [InlineData("heat_s2_60_100", "x_s2_", -2600)]
    [InlineData("heat_s1_100_110", "x_s1_", -650)]
    [InlineData("heat_s1_60_100", "x_s1_", -2600)]
    [InlineData("heat_S1-1.condenser", "x_s1_", -9000)]
    [InlineData("heat_S2-2.condenser", "x_s4_", -9000)]
    [InlineData("heat_S2-1.condenser", "x_s2_", -18000)]
    [InlineData("heat_S1-2.condenser", "x_s6_", -7500)]
    [InlineData("heat_S1-1.reboiler", "x_s1_", -13500)]
    [InlineData("heat_S2-2.reboiler", "x_s4_", -11250)]
    [InlineData("heat_S2-1.reboiler", "x_s2_", -22500)]
    [InlineData("heat_S1-2.reboiler", "x_s6_", -11250)]
    [InlineData("heat_s6_170_120", "q_s6_170_110_to_Water", 0.833)]
    [InlineData("heat_s6_120_110", "q_s6_170_110_to_Water", 0.166)]
    [InlineData("heat_s2_110_160", "q_Steam_to_s2_100_160", 0.833)]
    [InlineData("heat_s2_110_160", "q_Steam_to_s2_60_160", 0.5)]
    [InlineData("heat_s2_100_110", "q_Steam_to_s2_100_160", 0.166)]
    [InlineData("heat_s2_100_110", "q_Steam_to_s2_60_110", 0.2)]
    [InlineData("heat_s2_100_110", "q_Steam_to_s2_60_160", 0.1)]
    [InlineData("heat_s2_60_100", "q_Steam_to_s2_60_110", 0.8)]
    [InlineData("heat_s2_60_100", "q_Steam_to_s2_60_160", 0.4)]
    [InlineData("heat_s1_100_110", "q_Steam_to_s1_60_110", 0.2)]
    [InlineData("heat_s1_60_100", "q_Steam_to_s1_60_110", 0.8)]
    [InlineData("product_P1_flow_A", "x_s3_", 15)]
    [InlineData("product_P2_flow_B", "x_s5_", 10)]
    [InlineData("product_P2_flow_C", "x_s5_", 5)]
    [InlineData("divider_F1", "x_s1_", 1)]
    [InlineData("divider_S1-1.bottom", "x_s1_", -1)]
    public void Coefficients_are_those_of_the_appendix(string row, string column, double printed)
    {
        Entry entry = Assert.Single(First.Model.EntriesOf(Column(column)).ToArray(), entry =>
            First.Model.Rows[entry.Row].Name == row
        );
        Assert.Equal(printed, entry.Value, 0.001);
    }

    [Theory]
    [InlineData("x_s1_", 330 * 30)]
    [InlineData("x_s2_", 800 * 30)]
    [InlineData("x_s4_", 800 * 15)]
    [InlineData("x_s6_", 330 * 25)]
    public void Separator_costs_are_those_of_equation_A1(string column, double printed) =>
        Near(printed, First.Model.CostOf(Column(column)));

    [Theory]
    [InlineData("example-1", 14, 65)]
    [InlineData("example-2", 484, 79_077)]
    public void The_full_model_has_every_outlet_and_match(string example, int ratios, int matches)
    {
        ProblemSize size = ProblemSize.Of(SynthesisTask.For(Example(example), Limits.DividerOutlets, Token), Token);
        Assert.Equal((ratios, matches), (size.AllocationRatios, size.Matches));
    }

    [Fact]
    public void The_first_example_has_the_papers_six_exchangers()
    {
        Network network = Solve(Example("example-1"));
        Assert.Equal(190_871, network.Cost.Total, 1.0);
        Assert.Equal(
            [1625, 2625, 3250, 4125, 4500, 11250],
            network.Exchangers.Select(exchanger => Math.Round(exchanger.Duty, 4)).Order()
        );
        Assert.Equal([15, 15], network.Separators.Select(unit => Math.Round(unit.Flows.Values.Sum(), 6)));
        Assert.Equal([123.33, 170], network.Products.Select(product => Math.Round(product.Temperature!.Value, 2)));
        Assert.Equal(1.25, network.SequentialCost!.Value / network.Cost.Total, 0.001);
    }

    [Theory]
    [InlineData("example-1", 190_870.3178, 238_678.3996)]
    [InlineData("example-2", 86_762.96232, 92_865.40355)]
    [InlineData("separation-only", 0.866, 0.866)]
    public void The_full_model_reaches_the_independently_computed_optimum(
        string example,
        double joint,
        double sequential
    )
    {
        SynthesisOptions full = new() { Model = SynthesisModel.Full };
        Near(joint, CostOf(Example(example), full));
        Near(sequential, CostOf(Example(example), full with { Sequential = true }), 1e-3);
    }

    private static int Column(string prefix) =>
        Enumerable
            .Range(0, First.Model.Columns)
            .FirstOrDefault(column => First.Model.ColumnName(column).StartsWith(prefix, StringComparison.Ordinal), -1);
}
