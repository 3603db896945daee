using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables;
using static Sephex.Formats.Workbooks.WorkbookLayout;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Workbooks;

/// <summary>Reads a whole problem from a workbook as the keys of a problem file. Its streams and utilities are ordinary stream tables.</summary>
internal sealed class ProblemWorkbookReader(IReadOnlyList<Sheet> sheets, Reading reading, TableOptions options)
{
    private readonly WorkbookCells cells = new(reading, options.DecimalMark);
    private readonly List<MapEntry> root = [];
    private string[] components = [];

    public static bool IsWholeProblem(IReadOnlyList<Sheet> sheets) =>
        Find(sheets, Settings)?.Rows.Any(row => row.Filled.Any(cell => Same(cell.Text, "Setting"))) == true
        || (
            Find(sheets, Feeds) is not null
            && Find(sheets, Products) is not null
            && Find(sheets, ComponentSheet) is not null
        );

    public List<MapEntry> Read(string path)
    {
        ReadSettings();
        List<Item> listed = Items(ComponentSheet);
        components = [.. listed.Select(item => item.Owner.Text)];
        List<Item> products = Items(Products),
            separators = Items(Separators);
        Attach(Items(Ratios), products, "product", (product, ratios) =>
            product.Entries.Add(
                new("ratios", ratios[0].Place, new ListNode(ratios[0].Place, [.. ratios.Select(ratio => ratio.Map)]))
            )
        );
        Attach(Items(SeparatorHeats), separators, "separator", (type, heats) =>
            type.Entries.Add(Section("latent_heats", [.. heats.Select(NamedByItsKey)]))
        );
        Attach(Items(Correlations), listed, "component", (component, curves) =>
            component.Entries.AddRange(curves.Select(curve => NamedByItsKey(curve).Entry))
        );
        if (Items(ForbiddenCuts) is [Item first, ..] cuts)
        {
            Put(root, ["columns", "forbidden"], new ListNode(first.Place, [.. cuts.Select(cut => cut.Map)]));
        }

        foreach (
            (string key, List<Item> items) in new[]
            {
                ("components", listed),
                ("feeds", Items(Feeds)),
                ("products", products),
                ("separators", separators),
            }
        )
        {
            root.AddRange(items.Count > 0 ? [Section(key, items)] : []);
        }

        foreach (IGrouping<bool, Item> group in Items(Matches).GroupBy(IsForbidden))
        {
            Put(
                root,
                ["exchangers", group.Key ? "forbidden" : "matches"],
                new ListNode(group.First().Place, [.. group.Select(match => match.Map)])
            );
        }

        Sheet[] others =
        [
            .. sheets.Where(sheet =>
                !Columns.Keys.Append(Settings).Append(Help).Any(name => Same(sheet.Name, name)) && sheet.Rows.Count > 1
            ),
        ];
        root.AddRange(
            new StreamTables(reading, options)
                .FromSheets(others, path, required: false)
                .Where(entry => entry.Key != "exchangers")
        );
        return root;
    }

    private static bool Same(string typed, string name) =>
        Vocabulary.Words(typed).SequenceEqual(Vocabulary.Words(name));

    private static Sheet? Find(IReadOnlyList<Sheet> sheets, string name) =>
        sheets.FirstOrDefault(sheet => Same(sheet.Name, name));

    private static MapEntry Section(string key, List<Item> items) =>
        new(key, items[0].Place, new MapNode(items[0].Place, [.. items.Select(item => item.Entry)]));

    private static void Put(List<MapEntry> entries, ReadOnlySpan<string> path, Node value)
    {
        string key = path[0];
        if (path.Length == 1)
        {
            entries.Add(new MapEntry(key, value.Place, value));
            return;
        }

        int index = entries.FindIndex(entry => entry.Key == key);
        List<MapEntry> inner = index < 0 ? [] : [.. ((MapNode)entries[index].Value).Entries];
        Put(inner, path[1..], value);
        entries.RemoveAll(entry => entry.Key == key);
        entries.Add(new MapEntry(key, value.Place, new MapNode(value.Place, inner)));
    }

    /// <summary>Parts "Cost ($/t)" into its title and unit.</summary>
    private static (string Title, string Unit) Split(string heading, Func<string, bool> isTitle)
    {
        heading = heading.ReplaceLineEndings(" ");
        int open = Enumerable
            .Range(0, heading.Length)
            .LastOrDefault(
                index =>
                    heading[index] is '(' or '['
                    && heading[^1] is ')' or ']'
                    && isTitle(heading[..index].Trim())
                    && heading[index..].Count(letter => letter is '(' or '[')
                        == heading[index..].Count(letter => letter is ')' or ']'),
                -1
            );
        return open < 0 ? (heading, "") : (heading[..open].Trim(), heading[(open + 1)..^1].Trim());
    }

    private static Item NamedByItsKey(Item heat)
    {
        MapEntry? name = heat.Entries.FirstOrDefault(entry => entry.Key == "name");
        return new Item(
            new Cell(heat.Place, (name?.Value as ScalarNode)?.Text ?? ""),
            [.. heat.Entries.Where(entry => entry.Key != "name")]
        );
    }

    private bool IsForbidden(Item match)
    {
        MapEntry? flag = match.Entries.FirstOrDefault(entry => entry.Key == "forbidden");
        match.Entries.RemoveAll(entry => entry.Key == "forbidden");
        return flag is not null
            && new Value(reading, "", flag.Value).Choice(
                ("yes", true),
                ("no", false),
                ("true", true),
                ("false", false),
                ("x", true)
            );
    }

    private void Attach(List<Item> parts, List<Item> owners, string what, Action<Item, List<Item>> attach)
    {
        foreach (IGrouping<string, Item> group in parts.GroupBy(part => part.Owner.Text))
        {
            if (owners.FirstOrDefault(owner => owner.Owner.Text == group.Key) is Item found)
            {
                attach(found, [.. group]);
                continue;
            }

            reading.Fail(
                "",
                group.First().Place,
                $"there is no {what} {Quote(group.Key)}",
                Suggest(group.Key, [.. owners.Select(owner => owner.Owner.Text)])
            );
        }
    }

    private void ReadSettings()
    {
        if (Header(Settings, "Setting") is not (SheetRow header, IEnumerable<SheetRow> rows))
        {
            return;
        }

        int ColumnOf(string title) => Array.FindIndex(header.Cells, cell => cell is not null && Same(cell.Text, title));
        (int names, int values, int units) = (ColumnOf("Setting"), ColumnOf("Value"), ColumnOf("Unit"));
        foreach (SheetRow row in rows)
        {
            Cell? value = row[values < 0 ? names + 1 : values];
            if (SettingRows.FirstOrDefault(field => Same(row[names]?.Text ?? "", field.Title)) is not Field field)
            {
                Unknown(row.Filled.First(), "setting", SettingRows, isFault: value is not null);
            }
            else if (field == Pressures && value is { Defect: null } && value.Text.Contains(';'))
            {
                IEnumerable<Cell> parts = value
                    .Text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(part => new Cell(value.Place, part));
                Put(
                    root,
                    field.Key.Split('.'),
                    new ListNode(
                        value.Place,
                        [
                            .. parts
                                .Select(part =>
                                    cells.Read(
                                        part,
                                        field,
                                        row[units]?.Text ?? "",
                                        value.Text.Contains(',') ? ',' : '.'
                                    )
                                )
                                .OfType<Node>(),
                        ]
                    )
                );
            }
            else if (value is not null && cells.Read(value, field, row[units]?.Text ?? "", null) is Node node)
            {
                Put(root, field.Key.Split('.'), node);
            }
        }
    }

    private void Unknown(Cell cell, string what, Field[] known, bool isFault)
    {
        if (isFault)
        {
            reading.Fail(
                "",
                cell.Place,
                $"unknown {what} {Quote(cell.Text)}",
                Suggest(cell.Text, [.. known.Select(field => field.Title)])
            );
        }
        else
        {
            reading.Note(cell.Place, $"skipped {Quote(cell.Text)}");
        }
    }

    /// <summary>The header is the first row that holds the title of the first column; null when the sheet is absent or empty.</summary>
    private (SheetRow Header, IEnumerable<SheetRow> Rows)? Header(string name, string first)
    {
        IReadOnlyList<SheetRow> rows = Find(sheets, name)?.Rows ?? [];
        int above = rows.TakeWhile(row => !row.Filled.Any(cell => Same(cell.Text, first))).Count();
        if (above == rows.Count && above > 0)
        {
            reading.Fail(
                "",
                rows[0].Place,
                $"the sheet has no heading {Quote(first)}",
                "Restore its header; `sephex example NAME --output X.xlsx` writes one"
            );
        }
        else if (above > 0)
        {
            reading.Note(rows[0].Place, $"skipped {Count(above, "row")} above the header");
        }

        return above < rows.Count ? (rows[above], rows.Skip(above + 1)) : null;
    }

    private List<Item> Items(string name)
    {
        Field[] fields = Columns[name];
        if (Header(name, fields[0].Title) is not (SheetRow header, IEnumerable<SheetRow> body))
        {
            return [];
        }

        SheetRow[] rows = [.. body];
        List<(int Index, Field Field, string Unit, char? Mark)> columns = [];
        for (int index = 0; index < rows.Append(header).Max(row => row.Cells.Length); index++)
        {
            (string title, string unit) = Split(header[index]?.Text ?? "", title =>
                FieldOf(name, title, known: true) is not null
            );
            if (FieldOf(name, title, known: false) is Field field)
            {
                columns.Add(
                    (
                        index,
                        field,
                        unit,
                        CellNumbers.MarkShownBy(rows.Select(row => row[index]))
                            ?? CellNumbers.MarkShownBy(rows.SelectMany(row => row.Cells))
                    )
                );
            }
            else if (rows.Select(row => row[index]).FirstOrDefault(cell => cell is not null) is Cell filled)
            {
                Unknown(
                    header[index] ?? filled,
                    "column",
                    fields,
                    isFault: header[index] is not null && rows.Any(row => CellNumbers.IsNumber(row[index]))
                );
            }
        }

        List<Item> items = [];
        foreach (SheetRow row in rows)
        {
            List<MapEntry> entries = [];
            foreach (
                (int index, Field field, string unit, char? mark) in columns.Where(column =>
                    column.Field.Key.Length > 0 && row[column.Index] is not null
                )
            )
            {
                Node? node = field.Key is "top" or "bottom"
                    ? WorkbookCells.ListOf(row[index]!, components)
                    : cells.Read(row[index]!, field, unit, mark, asBounds: name == Products && field != Temperature);
                if (node is not null)
                {
                    Put(entries, field.Key.Split('\0'), node);
                }
            }

            Cell? owner = row[columns.First(column => column.Field == fields[0]).Index];
            if (row.Filled.Count() == 1 && name != ComponentSheet)
            {
                Unknown(row.Filled.First(), "row", [], isFault: false);
            }
            else if (owner is null)
            {
                reading.Fail(
                    "",
                    row.Place,
                    $"this row has nothing under {Quote(fields[0].Title)}",
                    "Fill it in, or remove the row"
                );
            }
            else
            {
                items.Add(new Item(owner, entries));
            }
        }

        return items;
    }

    /// <summary>With <paramref name="known"/>, a column for a component counts only if the component is listed.</summary>
    private Field? FieldOf(string sheet, string title, bool known)
    {
        foreach (
            (string prefix, string key, Dimension dimension) in sheet is Feeds or Products
                ? new[] { (FlowOf, "flows", Dimension.MassFlow), (FractionOf, "fractions", Dimension.Fraction) }
                : []
        )
        {
            if (title.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            {
                string typed = title[prefix.Length..].Trim();
                string? component = components.FirstOrDefault(name => name == typed)
                    ?? components.FirstOrDefault(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));
                return component is null && known ? null : new Field(title, $"{key}\0{component ?? typed}", dimension);
            }
        }

        return Columns[sheet].FirstOrDefault(field => Same(title, field.Title));
    }

    /// <summary>A row: the cell that names it or what it belongs to, and its keys.</summary>
    private sealed record Item(Cell Owner, List<MapEntry> Entries)
    {
        public Place Place => Owner.Place;

        public MapNode Map => new(Place, Entries);

        public MapEntry Entry => new(Owner.Text, Place, Map);
    }
}
