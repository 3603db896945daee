using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Settings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>The tables and the settings that a sheet holds.</summary>
internal sealed record SheetContent(Sheet Sheet, List<Table> Tables, IReadOnlyList<TableSetting> Settings)
{
    public bool HasStreams => Tables.Any(table => table.IsUsable && !table.IsOfUtilities);

    public bool HasTableOfUtilities => Tables.Any(table => table.IsOfUtilities);

    /// <summary>
    /// The settings are taken out first, since they may stand in a header's row or under its columns.
    /// </summary>
    public static SheetContent Of(Sheet sheet)
    {
        SettingFinder finder = new(sheet);
        List<TableSetting> settings = finder.Find();
        Sheet rest = finder.Remainder();
        List<Table> tables = TableFinder.Find(rest);
        if (tables.Count == 0 && BenchmarkLayout.Find(rest) is Table benchmark)
        {
            tables.Add(benchmark);
        }

        return new SheetContent(sheet, tables, settings);
    }
}
