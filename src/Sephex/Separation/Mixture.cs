using Sephex.Problems;

namespace Sephex.Separation;

/// <summary>
/// What is left of one feed after splits: a set of its components, in the feed's proportions unless a column has taken
/// them near an azeotrope.
/// </summary>
internal sealed class Mixture
{
    /// <summary>
    /// <paramref name="feedFlows"/> and the bits of <paramref name="set"/> follow <paramref name="components"/>.
    /// </summary>
    public Mixture(Feed feed, IReadOnlyList<Component> components, double[] feedFlows, ulong set)
    {
        Feed = feed;
        FeedFlows = feedFlows;
        Set = set;
        for (int component = 0; component < feedFlows.Length; component++)
        {
            Mass += FlowOf(component);
            HeatCapacity += FlowOf(component) * (components[component].SpecificHeat ?? 0);
        }
    }

    public Feed Feed { get; }

    /// <summary>
    /// kg/s of every component in the feed, or in that column's end, whether this mixture holds it or not.
    /// </summary>
    public double[] FeedFlows { get; }

    /// <summary>See <see cref="ComponentSet"/>.</summary>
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

    public bool Holds(int component) => ComponentSet.Holds(Set, component);

    public double FlowOf(int component) => Holds(component) ? FeedFlows[component] : 0;

    /// <summary>The sum of the flows, each times its component's weight.</summary>
    public double Weigh(double[] weights)
    {
        double sum = 0;
        for (ulong rest = Set; rest != ComponentSet.Empty; rest = ComponentSet.WithoutFirst(rest))
        {
            int component = ComponentSet.First(rest);
            sum += weights[component] * FeedFlows[component];
        }

        return sum;
    }
}

/// <summary>A separator applied to a mixture, with the dividers at its outlets.</summary>
internal readonly record struct Cut(Operation Operation, Divider Top, Divider Bottom);
