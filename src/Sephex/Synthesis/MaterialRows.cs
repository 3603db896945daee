using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis;

/// <summary>Equations 8 to 10 of the paper for a flowsheet whose shares are variables: a row for each divider and each specification.</summary>
internal sealed class MaterialRows
{
    private readonly Dictionary<(PlannedUnit?, Divider), int> dividerRows = [];
    private readonly ILookup<int, (Specification Specification, int Row)> productRows;

    public MaterialRows(Flowsheet flowsheet, Func<Row, int> addRow)
    {
        foreach (Divider root in flowsheet.Superstructure.Roots)
        {
            dividerRows[(null, root)] = addRow(new Row($"divider_{root.Mixture.Feed.Name}", 1, 1, 1));
        }

        foreach (PlannedUnit unit in flowsheet.Units)
        {
            dividerRows[(unit, unit.Cut.Top)] = addRow(new Row($"divider_{Row.Short(unit.Id)}.top", 0, 0, 1));
            dividerRows[(unit, unit.Cut.Bottom)] = addRow(new Row($"divider_{Row.Short(unit.Id)}.bottom", 0, 0, 1));
        }

        productRows = Specification
            .All(flowsheet.Superstructure)
            .Select(spec =>
                (
                    spec,
                    addRow(
                        new Row(
                            $"product_{Row.Short(spec.Product.Product!.Name)}_{spec.Name}",
                            spec.Lower,
                            spec.Upper,
                            spec.Scale
                        )
                    )
                )
            )
            .ToLookup(row => row.spec.Product.Index);
    }

    public List<Entry> EntriesOf(PlannedStream stream) =>
        [
            new Entry(dividerRows[(stream.From, stream.Divider)], 1),
            .. productRows[stream.Destination.Index]
                .Select(row => new Entry(row.Row, stream.Divider.Mixture.Weigh(row.Specification.Weights)))
                .Where(entry => entry.Value != 0),
            .. stream.To is PlannedUnit unit
                ?
                [
                    new Entry(dividerRows[(unit, unit.Cut.Top)], -1),
                    new Entry(dividerRows[(unit, unit.Cut.Bottom)], -1),
                ]
                : Array.Empty<Entry>(),
        ];
}
