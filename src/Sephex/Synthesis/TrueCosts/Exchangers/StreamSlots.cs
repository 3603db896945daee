namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>One stream's slots from its supply on, with a saved copy to go back to. Nothing is allocated.</summary>
internal sealed class StreamSlots(int room)
{
    private readonly Slot[] slots = new Slot[room];
    private readonly Slot[] saved = new Slot[room];
    private int count;
    private int savedCount;
    private int savedNewSplits;

    public Span<Slot> All => slots.AsSpan(0, count);

    /// <summary>The number of the change that last saved these for undoing.</summary>
    public long SavedIn { get; private set; }

    /// <summary>Extra branches since these were saved, once <see cref="StreamWalk"/> has tidied the links.</summary>
    public int SplitsAdded => SplitsIn(All) - SplitsIn(saved.AsSpan(0, savedCount));

    /// <summary>In a retrofit, the branches that have to be built, as they were last counted.</summary>
    public int NewSplits { get; set; }

    public void Save(long change)
    {
        SavedIn = change;
        savedCount = count;
        savedNewSplits = NewSplits;
        All.CopyTo(saved);
    }

    public void Restore()
    {
        count = savedCount;
        NewSplits = savedNewSplits;
        saved.AsSpan(0, count).CopyTo(slots);
    }

    public void CopyFrom(StreamSlots other)
    {
        count = other.count;
        NewSplits = other.NewSplits;
        other.All.CopyTo(slots);
    }

    /// <summary>The exchanger must be on this stream.</summary>
    public int PositionOf(int match)
    {
        int position = 0;
        while (slots[position].Match != match)
        {
            position++;
        }

        return position;
    }

    /// <summary>False when there is no room.</summary>
    public bool TryInsert(int position, Slot slot)
    {
        if (count == slots.Length)
        {
            return false;
        }

        for (int later = count; later > position; later--)
        {
            slots[later] = slots[later - 1];
        }

        slots[position] = slot;
        count++;
        return true;
    }

    /// <summary>The next exchanger inherits the start of a stage or branch.</summary>
    public void RemoveAt(int position)
    {
        Slot removed = slots[position];
        if (position + 1 < count && slots[position + 1].Link > removed.Link)
        {
            ref Slot next = ref slots[position + 1];
            if (next.Link == Link.Follow)
            {
                next.Weight = removed.Weight;
            }

            next.Link = removed.Link;
        }

        All[(position + 1)..].CopyTo(All[position..]);
        count--;
    }

    private static int SplitsIn(ReadOnlySpan<Slot> some)
    {
        int splits = 0;
        foreach (Slot slot in some)
        {
            splits += slot.Link == Link.Branch ? 1 : 0;
        }

        return splits;
    }
}
