using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Tables;
using Sephex.Retrofit;

namespace Sephex.Reports.Summaries;

/// <summary>Ratings and retrofits.</summary>
internal sealed class ExistingSummary(SummaryWriter writer, ReportOptions options)
{
    private const int MostRows = 60;

    public void Print(Rating rating)
    {
        RatingTables tables = new(rating, new Keys());
        PrintOpening(rating.Problem, tables.Headline, tables.Remarks(), rating.Warnings);
        foreach (DataTable table in tables.All())
        {
            string title = $"{table.Title}: the first {MostRows} of {table.Rows.Count} ({options.JsonName} lists all)";
            writer.PrintTable(
                table.Rows.Count <= MostRows
                    ? table
                    : table with
                    {
                        Title = title,
                        Rows = [.. table.Rows.Take(MostRows)],
                    }
            );
        }
    }

    public void Print(RetrofitPlan plan)
    {
        RetrofitTables tables = new(plan);
        PrintOpening(plan.Problem, tables.Headline, remarks: [], plan.Warnings);
        writer.PrintTable(tables.Steps());
        foreach (RetrofitStep step in tables.DistinctSteps.Where(step => step.Actions.Count > 0))
        {
            writer.Print();
            writer.Print($"{RetrofitTables.TitleOf(step)}: {tables.Figures(step)}");
            foreach (string action in step.Actions)
            {
                writer.Print($"  {action}");
            }
        }

        writer.Print();
        foreach (string remark in tables.Remarks())
        {
            writer.Print(remark);
        }
    }

    private void PrintOpening(
        Problem problem,
        string headline,
        IEnumerable<string> remarks,
        IEnumerable<string> warnings
    )
    {
        if (problem.Name is not null)
        {
            writer.Print(problem.Name);
            writer.Print();
        }

        foreach (string line in remarks.Prepend($"{headline}."))
        {
            writer.Print(line);
        }

        writer.PrintWarnings(warnings);
    }
}
