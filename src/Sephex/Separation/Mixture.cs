using System.Numerics;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Separation;

/// <summary>What is left of one feed after sharp splits: a set of its components, in the feed's proportions.</summary>
internal sealed class Mixture
{
    /// <summary><paramref name="feedFlows"/> and the bits of <paramref name="set"/> follow <paramref name="components"/>.</summary>
    public Mixture(Feed feed, IReadOnlyList<Component> components, double[] feedFlows, ulong set)
    {
        (Feed, FeedFlows, Set) = (feed, feedFlows, set);
        for (int component = 0; component < feedFlows.Length; component++)
        {
            Mass += FlowOf(component);
            HeatCapacity += FlowOf(component) * (components[component].SpecificHeat ?? 0);
        }
    }

    public Feed Feed { get; }

    public double[] FeedFlows { get; }

    public ulong Set { get; }

    /// <summary>kg/s when the whole feed goes this way.</summary>
    public double Mass { get; }

    /// <summary>kW/K when the whole feed goes this way.</summary>
    public double HeatCapacity { get; }

    public Cut[] Cuts { get; set; } = [];

    /// <summary>The products that admit every component.</summary>
    public Destination[] Products { get; set; } = [];

    /// <summary>One for each state that this mixture arises in.</summary>
    public List<Divider> Dividers { get; } = [];

    public bool Holds(int component) => (Set >> component & 1) != 0;

    public double FlowOf(int component) => Holds(component) ? FeedFlows[component] : 0;

    /// <summary>The sum of the flows, each times its component's weight.</summary>
    public double Weigh(double[] weights)
    {
        double sum = 0;
        for (ulong rest = Set; rest != 0; rest &= rest - 1)
        {
            int component = BitOperations.TrailingZeroCount(rest);
            sum += weights[component] * FeedFlows[component];
        }

        return sum;
    }
}

/// <summary>A separator applied to a mixture, with the dividers at its outlets.</summary>
internal readonly record struct Cut(Operation Operation, Divider Top, Divider Bottom);

/// <summary>A mixture in one state. Its outlets are the mixture's cuts, then its products.</summary>
internal sealed class Divider(int index, Mixture mixture, Source source)
{
    public int Index => index;

    public Mixture Mixture => mixture;

    public Source Source => source;

    public int Outlets => mixture.Cuts.Length + mixture.Products.Length;

    public Destination DestinationOf(int outlet) =>
        outlet < mixture.Cuts.Length
            ? mixture.Cuts[outlet].Operation.Inlet
            : mixture.Products[outlet - mixture.Cuts.Length];
}

/// <summary>The state in which material leaves a feed or a separator. The temperature is NaN when the problem gives none.</summary>
internal sealed record Source(int Index, double Temperature, HeatTraits Traits);

/// <summary>Where a stream ends: a separator's inlet, or a product.</summary>
/// <param name="Index">Its place among all destinations of the superstructure.</param>
/// <param name="Temperature">The temperature that a stream is brought to, °C; null when it exchanges no heat.</param>
/// <param name="Optional">Whether a stream may stop short of that temperature.</param>
/// <param name="Product">Null for a separator.</param>
internal sealed record Destination(int Index, double? Temperature, bool Optional, Product? Product)
{
    /// <summary>The heat that a stream from <paramref name="source"/> gives or takes on its way here; null when there is none.</summary>
    public HeatCarrier? CarrierFrom(Source source, string name, double heatCapacity, string? description = null) =>
        Temperature is double target && Math.Abs(target - source.Temperature) > 10 * TemperatureRange.Tolerance
            ? new HeatCarrier(
                name,
                SideKind.Stream,
                source.Temperature > target,
                source.Temperature,
                target,
                source.Traits
            )
            {
                Load = heatCapacity * Math.Abs(target - source.Temperature),
                Optional = Optional,
                Description = description ?? name,
            }
            : null;
}
