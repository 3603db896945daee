using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Charts;
using Sephex.Reports.Drawings;
using Sephex.Reports.Tables;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>Energy targets, their curves and their problem table.</summary>
internal static class TargetsPage
{
    public static ReportPage Of(Problem problem, Network? network, EnergyTargets targets, ApproachScan? scan)
    {
        string heating = $"Least heating {Number(targets.HotUtility)} kW";
        string cooling = $"least cooling {Number(targets.ColdUtility)} kW";
        string whose = network is null ? "" : " These are the targets of the solved network's streams.";
        Page page = new(problem.Name ?? "Energy targets");
        page.Section("Targets");
        page.Paragraph($"{heating}, {cooling}", "lead");
        page.Paragraph($"{Number(targets.HeatRecovered)} kW is then recovered.{whose}");
        page.Paragraph(new PinchStatement(problem, targets).ToString());

        page.Warnings(targets.Warnings);
        using (page.Row())
        {
            page.Tables(CostsOf(problem, targets), SharesOf(problem, targets));
        }

        List<Drawing> drawings = [];
        if (scan is not null)
        {
            drawings.Add(AddScan(page, problem, scan));
        }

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

    private static Drawing AddScan(Page page, Problem problem, ApproachScan scan)
    {
        Drawing chart = ScanChart.Draw(problem, scan);
        page.Section("Minimum approach");
        if (ScanTable.Verdict(problem, scan) is string verdict)
        {
            page.Paragraph(verdict, "lead");
        }

        page.Warnings(scan.Warnings);
        page.Figure(chart, ScanTable.Limit);
        page.Tables(ScanTable.Of(problem, scan));
        return chart;
    }

    private static DataTable CostsOf(Problem problem, EnergyTargets targets) =>
        DataTable
            .Of("Before design", TargetLine.AllOf(problem, targets))
            .Text("Target", line => line.Name)
            .Number("Value", line => line.Value)
            .Text("Unit", line => line.Unit)
            .Build();

    private static DataTable SharesOf(Problem problem, EnergyTargets targets) =>
        DataTable
            .Of("Each utility's share", targets.Utilities)
            .Text("Name", share => share.Name)
            .Number("Duty, kW", share => share.Duty)
            .Number($"Cost, {problem.CostBasis.Unit}", share => share.Cost)
            .Build();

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
