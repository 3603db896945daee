using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Says what each column of a table was taken for, which were not used, and what was assumed.</summary>
internal sealed class ColumnNotes(ColumnPlan plan, Reading reading)
{
    private const int MostItemsInNote = 20;

    private readonly Table table = plan.Table;

    /// <summary>As "B 'Ts'". In a table that runs across, a letter would not tell the headings apart.</summary>
    public static string NameOf(Table table, int index)
    {
        Cell? heading = table.HeaderCellsAt(index).FirstOrDefault();
        Place place = heading?.Place ?? table.Place with { Column = index + 1 };
        string title = heading is null ? "" : Quote(table.TitleAt(index));
        if (!place.IsTable || table.Explanation is not null)
        {
            return title;
        }

        bool runsDown = table.Place.HasLine || !place.HasLine;
        return $"{(runsDown ? place.ColumnName : place.Address)} {title}".Trim();
    }

    /// <summary>Writes the notes, but for the columns that have been <paramref name="reported"/> already.</summary>
    public void Write(IReadOnlyCollection<int> reported)
    {
        IEnumerable<string> meanings = plan.Used.OrderBy(column => column.Index).Select(MeaningOf);
        reading.Note(table.Place, table.Explanation ?? $"columns: {string.Join("; ", meanings)}");
        if (table.Ignored.Count > 0)
        {
            reading.Note(table.Place, $"columns ignored: {NamesOf(table.Ignored)}");
        }

        List<int> unused = [.. plan.Unused.Except(reported).Where(index => table.TitleAt(index).Length > 0)];
        List<int> times = unused.FindAll(HoldsTimesThatDiffer);
        List<int> quantities = [.. unused.Except(times).Where(MayHoldQuantity)];
        List<int> others = [.. unused.Except(times).Except(quantities)];
        if (others.Count > 0)
        {
            reading.Note(table.Place, $"columns not used: {NamesOf(others)}");
        }

        if (quantities.Count > 0)
        {
            reading.Warn(table.Place, $"columns of numbers not used: {NamesOf(quantities)}", Setting.IgnoredColumns);
        }

        if (times.Count > 0)
        {
            reading.Warn(
                table.Place,
                $"the times under {NamesOf(times)} are not used: all streams are taken to run at once"
            );
        }

        if (plan.Assumed.Count > 0)
        {
            reading.Warn(table.Place, $"assumed {List(plan.Assumed, most: MostItemsInNote)}");
        }
    }

    private string NamesOf(IEnumerable<int> indices) =>
        List(indices.Select(index => NameOf(table, index)), most: MostItemsInNote);

    private string MeaningOf(TableColumn column)
    {
        string inUnit = column.Heading.HasUnit ? $" in {column.Heading.Unit}" : "";
        return $"{NameOf(table, column.Index)} is {column.Role.Describe()}{inUnit}";
    }

    private bool IsHeadedAsTime(int index) =>
        TimeHeadings.MayBeTime(table.TitleAt(index)) && table.Columns.All(column => column.Index != index);

    private bool HoldsTimesThatDiffer(int index)
    {
        bool IsTime(Cell? cell) => cell?.Text is [>= '0' and <= '9', ..];

        return IsHeadedAsTime(index)
            && plan.Data.CellsAt(index).Where(IsTime).DistinctBy(cell => cell!.Text).Skip(1).Any();
    }

    /// <summary>Pressures, zones and row numbers are known not to bear on the answer; other numbers might.</summary>
    private bool MayHoldQuantity(int index)
    {
        bool isKnownAsOther = Vocabulary.NotionsOf(table.TitleAt(index)).HasAny(Notion.Other | Notion.Zone);
        bool isLabel = table.Columns.Any(column => column.Index == index && !column.Role.IsNumeric());
        bool hasNumber = plan.Data.HasSome(index, cell => CellNumbers.IsNumber(cell) && !CellNumbers.IsZero(cell));
        return hasNumber && !isKnownAsOther && !isLabel && !IsHeadedAsTime(index);
    }
}
