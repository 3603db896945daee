using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables;
using static Sephex.Formats.Workbooks.WorkbookLayout;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// Reads a whole problem from a workbook as the keys of a problem file. Its streams and utilities are ordinary stream
/// tables.
/// </summary>
internal sealed class ProblemWorkbookReader(IReadOnlyList<Sheet> sheets, Reading reading, TableOptions options)
{
    private readonly WorkbookCells cells = new(reading, options.DecimalMark);
    private readonly List<MapEntry> root = [];

    public static bool IsWholeProblem(IReadOnlyList<Sheet> sheets)
    {
        if (Find(sheets, Settings) is Sheet settings && HeadedRows.Of(settings, SettingColumn) is not null)
        {
            return true;
        }

        ItemSheet[] telling = [Feeds, Products, WorkbookLayout.Components];
        return telling.All(layout => Find(sheets, layout.Name) is not null);
    }

    public List<MapEntry> Read(string path)
    {
        ReadSettings();
        OrderedDictionary<ItemSheet, List<ItemRow>> parts = [];
        foreach (ItemSheet layout in ItemSheets)
        {
            List<ItemRow> rows = new ItemSheetReader(layout, cells, reading).Read(Find(sheets, layout.Name));
            if (layout == WorkbookLayout.Components)
            {
                cells.Components = [.. rows.Select(row => row.First.Text)];
            }

            if (layout.Owner is not null)
            {
                parts.Add(layout, rows);
            }
            else if (rows.Count > 0)
            {
                PutItems(layout, rows);
            }
        }

        IEnumerable<ItemRow> segments = parts
            .Where(part => part.Key.MakesItsOwners && part.Key.ParentPath is ["streams"])
            .SelectMany(part => part.Value);
        StreamPlaces places = new([.. segments.Select(row => row.First.Text)]);
        ReadPlant(path, places);

        // By now every owner has been read.
        foreach ((ItemSheet layout, List<ItemRow> rows) in parts)
        {
            GiveToOwners(layout, rows);
        }

        places.PutInOrder(root);
        return root;
    }

    private static Sheet? Find(IReadOnlyList<Sheet> sheets, string name) =>
        sheets.FirstOrDefault(sheet => Field.SameTitle(sheet.Name, name));

    private static bool MayBeStreamTable(Sheet sheet)
    {
        string[] taken = [Settings, Help, .. ItemSheets.Select(layout => layout.Name)];
        return sheet.Rows.Count > 1 && !taken.Any(name => Field.SameTitle(sheet.Name, name));
    }

    private void ReadSettings()
    {
        if (HeadedRows.Read(Find(sheets, Settings), SettingColumn, reading) is not HeadedRows table)
        {
            return;
        }

        int titles = table.ColumnOf(SettingColumn)!.Value;
        int values = table.ColumnOf(ValueColumn) ?? titles + 1;
        int? units = table.ColumnOf(UnitColumn);
        foreach (SheetRow row in table.Rows)
        {
            string title = row[titles]?.Text ?? "";
            Cell? unit = units is int column ? row[column] : null;
            if (SettingRows.Find(setting => Field.SameTitle(title, setting.Title)) is Field field)
            {
                ReadSetting(row[values], new CellFormat(field, unit?.Text ?? "", DecimalMark: null));
            }
            else if (row[values] is null)
            {
                UnknownTitles.Skip(row.Filled.First(), reading);
            }
            else
            {
                UnknownTitles.Refuse(row.Filled.First(), "setting", SettingRows, reading);
            }
        }
    }

    private void ReadSetting(Cell? cell, CellFormat format)
    {
        if (cell is not null && cells.Read(cell, format) is Node value)
        {
            root.Put(format.Field.Path, value);
        }
    }

    private void PutItems(ItemSheet layout, List<ItemRow> rows)
    {
        foreach (MapEntry entry in layout.EntriesOf(rows, reading))
        {
            root.Put([.. layout.ParentPath, entry.Key], entry.Value);
        }
    }

    /// <summary>The sheet of settings wins over any that stand among the streams.</summary>
    private void ReadPlant(string path, StreamPlaces places)
    {
        ExtraColumns extras = new(cells);
        List<Sheet> tables = [];
        foreach (Sheet sheet in sheets.Where(MayBeStreamTable))
        {
            List<Field> fields = Field.SameTitle(sheet.Name, Utilities) ? ExtraUtilityColumns : ExtraStreamColumns;
            tables.Add(extras.TakeFrom(places.TakeFrom(sheet), fields));
        }

        TableOptions plantOptions = options with
        {
            CostsAreGiven = options.CostsAreGiven || TableSections.HasExchangerCosts(root),
        };
        bool hasNetwork = root.Exists(section => section.Key == "existing");
        StreamTables reader = new(reading, plantOptions) { TakesBareUtilities = hasNetwork };
        foreach (MapEntry section in reader.FromSheets(tables, path, required: false))
        {
            TableSections.Join(root, section);
            if (section.Key is not (TableSections.Exchangers or TableSections.CostBasis))
            {
                root.ExtendItems(section.Key, extras.EntriesOf);
            }
        }
    }

    private void GiveToOwners(ItemSheet layout, List<ItemRow> rows)
    {
        string section = layout.ParentPath.Single();
        if (layout.MakesItsOwners)
        {
            foreach (IGrouping<string, ItemRow> parts in rows.GroupBy(row => row.First.Text))
            {
                MapNode owner = new(parts.First().Place, [.. layout.EntriesOf([.. parts], reading)]);
                root.Put([section, parts.Key], owner);
            }

            return;
        }

        MapNode? owners = root.Find(entry => entry.Key == section)?.Value as MapNode;
        string[] names = [.. owners?.Entries.Select(owner => owner.Key) ?? []];
        ILookup<string, ItemRow> rowsByOwner = rows.ToLookup(row => row.First.Text);
        foreach (IGrouping<string, ItemRow> orphans in rowsByOwner.Where(group => !names.Contains(group.Key)))
        {
            string message = $"there is no {layout.Owner!.ToLowerInvariant()} {Quote(orphans.Key)}";
            reading.Fail("", orphans.First().Place, message, Suggest(orphans.Key, names));
        }

        IEnumerable<MapEntry> PartsOf(MapEntry owner) =>
            rowsByOwner.Contains(owner.Key) ? layout.EntriesOf([.. rowsByOwner[owner.Key]], reading) : [];
        root.ExtendItems(section, PartsOf);
    }
}
