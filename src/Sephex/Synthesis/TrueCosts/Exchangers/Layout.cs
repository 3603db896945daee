using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// An exchanger network that can be changed, costed and changed back quickly: edit it, <see cref="Evaluate"/> it, and
/// then <see cref="Keep"/> or <see cref="Undo"/>. A change touches a few streams; only their temperatures, and the
/// exchangers whose temperatures moved, are worked out again. Every stream's duties always add up to its load, and
/// the limit on splits always holds; an approach or cap that is broken costs a penalty.
/// </summary>
internal sealed class Layout
{
    /// <summary>K. An approach that is short by this much doubles the penalty, which leads the search back.</summary>
    private const double ShortfallThatDoubles = 5;

    /// <summary>Heat over a cap is charged this many times the penalty on heat.</summary>
    private const double CapPenaltyFactor = 2;

    /// <summary>There is room for this many heaters or coolers on every stream, besides its other exchangers.</summary>
    private const int UtilityExchangersPerStream = 6;

    /// <summary>And for this many more, which a move adds before it removes others.</summary>
    private const int SpareExchangers = 8;

    /// <summary>An exchanger with less than this fraction of its smaller stream's load is a sliver.</summary>
    private const double Sliver = 1e-9;

    private readonly MatchTable matches;
    private readonly StreamSlots[] streams;
    private readonly UtilityDuties utilities;
    private readonly int[] touchedStreams;
    private int touchedStreamCount;
    private Score kept;
    private Score evaluated;

    /// <summary><paramref name="room"/> is the most exchangers that one stream may have.</summary>
    public Layout(ExchangeProblem problem, int room)
    {
        Problem = problem;
        Room = room;
        int withUtilities = problem.Streams * Math.Min(room, UtilityExchangersPerStream);
        int betweenStreams = problem.Streams * room / 2;
        matches = new MatchTable(withUtilities + betweenStreams + SpareExchangers);
        Matches = matches.All;
        streams = [.. Enumerable.Range(0, problem.Streams).Select(_ => new StreamSlots(room))];
        touchedStreams = new int[problem.Streams];
        utilities = new UtilityDuties(problem);
        Loads = [.. problem.Carriers.Take(problem.Streams).Select(carrier => carrier.Load)];
    }

    public ExchangeProblem Problem { get; }

    public int Room { get; }

    /// <summary>One with no duty is not in use.</summary>
    public Match[] Matches { get; }

    /// <summary>kW by stream. They differ from the problem's only while flows are being refined.</summary>
    public double[] Loads { get; }

    /// <summary>Added for each exchanger that breaks its approach, besides a charge on its heat.</summary>
    public double UnitPenalty { get; set; }

    /// <summary>
    /// In a retrofit, the most exchangers that may be new or moved. It must not be below their number.
    /// </summary>
    public int MostChanges { get; set; }

    public int Changes => kept.Work.Changes;

    /// <summary>Of the exchangers and their utilities, with any penalties.</summary>
    public double Cost => kept.Cost;

    public bool IsFeasible => kept.IsFeasible;

    /// <summary>With the change in hand, once that is evaluated to the end.</summary>
    public bool ChangeIsFeasible => evaluated.IsFeasible;

    /// <summary>Exchangers added, less those removed, by the change in hand.</summary>
    public int Added { get; private set; }

    /// <summary>From the stream's supply on. To change them, use <see cref="Edit"/>.</summary>
    public Span<Slot> SlotsOf(int stream) => streams[stream].All;

    public int PositionOf(int stream, int match) => streams[stream].PositionOf(match);

    /// <summary>The numbers of the exchangers in use, ascending.</summary>
    public int[] MatchesInUse() => [.. Enumerable.Range(0, Matches.Length).Where(index => Matches[index].IsInUse)];

    /// <summary>What an optional stream has left, kW.</summary>
    public double SpareOf(int stream)
    {
        double spare = Loads[stream];
        foreach (Slot slot in SlotsOf(stream))
        {
            spare -= Matches[slot.Match].Duty;
        }

        return Math.Max(0, spare);
    }

    public Layout Copy()
    {
        Layout copy = new(Problem, Room);
        copy.CopyFrom(this);
        return copy;
    }

    /// <summary>Neither may have a change in hand.</summary>
    public void CopyFrom(Layout other)
    {
        matches.CopyFrom(other.matches);
        utilities.CopyFrom(other.utilities);
        other.Loads.CopyTo(Loads, 0);
        for (int stream = 0; stream < streams.Length; stream++)
        {
            streams[stream].CopyFrom(other.streams[stream]);
        }

        kept = other.kept;
        UnitPenalty = other.UnitPenalty;
        MostChanges = other.MostChanges;
    }

    /// <summary>The slots of a stream, saved so that they may be changed.</summary>
    public Span<Slot> Edit(int stream) => Touch(stream).All;

    /// <summary>Makes an exchanger that is on no stream yet. False when there is no room.</summary>
    public bool TryCreate(int hot, int cold, double duty, out int index)
    {
        if (!matches.TryFindFree(out index))
        {
            return false;
        }

        ref Match match = ref matches.Edit(index);
        match = new Match { Duty = duty, SavedIn = match.SavedIn };
        SetSides(index, hot, cold);
        Added++;
        return true;
    }

    /// <summary>A utility always runs through its whole span.</summary>
    public void SetSides(int index, int hot, int cold)
    {
        ref Match match = ref matches.Edit(index);
        match.Hot = hot;
        match.Cold = cold;
        if (Problem.IsUtility(hot))
        {
            match.HotIn = Problem.Carriers[hot].Supply;
            match.HotOut = Problem.Carriers[hot].Target;
        }

        if (Problem.IsUtility(cold))
        {
            match.ColdIn = Problem.Carriers[cold].Supply;
            match.ColdOut = Problem.Carriers[cold].Target;
        }
    }

    /// <summary>With no duty left, a new exchanger leaves its streams, and an old one stands idle.</summary>
    public void SetDuty(int index, double duty)
    {
        ref Match match = ref matches.Edit(index);
        match.Duty = match.IsOld ? Math.Max(duty, Match.IdleDuty) : duty;
        bool leaves = match.Duty == 0;
        if (leaves)
        {
            Added--;
        }

        TouchSide(match.Hot, index, leaves);
        TouchSide(match.Cold, index, leaves);
    }

    /// <summary>Says which old exchanger one is, by its place in <see cref="OldPlant.Units"/>.</summary>
    public void SetOld(int index, int unit) => matches.Edit(index).OldNumber = (short)(unit + 1);

    public void SetGrowth(int index, Growth growth) => matches.Edit(index).Growth = growth;

    public void SetMoved(int index, bool isMoved)
    {
        ref Match match = ref matches.Edit(index);
        match.IsMoved = isMoved;
        TouchSide(match.Hot, index, leaves: false);
        TouchSide(match.Cold, index, leaves: false);
    }

    /// <summary>Takes an exchanger off its streams, even an old one.</summary>
    public void Remove(int index)
    {
        ref Match match = ref matches.Edit(index);
        match.OldNumber = 0;
        match.IsMoved = false;
        SetDuty(index, 0);
    }

    /// <summary>Moves an idle old exchanger to where a new one stands, in its stead.</summary>
    public void Replace(int index, int byOld)
    {
        matches.Edit(index).OldNumber = Matches[byOld].OldNumber;
        SetMoved(index, true);
        Remove(byOld);
    }

    /// <summary>Removes those of these exchangers that carry next to nothing. False when there are none.</summary>
    public bool RemoveSlivers(int[] exchangers)
    {
        int[] slivers = Array.FindAll(exchangers, index =>
            Matches[index].Duty <= Sliver * Problem.SmallerLoadOf(Matches[index])
        );
        foreach (int index in slivers)
        {
            SetDuty(index, 0);
        }

        return slivers.Length > 0;
    }

    /// <summary>False when the stream has no room.</summary>
    public bool TryInsert(int stream, int position, Slot slot) => Touch(stream).TryInsert(position, slot);

    /// <summary>Puts an exchanger at the target end of a stream. False when that has no room.</summary>
    public bool TryAppend(int stream, Slot slot) => TryInsert(stream, SlotsOf(stream).Length, slot);

    public void RemoveAt(int stream, int position) => Touch(stream).RemoveAt(position);

    /// <summary>
    /// What the change in hand adds to the cost. It may stop early, with infinity, once that is surely above
    /// <paramref name="most"/>. One that passes the limit on splits or on changes costs infinity, and must be undone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(double most = double.PositiveInfinity)
    {
        foreach (int stream in touchedStreams.AsSpan(0, touchedStreamCount))
        {
            StreamWalk.SetTemperatures(Problem.Carriers[stream], Loads[stream], SlotsOf(stream), matches);
        }

        int splits = Problem.MaxSplits is null ? 0 : SplitsWithChange();
        if (splits > Problem.MaxSplits)
        {
            return double.PositiveInfinity;
        }

        Work work = default;
        if (Problem.Old is not null && !TryCountWork(Problem.Old, out work))
        {
            return double.PositiveInfinity;
        }

        // The old costs come off first, so that the rise only grows as the new ones, which take longer, are added.
        bool penaltyIsTooMuch = kept.BrokenLimits == 0 && most < UnitPenalty;
        double rise = CostOf(work) - CostOf(kept.Work);
        int broken = kept.BrokenLimits;
        foreach (ref readonly TouchedMatch touched in matches.Touched)
        {
            ref Match match = ref Matches[touched.Index];
            match.BreaksLimit = match.IsInUse && Problem.BreaksLimit(match);
            if (match.BreaksLimit && penaltyIsTooMuch)
            {
                return double.PositiveInfinity;
            }

            rise -= touched.Before.Cost;
            broken += match.BreaksLimit ? 1 : 0;
            broken -= touched.Before.BreaksLimit ? 1 : 0;
        }

        // A credit may yet bring the rise down, and so may the end of a penalty on caps.
        double surelyTooMuch = Problem.HasCredits ? double.PositiveInfinity : most + CapPenalty(kept.OverCaps);
        foreach (ref readonly TouchedMatch touched in matches.Touched)
        {
            ref Match match = ref Matches[touched.Index];
            match.Cost = match.IsInUse ? PenalisedCostOf(match) : 0;
            rise += match.Cost;
            if (rise > surelyTooMuch)
            {
                return double.PositiveInfinity;
            }
        }

        double overCaps = Problem.HasCaps ? utilities.OverCaps(matches) : 0;
        rise = rise + CapPenalty(overCaps) - CapPenalty(kept.OverCaps);
        evaluated = new Score(kept.Cost + rise, broken, overCaps, splits, work);
        return rise;
    }

    /// <summary>Keeps a change that was evaluated to the end.</summary>
    public void Keep()
    {
        kept = evaluated;
        if (Problem.HasCaps)
        {
            utilities.Keep();
        }

        matches.Keep();
        EndChange();
    }

    public void Undo()
    {
        foreach (int stream in touchedStreams.AsSpan(0, touchedStreamCount))
        {
            streams[stream].Restore();
        }

        matches.Undo();
        EndChange();
    }

    /// <summary>Works everything out afresh, after a new penalty or new loads, or to shed rounding.</summary>
    public void Recalculate()
    {
        for (int stream = 0; stream < streams.Length; stream++)
        {
            foreach (Slot slot in Edit(stream))
            {
                matches.Edit(slot.Match);
            }
        }

        Evaluate();
        Keep();

        double cost = CostOf(kept.Work);
        foreach (ref readonly Match match in Matches.AsSpan())
        {
            cost += match.Cost;
        }

        utilities.Recount(Matches);
        double overCaps = utilities.OverCaps(matches);
        kept = kept with { Cost = cost + CapPenalty(overCaps), OverCaps = overCaps };
    }

    private int SplitsWithChange()
    {
        int splits = kept.Splits;
        foreach (int stream in touchedStreams.AsSpan(0, touchedStreamCount))
        {
            splits += streams[stream].SplitsAdded;
        }

        return splits;
    }

    /// <summary>
    /// False when the change in hand makes too many changes, or upsets the order of the old exchangers.
    /// </summary>
    private bool TryCountWork(OldPlant old, out Work work)
    {
        work = kept.Work;
        foreach (ref readonly TouchedMatch touched in matches.Touched)
        {
            work.Changes += (Matches[touched.Index].IsChange ? 1 : 0) - (touched.Before.IsChange ? 1 : 0);
        }

        bool isAllowed = work.Changes <= MostChanges;
        for (int touched = 0; touched < touchedStreamCount && isAllowed; touched++)
        {
            HeatCarrier stream = Problem.Carriers[touchedStreams[touched]];
            StreamSlots slots = streams[touchedStreams[touched]];
            isAllowed = stream.Range.IsPoint || old.KeepsOrder(slots.All, Matches, stream.IsHot);
            work.NewSplits -= slots.NewSplits;
            slots.NewSplits = OldPlant.NewSplitsOn(slots.All, Matches);
            work.NewSplits += slots.NewSplits;
        }

        return isAllowed;
    }

    private double CostOf(Work work) => work.NewSplits == 0 ? 0 : work.NewSplits * Problem.Old!.SplitCost;

    private StreamSlots Touch(int stream)
    {
        StreamSlots slots = streams[stream];
        if (slots.SavedIn != matches.Change)
        {
            slots.Save(matches.Change);
            touchedStreams[touchedStreamCount] = stream;
            touchedStreamCount++;
        }

        return slots;
    }

    private void TouchSide(int carrier, int match, bool leaves)
    {
        if (Problem.IsUtility(carrier))
        {
            return;
        }

        StreamSlots slots = Touch(carrier);
        if (leaves)
        {
            slots.RemoveAt(slots.PositionOf(match));
        }
    }

    private void EndChange()
    {
        touchedStreamCount = 0;
        Added = 0;
    }

    private double PenalisedCostOf(in Match match)
    {
        double cost = Problem.CostOf(match);
        if (!match.BreaksLimit)
        {
            return cost;
        }

        double shortfall = Problem.ShortfallOf(match);
        double penalty = UnitPenalty + (Problem.HeatPenalty * match.Duty);
        return cost + (penalty * (1 + (shortfall / ShortfallThatDoubles)));
    }

    private double CapPenalty(double overCaps) =>
        overCaps > 0 ? UnitPenalty + (CapPenaltyFactor * Problem.HeatPenalty * overCaps) : 0;

    /// <summary>
    /// The cost with its penalties, and the rules that are broken. The excess over caps is in kW. Splits are counted
    /// only where they are limited.
    /// </summary>
    private readonly record struct Score(double Cost, int BrokenLimits, double OverCaps, int Splits, Work Work)
    {
        public bool IsFeasible => BrokenLimits == 0 && OverCaps == 0;
    }

    /// <summary>What a retrofit has to do, besides adding area.</summary>
    private record struct Work(int Changes, int NewSplits);
}
