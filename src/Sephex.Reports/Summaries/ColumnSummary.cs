using Sephex.Networks;
using Sephex.Separation;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>Generated columns: the candidates, and the designs of those that are built.</summary>
internal sealed class ColumnSummary(SummaryWriter writer)
{
    public void PrintCandidates(Superstructure superstructure)
    {
        writer.PrintTable(
            "Columns left out",
            ["Feed", "Top | bottom", Right("bar"), "Reason"],
            superstructure.LeftOut.Select(column =>
                new[] { column.Mixture.Feed.Name, column.Split, Number(column.Pressure, 6), column.Reason }
            )
        );
        writer.PrintTable(
            "Warnings on candidate columns",
            ["", Right("Used from °C"), Right("to °C")],
            superstructure
                .Operations.SelectMany(operation => operation.Column?.Extrapolations() ?? [])
                .GroupBy(use => use.What, use => Math.Round(use.Temperature, 1))
                .Select(uses => new[] { uses.Key, Number(uses.Min()), Number(uses.Max()) })
        );
    }

    public void PrintDesigns(Network network)
    {
        SeparatorUnit[] columns = [.. network.Separators.Where(unit => unit.Design is not null)];
        writer.PrintTable(
            "Columns",
            [
                "Unit",
                Right("bar"),
                "Top to bottom °C",
                Right("Stages"),
                Right("Feed on"),
                Right("Reflux"),
                Right("Condenser kW"),
                Right("Reboiler kW"),
                "Shell m",
            ],
            columns.Select(unit =>
                unit.Design is ColumnDesign design
                    ? new[]
                    {
                        unit.Id,
                        Number(design.Pressure, 4),
                        Temperatures(unit.TopTemperature, unit.BottomTemperature),
                        Number(design.Stages),
                        Number(design.FeedStage),
                        Number(design.Reflux, 3),
                        Number(unit.LatentHeats.Sum(heat => heat.Releases)),
                        Number(unit.LatentHeats.Sum(heat => heat.Absorbs)),
                        $"{(design.Shells > 1 ? $"{Number(design.Shells)} of " : "")}{Number(design.Diameter, 2)} × {Number(design.Height, 2)}",
                    }
                    : []
            )
        );
        writer.PrintTable(
            "Warnings on columns",
            ["", ""],
            columns.SelectMany(unit => unit.Design!.Warnings, (unit, warning) => new[] { unit.Id, warning })
        );
    }
}
