using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Turns transfers between pools into few exchangers between real carriers, with the same utility duties and no more area cost.
/// It tries each way of grouping the transfers into blocks, and keeps the one with the fewest exchangers.
/// </summary>
internal sealed class ExchangerRecovery
{
    private readonly MatchRules rules;
    private readonly List<Transfer> transfers;
    private readonly Dictionary<HeatCarrier, List<Strand>> strands = [];
    private readonly double budget;
    private readonly double noise;

    /// <summary><paramref name="members"/> are the real carriers of each pool, under the carrier that stands for it.</summary>
    public ExchangerRecovery(
        MatchRules rules,
        ILookup<HeatCarrier, HeatCarrier> members,
        IReadOnlyList<Transfer> pooled
    )
    {
        this.rules = rules;
        transfers = [.. pooled.Where(transfer => members.Contains(transfer.Hot) && members.Contains(transfer.Cold))];
        budget = transfers.Sum(transfer => transfer.Cost(rules));
        noise = 1e-10 * transfers.Sum(transfer => transfer.Duty);
        foreach (IGrouping<HeatCarrier, HeatCarrier> pool in members.Where(pool => pool.Key.Optional))
        {
            transfers = OptionalStreams.MoveToSupplyEnd(
                transfers,
                pool.Key,
                new HeatProfile([.. pool.Select(member => (member.Range, member.Load))])
            );
        }

        foreach (IGrouping<HeatCarrier, HeatCarrier> pool in members)
        {
            strands[pool.Key] = StrandsOf(pool.Key, pool);
        }
    }

    public List<Transfer> Recover()
    {
        // Cutting each transfer by itself always works, since its temperatures and its total area stay as they are.
        List<Transfer>? Apart() => Lay(pool => pool, mergeTransfers: false);
        List<Transfer>? ByClass() => Lay(pool => rules.Essentials(pool.Traits), mergeTransfers: true);
        List<Transfer>? best = rules.UtilitiesCostAlike
            ? Lay(pool => rules.Essentials(pool.Traits) with { IsUtility = false }, mergeTransfers: true)
            : null;

        // With free area and many transfers, the other ways take as long again and seldom win.
        if (best is null || !rules.AreaIsFree || transfers.Count < 200)
        {
            best = Fewer(Fewer(best, ByClass()), Apart());
        }

        return best ?? throw new InvalidOperationException("The pooled heat could not be laid out as exchangers.");
    }

    private static List<Transfer>? Fewer(List<Transfer>? best, List<Transfer>? other) =>
        best is null || other?.Count < best.Count ? other : best;

    /// <summary>Null when the blocks cannot be laid out within the budget.</summary>
    private List<Transfer>? Lay(Func<HeatCarrier, object> classOf, bool mergeTransfers)
    {
        List<Block> blocks = BlockSplitter.Split(transfers, strands, classOf, mergeTransfers);
        List<Transfer> laid = [];
        List<Block> priced = [];
        foreach (Block block in blocks.Where(block => block.Hot.Count > 0 && block.Cold.Count > 0))
        {
            HeatTraits cold = block.Cold[0].Carrier.Traits;
            if (
                rules
                    .Between(
                        block.Hot[0].Carrier.Traits,
                        rules.UtilitiesCostAlike ? cold with { IsUtility = false } : cold
                    )
                    ?.AreaCost > 0
            )
            {
                priced.Add(block);
            }
            else if (TickOff.Lay(block, rules, noise) is List<Transfer> free)
            {
                laid.AddRange(free);
            }
            else
            {
                return null;
            }
        }

        if (StageMerger.Merge(priced, rules, budget, noise) is not List<Stage> stages)
        {
            return null;
        }

        laid = ExchangerJoiner.Join(laid.Concat(stages.SelectMany(stage => stage.Transfers)), rules);
        return laid.Sum(transfer => transfer.Cost(rules)) <= budget * (1 + 1e-7) ? laid : null;
    }

    private List<Strand> StrandsOf(HeatCarrier pool, IEnumerable<HeatCarrier> members)
    {
        Transfer[] own = [.. transfers.Where(transfer => transfer.CarrierOn(pool.IsHot) == pool)];
        if (own.Length == 0)
        {
            return [];
        }

        if (pool.Utility is not null)
        {
            return [new Strand(pool, pool.Range, own.Sum(transfer => transfer.Duty))];
        }

        TemperatureRange reach = own.Select(transfer => transfer.RangeOn(pool.IsHot))
            .Aggregate((all, range) => all.Union(range));
        Strand Used(HeatCarrier member)
        {
            TemperatureRange range = new(
                Math.Max(member.Range.Low, reach.Low),
                Math.Min(member.Range.High, reach.High)
            );
            return pool.Optional
                ? new(member, range, range.IsPoint ? 0 : member.Load * range.Width / member.Range.Width)
                : new(member, member.Range, member.Load);
        }

        return [.. members.Select(Used).Where(strand => strand.Duty > 0)];
    }
}
