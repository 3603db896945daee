using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Lays out a block whose area is free, where only the number of exchangers matters. As in pinch design, each exchanger
/// should use up one strand; it is placed only if the heat cascade of what remains stays feasible. When the effort is
/// used up, the rest is left to stages.
/// </summary>
internal sealed class TickOff
{
    /// <summary>Above this many strands, the two orders are worth a thread each.</summary>
    private const int ManyStrands = 50;

    /// <summary>The effort of laying out stages, for each pair of strands.</summary>
    private const long EffortOfStages = 200;

    /// <summary>The effort of listing a strand's options, for each other strand.</summary>
    private const int EffortOfOptions = 20;

    /// <summary>Duties that differ by more than this fraction are never taken as equal, whatever the noise.</summary>
    private const double SameDuty = 1e-7;

    /// <summary>An exchanger that would leave less than this fraction of its partner would leave a sliver.</summary>
    private const double LeastRemainder = 1e-6;

    /// <summary>K. No strand is cut nearer to its end, where the cascade's probes could not tell the parts.</summary>
    private const double LeastStretch = 5 * BlockCascade.Beside;

    /// <summary>K. Less than any real waste, so that using up both strands beats everything.</summary>
    private const double WasteOfPerfectFit = -1;

    /// <summary>K. More than any real waste, so that a split is a last resort.</summary>
    private const double WasteOfSplit = 1e6;

    private readonly MatchRules rules;
    private readonly HeatNoise noise;
    private readonly Order order;
    private readonly Effort effort = new();
    private readonly List<Transfer> placed = [];
    private Block rest;

    private TickOff(Block block, MatchRules rules, HeatNoise noise, Order order)
    {
        this.rules = rules;
        this.noise = noise;
        this.order = order;
        rest = new Block([.. block.Hot], [.. block.Cold]);
    }

    /// <summary>Which strands are used up first.</summary>
    private enum Order
    {
        SmallestFirst,

        /// <summary>Those that have the fewest partners by temperature. Splits are then a last resort.</summary>
        HardestFirst,
    }

    /// <summary>The better of the two orders; null when the block has no feasible layout.</summary>
    public static List<Transfer>? Lay(Block block, MatchRules rules, HeatNoise noise)
    {
        List<Transfer>? LaySmallestFirst() => new TickOff(block, rules, noise, Order.SmallestFirst).Lay();

        Task<List<Transfer>?>? beside = block.Count > ManyStrands ? Task.Run(LaySmallestFirst) : null;
        List<Transfer>? hardestFirst = new TickOff(block, rules, noise, Order.HardestFirst).Lay();
        List<Transfer>? smallestFirst = beside is null ? LaySmallestFirst() : beside.GetAwaiter().GetResult();
        return smallestFirst?.Count < hardestFirst?.Count ? smallestFirst : hardestFirst;
    }

    private static IEnumerable<Strand> CutAt(Strand strand, double temperature)
    {
        TemperatureRange range = strand.Range;
        if (temperature <= range.Low + LeastStretch || temperature >= range.High - LeastStretch)
        {
            return [strand];
        }

        double fraction = (temperature - range.Low) / range.Width;
        return [strand.Part(0, fraction), strand.Part(fraction, 1)];
    }

    /// <summary>Whenever it is stuck, what is placed and stages for the rest make a layout. The best is kept.</summary>
    private List<Transfer>? Lay()
    {
        List<Transfer>? best = null;
        while (StageMerger.Merge([rest], rules, budget: 0, noise) is List<Stage> stages)
        {
            best = Fewer(best, placed.Concat(stages.SelectMany(stage => stage.Transfers)));
            effort.Spend(EffortOfStages * rest.Count * rest.Count);
            if (stages.Count <= 1 || effort.IsUsedUp)
            {
                break;
            }

            int placedBefore = placed.Count;
            while (PlaceRound() || CutAtPinches())
            {
                if (!rest.HasBothSides)
                {
                    return Fewer(best, placed);
                }
            }

            if (placed.Count == placedBefore)
            {
                PlaceTightest(stages);
            }
        }

        return best;
    }

    private List<Transfer> Fewer(List<Transfer>? best, IEnumerable<Transfer> layout)
    {
        List<Transfer> joined = ExchangerJoiner.Join(layout, rules);
        return best is null || joined.Count < best.Count ? joined : best;
    }

    /// <summary>Tries to use up each strand in one exchanger. False when none could be.</summary>
    private bool PlaceRound()
    {
        int placedBefore = placed.Count;
        BlockCascade cascade = new(rest, noise, effort);
        foreach (Strand strand in rest.Strands.OrderBy(Turn).ToList())
        {
            if (effort.IsUsedUp || !rest.Side(strand.IsHot).Contains(strand))
            {
                continue;
            }

            IEnumerable<Option> options = OptionsFor(strand).OrderBy(Waste);
            if (options.FirstOrDefault(option => cascade.Allows(option.Hot, option.Cold)) is Option chosen)
            {
                Place(strand, chosen);
                cascade = new BlockCascade(rest, noise, effort);
            }
        }

        return placed.Count > placedBefore;
    }

    /// <summary>The lowest goes first. The coldest hot strands and the hottest cold ones are the hardest.</summary>
    private double Turn(Strand strand)
    {
        if (order == Order.SmallestFirst)
        {
            return strand.Duty;
        }

        return strand.IsHot ? strand.Range.Low : -strand.Range.High;
    }

    /// <summary>K. The closest temperatures leave the most driving force for the others.</summary>
    private double Waste(Option option)
    {
        if (option.Remainder is null)
        {
            return WasteOfPerfectFit;
        }

        double drivingForce = option.Hot.Range.Middle - option.Cold.Range.Middle;
        bool splitsPartner = option.Remainder.Range == option.Partner.Range;
        return order == Order.HardestFirst && splitsPartner ? drivingForce + WasteOfSplit : drivingForce;
    }

    /// <summary>
    /// The ways to give a whole strand to a larger one that leave the latter in one piece: at either end, or on a
    /// branch.
    /// </summary>
    private List<Option> OptionsFor(Strand strand)
    {
        List<Option> options = [];
        void Offer(Strand partner, Strand part, Strand? remainder)
        {
            Strand hot = strand.IsHot ? strand : part;
            Strand cold = strand.IsHot ? part : strand;
            bool showsChange = part.Range.IsPoint == partner.Range.IsPoint;
            if (showsChange && double.IsFinite(Strand.Pair(hot, cold).Cost(rules)))
            {
                options.Add(new Option(hot, cold, partner, remainder));
            }
        }

        foreach (Strand partner in rest.Side(!strand.IsHot))
        {
            double fraction = strand.Duty / partner.Duty;
            if (Math.Abs(strand.Duty - partner.Duty) <= Math.Min(noise.Mismatch, SameDuty * strand.Duty))
            {
                Offer(partner, part: partner, remainder: null);
            }
            else if (fraction < 1 - LeastRemainder)
            {
                Offer(partner, partner.Part(0, fraction), partner.Part(fraction, 1));
                Offer(partner, partner.Part(1 - fraction, 1), partner.Part(0, 1 - fraction));
                Offer(partner, partner with { Duty = strand.Duty }, partner with { Duty = partner.Duty - strand.Duty });
            }
        }

        effort.Spend(EffortOfOptions * rest.Count);
        return options;
    }

    private void Place(Strand strand, Option option)
    {
        placed.Add(Strand.Pair(option.Hot, option.Cold));
        rest.Side(strand.IsHot).Remove(strand);
        List<Strand> partners = rest.Side(!strand.IsHot);
        partners.Remove(option.Partner);
        if (option.Remainder is not null)
        {
            partners.Add(option.Remainder);
        }
    }

    /// <summary>No heat passes a pinch, so the parts of a strand on its two sides are better placed apart.</summary>
    private bool CutAtPinches()
    {
        BlockCascade cascade = new(rest, noise, effort);
        if (effort.IsUsedUp)
        {
            return false;
        }

        int strandsBefore = rest.Count;
        foreach (double pinch in cascade.Pinches())
        {
            List<Strand> hot = [.. rest.Hot.SelectMany(strand => CutAt(strand, pinch))];
            List<Strand> cold = [.. rest.Cold.SelectMany(strand => CutAt(strand, pinch))];
            rest = new Block(hot, cold);
        }

        return rest.Count > strandsBefore;
    }

    /// <summary>
    /// Where no strand can be used up, streams must be split: the stage with the least driving force is built as it is.
    /// </summary>
    private void PlaceTightest(List<Stage> stages)
    {
        Stage tightest = stages.MinBy(stage => stage.MeanDrivingForce)!;
        placed.AddRange(tightest.Transfers);
        int index = stages.IndexOf(tightest);
        rest = new Block([], []);
        ReturnToRest(stages[..index]);
        ReturnToRest(stages[(index + 1)..]);
    }

    private void ReturnToRest(List<Stage> neighbours)
    {
        if (neighbours.Count > 0)
        {
            Block pieces = neighbours[0].MergedWith(neighbours[^1], rules).Pieces;
            rest.Hot.AddRange(pieces.Hot);
            rest.Cold.AddRange(pieces.Cold);
        }
    }

    /// <summary>An exchanger's two sides, the strand that one was taken from, and what is left of that.</summary>
    private sealed record Option(Strand Hot, Strand Cold, Strand Partner, Strand? Remainder);
}
