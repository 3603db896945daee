using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Workbooks;

/// <summary>What is said of a setting, a column or a row that the layout does not know.</summary>
internal static class UnknownTitles
{
    public static void Refuse(Cell title, string what, List<Field> known, Reading reading)
    {
        string remedy = Suggest(title.Text, known.ConvertAll(field => field.Title));
        reading.Fail("", title.Place, $"unknown {what} {Quote(title.Text)}", remedy);
    }

    public static void Skip(Cell cell, Reading reading) => reading.Note(cell.Place, $"skipped {Quote(cell.Text)}");
}
