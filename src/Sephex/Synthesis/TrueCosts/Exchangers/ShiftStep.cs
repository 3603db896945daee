namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>What gains or loses heat in one step of a shift.</summary>
internal enum Holder : byte
{
    /// <summary>Before the first step.</summary>
    None,

    /// <summary>An exchanger that is in the layout.</summary>
    Exchanger,

    /// <summary>An exchanger that the shift will add. It can only gain.</summary>
    NewExchanger,

    /// <summary>What an optional stream has left.</summary>
    Spare,
}

/// <summary>One step round a loop or along a path.</summary>
internal struct ShiftStep
{
    public Holder Holder;
    public bool Gains;

    /// <summary>The stream that the step starts from.</summary>
    public int From;

    /// <summary>The number of an exchanger that is in the layout.</summary>
    public int Match;

    /// <summary>The other side of a new exchanger: a stream or a utility.</summary>
    public int To;

    /// <summary>For a new exchanger, the step that takes the same heat from <see cref="From"/>.</summary>
    public int NearLoss;

    /// <summary>Likewise for <see cref="To"/>. Where that closes a loop, it is the first step, number 0.</summary>
    public int FarLoss;

    public static ShiftStep None => default;

    public readonly bool Is(int match) => Holder == Holder.Exchanger && Match == match;
}

/// <summary>Where a step leads: to a stream, out of the process, or nowhere. It is one number, for speed.</summary>
internal readonly record struct Lead
{
    private const int NowhereCode = -1;
    private const int OutsideCode = -2;

    private readonly int code;

    private Lead(int code) => this.code = code;

    /// <summary>No step could be taken; or, as a wish, no place is preferred.</summary>
    public static Lead Nowhere => new(NowhereCode);

    /// <summary>To a utility or to an optional stream's spare heat, which need no balancing.</summary>
    public static Lead Outside => new(OutsideCode);

    public bool IsStream => code >= 0;

    /// <summary>Its number, if it leads to a stream.</summary>
    public int Stream => code;

    public static Lead To(int carrier, ExchangeProblem problem) => problem.IsStream(carrier) ? new(carrier) : Outside;
}
