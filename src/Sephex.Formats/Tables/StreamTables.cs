using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Items;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Rows;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables;

/// <summary>
/// Reads the stream tables of a text file or a workbook as the keys of a problem file. The steps have a folder each:
/// Headings tells what a heading means, Layout finds the tables and settles their columns, Rows reads the cells and
/// skips what is no stream, and Items makes streams, latent heats and utilities of the rows.
/// </summary>
internal sealed class StreamTables(Reading reading, TableOptions options)
{
    /// <inheritdoc cref="TextLayout.DelimiterOf"/>
    public static char? DelimiterOf(string text, string path) => TextLayout.DelimiterOf(text, path);

    /// <inheritdoc cref="TextLayout.SenseOf"/>
    public static int SenseOf(string text, string path) => TextLayout.SenseOf(text, path);

    /// <summary>
    /// Without a <paramref name="delimiter"/> the text holds no table, and is refused with the cause.
    /// </summary>
    public List<MapEntry> FromText(string text, string path, char? delimiter)
    {
        if (delimiter is null)
        {
            throw MissingTable.In([TextSheets.Cut(text, path, TextLayout.LikelyDelimiterOf(text))], path);
        }

        Sheet sheet = TextSheets.Cut(text, path, delimiter.Value);
        return Read(TableFinder.Find(sheet), path, sheets: []);
    }

    /// <summary>With <paramref name="required"/>, sheets that hold no table are a fault.</summary>
    public List<MapEntry> FromSheets(IReadOnlyList<Sheet> sheets, string path, bool required = true)
    {
        SheetChoice choice = new(sheets, options.Sheets, path);
        List<Table> tables = choice.Tables();
        choice.NoteUnusedSheets(tables, reading);
        return tables.Count > 0 || required ? Read(tables, path, sheets) : [];
    }

    /// <summary>Under a label "Utilities", a table needs no column of heat.</summary>
    private static bool IsLabelledAsUtilities(Table table) =>
        table.Above.Count > 0 && StreamKind.Read(table.Above[^1].Filled.First().Text) is { IsUtility: true };

    private List<MapEntry> Read(List<Table> tables, string path, IReadOnlyList<Sheet> sheets)
    {
        if (!tables.Any(table => table.IsUsable))
        {
            throw tables.Count > 0 ? MissingTable.Incomplete(tables[0]) : MissingTable.In(sheets, path);
        }

        TableItems items = new(reading);
        SkippedRows skipped = new();
        List<Measured> approaches = [];
        foreach (Table table in tables)
        {
            if (!table.IsUsable && !IsLabelledAsUtilities(table))
            {
                throw MissingTable.Incomplete(table);
            }

            using IDisposable? scope = table.IsOfUtilities ? reading.OnlyForNetworks() : null;
            ColumnPlan plan = new(table, reading, options.DecimalMark);
            plan.Explain(reading);

            BodyReader body = new(table, plan, reading, skipped);
            List<TableRow> rows = body.Read();
            items.Add(rows);
            approaches.AddRange(rows.Select(row => row[Role.MinApproach]).OfType<Measured>());
            if (body.MinApproach is Measured setting)
            {
                approaches.Add(setting);
            }
        }

        skipped.Note(reading);
        List<MapEntry> entries = items.Sections();
        if (OneApproachOf(approaches) is Measured approach)
        {
            reading.Note(approach.Place, $"the table gives a least approach of {Number(approach.Value)} K");
            entries.Add(Entries.Map("exchangers", [Entries.Quantity("min_approach", approach)], approach.Place));
        }

        return entries;
    }

    /// <summary>Null when there is none, and with a fault when they differ.</summary>
    private Measured? OneApproachOf(List<Measured> approaches)
    {
        if (approaches is not [Measured first, ..])
        {
            return null;
        }

        if (approaches.Find(approach => approach.Value != first.Value) is not Measured different)
        {
            return first;
        }

        reading.Fail(
            different.Place,
            $"the least approach is {Number(different.Value)} K here "
                + $"and {Number(first.Value)} K in {first.Place.Address}",
            "If these are each stream's own share, head the column 'Approach contribution'"
        );
        return null;
    }
}
