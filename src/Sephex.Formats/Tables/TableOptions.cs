namespace Sephex.Formats.Tables;

/// <summary>What a user can say where a table does not.</summary>
/// <param name="Sheets">The sheets to take streams from; empty when the workbook must show it.</param>
/// <param name="DecimalMark">Null when the table must show it.</param>
/// <param name="Encoding">The code page of text that is not Unicode.</param>
internal sealed record TableOptions(IReadOnlyList<string> Sheets, char? DecimalMark, string? Encoding)
{
    public static readonly TableOptions None = new([], null, null);

    /// <summary>The operating case to take; null when the table must hold only one.</summary>
    public string? Case { get; init; }

    /// <summary>The headings of columns that are not to be read, or the letters of those that have none.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    /// <summary>Whether rows that continue each other are one stream.</summary>
    public bool JoinSegments { get; init; }

    /// <summary>Whether the problem that names the table has utilities of its own.</summary>
    public bool UtilitiesAreGiven { get; init; }

    /// <summary>Whether the problem that names the table has exchanger costs of its own.</summary>
    public bool CostsAreGiven { get; init; }

    /// <summary>The tables that a problem may name; null for any.</summary>
    public IReadOnlyList<string>? AllowedFiles { get; init; }
}
