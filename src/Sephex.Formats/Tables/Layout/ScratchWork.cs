using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// People work things out beside and below their streams, under headings such as "In", "Out" and "Q". That looks like
/// one more stream table, and is none.
/// </summary>
internal static class ScratchWork
{
    /// <summary>A longer title may mention a calculation and still head the streams.</summary>
    private const int MostWordsInTitle = 4;

    private static readonly WordList TitleWords = new(
        "scratch calculation calculations calc calcs check checks workings results result summary shifted",
        "berechnung nebenrechnung kontrolle ergebnis ergebnisse calcul calculs verification resultats",
        "calculo calculos comprobacion resultados"
    );

    /// <summary>Whether a cell that stands alone says that what follows is worked out, as "Quick check" does.</summary>
    public static bool IsAnnouncedBy(Cell? title)
    {
        string[] words = Vocabulary.Words(title?.Text ?? "");
        return words.Length <= MostWordsInTitle && words.Any(TitleWords.Contains);
    }

    /// <summary>Takes the scratch work out of the tables of one sheet, and returns its rows.</summary>
    public static List<SheetRow> RemoveFrom(List<Table> tables)
    {
        List<Table> ofStreams = tables.FindAll(table => !table.IsOfUtilities);
        if (ofStreams.Where(table => table.IsUsable).MaxBy(Standing) is not Table main)
        {
            return [];
        }

        List<SheetRow> removed = [];
        int end = main.Span.End;
        foreach (Table table in ofStreams.Where(table => !ReferenceEquals(table, main) && IsScratch(table, main)))
        {
            tables.Remove(table);
            end = Math.Min(end, EndBefore(table, main));
            if (table.Header[0] == main.Header[0])
            {
                removed.Add(table.Header[0]);
                continue;
            }

            // Streams may go on to the left of it.
            List<SheetRow> ofMain = table.Body.FindAll(row => GoesOnWith(main, row, table));
            main.Body.AddRange(ofMain);
            removed.AddRange(table.Header.Concat(table.Body.Except(ofMain)));
        }

        tables[tables.IndexOf(main)] = main with { Span = main.Span with { End = end } };
        return removed;
    }

    /// <summary>Where the main table ends, so that the labels of scratch work to its right are not its kinds.</summary>
    private static int EndBefore(Table scratch, Table main)
    {
        int start = scratch.Columns[0].Index;
        int lastHeaded = Enumerable.Range(0, start).LastOrDefault(index => main.TitleAt(index).Length > 0);
        return start > main.Columns[^1].Index ? lastHeaded + 1 : main.Span.End;
    }

    /// <summary>The first table with sure headings and with names is the plant's.</summary>
    private static int Standing(Table table)
    {
        bool[] merits = [!table.TemperaturesAreGuessed, table.Has(Role.Name), !IsAnnouncedBy(table.Title)];
        return merits.Count(merit => merit);
    }

    private static bool IsScratch(Table table, Table main)
    {
        if (IsAnnouncedBy(table.Title))
        {
            return true;
        }

        bool isLabelled = StreamKind.Read(table.Title?.Text) is not null;
        if (isLabelled || TemperatureTitles(table).SequenceEqual(TemperatureTitles(main)) || HeadsNamesOrKinds(table))
        {
            return false;
        }

        bool isCasual = table.HasBothTemperatures && table.TemperaturesAreGuessed && !main.TemperaturesAreGuessed;
        return isCasual || (HasNames(main) && !HasNames(table));
    }

    private static IEnumerable<string> TemperatureTitles(Table table) =>
        table.Temperatures.Select(column => column.Title);

    /// <summary>"Item" or "No." may head anything.</summary>
    private static bool HeadsNamesOrKinds(Table table) =>
        table.Columns.Any(column => column.Role is Role.Name or Role.Kind && column.Heading.Sureness > Sureness.Guess);

    /// <summary>"Hot" and "cold" are no names.</summary>
    private static bool HasNames(Table table)
    {
        bool IsName(Cell cell) => !CellNumbers.IsMeantAsNumber(cell) && StreamKind.Read(cell.Text) is null;

        IEnumerable<Cell> values = table.Body.Where(row => row.HoldsData).SelectMany(table.ValuesIn);
        return table.Has(Role.Name) || values.Any(IsName);
    }

    private static bool GoesOnWith(Table main, SheetRow row, Table scratch)
    {
        bool isBelow = scratch.Place.Line > main.Place.Line;
        return isBelow
            && main.Temperatures.All(column =>
                CellNumbers.IsNumber(row[column.Index]) && scratch.TitleAt(column.Index).Length == 0
            );
    }
}
