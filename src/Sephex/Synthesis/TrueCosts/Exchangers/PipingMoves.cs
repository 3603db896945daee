namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The moves that keep every duty, and change how one random stream is piped. Each returns false when it found nothing
/// to change; the layout must then be undone.
/// </summary>
internal sealed class PipingMoves(Layout layout, Dice dice, Placement placement)
{
    // Beyond these weights a branch has next to no flow, or next to all of it.
    private const double LeastWeight = 1e-4;
    private const double GreatestWeight = 1e4;

    private const int KindsOfLink = 3;
    private const int EvenChance = 50;

    private readonly ExchangeProblem problem = layout.Problem;

    /// <summary>Gives one branch of a split more or less flow, by a factor of up to 2.</summary>
    public bool Resplit(int halvings)
    {
        int stream = RandomStream();
        Span<Slot> slots = layout.SlotsOf(stream);
        int position = dice.Below(slots.Length);
        if (slots.Length < 2 || !StartsBranchOfSplit(slots, position))
        {
            return false;
        }

        double factor = 1 + dice.Step(halvings);
        ref Slot slot = ref layout.Edit(stream)[position];
        slot.Weight *= dice.Percent(EvenChance) ? factor : 1 / factor;
        return slot.Weight is > LeastWeight and < GreatestWeight;
    }

    /// <summary>Takes one exchanger off a stream, and puts it back elsewhere.</summary>
    public bool Reorder()
    {
        int stream = RandomStream();
        Span<Slot> slots = layout.SlotsOf(stream);
        if (slots.Length < 2)
        {
            return false;
        }

        int position = dice.Below(slots.Length);
        int match = slots[position].Match;
        if (layout.Matches[match].IsOld)
        {
            if (!layout.Matches[match].IsInUse || problem.Old!.Of(layout.Matches[match]).MoveCost is null)
            {
                return false;
            }

            layout.SetMoved(match, true);
        }

        layout.RemoveAt(stream, position);
        return placement.Anywhere(stream, match);
    }

    /// <summary>Gives an exchanger, other than a stream's first, one of the two links that it does not have.</summary>
    public bool Relink()
    {
        int stream = RandomStream();
        int length = layout.SlotsOf(stream).Length;
        if (length < 2)
        {
            return false;
        }

        int position = 1 + dice.Below(length - 1);
        int turns = 1 + dice.Below(KindsOfLink - 1);
        ref Slot slot = ref layout.Edit(stream)[position];
        slot.Link = (Link)(((int)slot.Link + turns) % KindsOfLink);
        return true;
    }

    /// <summary>Puts a heater or cooler on another utility.</summary>
    public bool ChangeUtility()
    {
        int stream = RandomStream();
        int[] utilities = problem.Utilities[stream];
        Span<Slot> slots = layout.SlotsOf(stream);
        if (utilities.Length < 2 || slots.IsEmpty)
        {
            return false;
        }

        int match = slots[dice.Below(slots.Length)].Match;
        int utility = utilities[dice.Below(utilities.Length)];
        if (!problem.IsHeaterOrCooler(layout.Matches[match]) || layout.Matches[match].IsOld)
        {
            return false;
        }

        bool isHot = problem.Carriers[stream].IsHot;
        layout.SetSides(match, hot: isHot ? stream : utility, cold: isHot ? utility : stream);
        return true;
    }

    private static bool StartsBranchOfSplit(Span<Slot> slots, int position)
    {
        Link link = slots[position].Link;
        bool stageGoesOn = position + 1 < slots.Length && slots[position + 1].Link != Link.Series;
        return link == Link.Branch || (link == Link.Series && stageGoesOn);
    }

    private int RandomStream() => dice.Below(problem.Streams);
}
