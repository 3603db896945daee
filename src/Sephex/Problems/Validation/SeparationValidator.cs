using Sephex.Problems.Keys;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks feeds, products and separators against each other and against the components.</summary>
internal sealed class SeparationValidator(Problem problem, KnownComponents components, FaultList faults)
{
    public void Check()
    {
        if (problem.Feeds.Count > 0 && problem.Products.Count == 0)
        {
            faults.Add("products", "is missing", "List the products that the feeds must end in");
        }

        if (problem.Feeds.Count == 0 && problem.Products.Count > 0)
        {
            faults.Add("feeds", "is missing", "List the feeds that the products are made from");
        }

        foreach (Feed feed in problem.Feeds)
        {
            CheckFeed($"feeds.{feed.Name}", feed);
        }

        foreach (Product product in problem.Products)
        {
            CheckProduct($"products.{product.Name}", product);
        }

        foreach (Separator separator in problem.Separators)
        {
            CheckSeparator($"separators.{separator.Name}", separator);
        }
    }

    private void CheckFeed(string path, Feed feed)
    {
        RequireForHeatExchange($"{path}.temperature", feed.Temperature);
        if (feed.Flows.Count == 0)
        {
            faults.Add($"{path}.flows", "lists no component", "Give the flow of each component in kg/s");
        }
    }

    private void CheckProduct(string path, Product product)
    {
        if (product.Flows.Count == 0)
        {
            const string Remedy = "List each component that may enter; {} admits any amount";
            faults.Add($"{path}.flows", "lists no component", Remedy);
        }

        foreach ((string component, Bounds fraction) in product.Fractions)
        {
            if (components.Contains(component) && fraction.Min > 0)
            {
                CheckMayEnter($"{path}.fractions.{component}", product, component);
            }
        }

        for (int index = 0; index < product.Ratios.Count; index++)
        {
            CheckRatio($"{path}.ratios[{index}]", product, product.Ratios[index]);
        }
    }

    private void CheckRatio(string path, Product product, FlowRatio ratio)
    {
        new RangeCheck(faults).Check(path, ratio.Bounds, Allowed.NotNegative);
        if (components.Check($"{path}.of", ratio.Of) && ratio.Bounds.Min > 0)
        {
            CheckMayEnter($"{path}.of", product, ratio.Of);
        }

        if (components.Check($"{path}.to", ratio.To))
        {
            CheckMayEnter($"{path}.to", product, ratio.To);
        }

        if (ratio.Of == ratio.To)
        {
            faults.Add($"{path}.to", $"compares {Quote(ratio.Of)} with itself", "Name two different components");
        }
        else if (ratio.Bounds == default)
        {
            faults.Add(path, "has neither min nor max", "Give one or both");
        }
    }

    private void CheckMayEnter(string path, Product product, string component)
    {
        if (!product.Flows.ContainsKey(component))
        {
            faults.Add(
                path,
                $"{Quote(component)} is not among the product's flows, so none may enter",
                $"Add {component}: {{}} to its flows"
            );
        }
    }

    private void CheckSeparator(string path, Separator separator)
    {
        RequireForHeatExchange($"{path}.inlet_temperature", separator.InletTemperature);
        RequireForHeatExchange($"{path}.top_temperature", separator.TopTemperature);
        RequireForHeatExchange($"{path}.bottom_temperature", separator.BottomTemperature);

        HashSet<string> listed = [];
        CheckOutlet($"{path}.top", separator.Top, listed);
        CheckOutlet($"{path}.bottom", separator.Bottom, listed);

        foreach (LatentHeat heat in separator.LatentHeats)
        {
            string heatPath = $"{path}.latent_heats.{heat.Name}";
            HeatValidator.CheckLatentHeat(heatPath, heat, faults);
            if (heat.Name is "top" or "bottom")
            {
                const string Remedy = "Call it condenser, reboiler or the like";
                faults.Add(heatPath, $"{Quote(heat.Name)} is the name of an outlet", Remedy);
            }
        }
    }

    /// <summary><paramref name="listed"/> gathers the components of both outlets.</summary>
    private void CheckOutlet(string path, IReadOnlyList<string> names, HashSet<string> listed)
    {
        if (names.Count == 0)
        {
            faults.Add(path, "lists no component", "A separator needs at least one on each side");
        }

        for (int index = 0; index < names.Count; index++)
        {
            string itemPath = $"{path}[{index}]";
            string name = names[index];
            if (components.Check(itemPath, name) && !listed.Add(name))
            {
                const string Remedy = "Splits are sharp: list each component once, on one side";
                faults.Add(itemPath, $"{Quote(name)} is listed twice", Remedy);
            }
        }
    }

    private void RequireForHeatExchange(string path, double? temperature)
    {
        if (problem.HasHeat)
        {
            faults.Require(path, temperature, "the temperature in °C, which heat exchange needs");
        }
    }
}
