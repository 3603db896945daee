namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The moves of a retrofit that give an old exchanger another job. Each returns false when it found nothing to change;
/// the layout must then be undone.
/// </summary>
internal sealed class RepipingMoves(Layout layout, Dice dice, HeatShift shift)
{
    // Chances in per cent.
    private const int ChanceOfSettling = 20;
    private const int ChanceOfShiftFirst = 60;

    private readonly OldPlant plant = layout.Problem.Old!;

    public bool Try()
    {
        if (dice.Percent(ChanceOfSettling))
        {
            return Settle();
        }

        // A shift may both build an exchanger and leave an old one with nothing to do.
        return (!dice.Percent(ChanceOfShiftFirst) || shift.Try(mostNew: 1, mayRemove: true)) && Reuse();
    }

    /// <summary>Calls a moved exchanger unmoved. The layout refuses that unless it is back where it was.</summary>
    private bool Settle()
    {
        if (!TryChoose(match => match.IsMoved, out int index))
        {
            return false;
        }

        Match moved = layout.Matches[index];
        layout.SetMoved(index, false);
        return moved.Hot == plant.Of(moved).Hot && moved.Cold == plant.Of(moved).Cold;
    }

    /// <summary>Puts an idle old exchanger in the place of a new one.</summary>
    private bool Reuse()
    {
        if (!TryChoose(match => match.IsInUse && !match.IsOld, out int job))
        {
            return false;
        }

        if (!TryChoose(match => match.IsOld && !match.IsInUse && plant.Of(match).MoveCost is not null, out int idle))
        {
            return false;
        }

        layout.Replace(job, byOld: idle);
        return true;
    }

    /// <summary>The first that fits among the exchangers of the streams, from a random one on.</summary>
    private bool TryChoose(Func<Match, bool> fits, out int index)
    {
        int streams = layout.Problem.Streams;
        int first = dice.Below(streams);
        for (int tried = 0; tried < streams; tried++)
        {
            Span<Slot> slots = layout.SlotsOf((first + tried) % streams);
            int start = dice.Below(slots.Length);
            for (int position = 0; position < slots.Length; position++)
            {
                index = slots[(start + position) % slots.Length].Match;
                if (fits(layout.Matches[index]))
                {
                    return true;
                }
            }
        }

        index = default;
        return false;
    }
}
