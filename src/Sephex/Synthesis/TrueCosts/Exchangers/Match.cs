namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// An exchanger in the search. Temperatures are in °C, and not shifted. On a stream in segments they are
/// straight ones, so that only its cost need know of the segments.
/// </summary>
internal struct Match
{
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

    public bool BreaksApproach;

    /// <summary>The number of the change that last saved this for undoing.</summary>
    public long SavedIn;

    public readonly bool IsInUse => Duty > 0;

    public readonly double HotEndDifference => HotIn - ColdOut;

    public readonly double ColdEndDifference => HotOut - ColdIn;

    public readonly double NarrowestDifference => Math.Min(HotEndDifference, ColdEndDifference);

    public readonly int PartnerOf(int carrier) => Hot == carrier ? Cold : Hot;
}
