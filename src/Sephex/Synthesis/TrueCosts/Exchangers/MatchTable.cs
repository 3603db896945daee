using System.Runtime.CompilerServices;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>An exchanger that the change in hand has touched: its number, and how it was before.</summary>
internal struct TouchedMatch
{
    public int Index;
    public Match Before;
}

/// <summary>A layout's exchangers, and what the change in hand has done to them. Nothing is allocated.</summary>
internal sealed class MatchTable(int capacity)
{
    /// <summary>K. An exchanger whose temperatures move by less has only met rounding, and keeps its cost.</summary>
    private const double Unmoved = 1e-11;

    private readonly Match[] matches = new Match[capacity];
    private readonly TouchedMatch[] touched = new TouchedMatch[capacity];
    private int touchedCount;
    private int nextFree;

    /// <summary>Those with no duty are not in use.</summary>
    public Match[] All => matches;

    public ReadOnlySpan<TouchedMatch> Touched => touched.AsSpan(0, touchedCount);

    /// <summary>The number of the change in hand. Whatever bears it is saved, so no marks need clearing.</summary>
    public long Change { get; private set; } = 1;

    /// <summary>An exchanger, saved so that it may be changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Match Edit(int index)
    {
        ref Match match = ref matches[index];
        if (match.SavedIn != Change)
        {
            ref TouchedMatch record = ref touched[touchedCount];
            record.Index = index;
            record.Before = match;
            touchedCount++;
            match.SavedIn = Change;
        }

        return ref match;
    }

    /// <summary>A place that is not in use, and was not before this change either.</summary>
    public bool TryFindFree(out int index)
    {
        for (int tried = 0; tried < matches.Length; tried++)
        {
            if (matches[nextFree].Duty == 0 && matches[nextFree].SavedIn != Change)
            {
                index = nextFree;
                return true;
            }

            nextFree = (nextFree + 1) % matches.Length;
        }

        index = default;
        return false;
    }

    /// <summary>Sets the temperatures of one side of an exchanger, if they have moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetSide(int index, bool isHot, double inlet, double outlet)
    {
        ref Match match = ref matches[index];
        ref double ownInlet = ref isHot ? ref match.HotIn : ref match.ColdIn;
        ref double ownOutlet = ref isHot ? ref match.HotOut : ref match.ColdOut;
        if (match.SavedIn == Change || Math.Abs(ownInlet - inlet) + Math.Abs(ownOutlet - outlet) > Unmoved)
        {
            Edit(index);
            ownInlet = inlet;
            ownOutlet = outlet;
        }
    }

    public void Keep()
    {
        touchedCount = 0;
        Change++;
    }

    public void Undo()
    {
        foreach (ref readonly TouchedMatch match in Touched)
        {
            matches[match.Index] = match.Before;
        }

        Keep();
    }

    public void CopyFrom(MatchTable other)
    {
        other.matches.CopyTo(matches, 0);
        Change = Math.Max(Change, other.Change) + 1;
    }
}
