using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables;

/// <summary>What a user can say where a table does not.</summary>
/// <param name="Sheets">The sheets to take streams from; empty when the workbook must show it.</param>
/// <param name="DecimalMark">Null when the table must show it.</param>
/// <param name="Encoding">The code page of text that is not Unicode.</param>
internal sealed record TableOptions(IReadOnlyList<string> Sheets, char? DecimalMark, string? Encoding)
{
    public static readonly TableOptions None = new([], null, null);
}

/// <summary>Reads the stream tables of a text file or a workbook as the keys of a problem file.</summary>
internal sealed class StreamTables(Reading reading, TableOptions options)
{
    private const string HeaderRemedy =
        "Put a row of headings above the numbers, such as Name, Supply temperature (°C), Target temperature (°C), Duty (kW)";

    /// <summary>Lines enough to tell the delimiter by.</summary>
    private const int Sample = 300;

    /// <summary>The delimiter is the one under which the start of the text makes the best table. Null when none makes any.</summary>
    public static char? DelimiterOf(string text, string path)
    {
        string start = string.Join('\n', text.Split('\n', Sample + 1).Take(Sample));
        (char? best, int bestScore) = (null, 0);
        foreach (
            char delimiter in TextSheets.Delimiters.Where(delimiter =>
                start.Contains(delimiter == TextSheets.WideSpace ? ' ' : delimiter)
            )
        )
        {
            int score = TablesIn(TextSheets.Cut(start, path, delimiter))
                .Select(table => table.Columns.Count + (table.IsUsable ? 100 : 0))
                .DefaultIfEmpty()
                .Max();
            (best, bestScore) = score > bestScore ? (delimiter, score) : (best, bestScore);
            if (bestScore > 100)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>How many headings and units are understood. A degree sign or a Δ tells one code page from another.</summary>
    public static int SenseOf(string text, string path) =>
        DelimiterOf(text = text.ReplaceLineEndings("\n"), path) is not char delimiter
            ? 0
            : TablesIn(TextSheets.Cut(text, path, delimiter))
                .SelectMany(table => table.Columns)
                .Sum(column => Dimension.InTable(column.Heading.Unit) is null ? 1 : 2);

    public List<MapEntry> FromText(string text, string path, char? delimiter)
    {
        if (delimiter is null)
        {
            char likely = TextSheets.Delimiters.MaxBy(candidate =>
                candidate == ' ' ? 1 : 2 * text.Take(5000).Count(letter => letter == candidate)
            );
            throw NoTable(path, [TextSheets.Cut(text, path, likely)]);
        }

        return Read(TablesIn(TextSheets.Cut(text, path, delimiter.Value)), path, []);
    }

    /// <summary>With <paramref name="required"/>, sheets that hold no table are a fault.</summary>
    public List<MapEntry> FromSheets(IReadOnlyList<Sheet> sheets, string path, bool required = true)
    {
        foreach (string name in options.Sheets.Where(name => !sheets.Any(sheet => IsNamed(sheet, name))))
        {
            throw new InvalidInputException(
                path,
                $"there is no sheet {Quote(name)}",
                Suggest(name, [.. sheets.Select(sheet => sheet.Name)])
            );
        }

        bool IsChosen(Sheet sheet) => options.Sheets.Any(name => IsNamed(sheet, name));
        List<Table> tables = [.. sheets.Where(sheet => !sheet.Hidden || IsChosen(sheet)).SelectMany(TablesIn)];
        tables.RemoveAll(table => options.Sheets.Count > 0 && !IsChosen(table.Sheet) && !table.IsOfUtilities);
        string[] withStreams =
        [
            .. tables
                .Where(table => table.IsUsable && !table.IsOfUtilities)
                .Select(table => table.Sheet.Name)
                .Distinct(),
        ];

        // Sheets called "Hot streams" and "Cold streams" are one plant. Any others may as well be cases of it.
        if (
            options.Sheets.Count == 0
            && withStreams.Length > 1
            && withStreams.Any(name => StreamKind.Read(name) is null)
        )
        {
            throw new InvalidInputException(
                path,
                $"the sheets {List(withStreams.Select(Quote))} each hold a stream table",
                "Choose one with --sheet NAME, or repeat that to join several"
            );
        }

        tables.RemoveAll(table =>
            !table.IsUsable
            && withStreams.Length > 0
            && !withStreams.Contains(table.Sheet.Name)
            && StreamKind.Read(table.Sheet.Name) is null
        );
        Sheet[] unused =
        [
            .. sheets.Where(sheet => sheet.Rows.Count > 0 && tables.All(table => table.Sheet.Name != sheet.Name)),
        ];
        foreach (
            Sheet lost in unused.Where(sheet =>
                IsChosen(sheet)
                || (
                    !sheet.Hidden
                    && options.Sheets.Count == 0
                    && StreamKind.Read(sheet.Name) is { IsUtility: false }
                    && sheet.Rows.Any(row => row.Cells.Any(CellNumbers.IsNumber))
                )
            )
        )
        {
            throw NoTable(lost.Place.ToString(), [lost]);
        }

        if (unused.Length > 0 && (tables.Count > 0 || !required))
        {
            reading.Note(
                new Place(path),
                $"sheets not used: {List(unused.Select(sheet => Quote(sheet.Name) + (sheet.Hidden ? " (hidden)" : "")))}"
            );
        }

        return tables.Count > 0 || required ? Read(tables, path, sheets) : [];
    }

    private static bool IsNamed(Sheet sheet, string name) =>
        sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Streams may also stand in columns, with the headings down the side.</summary>
    private static List<Table> TablesIn(Sheet sheet) =>
        TableFinder.Find(sheet) is { Count: > 0 } tables ? tables
        : sheet.Rows.Count <= 40 && sheet.Delimiter != ' '
            ? [.. TableFinder.Find(sheet.Transposed()).Where(table => table.IsUsable)]
        : [];

    /// <summary>Points at the row that comes nearest to being a header, and says what it lacks.</summary>
    private static InvalidInputException NoTable(string location, IEnumerable<Sheet> sheets)
    {
        Table? nearest = sheets
            .SelectMany(sheet =>
                sheet.Rows.Take(50).Select(row => new Table(sheet, [], [row], TableFinder.ColumnsOf([row])))
            )
            .MaxBy(table => table.Columns.Count);
        return nearest?.Columns.Count >= 2
            ? Incomplete(nearest)
            : new InvalidInputException(
                location,
                "no stream table was found: no row names a supply temperature, a target temperature and a duty or heat capacity flow",
                HeaderRemedy
            );
    }

    private static InvalidInputException Incomplete(Table table)
    {
        string?[] lacking =
        [
            table.Has(Role.Supply) ? null : "the supply temperature",
            table.Has(Role.Target) ? null : "the target temperature",
            table.HasHeat ? null : "a duty, a heat capacity flow, or a mass flow with a specific heat",
        ];
        return table.IsUsable
            ? new InvalidInputException(
                table.Header[0].Place.ToString(),
                "no row of numbers stands under this header, in the same columns",
                "Add the streams, with the same separator as in the header"
            )
            : new InvalidInputException(
                table.Header[0].Place.ToString(),
                $"among {List(table.Header[0].Filled.Select(cell => Quote(cell.Text)), most: 12)}, no heading names {List(lacking.OfType<string>(), "or")}",
                HeaderRemedy
            );
    }

    private List<MapEntry> Read(List<Table> tables, string path, IReadOnlyList<Sheet> sheets)
    {
        if (!tables.Any(table => table.IsUsable))
        {
            throw tables.Count > 0 ? Incomplete(tables[0]) : NoTable(path, sheets);
        }

        TableItems items = new(reading);
        List<(Place Place, string Why)> skipped = [];
        List<Measured> approaches = [];
        foreach (Table table in tables)
        {
            // Under a label "Utilities", a table needs no column of heat.
            bool labelled =
                table.Above.Count > 0 && StreamKind.Read(table.Above[^1].Filled.First().Text) is { IsUtility: true };
            using IDisposable? scope = table.IsOfUtilities ? reading.OnlyForNetworks() : null;
            RowReader reader = new(
                table.IsUsable || labelled ? table : throw Incomplete(table),
                new ColumnPlan(table, reading, options.DecimalMark),
                reading,
                skipped
            );
            List<TableRow> rows = reader.Read();
            items.Add(rows);
            approaches.AddRange(
                rows.Select(row => row[Role.MinApproach]).Append(reader.MinApproach).OfType<Measured>()
            );
        }

        foreach (
            IGrouping<string, Place> group in skipped
                .DistinctBy(row => row.Place)
                .GroupBy(row => skipped.Count > 30 ? row.Why.Split(':')[0] : row.Why, row => row.Place)
        )
        {
            reading.Note(
                group.First(),
                $"skipped {(group.Skip(1).Any() ? "rows" : "row")} {List(group.Select(place => place.Line > 0 ? Number(place.Line) : place.ColumnName), most: 30)} ({group.Key})"
            );
        }

        List<MapEntry> entries = items.Sections();
        if (approaches.FirstOrDefault(approach => approach.Value != approaches[0].Value) is Measured different)
        {
            reading.Fail(
                "",
                different.Place,
                $"the least approach is {Number(different.Value)} K here and {Number(approaches[0].Value)} K in {approaches[0].Place.Address}",
                "If these are each stream's own share, head the column 'Approach contribution'"
            );
        }
        else if (approaches is [Measured first, ..])
        {
            reading.Note(first.Place, $"the table gives a least approach of {Number(first.Value)} K");
            entries.Add(
                new MapEntry(
                    "exchangers",
                    first.Place,
                    new MapNode(first.Place, [TableItems.Entry("min_approach", first.Value, first.Place)])
                )
            );
        }

        return entries;
    }
}
