using Sephex.Formats.Sweeps;
using Sephex.Networks;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>The cost at each point of a sweep, and the separation networks that occur.</summary>
internal sealed class SweepSummary(SummaryWriter writer, ReportOptions options, Sweep sweep)
{
    private readonly CostPart[] furtherParts = [.. CostPart.OfPowerAndCarbon(sweep.Problem)];
    private readonly Carbon carbon = new(sweep.Problem);

    public void Print()
    {
        TextColumn[] columns =
        [
            Right(sweep.Variation.Label),
            "Status",
            Right("Total"),
            Right("Separators"),
            Right("Exchangers"),
            Right("Utilities"),
            .. furtherParts.Select(part => Right(part.Title)),
            Right($"CO₂ {carbon.Unit}"),
            Right("Network"),
            "",
        ];
        writer.Print(sweep.Problem.Name ?? "Sweep");
        writer.PrintTable($"Cost in {sweep.Problem.CostBasis.Unit}", columns, sweep.Points.Select(PointRow));
        writer.PrintTable("Separation networks", [Right(""), ""], sweep.SeparationNetworks.Select(NetworkRow));
    }

    private static string[] NetworkRow(string separators, int index) =>
        [Number(index + 1), separators.Length > 0 ? separators : "no separators"];

    private string[] PointRow(SweepPoint point)
    {
        NetworkCost? cost = point.Network?.Cost;
        return
        [
            Number(point.Value, 6),
            point.Status,
            Number(cost?.Total, 6),
            Number(cost?.Separators),
            Number(cost?.Exchangers),
            Number(cost?.Utilities),
            .. furtherParts.Select(part => cost is null ? "" : Number(part.Of(cost))),
            Number(carbon.Shown(point.Network?.Emissions)),
            Number(point.SeparationNetwork),
            Remark(point),
        ];
    }

    private string Remark(SweepPoint point)
    {
        if (point.Cause is not null)
        {
            return options.WithSettingName(point.Cause, point.Setting);
        }

        return point.ChangesSeparation ? "← the separation network changes" : "";
    }
}
