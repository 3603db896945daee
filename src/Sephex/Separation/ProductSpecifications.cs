using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Separation;

/// <summary>Turns what is asked of one product into linear conditions.</summary>
/// <param name="superstructure">It sets the order of the components.</param>
/// <param name="destination">The product.</param>
/// <param name="fed">kg/s of each component in all feeds.</param>
internal sealed class ProductSpecifications(Superstructure superstructure, Destination destination, double[] fed)
{
    private const double NoLeast = double.NegativeInfinity;
    private const double NoMost = double.PositiveInfinity;

    private readonly Product product = destination.Product!;

    public List<Specification> All()
    {
        double[] admitted = WeightsOf(product.Flows.ContainsKey);
        List<Specification> all = [];
        foreach (string name in superstructure.Components.Select(component => component.Name))
        {
            Bounds flow = product.Flows.GetValueOrDefault(name);
            Bounds fraction = product.Fractions.GetValueOrDefault(name);
            all.AddRange(OfFlow($"flow_{name}", $"of {name}", Only(name), flow, name));
            all.AddRange(OfQuotient($"fraction_{name}", $"a mass fraction of {name}", Only(name), admitted, fraction));
        }

        all.AddRange(OfFlow("total", "in all", admitted, product.Total, component: null));
        foreach (FlowRatio ratio in product.Ratios)
        {
            string what = $"a ratio {ratio.Of}/{ratio.To}";
            all.AddRange(
                OfQuotient($"ratio_{ratio.Of}_{ratio.To}", what, Only(ratio.Of), Only(ratio.To), ratio.Bounds)
            );
        }

        return all;
    }

    private double[] WeightsOf(Func<string, bool> counts) =>
        [.. superstructure.Components.Select(component => counts(component.Name) ? 1.0 : 0)];

    private double[] Only(string component) => WeightsOf(name => name == component);

    private IEnumerable<Specification> OfFlow(
        string name,
        string what,
        double[] weights,
        Bounds bounds,
        string? component
    )
    {
        if (bounds.IsExact)
        {
            double flow = bounds.Min!.Value;
            Specification exact = Condition(name, $"{Number(flow)} kg/s {what}", weights, flow, flow);
            yield return exact with
            {
                Component = component,
            };
            yield break;
        }

        if (bounds.Min is double least && least > 0)
        {
            yield return Condition($"{name}_min", $"at least {Number(least)} kg/s {what}", weights, least, NoMost);
        }

        if (bounds.Max is double most)
        {
            yield return Condition($"{name}_max", $"at most {Number(most)} kg/s {what}", weights, NoLeast, most);
        }
    }

    /// <summary>A bound on part / whole is linear as a bound on part − bound × whole.</summary>
    private IEnumerable<Specification> OfQuotient(
        string name,
        string what,
        double[] part,
        double[] whole,
        Bounds bounds
    )
    {
        double[] Excess(double quotient) => [.. part.Zip(whole, (above, below) => above - (quotient * below))];

        if (bounds.Min is double least && least > 0)
        {
            Specification floor = Condition(
                $"{name}_min",
                $"{what} of at least {Number(least)}",
                Excess(least),
                0,
                NoMost
            );
            yield return floor with
            {
                Whole = whole,
            };
        }

        if (bounds.Max is double most)
        {
            Specification ceiling = Condition(
                $"{name}_max",
                $"{what} of at most {Number(most)}",
                Excess(most),
                NoLeast,
                0
            );
            yield return ceiling with
            {
                Whole = whole,
            };
        }
    }

    private Specification Condition(string name, string description, double[] weights, double lower, double upper)
    {
        double largestTerm = weights.Zip(fed, (weight, flow) => Math.Abs(weight) * flow).Max();
        double scale = largestTerm > 0 ? largestTerm : 1;
        return new Specification(destination, name, $"{description} in {product.Name}", weights, lower, upper, scale);
    }
}
