using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Thermodynamics;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>Generated columns: the candidates, and the designs of those that are built.</summary>
internal sealed class ColumnSummary(SummaryWriter writer)
{
    public void PrintCandidates(Superstructure superstructure)
    {
        IEnumerable<string[]> leftOut = superstructure.LeftOut.Select(column =>
            new[] { column.Mixture.Feed.Name, column.Split, Number(column.Pressure, 6), column.Reason }
        );
        writer.PrintTable("Columns left out", ["Feed", "Top | bottom", Right("bar"), "Reason"], leftOut);

        IEnumerable<IGrouping<string, double>> extrapolations = superstructure
            .Operations.SelectMany(operation => operation.Column?.Extrapolations() ?? [])
            .GroupBy(use => use.What, use => Math.Round(use.Temperature, 1));
        writer.PrintTable(
            "Warnings on candidate columns",
            ["", Right("Used from °C"), Right("to °C")],
            extrapolations.Select(uses => new[] { uses.Key, Number(uses.Min()), Number(uses.Max()) })
        );
    }

    public void PrintDesigns(Network network, ColumnSettings? settings)
    {
        SeparatorUnit[] units = [.. network.Separators.Where(unit => unit.Design is not null)];
        bool modelsDiffer = units.DistinctBy(unit => unit.Design!.Model).Count() > 1;
        bool isRaised = units.Any(unit => unit.Design!.Recovery != settings?.Recovery);
        IEnumerable<string[]> designs = units.Select(unit => DesignRow(unit, unit.Design!, modelsDiffer, isRaised));
        IEnumerable<string[]> warnings = ColumnStatements
            .Warnings(network)
            .Select(warning => new[] { warning.Units, warning.Text });
        TextColumn[] columns =
        [
            "Unit",
            Right("bar"),
            "Top to bottom °C",
            Right("Recovery %"),
            Right("Stages"),
            Right("Feed on"),
            Right("Reflux"),
            Right("Condenser kW"),
            Right("Reboiler kW"),
            "Shell m",
            "Model",
        ];
        writer.PrintTable("Columns", columns, designs);
        writer.PrintTable("Warnings on columns", ["", ""], warnings);
    }

    private static string[] DesignRow(SeparatorUnit unit, ColumnDesign design, bool namesModel, bool showsRecovery)
    {
        string shell = $"{Number(design.Diameter, 2)} × {Number(design.Height, 2)}";
        return
        [
            unit.Id,
            Number(design.Pressure),
            Temperatures(unit.TopTemperature, unit.BottomTemperature),
            showsRecovery ? Number(100 * design.Recovery, 10) : "",
            Number(design.Stages),
            Number(design.FeedStage),
            Number(design.Reflux, 3),
            Number(unit.LatentHeats.First(heat => heat.Id == $"{unit.Id}.{ColumnSettings.Condenser}").Releases),
            Number(unit.LatentHeats.Sum(heat => heat.Absorbs)),
            design.Shells > 1 ? $"{Number(design.Shells)} of {shell}" : shell,
            namesModel ? design.Model?.Title() ?? "" : "",
        ];
    }
}
