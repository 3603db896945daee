using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Tables;
using Sephex.Text;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>The tables of a network's utilities, units, streams and products.</summary>
internal sealed class EquipmentSummary(SummaryWriter writer, ReportOptions options, Problem problem, Network network)
{
    private const int MostRows = 40;

    public void Print()
    {
        PrintUtilities();
        Array.ForEach(new PowerTables(problem, network, new Keys()).All(), writer.PrintTable);
        PrintSeparators();
        new ColumnSummary(writer).PrintDesigns(network, problem.Columns);
        PrintStreams();
        PrintExchangers();
        PrintSplitStreams();
        PrintProducts();
        PrintDeliveries();
    }

    private void PrintUtilities() =>
        PrintLargest(
            "Utilities",
            ["Name", Right("Duty kW"), Right("Cost")],
            network.Utilities,
            size: use => use.Duty,
            row: use => [use.Name, Number(use.Duty), Number(use.Cost)]
        );

    private void PrintSeparators() =>
        PrintLargest(
            "Separators",
            ["Unit", "Method", "Top | bottom", Right("Inlet kg/s"), Right("Cost")],
            network.Separators,
            size: unit => unit.Cost,
            row: unit =>
            {
                UnitDescription what = UnitDescription.Of(problem, unit);
                return [unit.Id, what.Method, what.Split, Number(unit.Flows.Values.Sum()), Number(unit.Cost)];
            }
        );

    private void PrintStreams() =>
        PrintLargest(
            "Streams",
            ["Id", "From", "To", "Holds", Right("kg/s"), "°C"],
            network.Streams,
            size: stream => stream.Flows.Values.Sum(),
            row: stream =>
                [
                    stream.Id,
                    stream.From,
                    stream.To,
                    Wording.Components(stream.Flows.Keys),
                    Number(stream.Flows.Values.Sum()),
                    Temperatures(stream.SupplyTemperature, stream.TargetTemperature),
                ]
        );

    private void PrintExchangers() =>
        PrintLargest(
            "Exchangers",
            ["Id", "Hot side", "°C", "Cold side", "°C", Right("Duty kW"), Right("Area m²"), Right("Cost")],
            network.Exchangers,
            size: exchanger => exchanger.Duty,
            row: exchanger =>
                [
                    exchanger.Id,
                    exchanger.Hot.Name,
                    Temperatures(exchanger.Hot.Inlet, exchanger.Hot.Outlet),
                    exchanger.Cold.Name,
                    Temperatures(exchanger.Cold.Inlet, exchanger.Cold.Outlet),
                    Number(exchanger.Duty),
                    Number(exchanger.Area),
                    exchanger.Cost > 0 ? Number(exchanger.Cost) : "",
                ]
        );

    private void PrintSplitStreams()
    {
        StreamPath[] split = [.. network.Paths.Where(path => path.Stages.Any(stage => stage.Branches.Count > 1))];
        PrintLargest(
            "Split streams",
            ["Stream", "Exchangers in order; [ | ] are parallel branches"],
            split,
            size: path => path.Stages.Count,
            row: path => [path.Name, path.Description]
        );
    }

    private void PrintProducts() =>
        PrintLargest(
            "Products",
            ["Name", Right("°C"), "Flows kg/s"],
            network.Products,
            size: product => product.Flows.Values.Sum(),
            row: product =>
                [product.Name, Degrees(product.Temperature), product.Flows.Count == 0 ? "none" : Flows(product.Flows)]
        );

    private void PrintDeliveries() =>
        PrintLargest(
            Delivery.Title,
            ["Name", Right("Purity %"), "Flows kg/s"],
            Delivery.AllOf(problem, network),
            size: delivery => delivery.Flows.Values.Sum(),
            row: delivery => [delivery.Product.Name, Number(delivery.PurityInPercent, 8), Flows(delivery.Noticeable)]
        );

    /// <summary>Of a long list, only the largest items are shown, in their own order.</summary>
    private void PrintLargest<T>(
        string title,
        TextColumn[] columns,
        IReadOnlyList<T> items,
        Func<T, double> size,
        Func<T, string[]> row
    )
    {
        if (items.Count <= MostRows)
        {
            writer.PrintTable(title, columns, items.Select(row));
            return;
        }

        HashSet<T> largest = [.. items.OrderByDescending(size).Take(MostRows)];
        writer.PrintTable(
            $"{title}: the {MostRows} largest of {Number(items.Count)} ({options.JsonName} lists all)",
            columns,
            items.Where(largest.Contains).Select(row)
        );
    }
}
