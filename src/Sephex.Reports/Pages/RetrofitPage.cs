using Sephex.Heat;
using Sephex.Networks;
using Sephex.Reports.Charts;
using Sephex.Reports.Drawings;
using Sephex.Reports.Grids;
using Sephex.Reports.Tables;
using Sephex.Retrofit;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>The steps of a retrofit side by side, and then each with its work and its grid.</summary>
internal static class RetrofitPage
{
    private const string GridCaption =
        "Rings mark the units that are new, moved or enlarged. Duties in kW are bold, and temperatures in °C stand "
        + "above the lines.";

    public static ReportPage Of(RetrofitPlan plan)
    {
        RetrofitTables tables = new(plan);
        Page page = new(plan.Problem.Name ?? "Retrofit");
        page.Section("Decision");
        page.Paragraph(tables.Headline, "lead");
        page.Warnings(plan.Warnings);
        page.Tables(tables.Steps());
        Drawing chart = SavingChart.Draw(plan.Problem.CostBasis, [.. tables.DistinctSteps]);
        using (page.Row())
        {
            page.Figure(
                chart,
                "Each point is a step, with its number of changes. The dotted line pays back in one year."
            );
            page.Tables(tables.Duties());
        }

        page.List("Assumptions", tables.Remarks());
        Drawing[] grids = [.. tables.DistinctSteps.Select(step => AddStep(page, plan, tables, step))];
        return new ReportPage([chart, .. grids], page.ToHtml);
    }

    /// <summary>It has keys of its own, since a new exchanger's name stands for another one in each step.</summary>
    private static Drawing AddStep(Page page, RetrofitPlan plan, RetrofitTables tables, RetrofitStep step)
    {
        Keys keys = new(prefix: $"s{step.Changes}k");
        List<HeatCarrier> streams = Targeting.StreamsOf(plan.Problem, step.Network);
        double? pinch = GridSubject.HottestPinchOf(ProblemTable.Targets(streams));
        GridSubject subject = new(plan.Problem, step.Network, streams, pinch)
        {
            Name = $"grid-{step.Changes}",
            Title = $"Grid diagram with {Count(step.Changes, "change")}",
            Marks = step
                .Network.Retrofit!.Units.Where(unit => RetrofitTables.WorkOn(unit) is not null)
                .ToDictionary(unit => unit.Id, MarkOf),
        };
        Drawing grid = new GridDrawing(subject, keys).Draw();
        page.Section(RetrofitTables.TitleOf(step), grid);
        page.List(tables.Figures(step), step.Actions);
        page.Figure(grid, GridCaption);
        page.Tables(tables.Exchangers(step, keys));
        return grid;
    }

    private static GridMark MarkOf(ModifiedUnit unit)
    {
        string work = RetrofitTables.WorkOn(unit)!;
        return new GridMark(work, unit.Fate == UnitFate.Kept ? $"+{Number(unit.AddedArea, 3)} m²" : work);
    }
}
