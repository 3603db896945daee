namespace Sephex.Heat;

/// <summary>Joins exchangers on the same pair where one does the work of two and costs no more.</summary>
internal static class ExchangerJoiner
{
    public static List<Transfer> Join(IEnumerable<Transfer> transfers, MatchRules rules)
    {
        List<Transfer> joined = [];
        foreach (
            IGrouping<(HeatCarrier, HeatCarrier), Transfer> pair in transfers.GroupBy(transfer =>
                (transfer.Hot, transfer.Cold)
            )
        )
        {
            List<Transfer> kept = [];
            foreach (Transfer transfer in pair.OrderBy(transfer => transfer.HotRange.Low + transfer.ColdRange.Low))
            {
                Transfer current = transfer;
                for (int index = kept.Count - 1; index >= 0; index--)
                {
                    if (Merge(kept[index], current, rules) is Transfer merged)
                    {
                        current = merged;
                        kept.RemoveAt(index);
                        index = kept.Count;
                    }
                }

                kept.Add(current);
            }

            joined.AddRange(kept);
        }

        return joined;
    }

    private static Transfer? Merge(Transfer first, Transfer second, MatchRules rules)
    {
        // A side is unchanged by the merge when the two are parallel over one range, or in series on one branch.
        bool Fits(TemperatureRange a, TemperatureRange b) =>
            a.Matches(b)
            || (
                a.Touches(b)
                && Math.Abs((first.Duty * b.Width) - (second.Duty * a.Width)) <= 1e-8 * first.Duty * b.Width
            );

        if (!Fits(first.HotRange, second.HotRange) || !Fits(first.ColdRange, second.ColdRange))
        {
            return null;
        }

        Transfer merged = new(
            first.Hot,
            first.HotRange.Union(second.HotRange),
            first.Cold,
            first.ColdRange.Union(second.ColdRange),
            first.Duty + second.Duty
        );
        return merged.Cost(rules) <= (first.Cost(rules) + second.Cost(rules)) * (1 + 1e-8) ? merged : null;
    }
}
