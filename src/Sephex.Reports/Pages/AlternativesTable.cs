using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Reports.Pages;

/// <summary>The best network and its alternatives side by side, one to a column.</summary>
internal static class AlternativesTable
{
    public static DataTable Of(Problem problem, Network best)
    {
        Network[] all = [best, .. best.Alternatives];
        string money = problem.CostBasis.Unit;
        double? Heat(double value) => problem.HasHeat ? value : null;
        (string Name, Func<Network, double?> Value)[] lines =
        [
            ($"Total cost, {money}", network => network.Cost.Total),
            ("Above the best, %", network =>
                best.Cost.Total > 0 ? Math.Round(100 * ((network.Cost.Total / best.Cost.Total) - 1), 2) : null
            ),
            ($"Separators, {money}", network => network.Cost.Separators),
            ($"Exchangers, {money}", network => Heat(network.Cost.Exchangers)),
            ($"Utilities, {money}", network => Heat(network.Cost.Utilities)),
            ("Number of separators", network => network.Separators.Count),
            ("Number of exchangers", network => Heat(network.Exchangers.Count)),
            ("Area, m²", network =>
                network.Exchangers.Any(exchanger => exchanger.Area is not null)
                    ? network.Exchangers.Sum(exchanger => exchanger.Area)
                    : null
            ),
            .. problem.Utilities.Select(
                (string, Func<Network, double?>) (utility) =>
                    ($"{utility.Name}, kW", network =>
                        network.Utilities.FirstOrDefault(use => use.Name == utility.Name)?.Duty
                    )
            ),
            .. all.SelectMany(network => network.Separators)
                .Select(UnitDescription.KindOf)
                .Distinct()
                .Select(
                    (string, Func<Network, double?>) (type) =>
                        ($"Inlet to {type}, kg/s", network =>
                            network.Separators.Any(unit => UnitDescription.KindOf(unit) == type)
                                ? network
                                    .Separators.Where(unit => UnitDescription.KindOf(unit) == type)
                                    .Sum(unit => unit.Flows.Values.Sum())
                                : null
                        )
                ),
        ];
        return DataTable.Of(
            "Alternatives",
            ["Item", "Best", .. best.Alternatives.Select((_, index) => $"Alternative {index + 1}")],
            lines.Where(line => all.Length > 1 && all.Any(network => line.Value(network) is not null)),
            line => [line.Name, .. all.Select(network => (object?)line.Value(network))]
        );
    }
}
