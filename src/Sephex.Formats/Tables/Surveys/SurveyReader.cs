using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Items;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Settings;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>
/// Finds a survey, the table with a row for each exchanger, and reads it as the keys of a problem file.
/// </summary>
internal sealed class SurveyReader(Reading reading, TableOptions options)
{
    private const int LinesToTellDelimiter = 60;

    /// <summary>Null when the text is no survey.</summary>
    public List<MapEntry>? FromText(string text, string path)
    {
        string start = string.Join('\n', text.Split('\n', LinesToTellDelimiter + 1).Take(LinesToTellDelimiter));
        foreach (
            char delimiter in TextSheets.Delimiters.Where(one =>
                start.Contains(one == TextSheets.WideSpace ? ' ' : one)
            )
        )
        {
            if (Find(TextSheets.Cut(start, path, delimiter)) is not null)
            {
                return Read(Find(TextSheets.Cut(text, path, delimiter))!);
            }
        }

        return null;
    }

    /// <summary>Null when no sheet is one. Unless a rating is asked for, a sheet of streams comes first.</summary>
    public List<MapEntry>? FromSheets(IReadOnlyList<Sheet> sheets, string path)
    {
        Sheet[] chosen =
        [
            .. sheets.Where(sheet =>
                options.Sheets.Count == 0 || options.Sheets.Contains(sheet.Name, StringComparer.OrdinalIgnoreCase)
            ),
        ];
        SurveyTable[] surveys = [.. chosen.Select(Find).OfType<SurveyTable>()];
        IEnumerable<Sheet> others = chosen.Except(surveys.Select(survey => survey.Sheet));
        if (surveys.Length == 0 || (!reading.IsForRating && others.Any(sheet => SheetContent.Of(sheet).HasStreams)))
        {
            return null;
        }

        if (surveys.Length > 1)
        {
            string names = List(surveys.Select(survey => Quote(survey.Sheet.Name)));
            throw new InvalidInputException(
                path,
                $"the sheets {names} each hold a survey",
                "Choose one",
                Setting.Sheets
            );
        }

        return Read(surveys[0]);
    }

    private SurveyTable? Find(Sheet sheet) =>
        SurveyTable.In(sheet) is SurveyTable table && (reading.IsForRating || table.IsSurelySurvey) ? table : null;

    private List<MapEntry> Read(SurveyTable found)
    {
        SurveyTable table = WithoutIgnoredColumns(found);
        NoteColumns(table);
        SurveyCells cells = new(table, options.DecimalMark, reading);
        List<SurveyedExchanger> exchangers = new SurveyRows(table, cells, reading).Read(RowsOfCase(table, cells));
        cells.WarnOfAssumptions();
        reading.ThrowIfFaulty([]);
        if (exchangers.Count is 0 or > Limits.RatedExchangers)
        {
            throw new InvalidInputException(
                table.Header[0].Place.ToString(),
                $"{Count(exchangers.Count, "exchanger")} stand under this header, "
                    + $"and 1 to {Number(Limits.RatedExchangers)} can be rated",
                "Give a row for each exchanger of one section of the plant"
            );
        }

        return
        [
            .. new SurveyItems(exchangers, options, reading).Sections(),
            .. ApproachIn(table, exchangers, cells.Degrees),
        ];
    }

    private SurveyTable WithoutIgnoredColumns(SurveyTable table)
    {
        bool IsNamed(int index, string name) =>
            table.TextsAt(index) is [_, ..] texts && IgnoredColumns.NamesHeading(name, texts);

        int[] indices = [.. Enumerable.Range(0, table.Header.Max(row => row.Cells.Length))];
        SurveyTable rest = table with
        {
            Columns = table.Columns.FindAll(column => !options.IgnoredColumns.Any(name => IsNamed(column.Index, name))),
        };
        string? unknown = options.IgnoredColumns.FirstOrDefault(name => !indices.Any(index => IsNamed(index, name)));
        if (unknown is not null || rest.Sides.Length == 0)
        {
            string message = unknown is null
                ? "the survey cannot be read without its temperatures"
                : $"there is no column {Quote(unknown)} to ignore";
            throw new InvalidInputException(
                table.Header[0].Place.ToString(),
                message,
                "Correct the heading",
                Setting.IgnoredColumns
            );
        }

        return rest;
    }

    /// <summary>
    /// Two columns of one quantity, such as a design and a measured duty, are for the user to choose between.
    /// </summary>
    private void NoteColumns(SurveyTable table)
    {
        IEnumerable<SurveyColumn> second = table.Columns.Where(column =>
            table.Find(column.Datum, column.Side) != column
        );
        foreach (SurveyColumn column in second.Where(column => column.Heading.Dimension is not null))
        {
            string message =
                $"{Quote(table.Find(column.Datum, column.Side)!.Title)} and {Quote(column.Title)} "
                + "hold the same quantity";
            reading.Fail(column.Cell.Place, message, "Have one of them ignored", Setting.IgnoredColumns);
        }

        reading.Note(table.Header[0].Place, "this is a survey, with a row for each exchanger");
        IEnumerable<int> unused = Enumerable
            .Range(0, table.Header.Max(row => row.Cells.Length))
            .Except(table.Columns.Except(second).Select(column => column.Index));
        string[] titles =
        [
            .. unused.Select(index => string.Join(' ', table.TextsAt(index))).Where(title => title.Length > 0),
        ];
        if (titles.Length > 0)
        {
            reading.Note(table.Header[0].Place, $"not used: {List(titles.Select(Quote))}");
        }
    }

    /// <summary>A blank under Case is every case.</summary>
    private IEnumerable<SheetRow> RowsOfCase(SurveyTable table, SurveyCells cells)
    {
        string? CaseOf(SheetRow row) => row.HoldsData ? cells.CellOf(row, Datum.Case)?.OneLine : null;

        string[] cases = [.. table.Body.Select(CaseOf).OfType<string>().Distinct()];
        string? chosen = Array.Find(cases, name => Vocabulary.AreAlike(name, options.Case ?? ""));
        if (chosen is null && (cases.Length > 1 || options.Case is not null))
        {
            string held = cases.Length == 0 ? "no operating cases" : $"the operating cases {List(cases.Select(Quote))}";
            throw new InvalidInputException(
                table.Header[0].Place.ToString(),
                $"the survey holds {held}",
                "Choose one that it holds",
                Setting.Case
            );
        }

        return table.Body.Where(row => chosen is null || (CaseOf(row) ?? chosen) == chosen);
    }

    /// <summary>A minimum approach that is labelled above or below the table.</summary>
    private IEnumerable<MapEntry> ApproachIn(SurveyTable table, List<SurveyedExchanger> exchangers, string? degrees)
    {
        HashSet<Place> taken = [.. exchangers.Select(one => one.Place), .. table.Header.Select(row => row.Place)];
        Sheet rest = table.Sheet with { Rows = [.. table.Sheet.Rows.Where(row => !taken.Contains(row.Place))] };
        SheetContent content = new(rest, Tables: [], new SettingFinder(rest).Find());
        IEnumerable<TableSetting> approaches = content.Settings.Where(setting => setting.Key == SettingKey.MinApproach);
        MapEntry? approach = new LeastApproach(reading, degrees).Read(
            [],
            [.. approaches.Select(one => new SheetSetting(one, content, options.DecimalMark))]
        );
        return approach is null ? [] : [Entries.Map("exchangers", [approach], approach.Place)];
    }
}
