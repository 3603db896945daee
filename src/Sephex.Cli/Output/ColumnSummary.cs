using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using static Sephex.Cli.Output.Cells;

namespace Sephex.Cli.Output;

/// <summary>Generated columns: their settings, the candidates, and the designs of those that are built.</summary>
internal sealed class ColumnSummary(Terminal terminal, Problem problem)
{
    public void PrintSettings()
    {
        if (problem.Columns is not ColumnSettings settings)
        {
            return;
        }

        static string Boiling(Component component) =>
            Number(Math.Round(new Liquid([(component, 1)], Component.Atmosphere).BubblePoint, 1));
        terminal.PrintTable(
            "Properties for columns",
            ["Name", ">kg/kmol", ">Boils at 1 atm, °C", ">Critical °C", ">Liquid kg/m³"],
            problem
                .Components.Where(component => component is { MolarMass: not null, VapourPressure: not null })
                .Select(component =>
                    new[]
                    {
                        component.Name,
                        Number(component.MolarMass),
                        Boiling(component),
                        Number(component.CriticalTemperature),
                        Number(component.LiquidDensity, 3),
                    }
                )
        );
        string[][] rows =
        [
            ["pressures, bar", string.Join(", ", settings.Pressures.Select(pressure => Number(pressure, 6)))],
            ["recovery of each key", Number(settings.Recovery, 9)],
            ["reflux over the minimum", Number(settings.RefluxFactor)],
            ["least relative volatility", Number(settings.MinRelativeVolatility)],
            ["tray efficiency", Number(settings.TrayEfficiency)],
            ["cost index", Number(settings.CostIndex)],
            ["installation factor", Number(settings.InstallationFactor)],
            ["annual charge", Number(settings.AnnualCharge)],
            ["film coefficient, kW/(m² K)", Number(settings.FilmCoefficient)],
            ["approach contribution, K", Number(settings.ApproachContribution)],
            ["never parted", string.Join("; ", settings.Forbidden.Select(cut => $"{cut.Part} from {cut.From}"))],
        ];
        terminal.PrintTable("Generated columns", ["", ""], rows.Where(row => row[1].Length > 0));
    }

    public void PrintCandidates(Superstructure superstructure)
    {
        terminal.PrintTable(
            "Columns left out",
            ["Feed", "Top | bottom", ">bar", "Reason"],
            superstructure.LeftOut.Select(column =>
                new[] { column.Mixture.Feed.Name, column.Split, Number(column.Pressure, 6), column.Reason }
            )
        );
        terminal.PrintTable(
            "Warnings on candidate columns",
            ["", ">Used from °C", ">to °C"],
            superstructure
                .Operations.SelectMany(operation => operation.Column?.Extrapolations() ?? [])
                .GroupBy(use => use.What, use => Math.Round(use.Temperature, 1))
                .Select(uses => new[] { uses.Key, Number(uses.Min()), Number(uses.Max()) })
        );
    }

    public void PrintDesigns(Network network)
    {
        SeparatorUnit[] columns = [.. network.Separators.Where(unit => unit.Design is not null)];
        terminal.PrintTable(
            "Columns",
            [
                "Unit",
                ">bar",
                "Top to bottom °C",
                ">Stages",
                ">Feed on",
                ">Reflux",
                ">Condenser kW",
                ">Reboiler kW",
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
        terminal.PrintTable(
            "Warnings on columns",
            ["", ""],
            columns.SelectMany(unit => unit.Design!.Warnings, (unit, warning) => new[] { unit.Id, warning })
        );
    }
}
