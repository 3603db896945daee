using Sephex.Networks;
using Sephex.Problems;
using Sephex.Text;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>The default output of a solve: the decision first, then the equipment.</summary>
internal sealed class NetworkSummary(SummaryWriter writer, Problem problem, Network network)
{
    private const int MostRows = 40;

    private readonly string money = problem.CostBasis.Unit;

    public void Print()
    {
        PrintDecision();
        writer.PrintTable(
            "Alternatives",
            [Right(""), Right("Cost"), Right("Above the best"), Right("Exchangers"), "Separators"],
            network.Alternatives.Select(
                string[] (other, index) =>
                    [
                        Number(index + 1),
                        Number(other.Cost.Total, 6),
                        network.Cost.Total > 0
                            ? Wording.Percent(Math.Round((other.Cost.Total / network.Cost.Total) - 1, 6))
                            : "",
                        problem.HasHeat ? Number(other.Exchangers.Count) : "",
                        Wording.List(
                            other.Separators.Select(unit =>
                                unit.Design is null
                                    ? $"{unit.Type} ({UnitDescription.Of(problem, unit).Split})"
                                    : UnitDescription.KindOf(unit)
                            )
                        ),
                    ]
            )
        );
        Table(
            "Utilities",
            ["Name", Right("Duty kW"), Right("Cost")],
            network.Utilities,
            use => use.Duty,
            use => [use.Name, Number(use.Duty), Number(use.Cost)]
        );
        Table(
            "Separators",
            ["Unit", "Method", "Top | bottom", Right("Inlet kg/s"), Right("Cost")],
            network.Separators,
            unit => unit.Cost,
            Row
        );
        new ColumnSummary(writer).PrintDesigns(network);
        Table(
            "Streams",
            ["Id", "From", "To", "Holds", Right("kg/s"), "°C"],
            network.Streams,
            stream => stream.Flows.Values.Sum(),
            Row
        );
        Table(
            "Exchangers",
            ["Id", "Hot side", "°C", "Cold side", "°C", Right("Duty kW"), Right("Area m²"), Right("Cost")],
            network.Exchangers,
            exchanger => exchanger.Duty,
            Row
        );
        Table(
            "Split streams",
            ["Stream", "Exchangers in order; [ | ] are parallel branches"],
            [.. network.Paths.Where(path => path.Stages.Any(stage => stage.Branches.Count > 1))],
            path => path.Stages.Count,
            path => [path.Name, path.Description]
        );
        Table(
            "Products",
            ["Name", Right("°C"), "Flows kg/s"],
            network.Products,
            product => product.Flows.Values.Sum(),
            product =>
                [
                    product.Name,
                    Temperatures(product.Temperature, product.Temperature),
                    product.Flows.Count == 0 ? "none" : Flows(product.Flows),
                ]
        );
    }

    private static string[] Row(MaterialStream stream) =>
        [
            stream.Id,
            stream.From,
            stream.To,
            Wording.Components(stream.Flows.Keys),
            Number(stream.Flows.Values.Sum()),
            Temperatures(stream.SupplyTemperature, stream.TargetTemperature),
        ];

    private static string[] Row(Exchanger exchanger) =>
        [
            exchanger.Id,
            exchanger.Hot.Name,
            Temperatures(exchanger.Hot.Inlet, exchanger.Hot.Outlet),
            exchanger.Cold.Name,
            Temperatures(exchanger.Cold.Inlet, exchanger.Cold.Outlet),
            Number(exchanger.Duty),
            Number(exchanger.Area),
            exchanger.Cost > 0 ? Number(exchanger.Cost) : "",
        ];

    private string[] Row(SeparatorUnit unit)
    {
        UnitDescription what = UnitDescription.Of(problem, unit);
        return [unit.Id, what.Method, what.Split, Number(unit.Flows.Values.Sum()), Number(unit.Cost)];
    }

    private void PrintDecision()
    {
        double total = network.Cost.Total;
        if (problem.Name is not null)
        {
            writer.Print(problem.Name);
            writer.Print();
        }

        writer.Print($"Total cost {Number(total, 6)} {money}: {network.Proof}; verified.");
        (string Name, double Cost, bool Applies)[] parts =
        [
            (Wording.Count(network.Separators.Count, "separator"), network.Cost.Separators, problem.Feeds.Count > 0),
            (Wording.Count(network.Exchangers.Count, "exchanger"), network.Cost.Exchangers, problem.HasHeat),
            ("utilities", network.Cost.Utilities, problem.HasHeat),
        ];
        foreach ((string name, double cost, _) in parts.Where(part => part.Applies))
        {
            writer.Print(
                $"  {name, -18}{Number(cost), 14}{(total > 0 ? Number(Math.Round(100 * cost / total)) + "%" : ""), 6}"
            );
        }

        if (network.SequentialCost is double sequential)
        {
            writer.Print(
                sequential > total * 1.0005 && total > 0
                    ? $"Designing separators and exchangers together saves {Number(sequential - total)} {money}: sequential design costs {Wording.Percent((sequential / total) - 1)} more."
                    : $"Sequential design, separators first, costs about the same here: {Number(sequential, 6)} {money}."
            );
        }

        int sides = network
            .Exchangers.SelectMany(exchanger => new[] { exchanger.Hot.Name, exchanger.Cold.Name })
            .Distinct()
            .Count();
        if (problem.IsLinear && network.Exchangers.Count > Math.Max(12, 1.3 * sides))
        {
            writer.Print(
                "With linear costs an extra exchanger is free, so this is a target more than a plant. For a simpler network, give exchangers a fixed_cost."
            );
        }
        else if (!problem.IsLinear && network.Status != NetworkStatus.Optimal)
        {
            writer.Print(
                "This is the best that a search found, and the bound is a loose one. A longer --time-limit or another --seed may find a cheaper network."
            );
        }
    }

    /// <summary>Of a long list, only the largest items are shown, in their own order.</summary>
    private void Table<T>(
        string title,
        TextColumn[] headings,
        IReadOnlyList<T> items,
        Func<T, double> size,
        Func<T, string[]> row
    )
    {
        HashSet<T>? largest = items.Count > MostRows ? [.. items.OrderByDescending(size).Take(MostRows)] : null;
        IEnumerable<T> shown = largest is null ? items : items.Where(largest.Contains);
        writer.PrintTable(
            items.Count > MostRows
                ? $"{title}: the {MostRows} largest of {Number(items.Count)} (--json lists all)"
                : title,
            headings,
            shown.Select(row)
        );
    }
}
