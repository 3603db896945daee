using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// The columns of Streams or Utilities for keys that the reader of stream tables does not know. They are taken out of
/// the sheet before it is read, and their values then join the item that was made of the same row.
/// </summary>
internal sealed class ExtraColumns(WorkbookCells cells)
{
    private readonly Dictionary<RowAddress, List<MapEntry>> entriesByRow = [];

    /// <summary>The sheet without the columns of these fields.</summary>
    public Sheet TakeFrom(Sheet sheet, List<Field> fields)
    {
        if (fields.Count == 0 || HeadedRows.Of(sheet, "Name") is not HeadedRows table)
        {
            return sheet;
        }

        Field? FieldOf(string title) => fields.Find(field => Field.SameTitle(title, field.Title));
        List<KnownColumn> columns = [];
        for (int index = 0; index < table.Header.Cells.Length; index++)
        {
            if (table.Recognise(index, FieldOf, lastResort: _ => null) is KnownColumn column)
            {
                columns.Add(column);
            }
        }

        foreach (SheetRow row in table.Rows)
        {
            entriesByRow[new RowAddress(row.Place.Sheet, row.Place.Line)] = cells.Read(row, columns);
        }

        IEnumerable<SheetRow> rest = sheet.Rows.Select(row => Without(row, columns));
        return sheet with { Rows = [.. rest.Where(row => row.Filled.Any())] };
    }

    public IEnumerable<MapEntry> EntriesOf(MapEntry item) =>
        entriesByRow.GetValueOrDefault(new RowAddress(item.Place.Sheet, item.Place.Line)) ?? [];

    private static SheetRow Without(SheetRow row, List<KnownColumn> columns)
    {
        Cell?[] kept = [.. row.Cells];
        foreach (KnownColumn column in columns.Where(column => column.Index < kept.Length))
        {
            kept[column.Index] = null;
        }

        return new SheetRow(row.Place, kept) { Hidden = row.Hidden };
    }

    private sealed record RowAddress(string? Sheet, int Line);
}
