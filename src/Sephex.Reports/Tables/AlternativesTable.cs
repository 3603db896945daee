using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Reports.Tables;

/// <summary>The best network and its alternatives side by side, one to a column.</summary>
internal sealed class AlternativesTable(Problem problem, Network best)
{
    private readonly Network[] networks = [best, .. best.Alternatives];
    private readonly string money = problem.CostBasis.Unit;

    /// <summary>It has no rows when there are no alternatives.</summary>
    public DataTable Build()
    {
        IEnumerable<Line> lines = best.Alternatives.Count > 0 ? Lines().Where(Applies) : [];
        TableBuilder<Line> table = DataTable
            .Of("Alternatives", lines)
            .Text("Item", line => line.Name)
            .Number("Best", line => line.Value(best));
        foreach ((int index, Network other) in best.Alternatives.Index())
        {
            table.Number($"Alternative {index + 1}", line => line.Value(other));
        }

        return table.Build();
    }

    private static double? AreaOf(Network network) =>
        network.Exchangers.Any(exchanger => exchanger.Area is not null)
            ? network.Exchangers.Sum(exchanger => exchanger.Area)
            : null;

    private static double? DutyOf(Network network, Utility utility) =>
        network.Utilities.FirstOrDefault(use => use.Name == utility.Name)?.Duty;

    private static double? InletTo(Network network, string kind)
    {
        SeparatorUnit[] units = [.. network.Separators.Where(unit => UnitDescription.KindOf(unit) == kind)];
        return units.Length > 0 ? units.Sum(unit => unit.Flows.Values.Sum()) : null;
    }

    private IEnumerable<Line> Lines()
    {
        yield return new($"Total cost, {money}", network => network.Cost.Total);
        yield return new("Above the best, %", PercentAboveBest);
        yield return new($"Separators, {money}", network => network.Cost.Separators);
        yield return new($"Exchangers, {money}", network => IfHeatIsCosted(network.Cost.Exchangers));
        yield return new($"Utilities, {money}", network => IfHeatIsCosted(network.Cost.Utilities));
        foreach (CostPart part in CostPart.OfPowerAndCarbon(problem))
        {
            yield return new($"{part.Title}, {money}", network => part.Of(network.Cost));
        }

        Carbon carbon = new(problem);
        yield return new(carbon.Heading, network => carbon.Shown(network.Emissions));
        yield return new("Number of separators", network => network.Separators.Count);
        yield return new("Number of exchangers", network => IfHeatIsCosted(network.Exchangers.Count));
        yield return new("Area, m²", AreaOf);
        foreach (Utility utility in problem.Utilities)
        {
            yield return new($"{utility.Name}, kW", network => DutyOf(network, utility));
        }

        IEnumerable<SeparatorUnit> units = networks.SelectMany(network => network.Separators);
        foreach (string kind in units.Select(UnitDescription.KindOf).Distinct())
        {
            yield return new($"Inlet to {kind}, kg/s", network => InletTo(network, kind));
        }
    }

    private bool Applies(Line line) => networks.Any(network => line.Value(network) is not null);

    private double? IfHeatIsCosted(double value) => problem.HasHeat ? value : null;

    private double? PercentAboveBest(Network network) =>
        best.Cost.Total > 0 ? Math.Round(100 * ((network.Cost.Total / best.Cost.Total) - 1), 2) : null;

    private sealed record Line(string Name, Func<Network, double?> Value);
}
