using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>
/// A carrier's place on the grid. Its composite streams are all pairs of nodes from <c>Low</c> to <c>High</c>.
/// </summary>
internal sealed record GridCarrier(HeatCarrier Carrier, int Low, int High)
{
    public NodeRange Nodes => new(Low, High);
}

/// <summary>
/// A stretch of the grid by its end nodes, which are equal for a latent heat. They are short numbers because a model
/// holds millions.
/// </summary>
internal readonly record struct NodeRange(short Low, short High)
{
    public NodeRange(int low, int high)
        : this((short)low, (short)high) { }

    public bool IsPoint => Low == High;

    /// <summary>The heat balances that it draws on: one for each interval, or that of the latent heat.</summary>
    public int Balances => Math.Max(1, High - Low);
}

/// <summary>A feasible match of two composite streams. The cost of its area is per kW.</summary>
internal readonly record struct Match(
    GridCarrier Hot,
    NodeRange HotNodes,
    GridCarrier Cold,
    NodeRange ColdNodes,
    double AreaCost
);
