using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>How an exchanger follows the one before it on a stream.</summary>
internal enum Link : byte
{
    /// <summary>After everything before it has mixed again.</summary>
    Series,

    /// <summary>On a new branch beside the one before.</summary>
    Branch,

    /// <summary>Further along the same branch.</summary>
    Follow,
}

/// <summary>
/// An exchanger's place on a stream. A branch's share of the flow is its duty times the weight of its first slot, so equal weights
/// mix at one temperature, and a split stays sensible when duties change.
/// </summary>
internal record struct Slot(int Match, Link Link, double Weight);

/// <summary>An exchanger in the search. Temperatures are real ones, and the cost includes its utility and any penalty.</summary>
internal struct Match
{
    public int Hot;
    public int Cold;
    public double Duty;
    public double HotIn;
    public double HotOut;
    public double ColdIn;
    public double ColdOut;
    public double Cost;
    public bool Violates;

    /// <summary>The change that last saved this for undoing.</summary>
    public long Saved;
}

/// <summary>
/// An exchanger network that can be changed, costed and changed back quickly. A change touches a few streams; only their
/// temperatures, and the exchangers whose temperatures moved, are worked out again. Every stream's duties always add up to its
/// load; an approach or cap that is broken costs a penalty.
/// </summary>
internal sealed class Layout
{
    private const double Kelvin = 5e-8;

    private readonly Slot[][] slots;
    private readonly Slot[][] savedSlots;
    private readonly int[] counts;
    private readonly int[] savedCounts;
    private readonly long[] streamSaved;
    private readonly int[] touchedStreams;
    private readonly (int Index, Match Before)[] touchedMatches;
    private readonly double[] used;
    private readonly double[] savedUsed;
    private int streamsTouched;
    private int matchesTouched;
    private int nextFree;
    private int violations;
    private long change = 1;
    private double overCaps;
    private (double Cost, int Violations, double OverCaps) pending;

    /// <summary><paramref name="room"/> is the most exchangers that one stream may have.</summary>
    public Layout(ExchangeProblem problem, int room)
    {
        (Problem, Room) = (problem, room);
        int streams = problem.Streams;
        Matches = new Match[(streams * Math.Min(room, 6)) + (streams * room / 2) + 8];
        touchedMatches = new (int, Match)[Matches.Length];
        (slots, savedSlots) = (
            [.. Enumerable.Range(0, streams).Select(_ => new Slot[room + 1])],
            [.. Enumerable.Range(0, streams).Select(_ => new Slot[room + 1])]
        );
        (counts, savedCounts, streamSaved, touchedStreams) = (
            new int[streams],
            new int[streams],
            new long[streams],
            new int[streams]
        );
        (used, savedUsed) = (new double[problem.Carriers.Length], new double[problem.Carriers.Length]);
        Loads = [.. problem.Carriers.Take(streams).Select(carrier => carrier.Load)];
    }

    public ExchangeProblem Problem { get; }

    public int Room { get; }

    /// <summary>One with no duty is not in use.</summary>
    public Match[] Matches { get; }

    /// <summary>kW. They differ from the problem's only while flows are being refined.</summary>
    public double[] Loads { get; }

    /// <summary>Added for each exchanger that breaks its approach, besides a charge on its heat.</summary>
    public double UnitPenalty { get; set; }

    public double Cost { get; private set; }

    /// <summary>Exchangers added, less those removed, since the last <see cref="Keep"/>.</summary>
    public int Added { get; private set; }

    public bool IsFeasible => violations == 0 && overCaps == 0;

    public Span<Slot> SlotsOf(int stream) => slots[stream].AsSpan(0, counts[stream]);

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

    public void CopyFrom(Layout other)
    {
        other.Matches.CopyTo(Matches, 0);
        other.counts.CopyTo(counts, 0);
        other.used.CopyTo(used, 0);
        other.Loads.CopyTo(Loads, 0);
        for (int stream = 0; stream < counts.Length; stream++)
        {
            other.SlotsOf(stream).CopyTo(slots[stream]);
        }

        (Cost, violations, overCaps, UnitPenalty, change) = (
            other.Cost,
            other.violations,
            other.overCaps,
            other.UnitPenalty,
            Math.Max(change, other.change) + 1
        );
    }

    /// <summary>The slots of a stream, saved so that they may be changed.</summary>
    public Span<Slot> Edit(int stream)
    {
        if (streamSaved[stream] != change)
        {
            (streamSaved[stream], savedCounts[stream], touchedStreams[streamsTouched++]) = (
                change,
                counts[stream],
                stream
            );
            SlotsOf(stream).CopyTo(savedSlots[stream]);
        }

        return SlotsOf(stream);
    }

    /// <summary>An exchanger that is on no stream yet; -1 when there is no room.</summary>
    public int Create(int hot, int cold, double duty)
    {
        for (int tried = 0; tried < Matches.Length; tried++, nextFree = (nextFree + 1) % Matches.Length)
        {
            if (Matches[nextFree].Duty == 0 && Matches[nextFree].Saved != change)
            {
                Save(nextFree).Duty = duty;
                Assign(nextFree, hot, cold);
                Added++;
                return nextFree;
            }
        }

        return -1;
    }

    /// <summary>Sets an exchanger's sides. A utility always runs through its whole span.</summary>
    public void Assign(int index, int hot, int cold)
    {
        ref Match match = ref Save(index);
        (match.Hot, match.Cold) = (hot, cold);
        (match.HotIn, match.HotOut) =
            hot < counts.Length
                ? (match.HotIn, match.HotOut)
                : (Problem.Carriers[hot].Supply, Problem.Carriers[hot].Target);
        (match.ColdIn, match.ColdOut) =
            cold < counts.Length
                ? (match.ColdIn, match.ColdOut)
                : (Problem.Carriers[cold].Supply, Problem.Carriers[cold].Target);
    }

    /// <summary>With no duty left, the exchanger leaves its streams.</summary>
    public void SetDuty(int index, double duty)
    {
        ref Match match = ref Save(index);
        match.Duty = duty;
        Added -= duty == 0 ? 1 : 0;
        for (int side = 0; side < 2; side++)
        {
            int stream = side == 0 ? match.Hot : match.Cold;
            if (stream < counts.Length && Edit(stream).Length > 0 && duty == 0)
            {
                RemoveAt(stream, PositionOf(stream, index));
            }
        }
    }

    public int PositionOf(int stream, int match)
    {
        int position = 0;
        while (slots[stream][position].Match != match)
        {
            position++;
        }

        return position;
    }

    public bool Insert(int stream, int position, Slot slot)
    {
        Edit(stream);
        if (counts[stream] >= Room)
        {
            return false;
        }

        Slot[] own = slots[stream];
        for (int later = counts[stream]++; later > position; later--)
        {
            own[later] = own[later - 1];
        }

        own[position] = slot;
        return true;
    }

    /// <summary>The next exchanger inherits the start of a stage or branch.</summary>
    public void RemoveAt(int stream, int position)
    {
        Span<Slot> own = Edit(stream);
        if (position + 1 < own.Length && own[position + 1].Link > own[position].Link)
        {
            own[position + 1] = own[position + 1] with
            {
                Link = own[position].Link,
                Weight = own[position + 1].Link == Link.Follow ? own[position].Weight : own[position + 1].Weight,
            };
        }

        own[(position + 1)..].CopyTo(own[position..]);
        counts[stream]--;
    }

    /// <summary>The change in cost since the last <see cref="Keep"/>. It may stop early, with infinity, once that is surely above <paramref name="most"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(double most = double.PositiveInfinity)
    {
        for (int index = 0; index < streamsTouched; index++)
        {
            Walk(touchedStreams[index]);
        }

        (double rise, int broken) = (0, violations);
        for (int index = 0; index < matchesTouched; index++)
        {
            ref readonly Match before = ref touchedMatches[index].Before;
            ref Match match = ref Matches[touchedMatches[index].Index];
            match.Violates =
                match.Duty > 0
                && Math.Min(match.HotIn - match.ColdOut, match.HotOut - match.ColdIn)
                    < Problem.Pair(match.Hot, match.Cold)!.Approach - Kelvin;
            if (match.Violates && violations == 0 && most < UnitPenalty)
            {
                return double.PositiveInfinity;
            }

            (rise, broken) = (rise - before.Cost, broken + (match.Violates ? 1 : 0) - (before.Violates ? 1 : 0));
        }

        for (int index = 0; index < matchesTouched && rise <= most; index++)
        {
            ref Match match = ref Matches[touchedMatches[index].Index];
            rise += match.Cost = match.Duty > 0 ? CostOf(match) : 0;
        }

        double over = Problem.HasCaps ? OverCaps() : 0;
        rise = rise > most ? double.PositiveInfinity : rise + CapPenalty(over) - CapPenalty(overCaps);
        pending = (Cost + rise, broken, over);
        return rise;
    }

    public void Keep()
    {
        (Cost, violations, overCaps) = pending;
        if (Problem.HasCaps)
        {
            savedUsed.CopyTo(used, 0);
        }

        (streamsTouched, matchesTouched, Added, change) = (0, 0, 0, change + 1);
    }

    public void Undo()
    {
        for (int index = 0; index < matchesTouched; index++)
        {
            Matches[touchedMatches[index].Index] = touchedMatches[index].Before;
        }

        for (int index = 0; index < streamsTouched; index++)
        {
            int stream = touchedStreams[index];
            savedSlots[stream].AsSpan(0, counts[stream] = savedCounts[stream]).CopyTo(slots[stream]);
        }

        (streamsTouched, matchesTouched, Added, change) = (0, 0, 0, change + 1);
    }

    /// <summary>Works everything out afresh, after a new penalty or new loads, or to shed rounding.</summary>
    public void Recalculate()
    {
        for (int stream = 0; stream < counts.Length; stream++)
        {
            foreach (Slot slot in Edit(stream))
            {
                Save(slot.Match);
            }
        }

        Evaluate();
        Keep();
        Array.Clear(used);
        Cost = 0;
        foreach (ref readonly Match match in Matches.AsSpan())
        {
            (Cost, used[Math.Max(match.Hot, match.Cold)]) = (
                Cost + match.Cost,
                used[Math.Max(match.Hot, match.Cold)] + match.Duty
            );
        }

        Cost += CapPenalty(overCaps = OverCaps());
    }

    /// <summary>The cost of an exchanger and its utility, with end differences taken as at least <paramref name="least"/>.</summary>
    public double PriceOf(in Match match, double least)
    {
        PairCost pair = Problem.Pair(match.Hot, match.Cold)!;
        double area =
            pair.Resistance == 0
                ? 0
                : match.Duty
                    * pair.Resistance
                    / LogMean.Of(
                        Math.Max(least, match.HotIn - match.ColdOut),
                        Math.Max(least, match.HotOut - match.ColdIn)
                    );
        return pair.Terms.CostOf(area) + (pair.Price * match.Duty);
    }

    private double CapPenalty(double over) => over > 0 ? UnitPenalty + (2 * Problem.HeatPenalty * over) : 0;

    private double CostOf(in Match match)
    {
        double approach = Problem.Pair(match.Hot, match.Cold)!.Approach;
        double shortfall = approach - Math.Min(match.HotIn - match.ColdOut, match.HotOut - match.ColdIn);
        return PriceOf(match, approach)
            + (match.Violates ? (UnitPenalty + (Problem.HeatPenalty * match.Duty)) * (1 + (shortfall / 5)) : 0);
    }

    private double OverCaps()
    {
        used.CopyTo(savedUsed, 0);
        for (int index = 0; index < matchesTouched; index++)
        {
            ref readonly Match before = ref touchedMatches[index].Before;
            ref readonly Match now = ref Matches[touchedMatches[index].Index];
            savedUsed[Math.Max(before.Hot, before.Cold)] -= before.Duty;
            savedUsed[Math.Max(now.Hot, now.Cold)] += now.Duty;
        }

        double over = 0;
        for (int utility = counts.Length; utility < used.Length; utility++)
        {
            over +=
                savedUsed[utility] > (Problem.Caps[utility] * (1 + 1e-9)) + 1e-9
                    ? savedUsed[utility] - Problem.Caps[utility]
                    : 0;
        }

        return over;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Match Save(int index)
    {
        ref Match match = ref Matches[index];
        if (match.Saved != change)
        {
            touchedMatches[matchesTouched++] = (index, match);
            match.Saved = change;
        }

        return ref match;
    }

    /// <summary>Follows a stream from its supply through its stages, and sets the temperatures of its side of each exchanger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(int stream)
    {
        HeatCarrier carrier = Problem.Carriers[stream];
        Span<Slot> own = SlotsOf(stream);
        double temperature = carrier.Supply;
        double perKilowatt = (carrier.Target - carrier.Supply) / Loads[stream];
        for (int start = 0, end; start < own.Length; start = end)
        {
            (double duty, double weighted, double weight, bool split) = (0, 0, 1, false);
            for (end = start; end < own.Length && (end == start || own[end].Link != Link.Series); end++)
            {
                weight = end == start || own[end].Link == Link.Branch ? own[end].Weight : weight;
                (duty, weighted, split) = (
                    duty + Matches[own[end].Match].Duty,
                    weighted + (weight * Matches[own[end].Match].Duty),
                    split || (end > start && own[end].Link == Link.Branch)
                );
            }

            (double here, double slope) = (temperature, perKilowatt);
            for (int position = start; position < end; position++)
            {
                ref Slot slot = ref own[position];
                if (!split || perKilowatt == 0)
                {
                    (slot.Link, slot.Weight) = (Link.Series, 1);
                }
                else if (position == start || slot.Link == Link.Branch)
                {
                    double branch = Matches[slot.Match].Duty;
                    for (int next = position + 1; next < end && own[next].Link == Link.Follow; next++)
                    {
                        branch += Matches[own[next].Match].Duty;
                    }

                    (here, slope, slot.Link) = (
                        temperature,
                        perKilowatt * weighted / (slot.Weight * branch),
                        position == start ? Link.Series : Link.Branch
                    );
                }

                SetSide(slot.Match, carrier.IsHot, here, here += slope * Matches[slot.Match].Duty);
            }

            temperature += perKilowatt * duty;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetSide(int index, bool hot, double inlet, double outlet)
    {
        ref Match match = ref Matches[index];
        ref double oldInlet = ref hot ? ref match.HotIn : ref match.ColdIn;
        ref double oldOutlet = ref hot ? ref match.HotOut : ref match.ColdOut;
        if (match.Saved == change || Math.Abs(oldInlet - inlet) + Math.Abs(oldOutlet - outlet) > 1e-11)
        {
            Save(index);
            (oldInlet, oldOutlet) = (inlet, outlet);
        }
    }
}
