namespace Sephex.Problems.Keys;

/// <summary>The values that a number may take.</summary>
internal sealed record Allowed(RangeKind Kind)
{
    public static readonly Allowed Finite = new(RangeKind.Finite);

    public static readonly Allowed Signed = new(RangeKind.Signed);
    public static readonly Allowed NotNegative = new(RangeKind.NotNegative);

    public static readonly Allowed Positive = new(RangeKind.Positive);

    public static readonly Allowed Temperature = new(RangeKind.Temperature);

    /// <summary>For a <c>min</c> or <c>max</c> beside other keys. A validator judges the two together.</summary>
    public static readonly Allowed EndOfBounds = new(RangeKind.EndOfBounds);

    /// <summary>Of an interval: the value must be greater.</summary>
    public double? Above { get; private init; }

    /// <summary>The greatest value, where the key has one of its own.</summary>
    public double? Most { get; private init; }

    /// <summary>What follows a value above <see cref="Most"/> in its fault.</summary>
    public string Complaint { get; private init; } = "";

    /// <summary>What to do about a value past the key's own limits.</summary>
    public string Remedy { get; private init; } = "";

    public bool MayBeNegative => Kind is RangeKind.Finite or RangeKind.Signed or RangeKind.Temperature || Above < 0;

    public static Allowed Interval(double above, double upTo, string remedy) =>
        new(RangeKind.Interval)
        {
            Above = above,
            Most = upTo,
            Remedy = remedy,
        };

    /// <summary>The same, with a greatest value.</summary>
    public Allowed UpTo(double most, string complaint, string remedy) =>
        this with
        {
            Most = most,
            Complaint = complaint,
            Remedy = remedy,
        };
}

/// <summary>The kinds of range, each with its own faults.</summary>
internal enum RangeKind
{
    Finite,

    /// <summary>Of either sign, up to <see cref="Limits.Magnitude"/> in size.</summary>
    Signed,

    /// <summary>From zero to <see cref="Limits.Magnitude"/>.</summary>
    NotNegative,

    /// <summary>From the inverse of <see cref="Limits.Magnitude"/> to that limit.</summary>
    Positive,

    /// <summary>From absolute zero to <see cref="Limits.Temperature"/>.</summary>
    Temperature,

    /// <summary>Between limits of the key's own.</summary>
    Interval,

    /// <summary>Not negative, and in order with the other end.</summary>
    EndOfBounds,
}
