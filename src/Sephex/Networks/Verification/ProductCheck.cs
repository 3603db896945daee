using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Each product's mixer, specification and temperature.</summary>
internal static class ProductCheck
{
    public static void Run(Problem problem, Network network, Findings findings)
    {
        Dictionary<string, double> fed = problem.Components.ToDictionary(
            component => component.Name,
            component => problem.Feeds.Sum(feed => feed.Flows.GetValueOrDefault(component.Name))
        );
        foreach (Product product in problem.Products)
        {
            MaterialStream[] streams = [.. network.Streams.Where(stream => stream.To == product.Name)];
            Dictionary<string, double> flows = fed.Keys.ToDictionary(
                name => name,
                name => streams.Sum(stream => stream.Flows.GetValueOrDefault(name))
            );
            CheckSpecification(product, flows, fed, findings);
            if (
                network.Products.FirstOrDefault(stated => stated.Name == product.Name) is not DeliveredProduct delivered
            )
            {
                findings.Add($"product {product.Name} is missing from the result");
                continue;
            }

            foreach ((string component, double flow) in flows)
            {
                findings.Equal(
                    $"the stated flow of {component} in product {product.Name}",
                    delivered.Flows.GetValueOrDefault(component),
                    flow,
                    "kg/s"
                );
            }

            if (problem.HasHeat)
            {
                CheckTemperatures(problem, product, streams, delivered, findings);
            }
        }
    }

    private static void CheckSpecification(
        Product product,
        Dictionary<string, double> flows,
        Dictionary<string, double> fed,
        Findings findings
    )
    {
        // A fraction or ratio is checked as flow against bound times reference, so an empty product meets it.
        void Within(string what, double flow, Bounds bounds, double reference, double whole)
        {
            double slack = (Findings.Relative * flow) + (Findings.FlowNoise * whole);
            string Value() => reference > 0 ? Number(flow / reference, 9) : "unbounded";
            if (flow < (bounds.Min * reference) - slack)
            {
                findings.Add(
                    $"{what} in product {product.Name} is {Value()}, below the least of {Number(bounds.Min!.Value, 9)}"
                );
            }

            if (flow > (bounds.Max * reference) + slack)
            {
                findings.Add(
                    $"{what} in product {product.Name} is {Value()}, above the most of {Number(bounds.Max!.Value, 9)}"
                );
            }
        }

        double total = flows.Values.Sum();
        Within("the total flow", total, product.Total, 1, product.Flows.Keys.Sum(component => fed[component]));
        foreach ((string component, double flow) in flows)
        {
            if (product.Flows.TryGetValue(component, out Bounds bounds))
            {
                Within($"the flow of {component}", flow, bounds, 1, fed[component]);
            }
            else if (flow > 0)
            {
                findings.Add($"product {product.Name} gets {Number(flow)} kg/s of {component}, which may not enter it");
            }
        }

        foreach ((string component, Bounds bounds) in product.Fractions)
        {
            Within($"the fraction of {component}", flows[component], bounds, total, fed[component]);
        }

        foreach (FlowRatio ratio in product.Ratios)
        {
            Within(
                $"the ratio of {ratio.Of} to {ratio.To}",
                flows[ratio.Of],
                ratio.Bounds,
                flows[ratio.To],
                fed[ratio.Of]
            );
        }
    }

    private static void CheckTemperatures(
        Problem problem,
        Product product,
        MaterialStream[] streams,
        DeliveredProduct delivered,
        Findings findings
    )
    {
        double capacity = 0;
        double enthalpy = 0;
        foreach (MaterialStream stream in streams)
        {
            double supply = stream.SupplyTemperature ?? double.NaN;
            double reached = stream.TargetTemperature ?? double.NaN;
            double allowed = product.Temperature
                ?? (
                    problem.AmbientTemperature is double ambient
                        ? Math.Min(Math.Max(reached, Math.Min(supply, ambient)), Math.Max(supply, ambient))
                        : supply
                );
            findings.SameTemperature(
                $"the temperature that stream {stream.Id} reaches before product {product.Name}",
                stream.TargetTemperature,
                allowed
            );
            double streamCapacity = HeatDemand.CapacityOf(problem, stream);
            capacity += streamCapacity;
            enthalpy += streamCapacity * reached;
        }

        if (capacity > 0)
        {
            findings.SameTemperature(
                $"the temperature of product {product.Name}",
                delivered.Temperature,
                enthalpy / capacity,
                Findings.MixedKelvin
            );
        }
    }
}
