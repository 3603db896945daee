using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Problems.Keys;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Workbooks;

/// <summary>Reads the rows of one sheet of items.</summary>
internal sealed class ItemSheetReader(ItemSheet layout, WorkbookCells cells, Reading reading)
{
    private Field FirstColumn => layout.Columns[0];

    public List<ItemRow> Read(Sheet? sheet)
    {
        if (HeadedRows.Read(sheet, FirstColumn.Title, reading) is not HeadedRows table)
        {
            return [];
        }

        List<KnownColumn> columns = RecogniseColumns(table);
        int first = columns.First(column => column.Format.Field == FirstColumn).Index;
        List<ItemRow> items = [];
        foreach (SheetRow row in table.Rows)
        {
            List<MapEntry> entries = cells.Read(row, columns);
            if (row.Filled.Count() == 1 && !layout.MayHaveNameAlone)
            {
                UnknownTitles.Skip(row.Filled.First(), reading);
            }
            else if (row[first] is Cell name)
            {
                items.Add(new ItemRow(name, entries));
            }
            else
            {
                string message = $"this row has nothing under {Quote(FirstColumn.Title)}";
                reading.Fail("", row.Place, message, "Fill it in, or remove the row");
            }
        }

        return items;
    }

    private static string ComponentIn(string title, Key key) => title[key.TitlePrefix.Length..].Trim();

    private List<KnownColumn> RecogniseColumns(HeadedRows table)
    {
        List<KnownColumn> columns = [];
        int width = table.Width;
        for (int index = 0; index < width; index++)
        {
            if (table.Recognise(index, FieldOf, FieldOfUnlistedComponent) is KnownColumn column)
            {
                columns.Add(column);
            }
            else
            {
                ReportUnknownColumn(table, index);
            }
        }

        return columns;
    }

    /// <summary>Numbers under an unknown heading were surely meant to count. Anything else is a remark.</summary>
    private void ReportUnknownColumn(HeadedRows table, int index)
    {
        Cell[] filled = [.. table.Rows.Select(row => row[index]).OfType<Cell>()];
        if (filled.Length == 0)
        {
            return;
        }

        if (table.Header[index] is Cell heading && filled.Any(CellNumbers.IsNumber))
        {
            UnknownTitles.Refuse(heading, "column", layout.Columns, reading);
        }
        else
        {
            UnknownTitles.Skip(table.Header[index] ?? filled[0], reading);
        }
    }

    private Field? FieldOf(string title)
    {
        if (KeyByComponent(title) is not Key key)
        {
            return layout.Columns.Find(column => Field.SameTitle(title, column.Title));
        }

        string typed = ComponentIn(title, key);
        string? component = Array.Find(cells.Components, name => name == typed);
        component ??= Array.Find(cells.Components, name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));
        return component is null ? null : Field.OfComponent(key, component) with { Title = title };
    }

    /// <summary>
    /// Such a column is read all the same, so that the validator can suggest the name that was meant.
    /// </summary>
    private Field? FieldOfUnlistedComponent(string title) =>
        KeyByComponent(title) is Key key
            ? Field.OfComponent(key, ComponentIn(title, key)) with
            {
                Title = title,
            }
            : null;

    /// <summary>
    /// Another sheet's key is recognised too, so that fractions on a feed are refused and not skipped.
    /// </summary>
    private Key? KeyByComponent(string title)
    {
        if (!layout.KeysByComponent.Any())
        {
            return null;
        }

        ItemSheet[] sheets = [layout, .. WorkbookLayout.ItemSheets];
        IEnumerable<Key> keys = sheets.SelectMany(sheet => sheet.KeysByComponent);
        return keys.FirstOrDefault(key => title.StartsWith($"{key.TitlePrefix} ", StringComparison.OrdinalIgnoreCase));
    }
}
