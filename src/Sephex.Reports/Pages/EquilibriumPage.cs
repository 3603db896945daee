using Sephex.Analysis;
using Sephex.Reports.Charts;
using Sephex.Reports.Summaries;
using Sephex.Thermodynamics;

namespace Sephex.Reports.Pages;

/// <summary>How two components boil.</summary>
internal static class EquilibriumPage
{
    public static ReportPage Of(Equilibrium equilibrium)
    {
        Page page = new(EquilibriumSummary.TitleOf(equilibrium));
        page.Section("Phase equilibrium");
        page.Paragraph($"Worked out with {equilibrium.Model.Title()}.");
        foreach (string sentence in EquilibriumSummary.AzeotropesOf(equilibrium))
        {
            page.Paragraph(sentence);
        }

        if (equilibrium.Warnings.Count > 0)
        {
            page.List("Warnings", equilibrium.Warnings.Select(warning => $"{warning}."));
        }

        EquilibriumCharts charts = new(equilibrium);
        if (charts.IsEmpty)
        {
            page.Paragraph("No mixture of the two boils at this pressure, so there is nothing to draw.");
            return new ReportPage([], page.ToHtml);
        }

        Drawing temperatures = charts.Temperatures();
        Drawing compositions = charts.Compositions();
        using (page.Row())
        {
            page.Figure(temperatures, "Between the two curves, liquid and vapour stand together.");
            page.Figure(compositions, "By moles. The further from the diagonal, the easier the split.");
        }

        return new ReportPage([temperatures, compositions], page.ToHtml);
    }
}
