using Sephex.Formats;
using Sephex.Separation;
using Sephex.Synthesis;

namespace Sephex.Tests.Columns;

/// <summary>Columns that stop short of an azeotrope.</summary>
public class HybridTests
{
    /// <summary>Isopropanol and water boil below both, and acetone and chloroform above both.</summary>
    [Theory]
    [InlineData("IPA", "Water", 8, "Water", "IPA")]
    [InlineData("IPA", "Water", 500, "IPA", "Water")]
    [InlineData("Acetone", "Chloroform", 300, "Acetone", "Acetone")]
    public void The_excess_leaves_pure_on_either_side_of_either_kind(
        string one,
        string other,
        double flow,
        string excess,
        string atTop
    )
    {
        ColumnDesign design = Solve(WithMembrane(one, other, flow, cost: 3e6)).Separators[0].Design!;
        Assert.Equal(excess, design.MixedEnd!.Component);
        Assert.Equal([atTop], design.Top);
    }

    [Fact]
    public void A_dearer_membrane_buys_more_reflux()
    {
        ColumnDesign Column(double cost) => Solve(WithMembrane("IPA", "Water", 8, cost)).Separators[0].Design!;
        Assert.True(Column(1e8).Reflux > Column(1e6).Reflux);
        Assert.True(Column(1e8).MixedEnd!.Share < Column(1e6).MixedEnd!.Share);
    }

    [Fact]
    public void Every_distance_converges_for_ethanol_and_water()
    {
        Superstructure candidates = new(
            ProblemFile.Parse(WithMembrane("Ethanol", "Water", 2.2, cost: 1e6)),
            cancellation: Token
        );
        Assert.Equal(4, candidates.Operations.Count(operation => operation.Column is not null));
    }

    [Fact]
    public void The_pair_may_be_what_is_left_of_a_train()
    {
        string text = WithMembrane("IPA", "Water", 8, cost: 3e6)
            .With("components:\n", "components:\n  Ethylene glycol: {}\n")
            .With("      Water: 50 kmol/h\n", "      Water: 50 kmol/h\n      Ethylene glycol: 10 kmol/h\n")
            .With("products:\n", "products:\n  Glycol: {flows: {Ethylene glycol: {}}}\n");
        Assert.Equal([false, true], Solve(text).Separators.Take(2).Select(unit => unit.Design!.MixedEnd is not null));
    }

    [Fact]
    public void A_product_may_take_the_end_but_none_beyond_the_azeotrope()
    {
        string Spirit(string fraction) =>
            Binary
                .Named("IPA", "Water", lightFlow: 8)
                .With(
                    "      IPA: {}\n  Bottom",
                    $"      IPA: {{}}\n      Water: {{}}\n    fractions: {{IPA: {{min: {fraction}}}}}\n  Bottom"
                );

        Assert.NotNull(Solve(Spirit("0.8")).Separators[0].Design!.MixedEnd);
        Assert.Contains("azeotrope", Assert.Throws<NoNetworkException>(() => Solve(Spirit("0.95"))).Message);
    }

    [Fact]
    public void The_verifier_rejects_an_end_that_the_stages_do_not_give()
    {
        Problem problem = ProblemFile.Parse(WithMembrane("IPA", "Water", 8, cost: 3e6));
        Network network = ResultFile.Parse(ResultFile.ToJson(Solve(problem)));
        SeparatorUnit column = network.Separators[0];
        MixedEnd end = column.Design!.MixedEnd!;
        SeparatorUnit Altered(MixedEnd? other) => column with { Design = column.Design with { MixedEnd = other } };
        Network With(MixedEnd? other) => network with { Separators = [Altered(other), .. network.Separators.Skip(1)] };

        Assert.Empty(Verifier.Verify(problem, network));
        Assert.Contains("to its mixed end", Verifier.Verify(problem, With(end with { Share = 0.9 * end.Share }))[0]);
        Assert.Contains("to its mixed end", Verifier.Verify(problem, With(end with { Share = 1.1 * end.Share }))[0]);
        Assert.Contains("azeotrope", Verifier.Verify(problem, With(null))[0]);
    }

    private static string WithMembrane(string one, string other, double flow, double cost) =>
        Binary.Named(one, other, lightFlow: flow)
        + FormattableString.Invariant(
            $"""

            separators:
              Membrane:
                top: [{one}]
                bottom: [{other}]
                inlet_temperature: 60
                top_temperature: 60
                bottom_temperature: 60
                cost: {cost}
            """
        );
}
