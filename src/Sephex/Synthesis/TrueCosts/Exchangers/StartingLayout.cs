using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The layout that a search starts from: one exchanger for each pair that the linear answer matches, in the order of
/// their temperatures, and side by side where those mostly overlap, as far as the limit on splits allows. The balances
/// hold; an approach may not, and is for the search to mend.
/// </summary>
internal static class StartingLayout
{
    /// <summary>Every stream has room for at least this many exchangers.</summary>
    private const int LeastRoom = 10;

    /// <summary>And for this many more than the busiest has at the start.</summary>
    public const int RoomToGrow = 4;

    public static Layout From(IReadOnlyList<Transfer> transfers, ExchangeProblem problem)
    {
        Transfer[] pairs = OneForEachPair(transfers, problem);
        List<int>[] pairsOf = PairsOfEachCarrier(pairs, problem);
        int busiest = pairsOf.Take(problem.Streams).Max(own => own.Count);
        Layout layout = new(problem, Math.Max(LeastRoom, busiest + RoomToGrow));
        int[] matches = [.. pairs.Select(pair => Create(pair, layout))];
        for (int stream = 0; stream < problem.Streams; stream++)
        {
            HeatCarrier carrier = problem.Carriers[stream];
            List<int> own = pairsOf[stream];
            Pipe(layout, stream, own.Select(pair => new Stretch(matches[pair], pairs[pair].RangeOn(carrier.IsHot))));

            // What the linear answer lost to rounding must not be carried along as a false balance.
            if (!carrier.Optional && own.Count > 0)
            {
                layout.Loads[stream] = own.Sum(pair => pairs[pair].Duty);
            }
        }

        if (problem.MaxSplits is int allowed)
        {
            KeepLargestBranches(layout, allowed);
        }

        layout.Recalculate();
        return layout;
    }

    /// <summary>The others are put in series, where a small exchanger upsets the temperatures least.</summary>
    private static void KeepLargestBranches(Layout layout, int allowed)
    {
        List<Branch> branches = [];
        for (int stream = 0; stream < layout.Problem.Streams; stream++)
        {
            bool isLatent = layout.Problem.Carriers[stream].Supply == layout.Problem.Carriers[stream].Target;
            Span<Slot> slots = layout.SlotsOf(stream);
            for (int position = 0; position < slots.Length; position++)
            {
                if (slots[position].Link == Link.Branch && !isLatent)
                {
                    branches.Add(new Branch(stream, position, layout.Matches[slots[position].Match].Duty));
                }
            }
        }

        foreach (Branch branch in branches.OrderByDescending(branch => branch.Duty).Skip(allowed))
        {
            layout.Edit(branch.Stream)[branch.Position].Link = Link.Series;
        }
    }

    private static Transfer[] OneForEachPair(IReadOnlyList<Transfer> transfers, ExchangeProblem problem)
    {
        bool IsUseful(Transfer transfer) =>
            problem.Pair(problem.NumberOf(transfer.Hot), problem.NumberOf(transfer.Cold)) is not null;

        IEnumerable<IEnumerable<Transfer>> byPair = transfers
            .Where(IsUseful)
            .GroupBy(transfer => (transfer.Hot, transfer.Cold));
        return [.. byPair.Select(pair => pair.Aggregate(Combine))];
    }

    private static Transfer Combine(Transfer all, Transfer next) =>
        all with
        {
            HotRange = all.HotRange.Union(next.HotRange),
            ColdRange = all.ColdRange.Union(next.ColdRange),
            Duty = all.Duty + next.Duty,
        };

    private static List<int>[] PairsOfEachCarrier(Transfer[] pairs, ExchangeProblem problem)
    {
        List<int>[] pairsOf = [.. problem.Carriers.Select(_ => new List<int>())];
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            pairsOf[problem.NumberOf(pairs[pair].Hot)].Add(pair);
            pairsOf[problem.NumberOf(pairs[pair].Cold)].Add(pair);
        }

        return pairsOf;
    }

    private static int Create(Transfer pair, Layout layout)
    {
        ExchangeProblem problem = layout.Problem;
        if (!layout.TryCreate(problem.NumberOf(pair.Hot), problem.NumberOf(pair.Cold), pair.Duty, out int match))
        {
            throw new InvalidOperationException("The layout has no room for the linear answer's exchangers.");
        }

        return match;
    }

    private static void Pipe(Layout layout, int stream, IEnumerable<Stretch> stretches)
    {
        bool isHot = layout.Problem.Carriers[stream].IsHot;
        IEnumerable<Stretch> fromSupply = isHot
            ? stretches.OrderByDescending(stretch => stretch.Range.Middle)
            : stretches.OrderBy(stretch => stretch.Range.Middle);
        Stretch? before = null;
        foreach (Stretch stretch in fromSupply)
        {
            bool isBeside = before is not null && MostlyOverlap(before.Range, stretch.Range);
            layout.TryAppend(stream, new Slot(stretch.Match, isBeside ? Link.Branch : Link.Series));
            before = stretch;
        }
    }

    private static bool MostlyOverlap(TemperatureRange one, TemperatureRange other) =>
        one.Holds(other.Middle) || other.Holds(one.Middle);

    /// <summary>An exchanger, and the temperatures that it had on one stream in the linear answer.</summary>
    private sealed record Stretch(int Match, TemperatureRange Range);

    /// <summary>A slot that starts an extra branch, and its exchanger's duty in kW.</summary>
    private sealed record Branch(int Stream, int Position, double Duty);
}
