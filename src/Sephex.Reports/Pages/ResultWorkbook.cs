using Sephex.Analysis;
using Sephex.Formats.Workbooks;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Pages;

/// <summary>The tables of a report as a workbook, one to a sheet. Numbers keep all their digits and are formatted to show few.</summary>
internal static class ResultWorkbook
{
    public static void Write(Study study, Stream stream)
    {
        NetworkTables tables = new(study, new Keys());
        DataTable costs = tables.Costs();
        DataRow status = new(null, [$"Status: {study.Network.Proof}"]);
        DataTable[] all =
        [
            costs with
            {
                Rows = [.. costs.Rows, status],
            },
            .. tables.Equipment,
            tables.AgainstTargets(),
            AlternativesTable.Of(study.Problem, study.Network),
            .. tables.Changes,
        ];
        using SheetWriter writer = new();
        foreach (DataTable table in all.Where(table => table.Rows.Count > 0))
        {
            writer.Add(table.Title, table.Headings, table.Rows.Select(row => row.Cells), (column, value) =>
                ("#,##0." + new string('0', table.DecimalsOf(column, value))).TrimEnd('.')
            );
        }

        writer.Save(stream);
    }
}
