using Sephex.Heat;
using Sephex.Problems;
using Sephex.Text;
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
        writer.Print($"  {(targets.PinchTemperatures.Count > 0 ? Pinch() : NoPinch())}");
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

    /// <summary>A pinch has real temperatures only where every stream is shifted by the same amount.</summary>
    private string Pinch()
    {
        string shifted = $"Pinch at {Wording.List(targets.PinchTemperatures.Select(Wording.Celsius))} shifted";
        if (DistinctContributions() is [double share] && targets.PinchTemperatures is [double pinch])
        {
            string hot = Wording.Celsius(pinch + share);
            string cold = Wording.Celsius(pinch - share);
            return $"{shifted}: hot streams at {hot}, cold ones at {cold}.";
        }

        return $"{shifted}.";
    }

    private double[] DistinctContributions()
    {
        double usual = (problem.Exchangers?.MinApproach ?? 0) / 2;
        ThermalItem[] sides = [.. problem.PlantSurfaces, .. problem.Feeds];
        List<double> contributions = [.. sides.Select(side => side.ApproachContribution ?? usual)];
        foreach (Separator type in problem.SeparatorTypes)
        {
            // A latent heat with no contribution of its own has its separator's.
            double ofType = type.ApproachContribution ?? usual;
            contributions.Add(ofType);
            contributions.AddRange(type.LatentHeats.Select(heat => heat.ApproachContribution ?? ofType));
        }

        return [.. contributions.Distinct()];
    }

    private string NoPinch()
    {
        string needed = targets switch
        {
            { HotUtility: > 0 } => "only heating",
            { ColdUtility: > 0 } => "only cooling",
            _ => "no utility",
        };
        return targets.HeatRecovered > 0
            ? $"No pinch: a threshold problem, which needs {needed}."
            : $"No pinch: nothing can be recovered, and it needs {needed}.";
    }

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
