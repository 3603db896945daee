using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// Chooses the sheets of a workbook that make up one plant: those with its streams, and those without streams whose
/// utilities and settings belong to it. Other sheets of streams are other cases, and nothing is taken from them.
/// </summary>
internal sealed class SheetChoice
{
    /// <summary>
    /// What is left of a sheet's name without these tells its case, as "Winter" in "Winter utilities".
    /// </summary>
    private static readonly string[] GeneralWords = (
        "streams stream utilities utility utilites utilite betriebsmittel process hot cold data table "
        + "exchangers exchanger costs cost settings options parameters"
    ).Split(' ');

    private static readonly Stems Outputs = new("result output summary report ergebnis");

    private readonly IReadOnlyList<Sheet> sheets;
    private readonly string path;
    private readonly Reading reading;
    private readonly List<SheetContent> visible;
    private readonly List<SheetContent> named;

    /// <exception cref="InvalidInputException">The user has named a sheet that is not there.</exception>
    public SheetChoice(IReadOnlyList<Sheet> sheets, IReadOnlyList<string> names, string path, Reading reading)
    {
        this.sheets = sheets;
        this.path = path;
        this.reading = reading;
        RefuseUnknown(names);

        bool IsNamed(Sheet sheet) => names.Any(name => HasName(sheet, name));

        visible = [.. sheets.Where(sheet => !sheet.Hidden || IsNamed(sheet)).Select(SheetContent.Of)];
        named = visible.FindAll(content => IsNamed(content.Sheet));
    }

    /// <summary>The sheets to read, in the workbook's order.</summary>
    /// <exception cref="InvalidInputException">The choice is not clear, or a sheet lacks its table.</exception>
    public List<SheetContent> Choose(CaseChoice choice)
    {
        List<SheetContent> own = named.Count > 0 ? named : SheetsOfStreams(choice);
        List<SheetContent> otherCases = [.. visible.Except(own).Where(content => content.HasStreams)];
        List<SheetContent> shared = [.. visible.Except(own).Except(otherCases)];
        shared.RemoveAll(content => BelongsToOtherCase(content, own, otherCases));

        List<SheetContent> utilities = SharedUtilities(shared, own, otherCases);
        List<SheetContent> chosen = [];
        foreach (SheetContent content in visible)
        {
            if (own.Contains(content))
            {
                chosen.Add(content);
            }
            else if (shared.Contains(content))
            {
                chosen.Add(WhatIsShared(content, utilities.Contains(content), own));
            }
        }

        if (chosen.Find(content => content.Tables.Count == 0 && MustHoldTable(content)) is SheetContent lacking)
        {
            throw MissingTable.In([lacking.Sheet], lacking.Sheet.Place.ToString());
        }

        return chosen;
    }

    /// <summary>Names the sheets that hold something, of which nothing is read.</summary>
    public void NoteUnusedSheets(List<SheetContent> chosen)
    {
        IEnumerable<SheetContent> used = chosen.Where(content => content.Tables.Count + content.Settings.Count > 0);
        IEnumerable<Sheet> unused = sheets
            .Except(used.Select(content => content.Sheet))
            .Where(sheet => sheet.Rows.Count > 0);
        string[] names = [.. unused.Select(sheet => Quote(sheet.Name) + (sheet.Hidden ? " (hidden)" : ""))];
        if (names.Length > 0 && !sheets[0].IsList)
        {
            reading.Note(new Place(path), $"sheets not used: {List(names)}");
        }
    }

    private static bool HasName(Sheet sheet, string name) =>
        sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool IsNamedForKind(SheetContent content) => StreamKind.Read(content.Sheet.Name) is not null;

    private static string NamesOf(IEnumerable<SheetContent> contents) =>
        List(contents.Select(content => Quote(content.Sheet.Name)));

    /// <summary>Empty for a name such as "Utility data".</summary>
    private static string CaseOf(SheetContent content)
    {
        string letters = Vocabulary.Letters(content.Sheet.Name);
        return GeneralWords.Aggregate(letters, (rest, word) => rest.Replace(word, "", StringComparison.Ordinal));
    }

    private static bool IsOfCase(SheetContent content, List<SheetContent> streams) =>
        streams.Any(sheet => CaseOf(sheet) == CaseOf(content));

    private static bool BelongsToOtherCase(
        SheetContent content,
        List<SheetContent> own,
        List<SheetContent> otherCases
    ) => CaseOf(content).Length > 0 && IsOfCase(content, otherCases) && !IsOfCase(content, own);

    private static bool HasUtilities(SheetContent content)
    {
        bool SaysUtility(Cell cell) => StreamKind.Read(cell.Text) is { IsUtility: true };

        IEnumerable<SheetRow> rows = content.Tables.SelectMany(table => table.Body);
        return content.HasTableOfUtilities || rows.Any(row => row.HoldsData && row.Filled.Any(SaysUtility));
    }

    private void RefuseUnknown(IReadOnlyList<string> names)
    {
        foreach (string name in names)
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
    private List<SheetContent> SheetsOfStreams(CaseChoice choice)
    {
        List<SheetContent> withStreams = visible.FindAll(content => content.HasStreams);
        if (withStreams.Count <= 1 || withStreams.All(IsNamedForKind))
        {
            return withStreams;
        }

        if (choice.Among([.. withStreams.Select(content => content.Sheet.Name)]) is string name)
        {
            return withStreams.FindAll(content => content.Sheet.Name == name);
        }

        throw new InvalidInputException(
            path,
            $"the sheets {NamesOf(withStreams)} each hold a stream table",
            "Choose one sheet, or several to join them",
            Setting.Sheets
        );
    }

    /// <summary>The sheets without streams whose utilities are the plant's.</summary>
    private List<SheetContent> SharedUtilities(
        List<SheetContent> shared,
        List<SheetContent> own,
        List<SheetContent> otherCases
    )
    {
        List<SheetContent> offered = shared.FindAll(content => content.HasTableOfUtilities);
        bool userNamedUtilities = named.Any(content => !content.HasStreams);
        if (offered.Count == 0 || userNamedUtilities)
        {
            return [];
        }

        if (otherCases.Count > 0 && own.Any(HasUtilities))
        {
            reading.Warn(
                new Place(path),
                $"the utilities on {NamesOf(offered)} are not used, as {NamesOf(own)} has its own; "
                    + "to join them, choose both",
                Setting.Sheets
            );
            return [];
        }

        // "Steam" and "Cooling" are parts of one list, but "Utilities" and "Utilities 2030" are two lists.
        List<SheetContent> lists = offered.FindAll(content =>
            Vocabulary.NotionsOf(content.Sheet.Name).HasAny(Notion.Utility)
        );
        if (lists.DistinctBy(CaseOf).Count() <= 1)
        {
            return offered;
        }

        List<SheetContent> matching = lists.FindAll(content => IsOfCase(content, own));
        if (matching.Count == 0 || otherCases.Count == 0)
        {
            using IDisposable scope = reading.OnlyForNetworks();
            reading.Fail(
                new Place(path),
                $"the sheets {NamesOf(lists)} each hold utilities",
                "Choose the sheet of streams together with one of them",
                Setting.Sheets
            );
            return [];
        }

        return [.. offered.Except(lists), .. matching];
    }

    /// <summary>A sheet without streams, less the tables and the settings that are not the plant's.</summary>
    private SheetContent WhatIsShared(SheetContent content, bool hasItsUtilities, List<SheetContent> own)
    {
        // Temperatures without heats on some other sheet are something else, such as a list of exchangers. On a sheet
        // that should hold streams they are kept, to be refused with what they lack.
        bool shouldHoldStreams = named.Count == 0 && (own.Count == 0 || IsNamedForKind(content));
        return content with
        {
            Tables = content.Tables.FindAll(table => table.IsOfUtilities ? hasItsUtilities : shouldHoldStreams),
            Settings = Outputs.AreIn(content.Sheet.Name) ? [] : content.Settings,
        };
    }

    /// <summary>One that the user has named, or one called "Cold streams" or the like that holds numbers.</summary>
    private bool MustHoldTable(SheetContent content)
    {
        if (named.Count > 0)
        {
            return named.Contains(content) && content.Sheet.Rows.Count > 0 && content.Settings.Count == 0;
        }

        return StreamKind.Read(content.Sheet.Name) is { IsUtility: false }
            && content.Settings.Count == 0
            && content.Sheet.Rows.Any(row => row.Cells.Any(CellNumbers.IsNumber));
    }
}
