namespace Sephex.Reports.Summaries;

/// <summary>The heading of a column in a text table. A plain string heads a column that is aligned left.</summary>
internal readonly record struct TextColumn(string Heading, bool IsRightAligned)
{
    public static implicit operator TextColumn(string heading) => new(heading, IsRightAligned: false);

    /// <summary>A column of numbers.</summary>
    public static TextColumn Right(string heading) => new(heading, IsRightAligned: true);
}
