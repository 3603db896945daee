using Sephex.Heat;
using Sephex.Problems;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>Energy targets and their problem table.</summary>
internal sealed class TargetsSummary(
    SummaryWriter writer,
    ReportOptions options,
    Problem problem,
    EnergyTargets targets
)
{
    private const int MostRows = 200;

    public void Print(bool areOfNetwork)
    {
        string title = problem.Name ?? "Energy targets";
        writer.Print(areOfNetwork ? $"{title}: the streams of the solved network" : title);
        writer.Print();
        PrintHeat("Least hot utility", targets.HotUtility);
        PrintHeat("Least cold utility", targets.ColdUtility);
        PrintHeat("Heat recovered", targets.HeatRecovered);
        writer.Print($"  {new PinchStatement(problem, targets)}");
        if (problem.Exchangers?.Forbidden.Count > 0)
        {
            writer.Print("  Forbidden matches are not taken into account; they can only raise these figures.");
        }

        PrintCosts();
        PrintProblemTable();
    }

    private void PrintCosts()
    {
        List<TargetLine> lines = TargetLine.AllOf(problem, targets);
        if (lines.Count > 0)
        {
            writer.Print();
        }

        foreach (TargetLine line in lines)
        {
            writer.Print($"  {line.Name, -20}{Number(line.Value, 6), 12} {line.Unit}".TrimEnd());
        }

        writer.PrintWarnings(targets.Warnings);
        writer.PrintTable(
            "Each utility's share",
            ["Name", Right("Duty kW"), Right("Cost")],
            targets.Utilities.Select(share => new[] { share.Name, Number(share.Duty, 6), Number(share.Cost) })
        );
    }

    private void PrintHeat(string name, double heat) => writer.Print($"  {name, -20}{Number(heat, 6), 12} kW");

    private void PrintProblemTable()
    {
        IReadOnlyList<CascadeStep> steps = targets.ProblemTable;
        string title = "Problem table";
        if (steps.Count > MostRows)
        {
            title += $": the first {MostRows} of {Number(steps.Count)} intervals ({options.JsonName} lists all)";
        }

        string[] heating = ["", "", "", Number(targets.HotUtility, 5), "from hot utility"];
        writer.PrintTable(
            title,
            ["Shifted °C", Right("Released kW"), Right("Absorbed kW"), Right("Passed down kW"), ""],
            [heating, .. steps.Take(MostRows).Select(StepRow)]
        );
    }

    private string[] StepRow(CascadeStep step) =>
        [
            Temperatures(step.UpperTemperature, step.LowerTemperature, decimals: 3),
            Number(step.Released, 5),
            Number(step.Absorbed, 5),
            Number(step.Passed, 5),
            Remark(step),
        ];

    private string Remark(CascadeStep step)
    {
        if (ReferenceEquals(step, targets.ProblemTable[^1]))
        {
            return "to cold utility";
        }

        return step.Passed == 0 ? "pinch" : "";
    }
}
