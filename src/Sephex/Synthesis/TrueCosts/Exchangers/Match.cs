namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// An exchanger in the search. Temperatures are in °C, and not shifted. On a stream in segments they are
/// straight ones, so that only its cost need know of the segments.
/// </summary>
internal struct Match
{
    /// <summary>kW. An old exchanger that is not needed keeps its place, with a duty that no balance notices.</summary>
    public const double IdleDuty = 1e-30;

    // The numbers of its two carriers.
    public int Hot;
    public int Cold;

    /// <summary>kW.</summary>
    public double Duty;

    public double HotIn;
    public double HotOut;
    public double ColdIn;
    public double ColdOut;

    /// <summary>With its utility and any penalty.</summary>
    public double Cost;

    /// <summary>Its approach, or an old one's limit on area.</summary>
    public bool BreaksLimit;

    /// <summary>In a retrofit, which old exchanger it is, counted from 1. A new one has 0.</summary>
    public short OldNumber;

    public bool IsMoved;

    public Growth Growth;

    /// <summary>The number of the change that last saved this for undoing.</summary>
    public long SavedIn;

    public readonly bool IsInUse => Duty > IdleDuty;

    public readonly bool IsOld => OldNumber > 0;

    /// <summary>Whether a retrofit has to build or move it.</summary>
    public readonly bool IsChange => IsInUse && (IsMoved || !IsOld);

    public readonly double HotEndDifference => HotIn - ColdOut;

    public readonly double ColdEndDifference => HotOut - ColdIn;

    public readonly double NarrowestDifference => Math.Min(HotEndDifference, ColdEndDifference);

    public readonly int PartnerOf(int carrier) => Hot == carrier ? Cold : Hot;
}

/// <summary>Whether an old exchanger may get more area.</summary>
internal enum Growth : byte
{
    /// <summary>It grows if it has to, and that is then paid for.</summary>
    AsNeeded,

    Barred,

    /// <summary>The fixed part is paid even if it does not grow, so that its cost has no step.</summary>
    Paid,
}
