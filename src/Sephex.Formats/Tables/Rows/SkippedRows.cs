using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Why a row is skipped.</summary>
/// <param name="Reason">What it is taken for, such as "a total".</param>
/// <param name="Excerpt">Its first words, where they help to judge that.</param>
internal sealed record Skip(string Reason, string? Excerpt = null)
{
    public static readonly Skip Scratch = new("taken for a calculation, not for streams");
    public static readonly Skip Total = new("a total") { IsSure = true };
    public static readonly Skip Label = new("a label") { IsSure = true };
    public static readonly Skip Spare = new("not filled in") { IsSure = true };

    /// <summary>Whether the row is surely no stream, whatever numbers it holds.</summary>
    public bool IsSure { get; init; }
}

/// <summary>The rows of an input that were skipped, to be named in a few notes.</summary>
internal sealed class SkippedRows
{
    /// <summary>With more rows than this, notes quote none of them, and list only so many.</summary>
    private const int MostRowsInNotes = 30;

    private readonly List<SkippedRow> rows = [];

    private IEnumerable<SkippedRow> Distinct => rows.DistinctBy(skipped => skipped.Row.Place);

    public void Add(SheetRow row, Skip skip) => rows.Add(new SkippedRow(row, skip));

    /// <summary>Those of one sheet, in its order.</summary>
    public List<SheetRow> RowsOf(Sheet sheet)
    {
        IEnumerable<SheetRow> all = Distinct.Select(skipped => skipped.Row);
        return [.. all.Where(row => row.Place.Sheet == sheet.Place.Sheet).OrderBy(row => row.Place.Line)];
    }

    /// <summary>
    /// One note for each reason, which is a warning if a row with numbers might have been a stream. A row that two
    /// tables have skipped has the reason of the first.
    /// </summary>
    public void Note(Reading reading)
    {
        // The note on a setting speaks for the rest of its row.
        IEnumerable<SkippedRow> toName = Distinct.Where(skipped => skipped.MayMatter || !skipped.Row.HeldSetting);
        foreach (IGrouping<string?, SkippedRow> ofSheet in toName.GroupBy(skipped => skipped.Row.Place.Sheet))
        {
            foreach (IGrouping<string, SkippedRow> group in ofSheet.GroupBy(Explanation))
            {
                string[] names = [.. group.Select(skipped => NameOf(skipped.Row.Place))];
                string noun = names.Length == 1 ? "row" : "rows";
                string text = $"skipped {noun} {List(names, most: MostRowsInNotes)} ({group.Key})";
                if (group.Any(skipped => skipped.MayMatter))
                {
                    reading.Warn(group.First().Row.Place, text);
                }
                else
                {
                    reading.Note(group.First().Row.Place, text);
                }
            }
        }
    }

    /// <summary>The rows of a table that runs across are the sheet's columns.</summary>
    private static string NameOf(Place row) => row.HasLine ? Number(row.Line) : row.ColumnName;

    private string Explanation(SkippedRow row) =>
        row.Skip.Excerpt is string excerpt && rows.Count <= MostRowsInNotes
            ? $"{row.Skip.Reason}: {Quote(excerpt)}"
            : row.Skip.Reason;

    private sealed record SkippedRow(SheetRow Row, Skip Skip)
    {
        public bool MayMatter => !Skip.IsSure && (Row.HoldsData || Skip == Skip.Scratch);
    }
}
