namespace Sephex.Separation;

/// <summary>One linear condition on a product's component flows: equation 10 of the paper, and its variants.</summary>
/// <param name="Product">The product.</param>
/// <param name="Name">A short label, such as <c>flow_A</c>.</param>
/// <param name="Description">The condition in words.</param>
/// <param name="Weights">By component, in the order of the superstructure.</param>
/// <param name="Lower">The least weighted sum, kg/s.</param>
/// <param name="Upper">The greatest weighted sum, kg/s.</param>
/// <param name="Scale">The size of the weighted sum when all feeds enter, kg/s.</param>
internal sealed record Specification(
    Destination Product,
    string Name,
    string Description,
    double[] Weights,
    double Lower,
    double Upper,
    double Scale
)
{
    /// <summary>Set for the exact flow of one component.</summary>
    public string? Component { get; init; }

    /// <summary>For a fraction or ratio, the weights of its denominator.</summary>
    public double[]? Whole { get; init; }

    public static List<Specification> All(Superstructure superstructure)
    {
        double[] fed = [.. Enumerable.Range(0, superstructure.Components.Count).Select(superstructure.FeedOf)];
        List<Specification> all = [];
        foreach (Destination product in superstructure.Products)
        {
            all.AddRange(new ProductSpecifications(superstructure, product, fed).All());
        }

        return all;
    }
}
