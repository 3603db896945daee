using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>One product's mixer, specification and temperature.</summary>
internal sealed class ProductCheck(Problem problem, Network network, Product product, Findings findings)
{
    private readonly MaterialStream[] streams = [.. network.Streams.Where(stream => stream.To == product.Name)];
    private readonly string[] components = [.. problem.Components.Select(component => component.Name)];

    public void Run()
    {
        CheckSpecification();
        DeliveredProduct? stated = network.Products.FirstOrDefault(candidate => candidate.Name == product.Name);
        if (stated is null)
        {
            findings.Add($"product {product.Name} is missing from the result");
            return;
        }

        foreach (string component in components)
        {
            string what = $"the stated flow of {component} in product {product.Name}";
            findings.Equal(what, stated.Flows.GetValueOrDefault(component), FlowOf(component), "kg/s");
        }

        if (problem.HasHeat)
        {
            CheckTemperatures(stated);
        }
    }

    private double FlowOf(string component) => streams.Sum(stream => stream.Flows.GetValueOrDefault(component));

    private double FeedOf(string component) => problem.Feeds.Sum(feed => feed.Flows.GetValueOrDefault(component));

    private void CheckSpecification()
    {
        double total = components.Sum(FlowOf);
        CheckBounds("the total flow", total, product.Total, per: 1, fed: product.Flows.Keys.Sum(FeedOf));
        foreach (string component in components)
        {
            double flow = FlowOf(component);
            if (product.Flows.TryGetValue(component, out Bounds bounds))
            {
                CheckBounds($"the flow of {component}", flow, bounds, per: 1, FeedOf(component));
            }
            else if (flow > 0)
            {
                findings.Add($"product {product.Name} gets {Number(flow)} kg/s of {component}, which may not enter it");
            }
        }

        foreach ((string component, Bounds bounds) in product.Fractions)
        {
            CheckBounds($"the fraction of {component}", FlowOf(component), bounds, per: total, FeedOf(component));
        }

        foreach (FlowRatio ratio in product.Ratios)
        {
            string what = $"the ratio of {ratio.Of} to {ratio.To}";
            CheckBounds(what, FlowOf(ratio.Of), ratio.Bounds, per: FlowOf(ratio.To), FeedOf(ratio.Of));
        }
    }

    /// <summary>
    /// A fraction or ratio is checked as the flow against the bound times its base, so an empty product meets it.
    /// </summary>
    private void CheckBounds(string what, double flow, Bounds bounds, double per, double fed)
    {
        double slack = (Findings.Relative * flow) + (Findings.FlowNoise * fed);
        string Found() => $"{what} in product {product.Name} is {(per > 0 ? Number(flow / per, 9) : "unbounded")}";
        if (bounds.Min is double least && flow < (least * per) - slack)
        {
            findings.Add($"{Found()}, below the least of {Number(least, 9)}");
        }

        if (bounds.Max is double most && flow > (most * per) + slack)
        {
            findings.Add($"{Found()}, above the most of {Number(most, 9)}");
        }
    }

    private void CheckTemperatures(DeliveredProduct stated)
    {
        double capacity = 0;
        double enthalpy = 0;
        foreach (MaterialStream stream in streams)
        {
            double reached = stream.TargetTemperature ?? double.NaN;
            string what = $"the temperature that stream {stream.Id} reaches before product {product.Name}";
            findings.SameTemperature(what, stream.TargetTemperature, NearestAllowed(stream, reached));
            double streamCapacity = HeatDemands.CapacityOf(problem, stream);
            capacity += streamCapacity;
            enthalpy += streamCapacity * reached;
        }

        if (capacity > 0)
        {
            string what = $"the temperature of product {product.Name}";
            findings.SameTemperature(what, stated.Temperature, enthalpy / capacity, Findings.MixedKelvin);
        }
    }

    /// <summary>
    /// The product's temperature; without one, any from the supply to the ambient; without that, the supply.
    /// </summary>
    private double NearestAllowed(MaterialStream stream, double reached)
    {
        if (product.Temperature is double required)
        {
            return required;
        }

        double supply = stream.SupplyTemperature ?? double.NaN;
        if (problem.AmbientTemperature is not double ambient)
        {
            return supply;
        }

        double notBelow = Math.Max(reached, Math.Min(supply, ambient));
        return Math.Min(notBelow, Math.Max(supply, ambient));
    }
}
