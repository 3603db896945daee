using Sephex.Analysis;
using Sephex.Formats.Workbooks;
using Sephex.Reports.Drawings;
using Sephex.Retrofit;

namespace Sephex.Reports.Tables;

/// <summary>
/// The tables of a report as a workbook, one to a sheet. Numbers keep all their digits and are formatted to show few.
/// </summary>
internal static class ResultWorkbook
{
    public static void Write(Study study, Stream stream) => Write(TablesOf(study), stream);

    public static void Write(Rating rating, Stream stream)
    {
        RatingTables tables = new(rating, new Keys());
        Write([.. tables.All(), NotesOf(tables.Remarks(), rating.Warnings)], stream);
    }

    public static void Write(RetrofitPlan plan, Stream stream)
    {
        RetrofitTables tables = new(plan);
        IEnumerable<DataTable> exchangers = tables.DistinctSteps.Select(step => tables.Exchangers(step, new Keys()));
        DataTable notes = NotesOf(tables.Remarks(), plan.Warnings);
        Write([tables.Steps(), tables.Actions(), tables.Duties(), .. exchangers, notes], stream);
    }

    private static DataTable NotesOf(IEnumerable<string> remarks, IEnumerable<string> warnings) =>
        DataTable
            .Of("Notes", warnings.Select(warning => $"Warning: {warning}.").Concat(remarks))
            .Text("Note", text => text)
            .Build();

    private static void Write(DataTable[] tables, Stream stream)
    {
        using SheetWriter writer = new();
        foreach (DataTable table in tables.Where(table => !table.IsEmpty))
        {
            writer.Add(table.Title, table.Headings, table.Rows.Select(row => row.Cells), (column, value) =>
                NumberFormat(table.DecimalsOf(column, value))
            );
        }

        writer.Save(stream);
    }

    private static DataTable[] TablesOf(Study study)
    {
        DecisionTables decision = new(study);
        DataTable costs = decision.Costs();
        DataRow status = new(Key: null, [$"Status: {study.Network.Proof}"]);
        DataTable costsWithStatus = costs with { Rows = [.. costs.Rows, status] };
        return
        [
            costsWithStatus,
            .. new EquipmentTables(study.Problem, study.Network, new Keys()).All(),
            .. new PowerTables(study.Problem, study.Network, new Keys()).All(),
            decision.AgainstTargets(),
            new AlternativesTable(study.Problem, study.Network).Build(),
            .. new SensitivityTables(study).All(),
        ];
    }

    private static string NumberFormat(int decimals) => decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals);
}
