using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Items;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Rows;
using Sephex.Formats.Tables.Settings;
using Sephex.Formats.Tables.Surveys;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables;

/// <summary>
/// Reads the stream tables of a text file or a workbook as the keys of a problem file. The steps have a folder each:
/// Settings takes out labelled values such as the least approach, Headings tells what a heading means, Layout finds the
/// tables and settles their columns, Rows reads the cells and skips what is no stream, and Items makes streams, latent
/// heats and utilities of the rows. Surveys has the tables whose rows are exchangers.
/// </summary>
internal sealed class StreamTables(Reading reading, TableOptions options)
{
    private readonly CaseChoice choice = new(options.Case);
    private readonly IgnoredColumns ignored = new(options.IgnoredColumns);
    private readonly SkippedRows skipped = new();

    /// <summary>Whether a utility may lack its temperature, as that of an existing heater or cooler may.</summary>
    public bool TakesBareUtilities { get; init; } = reading.IsForRating;

    /// <summary>A text that holds no table is refused with the cause.</summary>
    public List<MapEntry> FromText(string text, string path)
    {
        if (new SurveyReader(reading, options).FromText(text, path) is List<MapEntry> survey)
        {
            return survey;
        }

        if (TextLayout.DelimiterOf(text, path) is not char delimiter)
        {
            Sheet likely = TextSheets.Cut(text, path, TextLayout.LikelyDelimiterOf(text));
            throw MissingTable.In([likely], path);
        }

        return Read([SheetContent.Of(TextSheets.Cut(text, path, delimiter))], path, sheets: []);
    }

    /// <summary>With <paramref name="required"/>, sheets that hold no table are a fault.</summary>
    public List<MapEntry> FromSheets(IReadOnlyList<Sheet> sheets, string path, bool required = true)
    {
        if (required && new SurveyReader(reading, options).FromSheets(sheets, path) is List<MapEntry> survey)
        {
            return survey;
        }

        SheetChoice sheetChoice = new(sheets, options.Sheets, path, reading);
        List<SheetContent> chosen = sheetChoice.Choose(choice);
        sheetChoice.NoteUnusedSheets(chosen);
        if (required || chosen.Any(content => content.Tables.Count > 0))
        {
            return Read(chosen, path, sheets);
        }

        RefuseUnusedCase(path);
        return [];
    }

    private List<MapEntry> Read(List<SheetContent> contents, string path, IReadOnlyList<Sheet> sheets)
    {
        List<Table> found = [.. contents.SelectMany(content => content.Tables)];
        if (!found.Any(table => table.IsUsable))
        {
            throw found.Count > 0 ? MissingTable.Incomplete(found[0]) : MissingTable.In(sheets, path);
        }

        List<Table> tables = [.. contents.SelectMany(TablesToRead)];
        List<SheetSetting> settings = [.. contents.SelectMany(SettingsToRead)];
        ignored.RefuseUnknown(path);

        List<ReadTable> read = ReadRows(tables);
        OperatingCases.KeepChosen(read, choice, reading);
        RefuseUnusedCase(path);

        TableItems items = new(reading, options.JoinSegments, TakesBareUtilities);
        read.ForEach(table => items.Add(table.Rows));
        List<MapEntry> entries = items.Sections();
        NameIndex names = new(items.Named, read);
        foreach (ReadTable table in read)
        {
            List<int> reported = new UnreadConstraints(table, names, options, reading).Report();
            new ColumnNotes(table.Plan, reading).Write(reported);
        }

        skipped.Note(reading);
        entries.AddRange(SettingsOf(settings, read, ForbiddenIn(contents, names)));
        return entries;
    }

    private List<MapEntry> SettingsOf(List<SheetSetting> settings, List<ReadTable> tables, MapEntry? forbidden)
    {
        TableSettings reader = new(reading, options);
        List<MapEntry> rules = reader.Read(settings, tables);
        if (forbidden is not null)
        {
            rules.Add(forbidden);
        }

        MapEntry? exchangers = rules.Count == 0 ? null : Entries.Map("exchangers", rules, rules[0].Place);
        MapEntry?[] sections = [exchangers, reader.ReadCostBasis(settings)];
        return [.. sections.OfType<MapEntry>()];
    }

    private List<Table> TablesToRead(SheetContent content)
    {
        List<Table> tables = [.. content.Tables];
        foreach (SheetRow row in ScratchWork.RemoveFrom(tables))
        {
            skipped.Add(row, Skip.Scratch);
        }

        return tables.ConvertAll(ignored.Apply);
    }

    private IEnumerable<SheetSetting> SettingsToRead(SheetContent content) =>
        content
            .Settings.Where(setting => !ignored.Includes(setting.Label))
            .Select(setting => new SheetSetting(setting, content, options.DecimalMark));

    private List<ReadTable> ReadRows(List<Table> tables)
    {
        List<ReadTable> read = [];
        foreach (Table table in tables)
        {
            if (!table.IsUsable)
            {
                throw MissingTable.Incomplete(table);
            }

            using IDisposable? scope = table.IsOfUtilities ? reading.OnlyForNetworks() : null;
            string? degrees = read.LastOrDefault()?.Plan.Degrees;
            ColumnPlan plan = new(table, reading, options.DecimalMark, choice, degrees);
            read.Add(new ReadTable(plan, new BodyReader(plan, reading, skipped).Read()));
        }

        return read;
    }

    /// <summary>The user believes that the table has cases, and they may have been read as one.</summary>
    private void RefuseUnusedCase(string path)
    {
        if (choice.Name is string name && !choice.WasUsed)
        {
            throw new InvalidInputException(
                path,
                $"no operating case {Quote(name)} was found",
                "Head the column that tells the cases apart 'Case', or choose none"
            );
        }
    }

    private MapEntry? ForbiddenIn(List<SheetContent> contents, NameIndex names)
    {
        ForbiddenMatches forbidden = new(names, reading);
        forbidden.ReadColumns();
        foreach (SheetContent content in contents)
        {
            IReadOnlyList<SheetRow> remarks =
                content.Tables.Count == 0 ? content.Sheet.Rows : skipped.RowsOf(content.Sheet);
            forbidden.ReadLists(remarks, content.Sheet);
        }

        return forbidden.ToEntry();
    }
}
