using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Chooses the tables of a workbook that make up one plant.</summary>
/// <param name="sheets">All the workbook's sheets.</param>
/// <param name="chosenNames">The sheets that the user has named; empty when the workbook must show it.</param>
/// <param name="path">The workbook.</param>
internal sealed class SheetChoice(IReadOnlyList<Sheet> sheets, IReadOnlyList<string> chosenNames, string path)
{
    private bool UserHasChosen => chosenNames.Count > 0;

    /// <exception cref="InvalidInputException">The choice is not clear, or a sheet lacks its table.</exception>
    public List<Table> Tables()
    {
        RefuseUnknownNames();
        IEnumerable<Sheet> open = sheets.Where(sheet => !sheet.Hidden || IsChosen(sheet));
        List<Table> tables = [.. open.SelectMany(TableFinder.Find)];
        if (UserHasChosen)
        {
            tables.RemoveAll(table => !IsChosen(table.Sheet) && !table.IsOfUtilities);
        }

        IEnumerable<Table> ofStreams = tables.Where(table => table.IsUsable && !table.IsOfUtilities);
        string[] streamSheets = [.. ofStreams.Select(table => table.Sheet.Name).Distinct()];
        RefuseRivals(streamSheets);

        // Temperatures without heats on some other sheet are something else, such as a list of exchangers.
        if (streamSheets.Length > 0)
        {
            tables.RemoveAll(table =>
                !table.IsUsable && !streamSheets.Contains(table.Sheet.Name) && !IsNamedForKind(table.Sheet.Name)
            );
        }

        if (SheetsWithout(tables).FirstOrDefault(MustHoldTable) is Sheet lacking)
        {
            throw MissingTable.In([lacking], lacking.Place.ToString());
        }

        return tables;
    }

    /// <summary>Names the sheets that hold something, but none of the tables.</summary>
    public void NoteUnusedSheets(List<Table> tables, Reading reading)
    {
        string[] names =
        [
            .. SheetsWithout(tables).Select(sheet => Quote(sheet.Name) + (sheet.Hidden ? " (hidden)" : "")),
        ];
        if (names.Length > 0)
        {
            reading.Note(new Place(path), $"sheets not used: {List(names)}");
        }
    }

    private static bool HasName(Sheet sheet, string name) =>
        sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool IsNamedForKind(string sheetName) => StreamKind.Read(sheetName) is not null;

    private bool IsChosen(Sheet sheet) => chosenNames.Any(name => HasName(sheet, name));

    private IEnumerable<Sheet> SheetsWithout(List<Table> tables) =>
        sheets.Where(sheet => sheet.Rows.Count > 0 && tables.All(table => table.Sheet.Name != sheet.Name));

    private void RefuseUnknownNames()
    {
        foreach (string name in chosenNames)
        {
            if (!sheets.Any(sheet => HasName(sheet, name)))
            {
                string remedy = Suggest(name, [.. sheets.Select(sheet => sheet.Name)]);
                throw new InvalidInputException(path, $"there is no sheet {Quote(name)}", remedy);
            }
        }
    }

    /// <summary>
    /// Sheets called "Hot streams" and "Cold streams" are one plant. Others may as well be its cases.
    /// </summary>
    private void RefuseRivals(string[] streamSheets)
    {
        if (!UserHasChosen && streamSheets.Length > 1 && !streamSheets.All(IsNamedForKind))
        {
            throw new InvalidInputException(
                path,
                $"the sheets {List(streamSheets.Select(Quote))} each hold a stream table",
                "Choose one sheet, or several to join them",
                Setting.Sheets
            );
        }
    }

    /// <summary>One that the user has named, or one called "Cold streams" or the like that holds numbers.</summary>
    private bool MustHoldTable(Sheet sheet)
    {
        if (UserHasChosen)
        {
            return IsChosen(sheet);
        }

        return !sheet.Hidden
            && StreamKind.Read(sheet.Name) is { IsUtility: false }
            && sheet.Rows.Any(row => row.Cells.Any(CellNumbers.IsNumber));
    }
}
