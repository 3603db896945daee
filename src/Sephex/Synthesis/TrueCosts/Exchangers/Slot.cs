namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>How an exchanger follows the one before it on a stream. Each value binds closer than the last.</summary>
internal enum Link : byte
{
    /// <summary>After everything before it has mixed again. It starts a stage, and that stage's first branch.</summary>
    Series,

    /// <summary>On a new branch beside the one before.</summary>
    Branch,

    /// <summary>Further along the same branch.</summary>
    Follow,
}

/// <summary>
/// An exchanger's place on a stream. A branch's share of the flow is its duty times the weight of its first slot, so
/// equal weights mix at one temperature, and a split stays sensible when duties change.
/// </summary>
internal record struct Slot(int Match, Link Link, double Weight = 1);
