using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Turns transfers between pools into few exchangers between real carriers, with the same utility duties and no more
/// area cost. It tries each way of grouping the transfers into blocks, and keeps the one with the fewest exchangers.
/// </summary>
internal sealed class ExchangerRecovery
{
    /// <summary>With free area and this many transfers, further groupings take as long again and seldom win.</summary>
    private const int ManyTransfers = 200;

    /// <summary>The fraction of all heat that rounding can lose, for <see cref="Settlement"/> to make good.</summary>
    private const double MostLostHeat = 1e-5;

    private readonly MatchRules rules;
    private readonly List<Transfer> transfers;
    private readonly Dictionary<HeatCarrier, List<Strand>> strands = [];
    private readonly HeatNoise noise;

    /// <summary>The cost of the pooled transfers' area.</summary>
    private readonly double budget;

    /// <summary><paramref name="members"/> are each pool's real carriers, under the one that stands for it.</summary>
    public ExchangerRecovery(
        MatchRules rules,
        ILookup<HeatCarrier, HeatCarrier> members,
        IReadOnlyList<Transfer> pooled
    )
    {
        this.rules = rules;

        // A pool has no members when all its streams were left out of the flowsheet as noise.
        transfers = [.. pooled.Where(transfer => members.Contains(transfer.Hot) && members.Contains(transfer.Cold))];
        budget = CostOf(transfers);
        noise = new HeatNoise(DutyOf(transfers));
        foreach (IGrouping<HeatCarrier, HeatCarrier> pool in members.Where(pool => pool.Key.Optional))
        {
            HeatProfile available = new([.. pool.Select(member => (member.Range, member.Load))]);
            transfers = OptionalStreams.MoveToSupplyEnd(transfers, pool.Key, available);
        }

        foreach (IGrouping<HeatCarrier, HeatCarrier> pool in members)
        {
            strands[pool.Key] = StrandsOf(pool.Key, pool);
        }
    }

    /// <summary>Pools that differ at most in being a utility are one class.</summary>
    private Grouping UtilitiesWithStreams =>
        new(pool => rules.Essentials(pool.Traits) with { IsUtility = false }, MergesTransfers: true);

    private Grouping ByTerms => new(pool => rules.Essentials(pool.Traits), MergesTransfers: true);

    /// <summary>This works but for noise, since each transfer keeps its temperatures and its total area.</summary>
    private static Grouping EachTransferApart => new(pool => pool, MergesTransfers: false);

    public List<Transfer> Recover()
    {
        List<Transfer>? best = rules.UtilitiesCostAlike ? Lay(UtilitiesWithStreams) : null;
        if (best is not null && rules.AreaIsFree && transfers.Count >= ManyTransfers)
        {
            return best;
        }

        best = Fewer(best, Lay(ByTerms));
        best = Fewer(best, Lay(EachTransferApart));
        return best ?? LayWhatIsFeasible();
    }

    private static List<Transfer>? Fewer(List<Transfer>? best, List<Transfer>? other) =>
        best is null || other?.Count < best.Count ? other : best;

    /// <summary>The stretch of an optional stream that lies within the temperatures in use.</summary>
    private static Strand UsedPartOf(HeatCarrier member, TemperatureRange inUse)
    {
        TemperatureRange range = new(Math.Max(member.Range.Low, inUse.Low), Math.Min(member.Range.High, inUse.High));
        double duty = member.CanShow(range) ? member.Load * range.Width / member.Range.Width : 0;
        return new Strand(member, range, duty);
    }

    /// <summary>The real heat behind a pool's transfers.</summary>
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

        if (!pool.Optional)
        {
            return [.. members.Select(member => new Strand(member, member.Range, member.Load))];
        }

        TemperatureRange inUse = own[0].RangeOn(pool.IsHot);
        foreach (Transfer transfer in own)
        {
            inUse = inUse.Union(transfer.RangeOn(pool.IsHot));
        }

        return [.. members.Select(member => UsedPartOf(member, inUse)).Where(strand => strand.Duty > 0)];
    }

    /// <summary>Null when the blocks cannot be laid out within the budget.</summary>
    private List<Transfer>? Lay(Grouping grouping)
    {
        List<Transfer> laid = [];
        List<Block> priced = [];
        foreach (Block block in BlockSplitter.Split(transfers, strands, grouping).Where(block => block.HasBothSides))
        {
            if (AreaIsPriced(block))
            {
                priced.Add(block);
                continue;
            }

            if (TickOff.Lay(block, rules, noise) is not List<Transfer> exchangers)
            {
                return null;
            }

            laid.AddRange(exchangers);
        }

        if (StageMerger.Merge(priced, rules, budget, noise) is not List<Stage> stages)
        {
            return null;
        }

        laid.AddRange(stages.SelectMany(stage => stage.Transfers));
        List<Transfer> joined = ExchangerJoiner.Join(laid, rules);
        bool isWithinBudget = CostOf(joined) <= budget * (1 + CostNoise.OverBudget);

        // A layout that has lost heat has fewer exchangers, and must not win by that.
        bool hasLostHeat = DutyOf(joined) < DutyOf(transfers) * (1 - MostLostHeat);
        return isWithinBudget && !(hasLostHeat && grouping.MergesTransfers) ? joined : null;
    }

    /// <summary>
    /// The solver's noise can put a small stream's part of a transfer past its approach. Such stages are left out, and
    /// <see cref="Settlement"/> finds their heat a partner.
    /// </summary>
    private List<Transfer> LayWhatIsFeasible()
    {
        List<Block> blocks = BlockSplitter.Split(transfers, strands, EachTransferApart);
        IEnumerable<Stage> stages = blocks.SelectMany(block => VerticalStages.Of(block, rules, noise));
        return ExchangerJoiner.Join(stages.SelectMany(stage => stage.Transfers), rules);
    }

    /// <summary>Any pair of the block tells, except two utilities, which have no terms.</summary>
    private bool AreaIsPriced(Block block)
    {
        HeatTraits hot = block.Hot[0].Carrier.Traits;
        HeatTraits cold = block.Cold[0].Carrier.Traits;
        if (rules.UtilitiesCostAlike)
        {
            cold = cold with { IsUtility = false };
        }

        return rules.Between(hot, cold)?.AreaCost > 0;
    }

    private static double DutyOf(List<Transfer> exchangers) => exchangers.Sum(transfer => transfer.Duty);

    private double CostOf(List<Transfer> exchangers) => exchangers.Sum(transfer => transfer.Cost(rules));
}
