using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Lays out a block whose area is free, where only the number of exchangers matters. As in pinch design, each exchanger should use
/// up one strand; it is placed only if the heat cascade of what remains stays feasible. The smallest strands go first, or
/// with <c>hardestFirst</c> those that have the fewest partners by temperature, and splits are then a last resort.
/// </summary>
internal sealed class TickOff(Block block, MatchRules rules, double noise, bool hardestFirst)
{
    /// <summary>The cascade is checked this far to each side of a temperature, K, which also covers the jump at a latent heat.</summary>
    private const double Beside = 2 * TemperatureRange.Tolerance;

    /// <summary>Strands looked at in cascade checks, after which the rest is left to stages. It bounds the time on huge plants.</summary>
    private const long Effort = 120_000_000;

    private readonly List<Transfer> placed = [];
    private Block rest = new([.. block.Hot], [.. block.Cold]);
    private double[] probes = [];
    private double[] surplus = [];
    private long work;

    private int Count => rest.Hot.Count + rest.Cold.Count;

    /// <summary>The better of the two orders; null when the block has no feasible layout.</summary>
    public static List<Transfer>? Lay(Block block, MatchRules rules, double noise)
    {
        List<Transfer>? SmallestFirst() => new TickOff(block, rules, noise, hardestFirst: false).Lay();
        Task<List<Transfer>?>? beside = block.Hot.Count + block.Cold.Count > 50 ? Task.Run(SmallestFirst) : null;
        List<Transfer>? first = new TickOff(block, rules, noise, hardestFirst: true).Lay();
        List<Transfer>? second = beside is null ? SmallestFirst() : beside.GetAwaiter().GetResult();
        return second?.Count < first?.Count ? second : first;
    }

    private List<Transfer>? Lay()
    {
        List<Transfer>? best = null;
        while (StageMerger.Merge([rest], rules, 0, noise) is List<Stage> stages)
        {
            List<Transfer> whole = ExchangerJoiner.Join(
                placed.Concat(stages.SelectMany(stage => stage.Transfers)),
                rules
            );
            best = best is null || whole.Count < best.Count ? whole : best;
            work += 200L * Count * Count;
            if (stages.Count <= 1 || work > Effort)
            {
                break;
            }

            int before = placed.Count;
            while (PlaceRound() || CutAtPinches())
            {
                if (rest.Hot.Count == 0 || rest.Cold.Count == 0)
                {
                    whole = ExchangerJoiner.Join(placed, rules);
                    return whole.Count < best.Count ? whole : best;
                }
            }

            if (placed.Count == before)
            {
                PlaceTightest(stages);
            }
        }

        return best;
    }

    private double Urgency(Strand strand) =>
        !hardestFirst ? strand.Duty
        : strand.Carrier.IsHot ? strand.Range.Low
        : -strand.Range.High;

    /// <summary>The closest temperatures leave the most driving force for the others. Using up both strands beats everything.</summary>
    private double Waste(Option option) =>
        option.Remainder is null
            ? -1
            : option.Hot.Range.Middle
                - option.Cold.Range.Middle
                + (hardestFirst && option.Remainder.Range == option.Partner.Range ? 1e6 : 0);

    /// <summary>Tries to use up each strand in one exchanger.</summary>
    private bool PlaceRound()
    {
        int before = placed.Count;
        Cascade();
        foreach (Strand strand in rest.Hot.Concat(rest.Cold).OrderBy(Urgency).ToList())
        {
            bool hot = strand.Carrier.IsHot;
            if (work > Effort || !rest.Side(hot).Contains(strand))
            {
                continue;
            }

            if (Options(strand).OrderBy(Waste).FirstOrDefault(LeavesFeasible) is Option chosen)
            {
                placed.Add(Strand.Pair(chosen.Hot, chosen.Cold));
                rest.Side(hot).Remove(strand);
                rest.Side(!hot).Remove(chosen.Partner);
                rest.Side(!hot).AddRange(chosen.Remainder is null ? [] : [chosen.Remainder]);
                Cascade();
            }
        }

        return placed.Count > before;
    }

    /// <summary>The ways to give a whole strand to a larger one that leave the latter in one piece: at either end, or on a branch.</summary>
    private List<Option> Options(Strand strand)
    {
        List<Option> options = [];
        foreach (Strand partner in rest.Side(!strand.Carrier.IsHot))
        {
            void Offer(Strand part, Strand? remainder)
            {
                (Strand hot, Strand cold) = strand.Carrier.IsHot ? (strand, part) : (part, strand);
                if (part.Range.IsPoint == partner.Range.IsPoint && double.IsFinite(Strand.Pair(hot, cold).Cost(rules)))
                {
                    options.Add(new Option(hot, cold, partner, remainder));
                }
            }

            double fraction = strand.Duty / partner.Duty;
            if (Math.Abs(strand.Duty - partner.Duty) <= Math.Min(10 * noise, 1e-7 * strand.Duty))
            {
                Offer(partner, null);
            }
            else if (fraction < 1 - 1e-6)
            {
                Offer(partner.Part(0, fraction), partner.Part(fraction, 1));
                Offer(partner.Part(1 - fraction, 1), partner.Part(0, 1 - fraction));
                Offer(partner with { Duty = strand.Duty }, partner with { Duty = partner.Duty - strand.Duty });
            }
        }

        work += 20 * Count;
        return options;
    }

    private bool LeavesFeasible(Option option)
    {
        bool Holds(double temperature, double available) =>
            available - option.Hot.HeatAbove(temperature) + option.Cold.HeatAbove(temperature)
            >= Math.Min(0, available) - (noise / 100);

        for (
            int probe = TemperatureGrid.IndexIn(probes, option.Cold.Range.Low);
            probe < probes.Length && probes[probe] <= option.Hot.Range.High + Beside;
            probe++, work++
        )
        {
            if (!Holds(probes[probe], surplus[probe]))
            {
                return false;
            }
        }

        work += 4 * Count;
        double[] ends =
        [
            option.Hot.Range.Low - Beside,
            option.Hot.Range.High + Beside,
            option.Cold.Range.Low - Beside,
            option.Cold.Range.High + Beside,
        ];
        return ends.All(end => Holds(end, SurplusAbove(end)));
    }

    /// <summary>No heat passes a pinch, so the parts of a strand on its two sides are better placed apart.</summary>
    private bool CutAtPinches()
    {
        int before = Count;
        Cascade();
        for (int probe = 0; probe < probes.Length && work <= Effort; probe += 2)
        {
            double mark = probes[probe] + Beside;
            if (Math.Min(surplus[probe], surplus[probe + 1]) <= 1e4 * noise)
            {
                IEnumerable<Strand> Cut(Strand strand)
                {
                    double fraction = (mark - strand.Range.Low) / strand.Range.Width;
                    return mark > strand.Range.Low + (5 * Beside) && mark < strand.Range.High - (5 * Beside)
                        ? [strand.Part(0, fraction), strand.Part(fraction, 1)]
                        : [strand];
                }

                rest = new Block([.. rest.Hot.SelectMany(Cut)], [.. rest.Cold.SelectMany(Cut)]);
            }
        }

        return Count > before;
    }

    /// <summary>Where no strand can be used up, streams must be split: the stage with the least driving force is built as it is.</summary>
    private void PlaceTightest(List<Stage> stages)
    {
        Stage tightest = stages.MinBy(stage =>
            stage.Transfers.Sum(transfer => transfer.Duty * (transfer.HotRange.Middle - transfer.ColdRange.Middle))
            / stage.Duty
        )!;
        placed.AddRange(tightest.Transfers);
        int index = stages.IndexOf(tightest);
        List<Stage>[] sides = [stages[..index], stages[(index + 1)..]];
        Block[] others =
        [
            .. sides.Where(side => side.Count > 0).Select(side => side[0].MergedWith(side[^1], rules).Pieces),
        ];
        rest = new Block([.. others.SelectMany(other => other.Hot)], [.. others.SelectMany(other => other.Cold)]);
    }

    private void Cascade()
    {
        double[] marks = TemperatureGrid.Distinct(
            rest.Hot.Concat(rest.Cold).SelectMany(strand => new[] { strand.Range.Low, strand.Range.High })
        );
        probes = [.. marks.SelectMany(mark => new[] { mark - Beside, mark + Beside })];
        surplus = [.. probes.Select(SurplusAbove)];
        work += (long)probes.Length * Count;
    }

    private double SurplusAbove(double temperature)
    {
        double sum = 0;
        foreach (Strand strand in rest.Hot)
        {
            sum += strand.HeatAbove(temperature);
        }

        foreach (Strand strand in rest.Cold)
        {
            sum -= strand.HeatAbove(temperature);
        }

        return sum;
    }

    private sealed record Option(Strand Hot, Strand Cold, Strand Partner, Strand? Remainder);
}
