using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Tables;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>Energy targets, their curves and their problem table.</summary>
internal static class TargetsPage
{
    public static ReportPage Of(Problem problem, Network? network, EnergyTargets targets)
    {
        string heating = $"Least heating {Number(targets.HotUtility)} kW";
        string cooling = $"least cooling {Number(targets.ColdUtility)} kW";
        string whose = network is null ? "" : " These are the targets of the solved network's streams.";
        Page page = new(problem.Name ?? "Energy targets");
        page.Section("Targets");
        page.Paragraph($"{heating}, {cooling}", "lead");
        page.Paragraph($"{Number(targets.HeatRecovered)} kW is then recovered.{whose}");

        List<Drawing> drawings = [];
        if (targets.ProblemTable.Count > 0)
        {
            CurvesSection curves = new(problem, network, Targeting.StreamsOf(problem, network), targets, new Keys());
            curves.AddTo(page);
            drawings.AddRange(curves.Drawings);
        }

        page.Section("Problem table");
        page.Tables(TableOf(targets));
        return new ReportPage(drawings, page.ToHtml);
    }

    private static DataTable TableOf(EnergyTargets targets) =>
        DataTable
            .Of("Problem table", targets.ProblemTable)
            .Number("From, shifted °C", step => step.UpperTemperature)
            .Number("To, shifted °C", step => step.LowerTemperature)
            .Number("Released, kW", step => step.Released)
            .Number("Absorbed, kW", step => step.Absorbed)
            .Number("Passed down, kW", step => step.Passed)
            .Build();
}
