using Sephex.Problems;
using static Sephex.Text.Wording;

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
    /// <summary>Set for the flow of one component.</summary>
    public string? Component { get; private init; }

    /// <summary>For a fraction or ratio, the weights of its denominator.</summary>
    public double[]? Whole { get; private init; }

    public static List<Specification> All(Superstructure superstructure)
    {
        List<Specification> all = [];
        double[] fed =
        [
            .. superstructure.Components.Select(
                (_, index) => superstructure.Roots.Sum(root => root.Mixture.FlowOf(index))
            ),
        ];
        foreach (Destination destination in superstructure.Products)
        {
            Product product = destination.Product!;
            double[] Unit(string name) =>
                [.. superstructure.Components.Select(component => component.Name == name ? 1.0 : 0)];
            double[] everything =
            [
                .. superstructure.Components.Select(component => product.Flows.ContainsKey(component.Name) ? 1.0 : 0),
            ];

            void Add(
                string name,
                string description,
                double[] weights,
                double lower,
                double upper,
                string? component = null,
                double[]? whole = null
            )
            {
                double scale = weights.Zip(fed, (weight, flow) => Math.Abs(weight) * flow).Max();
                all.Add(
                    new(
                        destination,
                        name,
                        $"{description} in {product.Name}",
                        weights,
                        lower,
                        upper,
                        scale > 0 ? scale : 1
                    )
                    {
                        Component = component,
                        Whole = whole,
                    }
                );
            }

            void AddFlow(string name, string what, double[] weights, Bounds bounds, string? component = null)
            {
                if (bounds.IsExact)
                {
                    Add(
                        name,
                        $"{Number(bounds.Min!.Value)} kg/s {what}",
                        weights,
                        bounds.Min.Value,
                        bounds.Min.Value,
                        component
                    );
                    return;
                }

                if (bounds.Min > 0)
                {
                    Add(
                        $"{name}_min",
                        $"at least {Number(bounds.Min.Value)} kg/s {what}",
                        weights,
                        bounds.Min.Value,
                        double.PositiveInfinity
                    );
                }

                if (bounds.Max is double max)
                {
                    Add($"{name}_max", $"at most {Number(max)} kg/s {what}", weights, double.NegativeInfinity, max);
                }
            }

            void AddQuotient(string name, string what, double[] part, double[] whole, Bounds bounds)
            {
                double[] Excess(double quotient) => [.. part.Zip(whole, (top, bottom) => top - (quotient * bottom))];
                if (bounds.Min > 0)
                {
                    Add(
                        $"{name}_min",
                        $"{what} of at least {Number(bounds.Min.Value)}",
                        Excess(bounds.Min.Value),
                        0,
                        double.PositiveInfinity,
                        whole: whole
                    );
                }

                if (bounds.Max is double max)
                {
                    Add(
                        $"{name}_max",
                        $"{what} of at most {Number(max)}",
                        Excess(max),
                        double.NegativeInfinity,
                        0,
                        whole: whole
                    );
                }
            }

            foreach (string component in superstructure.Components.Select(component => component.Name))
            {
                AddFlow(
                    $"flow_{component}",
                    $"of {component}",
                    Unit(component),
                    product.Flows.GetValueOrDefault(component),
                    component
                );
                AddQuotient(
                    $"fraction_{component}",
                    $"a mass fraction of {component}",
                    Unit(component),
                    everything,
                    product.Fractions.GetValueOrDefault(component)
                );
            }

            AddFlow("total", "in all", everything, product.Total);
            foreach (FlowRatio ratio in product.Ratios)
            {
                AddQuotient(
                    $"ratio_{ratio.Of}_{ratio.To}",
                    $"a ratio {ratio.Of}/{ratio.To}",
                    Unit(ratio.Of),
                    Unit(ratio.To),
                    ratio.Bounds
                );
            }
        }

        return all;
    }
}
