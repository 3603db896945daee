using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>Reads a layout as the transfers of a design, and each stream's way through them.</summary>
internal sealed class LayoutReader
{
    private readonly Layout layout;
    private readonly IReadOnlyList<HeatCarrier> carriers;
    private readonly OrderedDictionary<int, Transfer> transferOf = [];

    /// <summary><paramref name="carriers"/> stand for those of the layout's problem, in the same order.</summary>
    public LayoutReader(Layout layout, IReadOnlyList<HeatCarrier> carriers)
    {
        this.layout = layout;
        this.carriers = carriers;
        foreach (int index in layout.MatchesInUse())
        {
            transferOf[index] = TransferOf(layout.Matches[index]);
        }
    }

    public List<Transfer> Transfers() => [.. transferOf.Values];

    /// <summary>That of an exchanger in use, by its number in the layout.</summary>
    public Transfer this[int match] => transferOf[match];

    /// <summary>A latent heat has no way to follow.</summary>
    public List<Route> Routes()
    {
        List<Route> routes = [];
        for (int stream = 0; stream < layout.Problem.Streams; stream++)
        {
            if (!carriers[stream].Range.IsPoint && !layout.SlotsOf(stream).IsEmpty)
            {
                routes.Add(new Route(carriers[stream], StagesOf(stream).ConvertAll(WithFractions)));
            }
        }

        return routes;
    }

    private static TemperatureRange Shifted(HeatCarrier side, double low, double high) =>
        new(side.Traits.Shift(low, side.IsHot), side.Traits.Shift(high, side.IsHot));

    private static List<RouteBranch> WithFractions(List<WeightedBranch> stage)
    {
        double whole = stage.Sum(branch => branch.Flow);
        return stage.ConvertAll(branch => new RouteBranch(branch.Flow / whole, branch.Transfers));
    }

    private Transfer TransferOf(Match match)
    {
        HeatCarrier hot = carriers[match.Hot];
        HeatCarrier cold = carriers[match.Cold];
        TemperatureRange hotRange = Shifted(hot, match.HotOut, match.HotIn);
        TemperatureRange coldRange = Shifted(cold, match.ColdIn, match.ColdOut);
        return new Transfer(hot, hotRange, cold, coldRange, match.Duty);
    }

    private List<List<WeightedBranch>> StagesOf(int stream)
    {
        List<List<WeightedBranch>> stages = [];
        foreach (Slot slot in layout.SlotsOf(stream))
        {
            if (slot.Link == Link.Series)
            {
                stages.Add([]);
            }

            List<WeightedBranch> stage = stages[^1];
            if (slot.Link != Link.Follow)
            {
                stage.Add(new WeightedBranch(slot.Weight, []));
            }

            stage[^1].Transfers.Add(transferOf[slot.Match]);
        }

        return stages;
    }

    private sealed record WeightedBranch(double Weight, List<Transfer> Transfers)
    {
        /// <summary>In proportion to the other branches of its stage.</summary>
        public double Flow => Weight * Transfers.Sum(transfer => transfer.Duty);
    }
}
