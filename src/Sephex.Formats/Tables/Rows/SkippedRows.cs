using Sephex.Formats.Documents;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Why a row is skipped.</summary>
/// <param name="Reason">What it is taken for, such as "a total".</param>
/// <param name="Excerpt">Its first words, where they help to judge that.</param>
internal sealed record Skip(string Reason, string? Excerpt = null);

/// <summary>The rows of an input that were skipped, to be named in a few notes.</summary>
internal sealed class SkippedRows
{
    /// <summary>With more rows than this, notes quote none of them, and list only so many.</summary>
    private const int MostRowsInNotes = 30;

    private readonly List<SkippedRow> rows = [];

    public void Add(Place place, Skip skip) => rows.Add(new SkippedRow(place, skip));

    /// <summary>One note for each reason. A row that two tables have skipped has the reason of the first.</summary>
    public void Note(Reading reading)
    {
        foreach (IGrouping<string, SkippedRow> group in rows.DistinctBy(row => row.Place).GroupBy(Explanation))
        {
            string[] names = [.. group.Select(row => NameOf(row.Place))];
            string noun = names.Length == 1 ? "row" : "rows";
            reading.Note(group.First().Place, $"skipped {noun} {List(names, most: MostRowsInNotes)} ({group.Key})");
        }
    }

    /// <summary>The rows of a table that runs across are the sheet's columns.</summary>
    private static string NameOf(Place row) => row.HasLine ? Number(row.Line) : row.ColumnName;

    private string Explanation(SkippedRow row) =>
        row.Skip.Excerpt is string excerpt && rows.Count <= MostRowsInNotes
            ? $"{row.Skip.Reason}: {Quote(excerpt)}"
            : row.Skip.Reason;

    private sealed record SkippedRow(Place Place, Skip Skip);
}
