using Sephex.Formats;

namespace Sephex.Tests.Columns;

/// <summary>What the columns leak, and the purities that bound it.</summary>
public class PurityTests
{
    private static readonly string PureBenzene = Binary.InPlace.With(
        "{Benzene: {}}}",
        "{Benzene: {}}, purity: 99.99%}"
    );

    [Fact]
    public void Every_feed_is_delivered_somewhere_and_the_neighbours_leak()
    {
        Problem problem = ProblemFile.Parse(Binary.InPlace);
        IReadOnlyList<DeliveredProduct> products = Solve(problem).Products;
        foreach ((string component, double fed) in problem.Feeds[0].Flows)
        {
            Near(fed, products.Sum(product => product.Delivered!.GetValueOrDefault(component)));
        }

        Assert.InRange(products[0].Delivered!["Toluene"] / problem.Feeds[0].Flows["Toluene"], 0.005, 0.01);
    }

    [Fact]
    public void A_purity_raises_the_recovery_of_its_own_cut_only_and_costs_more()
    {
        Network network = Solve(PureBenzene);
        IReadOnlyDictionary<string, double> benzene = network.Products[0].Delivered!;
        ILookup<string, double> recoveries = network.Separators.ToLookup(
            unit => unit.Design!.LightKey,
            unit => unit.Design!.Recovery
        );
        Assert.InRange(benzene["Benzene"] / benzene.Values.Sum(), 0.9999, 0.99995);
        Assert.True(recoveries["Benzene"].Min() > 0.9999);
        Assert.Equal(0.99, recoveries["Toluene"].Max());
        Assert.True(network.Cost.Total > Solve(Binary.InPlace).Cost.Total);
    }

    [Fact]
    public void The_verifier_rejects_a_missed_purity_and_a_wrong_delivery()
    {
        Network network = ResultFile.Parse(ResultFile.ToJson(Solve(Binary.InPlace)));
        Assert.Contains("and needs 0.9999", Verifier.Verify(ProblemFile.Parse(PureBenzene), network)[0]);

        DeliveredProduct flattered = network.Products[0] with { Delivered = network.Products[0].Flows };
        Network damaged = network with { Products = [flattered, .. network.Products.Skip(1)] };
        Assert.Contains(
            "the delivered flow of Benzene",
            Verifier.Verify(ProblemFile.Parse(Binary.InPlace), damaged)[0]
        );
    }

    [Fact]
    public void A_fraction_that_the_leaks_break_is_a_warning()
    {
        string text = Binary.InPlace.With("{Benzene: {}}}", "{Benzene: {}}, fractions: {Benzene: {min: 0.999}}}");
        Assert.Contains("below its least of 99.9%", Assert.Single(Solve(text).Warnings));
    }

    [Fact]
    public void Without_columns_a_product_is_delivered_as_it_stands() =>
        Assert.All(Solve(Example("example-1")).Products, product => Assert.Equal(product.Flows, product.Delivered));
}
