using Sephex.Problems;

namespace Sephex.Formats;

/// <summary>How to read a problem. What is given here wins over what the file says.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// What the problem must be complete enough for. When null, a stream table or a file of streams alone may be a
    /// draft, and any other problem must be ready to solve.
    /// </summary>
    public Purpose? Purpose { get; init; }

    /// <summary>Overrides or supplies the least temperature difference in an exchanger, K.</summary>
    public double? MinApproach { get; init; }

    /// <summary>Supplies the least temperature difference only where the file has none, K.</summary>
    public double? FallbackApproach { get; init; }

    /// <summary>The sheets with the streams, where a workbook has several. Their streams are joined.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The operating case to take from a table that holds several, by its name or some of its words.</summary>
    public string? Case { get; init; }

    /// <summary>The columns of a table that are not to be read, by heading, or by letter where there is none.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    /// <summary>Whether consecutive rows that share a name and continue each other are one stream in segments.</summary>
    public bool JoinSegments { get; init; }

    /// <summary><c>'.'</c> or <c>','</c>, for a table that does not show which it uses.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The code page of text that is not Unicode, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>
    /// The only tables and libraries that the problem may name, as it spells them; null allows any. Give an empty list
    /// for a problem that someone else typed or sent.
    /// </summary>
    public IReadOnlyList<string>? AllowedFiles { get; init; }

    internal void ThrowIfInvalid()
    {
        ArgumentNullException.ThrowIfNull(Sheets);
        ArgumentNullException.ThrowIfNull(IgnoredColumns);
        if (DecimalMark is not (null or '.' or ','))
        {
            throw new ArgumentOutOfRangeException(nameof(DecimalMark), DecimalMark, "The mark must be '.' or ','.");
        }
    }
}
