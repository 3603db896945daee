using Sephex.Numerics;

namespace Sephex.Heat;

/// <summary>Joins exchangers on the same pair where one does the work of two and costs no more.</summary>
internal static class ExchangerJoiner
{
    public static List<Transfer> Join(IEnumerable<Transfer> transfers, MatchRules rules)
    {
        List<Transfer> joined = [];
        foreach (IEnumerable<Transfer> onOnePair in transfers.GroupBy(transfer => (transfer.Hot, transfer.Cold)))
        {
            List<Transfer> kept = [];
            foreach (Transfer transfer in onOnePair.OrderBy(transfer => transfer.HotRange.Low + transfer.ColdRange.Low))
            {
                Absorb(kept, transfer, rules);
            }

            joined.AddRange(kept);
        }

        return joined;
    }

    /// <summary>
    /// Adds a transfer, merged with all that it can be. After a merge it may fit one that it did not before.
    /// </summary>
    private static void Absorb(List<Transfer> kept, Transfer transfer, MatchRules rules)
    {
        int index = kept.Count - 1;
        while (index >= 0)
        {
            if (Merge(kept[index], transfer, rules) is Transfer merged)
            {
                transfer = merged;
                kept.RemoveAt(index);
                index = kept.Count;
            }

            index--;
        }

        kept.Add(transfer);
    }

    private static Transfer? Merge(Transfer first, Transfer second, MatchRules rules)
    {
        if (!SideFits(first, second, hot: true) || !SideFits(first, second, hot: false))
        {
            return null;
        }

        Transfer merged = first with
        {
            HotRange = first.HotRange.Union(second.HotRange),
            ColdRange = first.ColdRange.Union(second.ColdRange),
            Duty = first.Duty + second.Duty,
        };
        double apart = first.Cost(rules) + second.Cost(rules);
        return merged.Cost(rules) <= apart * (1 + Noise.OfSolver) ? merged : null;
    }

    /// <summary>
    /// A side is unchanged by the merge when the two are parallel over one range, or in series on one branch.
    /// </summary>
    private static bool SideFits(Transfer first, Transfer second, bool hot)
    {
        TemperatureRange one = first.RangeOn(hot);
        TemperatureRange other = second.RangeOn(hot);
        if (one.Matches(other))
        {
            return true;
        }

        // One branch has one heat capacity flow, which is the duty over the width.
        double mismatch = Math.Abs((first.Duty * other.Width) - (second.Duty * one.Width));
        return one.Touches(other) && mismatch <= Noise.OfSolver * first.Duty * other.Width;
    }
}
