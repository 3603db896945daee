using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks components, feeds, products and separators.</summary>
internal sealed class SeparationValidator(Problem problem, FaultList faults)
{
    private readonly HashSet<string> components = [.. problem.Components.Select(component => component.Name)];

    public void Check()
    {
        faults.Names("components", problem.Components.Select(component => component.Name));
        faults.Names("feeds", problem.Feeds.Select(feed => feed.Name));
        faults.Names("products", problem.Products.Select(product => product.Name));
        faults.Names("separators", problem.Separators.Select(separator => separator.Name));
        if (problem.Feeds.Count > 0 && problem.Products.Count == 0)
        {
            faults.Add("products", "is missing", "List the products that the feeds must end in");
        }

        if (problem.Feeds.Count == 0 && problem.Products.Count > 0)
        {
            faults.Add("feeds", "is missing", "List the feeds that the products are made from");
        }

        HashSet<string> fed =
        [
            .. problem.Feeds.SelectMany(feed => feed.Flows).Where(flow => flow.Value > 0).Select(flow => flow.Key),
        ];
        foreach (Component component in problem.Components)
        {
            string path = $"components.{component.Name}.specific_heat";
            faults.Positive(path, component.SpecificHeat);
            if ((problem.HasHeat || problem.Columns is not null) && fed.Contains(component.Name))
            {
                faults.Require(
                    path,
                    component.SpecificHeat,
                    "the specific heat in kJ/(kg K), which heat balances need"
                );
            }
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
        faults.Surface(path, feed);
        NeededTemperature($"{path}.temperature", feed.Temperature);
        foreach ((string component, double flow) in feed.Flows)
        {
            IsKnown($"{path}.flows.{component}", component);
            faults.NotNegative($"{path}.flows.{component}", flow);
        }

        if (feed.Flows.Count == 0)
        {
            faults.Add($"{path}.flows", "lists no component", "Give the flow of each component in kg/s");
        }
    }

    private void CheckProduct(string path, Product product)
    {
        faults.Temperature($"{path}.temperature", product.Temperature);
        faults.Range($"{path}.total", product.Total);
        if (product.Flows.Count == 0)
        {
            faults.Add(
                $"{path}.flows",
                "lists no component",
                "List each component that may enter; {} admits any amount"
            );
        }

        foreach ((string component, Bounds bounds) in product.Flows)
        {
            IsKnown($"{path}.flows.{component}", component);
            faults.Range($"{path}.flows.{component}", bounds);
        }

        foreach ((string component, Bounds bounds) in product.Fractions)
        {
            string place = $"{path}.fractions.{component}";
            faults.Range(place, bounds);
            Admitted(place, product, component, needed: bounds.Min > 0);
            if (bounds.Min > 1 || bounds.Max > 1)
            {
                faults.Add(
                    place,
                    $"{Number(Math.Max(bounds.Min ?? 0, bounds.Max ?? 0))} is above 1",
                    "Give a mass fraction, such as 0.4 for 40%"
                );
            }
        }

        foreach ((int index, FlowRatio ratio) in product.Ratios.Index())
        {
            string place = $"{path}.ratios[{index}]";
            faults.Range(place, ratio.Bounds);
            Admitted($"{place}.of", product, ratio.Of, needed: ratio.Bounds.Min > 0);
            Admitted($"{place}.to", product, ratio.To, needed: true);
            if (ratio.Of == ratio.To)
            {
                faults.Add($"{place}.to", $"compares {Quote(ratio.Of)} with itself", "Name two different components");
            }
            else if (ratio.Bounds == default)
            {
                faults.Add(place, "has neither min nor max", "Give one or both");
            }
        }
    }

    private void CheckSeparator(string path, Separator separator)
    {
        faults.Surface(path, separator);
        faults.NotNegative($"{path}.cost", separator.Cost);
        faults.NotNegative($"{path}.fixed_cost", separator.FixedCost);
        NeededTemperature($"{path}.inlet_temperature", separator.InletTemperature);
        NeededTemperature($"{path}.top_temperature", separator.TopTemperature);
        NeededTemperature($"{path}.bottom_temperature", separator.BottomTemperature);
        HashSet<string> listed = [];
        foreach (
            (string side, IReadOnlyList<string> names) in new[] { ("top", separator.Top), ("bottom", separator.Bottom) }
        )
        {
            if (names.Count == 0)
            {
                faults.Add($"{path}.{side}", "lists no component", "A separator needs at least one on each side");
            }

            foreach ((int index, string name) in names.Index())
            {
                if (IsKnown($"{path}.{side}[{index}]", name) && !listed.Add(name))
                {
                    faults.Add(
                        $"{path}.{side}[{index}]",
                        $"{Quote(name)} is listed twice",
                        "Splits are sharp: list each component once, on one side"
                    );
                }
            }
        }

        HeatValidator.CheckLatentHeats(faults, $"{path}.latent_heats", separator.LatentHeats);
        foreach (LatentHeat heat in separator.LatentHeats.Where(heat => heat.Name is "top" or "bottom"))
        {
            faults.Add(
                $"{path}.latent_heats.{heat.Name}",
                $"{Quote(heat.Name)} is the name of an outlet",
                "Call it condenser, reboiler or the like"
            );
        }
    }

    private void NeededTemperature(string path, double? temperature)
    {
        faults.Temperature(path, temperature);
        if (problem.HasHeat)
        {
            faults.Require(path, temperature, "the temperature in °C, which heat exchange needs");
        }
    }

    private void Admitted(string path, Product product, string component, bool needed)
    {
        if (IsKnown(path, component) && needed && !product.Flows.ContainsKey(component))
        {
            faults.Add(
                path,
                $"{Quote(component)} is not among the product's flows, so none may enter",
                $"Add {component}: {{}} to its flows"
            );
        }
    }

    private bool IsKnown(string path, string component)
    {
        bool known = components.Contains(component);
        if (!known)
        {
            faults.Add(
                path,
                $"unknown component {Quote(component)}",
                Suggest(component, components, "List it under components")
            );
        }

        return known;
    }
}
