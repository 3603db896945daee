using Sephex.Networks;

namespace Sephex.Reports.Drawings;

/// <summary>Looks up the exchangers on each stream, latent heat and utility of a network.</summary>
internal sealed class SideExchangers
{
    private readonly Dictionary<Side, List<Exchanger>> exchangers = [];

    public SideExchangers(Network network)
    {
        foreach (Exchanger exchanger in network.Exchangers)
        {
            Add(exchanger.Hot, exchanger);
            Add(exchanger.Cold, exchanger);
        }
    }

    /// <summary>In the network's order.</summary>
    public IReadOnlyList<Exchanger> On(SideKind kind, string name) =>
        exchangers.GetValueOrDefault(new Side(kind, name)) ?? [];

    private void Add(ExchangerSide end, Exchanger exchanger)
    {
        Side side = new(end.Kind, end.Name);
        exchangers.TryAdd(side, []);
        exchangers[side].Add(exchanger);
    }

    private sealed record Side(SideKind Kind, string Name);
}
