namespace Sephex.Optimization;

/// <summary>One coefficient of a column.</summary>
internal readonly record struct Entry(int Row, double Value);

/// <summary>A row: an equation, or an inequality with one finite side.</summary>
/// <param name="Name">For people; the writers make it safe and unique.</param>
/// <param name="Lower">The least value.</param>
/// <param name="Upper">The greatest value.</param>
/// <param name="Scale">The row's usual size, which the solver's tolerances are relative to.</param>
internal sealed record Row(string Name, double Lower, double Upper, double Scale)
{
    /// <summary>Two such parts and their temperatures fit into the longest name that other solvers read.</summary>
    private const int LongestPart = 24;

    private const int KeptAtStart = 12;
    private const int KeptAtEnd = 11;

    /// <summary>The bounds in units of the row's usual size, as the solver gets them.</summary>
    public RowBounds ScaledBounds => new(Lower / Scale, Upper / Scale);

    /// <summary>A name short enough to be one part of a row's or column's.</summary>
    public static string Short(string name) =>
        name.Length > LongestPart ? $"{name[..KeptAtStart]}_{name[^KeptAtEnd..]}" : name;
}

/// <summary>The least and the greatest value of a row.</summary>
internal readonly record struct RowBounds(double Lower, double Upper)
{
    /// <summary>The row does not bind.</summary>
    public static RowBounds Free => new(double.NegativeInfinity, double.PositiveInfinity);

    public static RowBounds Exactly(double value) => new(value, value);

    public static RowBounds AtMost(double value) => new(double.NegativeInfinity, value);

    public static RowBounds AtLeast(double value) => new(value, double.PositiveInfinity);

    /// <summary>What is left for the rest of the row, once a part of it has this value.</summary>
    public RowBounds Less(double value) => new(Lower - value, Upper - value);
}
