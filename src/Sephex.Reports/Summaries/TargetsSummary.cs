using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Text;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>Energy targets and their problem table.</summary>
internal static class TargetsSummary
{
    private const int MostRows = 200;

    public static void Print(SummaryWriter writer, Problem problem, Network? network, EnergyTargets targets)
    {
        writer.Print(
            $"{problem.Name ?? "Energy targets"}{(network is null ? "" : ": the streams of the solved network")}"
        );
        writer.Print();
        foreach (
            (string name, double heat) in new[]
            {
                ("Least hot utility", targets.HotUtility),
                ("Least cold utility", targets.ColdUtility),
                ("Heat recovered", targets.HeatRecovered),
            }
        )
        {
            writer.Print($"  {name, -20}{Number(heat, 6), 12} kW");
        }

        writer.Print($"  {Pinch(problem, targets)}");
        if (problem.Exchangers?.Forbidden.Count > 0)
        {
            writer.Print("  Forbidden matches are not taken into account; they can only raise these figures.");
        }

        IReadOnlyList<CascadeStep> steps = targets.ProblemTable;
        writer.PrintTable(
            steps.Count > MostRows
                ? $"Problem table: the first {MostRows} of {Number(steps.Count)} intervals (--json lists all)"
                : "Problem table",
            ["Shifted °C", Right("Released kW"), Right("Absorbed kW"), Right("Passed down kW"), ""],
            steps
                .Take(MostRows)
                .Select(
                    string[] (step) =>
                        [
                            Temperatures(step.UpperTemperature, step.LowerTemperature, 3),
                            Number(step.Released, 5),
                            Number(step.Absorbed, 5),
                            Number(step.Passed, 5),
                            ReferenceEquals(step, steps[^1]) ? "to cold utility"
                            : step.Passed == 0 ? "pinch"
                            : "",
                        ]
                )
                .Prepend(["", "", "", Number(targets.HotUtility, 5), "from hot utility"])
        );
    }

    private static string Pinch(Problem problem, EnergyTargets targets)
    {
        if (targets.PinchTemperatures.Count == 0)
        {
            string needed = (targets.HotUtility > 0, targets.ColdUtility > 0) switch
            {
                (true, _) => "only heating",
                (_, true) => "only cooling",
                _ => "no utility",
            };
            return $"No pinch: {(targets.HeatRecovered > 0 ? "a threshold problem, which" : "nothing can be recovered, and it")} needs {needed}.";
        }

        ThermalItem[] sides =
        [
            .. problem.Streams,
            .. problem.LatentHeats,
            .. problem.Feeds,
            .. problem.Separators,
            .. problem.Separators.SelectMany(type => type.LatentHeats),
        ];
        double[] shares =
        [
            .. sides.Select(side => side.ApproachContribution ?? (problem.Exchangers?.MinApproach ?? 0) / 2).Distinct(),
        ];
        string real =
            shares is [double share] && targets.PinchTemperatures is [double pinch]
                ? $": hot streams at {Wording.Celsius(pinch + share)}, cold ones at {Wording.Celsius(pinch - share)}"
                : "";
        return $"Pinch at {Wording.List(targets.PinchTemperatures.Select(Wording.Celsius))} shifted{real}.";
    }
}
