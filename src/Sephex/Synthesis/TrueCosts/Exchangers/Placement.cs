namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// Chooses at random where an exchanger stands on a stream. Every new split in a layout starts here or in
/// <see cref="PipingMoves.Relink"/>. Each method returns false when the stream has no room.
/// </summary>
internal sealed class Placement(Layout layout, Dice dice)
{
    // Chances in per cent. The first three, and what they leave for a stage of its own, share one roll.
    private const int ChanceOfBefore = 25;
    private const int ChanceOfAfter = 25;
    private const int ChanceOfNewBranch = 35;
    private const int ChanceOfSameBranch = 80;
    private const int ChanceOfEvenWeight = 50;
    private const int ChanceOfSpanningRun = 35;
    private const int ChanceOfLongerRun = 70;

    /// <summary>
    /// A design can rearrange its exchangers one by one until a branch passes several. A retrofit may not move them,
    /// and so has to lay such a branch at once.
    /// </summary>
    private readonly bool spansRuns = layout.Problem is { Old: not null, MaxSplits: not 0 };

    /// <summary>Where no split is allowed a new branch would be a wasted move, so a new stage takes its turn.</summary>
    private readonly Link sideBySide = layout.Problem.MaxSplits == 0 ? Link.Series : Link.Branch;

    public bool AtTargetEnd(int stream, int match) => layout.TryAppend(stream, new Slot(match, Link.Series));

    public bool Anywhere(int stream, int match) => Beside(stream, dice.Below(layout.SlotsOf(stream).Length), match);

    /// <summary>On the same branch as the exchanger at a position, and straight after it.</summary>
    public bool After(int stream, int position, int match) =>
        layout.TryInsert(stream, position + 1, new Slot(match, Link.Follow));

    /// <summary>Before the exchanger at a position, after it, on a branch beside it, or after its stage.</summary>
    public bool Beside(int stream, int position, int match)
    {
        Span<Slot> slots = layout.Edit(stream);
        int roll = dice.Roll();
        if (slots.IsEmpty)
        {
            return AtTargetEnd(stream, match);
        }

        if (spansRuns && dice.Percent(ChanceOfSpanningRun) && !IsInSplit(slots, position))
        {
            return BesideRun(stream, position, match);
        }

        return roll switch
        {
            < ChanceOfBefore => Before(stream, position, match),
            < ChanceOfBefore + ChanceOfAfter => After(stream, position, match),
            < ChanceOfBefore + ChanceOfAfter + ChanceOfNewBranch => StartNext(sideBySide, stream, position, match),
            _ => StartNext(Link.Series, stream, position, match),
        };
    }

    private static bool IsInSplit(Span<Slot> slots, int position)
    {
        int start = position;
        while (start > 0 && slots[start].Link == Link.Follow)
        {
            start--;
        }

        int end = position + 1;
        while (end < slots.Length && slots[end].Link == Link.Follow)
        {
            end++;
        }

        return slots[start].Link == Link.Branch || (end < slots.Length && slots[end].Link == Link.Branch);
    }

    /// <summary>
    /// On a new branch that passes by the exchanger at a position and some of its unsplit neighbours.
    /// </summary>
    private bool BesideRun(int stream, int position, int match)
    {
        Span<Slot> slots = layout.Edit(stream);
        int start = position;
        while (start > 0 && dice.Percent(ChanceOfLongerRun) && !IsInSplit(slots, start - 1))
        {
            start--;
        }

        int end = position + 1;
        while (end < slots.Length && dice.Percent(ChanceOfLongerRun) && !IsInSplit(slots, end))
        {
            end++;
        }

        slots[start] = new Slot(slots[start].Match, Link.Series);
        foreach (ref Slot slot in slots[(start + 1)..end])
        {
            slot.Link = Link.Follow;
        }

        if (end < slots.Length)
        {
            slots[end].Link = Link.Series;
        }

        return layout.TryInsert(stream, end, new Slot(match, Link.Branch, RandomWeight()));
    }

    /// <summary>It takes over the link of the exchanger that was there, which follows it or starts a stage.</summary>
    private bool Before(int stream, int position, int match)
    {
        ref Slot displaced = ref layout.Edit(stream)[position];
        Slot slot = displaced with { Match = match };
        displaced.Link = dice.Percent(ChanceOfSameBranch) ? Link.Follow : Link.Series;
        return layout.TryInsert(stream, position, slot);
    }

    /// <summary>Starts a new branch past the end of this branch, or a new stage past the end of this stage.</summary>
    private bool StartNext(Link link, int stream, int position, int match)
    {
        Span<Slot> slots = layout.SlotsOf(stream);
        int end = position + 1;
        while (end < slots.Length && slots[end].Link > link)
        {
            end++;
        }

        return layout.TryInsert(stream, end, new Slot(match, link, RandomWeight()));
    }

    /// <summary>Even, or from 1/e to e.</summary>
    private double RandomWeight() => dice.Percent(ChanceOfEvenWeight) ? 1 : Math.Exp((2 * dice.Fraction()) - 1);
}
