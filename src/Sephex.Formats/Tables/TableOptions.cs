namespace Sephex.Formats.Tables;

/// <summary>What a user can say where a table does not.</summary>
/// <param name="Sheets">The sheets to take streams from; empty when the workbook must show it.</param>
/// <param name="DecimalMark">Null when the table must show it.</param>
/// <param name="Encoding">The code page of text that is not Unicode.</param>
internal sealed record TableOptions(IReadOnlyList<string> Sheets, char? DecimalMark, string? Encoding)
{
    public static readonly TableOptions None = new([], null, null);
}
