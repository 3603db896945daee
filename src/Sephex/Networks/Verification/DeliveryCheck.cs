using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// What the products really get once the columns' leaks are carried through, and their purities. Each component is
/// followed on its own, as a wave that moves one unit further in each pass.
/// </summary>
internal sealed class DeliveryCheck(Problem problem, Network network, Findings findings)
{
    /// <summary>The share of a component's feed that is lost in the rounding of a profile.</summary>
    private const double Rounding = 1e-10;

    private readonly ILookup<string, MaterialStream> leaving = network.Streams.ToLookup(stream => stream.From);

    public void Run()
    {
        SeparatorUnit[] columns = [.. network.Separators.Where(unit => unit.Design is not null)];
        if (columns.Any(column => column.Design!.Profile.Count == 0))
        {
            foreach (Product product in problem.Products.Where(product => product.Purity is not null))
            {
                findings.Add($"the purity of product {product.Name} cannot be shown, as a column has no profile");
            }

            return;
        }

        // Without columns nothing leaks, and a large network need not be gone through again.
        Dictionary<string, Dictionary<string, double>>? arrivals =
            columns.Length > 0 ? problem.Components.ToDictionary(component => component.Name, ArrivalsOf) : null;
        foreach (DeliveredProduct stated in network.Products)
        {
            double Arriving(Component component) =>
                arrivals?[component.Name].GetValueOrDefault(stated.Name)
                ?? stated.Flows.GetValueOrDefault(component.Name);

            CheckProduct(stated, problem.Components.ToDictionary(component => component.Name, Arriving));
        }
    }

    private void CheckProduct(DeliveredProduct stated, Dictionary<string, double> delivered)
    {
        foreach ((string component, double flow) in delivered.Where(_ => stated.Delivered is not null))
        {
            double fed = problem.Feeds.Sum(feed => feed.Flows.GetValueOrDefault(component));
            string what = $"the delivered flow of {component} in product {stated.Name}";
            findings.Equal(what, stated.Delivered!.GetValueOrDefault(component), flow, "kg/s", Rounding * fed);
        }

        Product product = problem.Products.First(product => product.Name == stated.Name);
        double total = delivered.Values.Sum();
        double foreign = delivered.Where(flow => !product.Flows.ContainsKey(flow.Key)).Sum(flow => flow.Value);
        if (product.Purity is double least && foreign > (1 - least) * total * (1 + Findings.ColumnRelative))
        {
            findings.Add(
                $"product {product.Name} has a purity of {Number(1 - (foreign / total), 9)}, and needs {Number(least, 9)}"
            );
        }
    }

    /// <summary>kg/s of one component, by the name of the product that it reaches.</summary>
    private Dictionary<string, double> ArrivalsOf(Component component)
    {
        Dictionary<string, double> waiting = [];
        foreach (Feed feed in problem.Feeds)
        {
            Divide(feed.Name, feed.Flows.GetValueOrDefault(component.Name), waiting);
        }

        for (int pass = 0; pass < network.Separators.Count; pass++)
        {
            foreach (SeparatorUnit unit in network.Separators)
            {
                if (waiting.Remove(unit.Id, out double flow))
                {
                    EndFlows ends = SplitOf(unit, component);
                    Divide($"{unit.Id}.top", flow * ends.Top / (ends.Top + ends.Bottom), waiting);
                    Divide($"{unit.Id}.bottom", flow * ends.Bottom / (ends.Top + ends.Bottom), waiting);
                }
            }
        }

        return waiting;
    }

    private double MassFrom(string source) => leaving[source].Sum(stream => stream.Flows.Values.Sum());

    private void Divide(string source, double flow, Dictionary<string, double> waiting)
    {
        foreach (MaterialStream stream in leaving[source].Where(_ => flow > 0))
        {
            waiting[stream.To] =
                waiting.GetValueOrDefault(stream.To) + (flow * stream.Flows.Values.Sum() / MassFrom(source));
        }
    }

    private EndFlows SplitOf(SeparatorUnit unit, Component component)
    {
        if (unit.Design is not ColumnDesign design)
        {
            return TypedSplit(unit, component.Name);
        }

        if (unit.Flows.GetValueOrDefault(component.Name) > 0)
        {
            double distillate = design.Profile[0].VapourFlow / (design.Reflux + 1);
            return new EndFlows(
                distillate * design.Profile[0].Vapour.GetValueOrDefault(component.Name),
                design.Profile[^1].LiquidFlow * design.Profile[^1].Liquid.GetValueOrDefault(component.Name)
            );
        }

        IEnumerable<Component> keys = problem.Components.Where(one =>
            one.Name == design.LightKey || one.Name == design.HeavyKey
        );
        bool isLight =
            component.BoilingPointAt(design.Pressure) < keys.Average(key => key.BoilingPointAt(design.Pressure));
        return EndFlows.AllAt(top: isLight);
    }

    private EndFlows TypedSplit(SeparatorUnit unit, string component)
    {
        Separator type = UnitDescription.TypeOf(problem, unit);
        bool isListed = type.Top.Contains(component) || type.Bottom.Contains(component);
        return isListed
            ? EndFlows.AllAt(top: type.Top.Contains(component))
            : new EndFlows(MassFrom($"{unit.Id}.top"), MassFrom($"{unit.Id}.bottom"));
    }

    /// <summary>Only their ratio counts.</summary>
    private sealed record EndFlows(double Top, double Bottom)
    {
        public static EndFlows AllAt(bool top) => top ? new(1, 0) : new(0, 1);
    }
}
