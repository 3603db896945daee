namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>What exists before a retrofit, and the rules for piping it otherwise.</summary>
/// <param name="Units">In the order of their numbers.</param>
/// <param name="SplitCost">Per period, for each new branch.</param>
internal sealed record OldPlant(OldUnit[] Units, double SplitCost)
{
    public bool MayMove { get; } = Units.Any(unit => unit.MoveCost is not null);

    public OldUnit Of(in Match match) => Units[match.OldNumber - 1];

    /// <summary>The branches beyond those that take exchangers apart which stay where they are.</summary>
    public static int NewSplitsOn(ReadOnlySpan<Slot> slots, Match[] matches)
    {
        int splits = 0;
        int position = 0;
        while (position < slots.Length)
        {
            int working = 0;
            int old = 0;
            do
            {
                bool works = false;
                bool hasOld = false;
                do
                {
                    ref readonly Match match = ref matches[slots[position].Match];
                    works |= match.IsInUse;
                    hasOld |= match.IsInUse && !match.IsChange;
                    position++;
                } while (position < slots.Length && slots[position].Link == Link.Follow);

                working += works ? 1 : 0;
                old += hasOld ? 1 : 0;
            } while (position < slots.Length && slots[position].Link == Link.Branch);

            splits += Math.Max(0, working - Math.Max(1, old));
        }

        return splits;
    }

    /// <summary>Whether those that are not moved still stand before, after and beside each other as they did.</summary>
    public bool KeepsOrder(ReadOnlySpan<Slot> slots, Match[] matches, bool isHot)
    {
        Span<Seat> then = stackalloc Seat[slots.Length];
        Span<Seat> now = stackalloc Seat[slots.Length];
        int staying = 0;
        Seat seat = default;
        foreach (Slot slot in slots)
        {
            int stage = seat.Stage + (slot.Link == Link.Series ? 1 : 0);
            seat = new Seat(stage, seat.Branch + (slot.Link == Link.Follow ? 0 : 1), seat.Turn + 1);
            ref readonly Match match = ref matches[slot.Match];
            if (!match.IsOld || match.IsMoved)
            {
                continue;
            }

            Seat home = isHot ? Of(match).OnHot : Of(match).OnCold;
            for (int earlier = 0; earlier < staying; earlier++)
            {
                bool wasBeside = then[earlier].IsBeside(home);
                if (wasBeside != now[earlier].IsBeside(seat) || (!wasBeside && then[earlier].Turn > home.Turn))
                {
                    return false;
                }
            }

            then[staying] = home;
            now[staying] = seat;
            staying++;
        }

        return true;
    }
}
