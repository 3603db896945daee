using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>Heat that belongs to one block: first as the block draws it from a pool, then as a real strand.</summary>
internal sealed record Draw(int Block, Strand Heat);

/// <summary>
/// A way to gather transfers in blocks. Pools of one class share their strands. With
/// <paramref name="MergesTransfers"/> all transfers between two classes make one block, and else each makes its own.
/// </summary>
internal sealed record Grouping(Func<HeatCarrier, object> ClassOf, bool MergesTransfers);

/// <summary>
/// Shares out the real strands of each class of pools among the blocks that draw on that class, temperature by
/// temperature.
/// </summary>
internal static class BlockSplitter
{
    /// <summary><paramref name="strands"/> are those of each pool, under the carrier that stands for it.</summary>
    public static List<Block> Split(
        List<Transfer> transfers,
        Dictionary<HeatCarrier, List<Strand>> strands,
        Grouping grouping
    )
    {
        List<Block> blocks = [];
        List<Draw> draws = [];
        foreach (IEnumerable<Transfer> group in Gather(transfers, grouping))
        {
            foreach (Transfer transfer in group)
            {
                draws.Add(new Draw(blocks.Count, new Strand(transfer.Hot, transfer.HotRange, transfer.Duty)));
                draws.Add(new Draw(blocks.Count, new Strand(transfer.Cold, transfer.ColdRange, transfer.Duty)));
            }

            blocks.Add(new Block([], []));
        }

        Supply SupplyOf(Draw draw) => new(draw.Heat.IsHot, draw.Heat.IsLatent, grouping.ClassOf(draw.Heat.Carrier));
        foreach (IGrouping<Supply, Draw> drawn in draws.GroupBy(SupplyOf))
        {
            IEnumerable<HeatCarrier> pools = drawn.Select(draw => draw.Heat.Carrier).Distinct();
            Strand[] available = [.. pools.SelectMany(pool => strands[pool])];
            foreach (Draw share in Share(available, [.. drawn]))
            {
                blocks[share.Block].Side(share.Heat.IsHot).Add(share.Heat);
            }
        }

        return blocks;
    }

    /// <summary>Scales demands to the total supply, from which they differ by solver noise.</summary>
    public static double[] Fit(double[] demands, double[] supplies)
    {
        double wanted = demands.Sum();
        double factor = wanted > 0 ? supplies.Sum() / wanted : 0;
        return [.. demands.Select(demand => demand * factor)];
    }

    private static IEnumerable<IEnumerable<Transfer>> Gather(List<Transfer> transfers, Grouping grouping)
    {
        if (!grouping.MergesTransfers)
        {
            return transfers.Select(transfer => new[] { transfer });
        }

        return transfers.GroupBy(transfer => new ClassPair(
            grouping.ClassOf(transfer.Hot),
            grouping.ClassOf(transfer.Cold)
        ));
    }

    private static List<Draw> Share(Strand[] available, Draw[] drawn)
    {
        int firstBlock = drawn[0].Block;
        if (drawn.All(draw => draw.Block == firstBlock))
        {
            return [.. available.Select(strand => new Draw(firstBlock, strand))];
        }

        return drawn[0].Heat.IsLatent ? ShareLatent(available, drawn) : SensibleSharing.Share(available, drawn);
    }

    private static List<Draw> ShareLatent(Strand[] available, Draw[] drawn)
    {
        List<Draw> shares = [];
        foreach (double temperature in TemperatureGrid.Distinct(drawn.Select(draw => draw.Heat.Range.Low)))
        {
            bool IsHere(Strand strand) => Math.Abs(strand.Range.Low - temperature) <= TemperatureRange.Tolerance;

            Strand[] sources = [.. available.Where(IsHere).OrderByDescending(strand => strand.Duty)];
            IGrouping<int, Draw>[] blocks = [.. drawn.Where(draw => IsHere(draw.Heat)).GroupBy(draw => draw.Block)];
            double[] supplies = [.. sources.Select(strand => strand.Duty)];
            double[] demands = [.. blocks.Select(block => block.Sum(draw => draw.Heat.Duty))];
            foreach (Allotment part in Allotment.Match(supplies, Fit(demands, supplies)))
            {
                shares.Add(new Draw(blocks[part.Demand].Key, sources[part.Supply] with { Duty = part.Amount }));
            }
        }

        return shares;
    }

    private sealed record ClassPair(object Hot, object Cold);

    /// <summary>Draws with the same supply compete for the same strands.</summary>
    private sealed record Supply(bool IsHot, bool IsLatent, object Class);
}
