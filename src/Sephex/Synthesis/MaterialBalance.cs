using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis;

/// <summary>
/// The material balance of every model, equations 8 to 10 of the paper. A variable is the share of a feed that one
/// outlet of a divider carries. A divider's row says that its outlets carry what it gets: the whole feed, or the
/// share of the separators that supply it. A specification's row bounds what reaches a product.
/// </summary>
internal sealed class MaterialBalance
{
    private readonly IReadOnlyList<Divider> feeds;
    private readonly Func<Row, int> addRow;
    private readonly bool isScaled;
    private readonly Dictionary<Node, int> dividerRows = [];
    private readonly List<Divider> dividers = [];
    private readonly List<SpecificationRow> specificationRows = [];

    private MaterialBalance(IReadOnlyList<Divider> feeds, Func<Row, int> addRow, bool isScaled)
    {
        this.feeds = feeds;
        this.addRow = addRow;
        this.isScaled = isScaled;
    }

    /// <summary>The dividers that have a row, in the order of their rows.</summary>
    public IReadOnlyList<Divider> Dividers => dividers;

    public IReadOnlyList<SpecificationRow> SpecificationRows => specificationRows;

    /// <summary>In kg/s, for a model that scales its own rows. <paramref name="feeds"/> are their dividers.</summary>
    public static MaterialBalance InProblemUnits(IReadOnlyList<Divider> feeds, LinearModel model) =>
        new(feeds, model.AddRow, isScaled: false);

    /// <summary>With each row in units of its usual size, as the solver needs it.</summary>
    public static MaterialBalance Scaled(IReadOnlyList<Divider> feeds, Func<RowBounds, int> addRow) =>
        new(feeds, row => addRow(row.ScaledBounds), isScaled: true);

    /// <summary>
    /// The row of a divider, which is added when it is first asked for. In a flowsheet each
    /// <paramref name="supplier"/> has dividers of its own; in the merged superstructure there is none to name.
    /// </summary>
    public int RowOf(Divider divider, PlannedUnit? supplier = null)
    {
        Node node = new(divider, supplier);
        if (dividerRows.TryGetValue(node, out int row))
        {
            return row;
        }

        double fromOutside = feeds.Contains(divider) ? 1 : 0;
        row = addRow(new Row(node.Name, fromOutside, fromOutside, Scale: 1));
        dividerRows[node] = row;
        dividers.Add(divider);
        return row;
    }

    public void AddDividers(IEnumerable<Divider> merged)
    {
        foreach (Divider divider in merged)
        {
            RowOf(divider);
        }
    }

    public void AddSpecifications(IEnumerable<Specification> specifications)
    {
        foreach (Specification specification in specifications)
        {
            string name = $"product_{Row.Short(specification.Product.Product!.Name)}_{specification.Name}";
            int row = addRow(new Row(name, specification.Lower, specification.Upper, specification.Scale));
            specificationRows.Add(new SpecificationRow(specification, row));
        }
    }

    /// <summary>All the rows of a flowsheet whose shares are variables.</summary>
    public void AddRowsOf(Flowsheet flowsheet)
    {
        AddDividers(feeds);
        foreach (PlannedUnit unit in flowsheet.Units)
        {
            RowOf(unit.Cut.Top, unit);
            RowOf(unit.Cut.Bottom, unit);
        }

        AddSpecifications(Specification.All(flowsheet.Superstructure));
    }

    /// <summary>The coefficients of the share of a flowsheet's stream.</summary>
    public List<Entry> EntriesOf(PlannedStream stream)
    {
        DividerOutlet outlet = new(stream.Divider, stream.Outlet);
        List<Entry> entries = [Departure(outlet, stream.From)];
        AddArrival(outlet, entries, stream.To);
        return entries;
    }

    /// <summary>An outlet's coefficient in the balance of the divider that it leaves.</summary>
    public Entry Departure(DividerOutlet outlet, PlannedUnit? supplier = null) =>
        new(RowOf(outlet.Divider, supplier), 1);

    /// <summary>
    /// An outlet's coefficients where it ends. A separator passes its share on to both of its dividers, and a product
    /// counts its flows in each specification.
    /// </summary>
    public void AddArrival(DividerOutlet outlet, List<Entry> entries, PlannedUnit? receiver = null)
    {
        if (outlet.Cut is Cut cut)
        {
            entries.Add(new Entry(RowOf(cut.Top, receiver), -1));
            entries.Add(new Entry(RowOf(cut.Bottom, receiver), -1));
            return;
        }

        Destination product = outlet.Divider.DestinationOf(outlet.Number);
        foreach ((Specification specification, int row) in specificationRows)
        {
            if (specification.Product.Index != product.Index)
            {
                continue;
            }

            double flow = outlet.Divider.Mixture.Weigh(specification.Weights);
            if (flow != 0)
            {
                entries.Add(new Entry(row, isScaled ? flow / specification.Scale : flow));
            }
        }
    }

    private sealed record Node(Divider Divider, PlannedUnit? Supplier)
    {
        public string Name
        {
            get
            {
                if (Supplier is null)
                {
                    return $"divider_{Divider.Mixture.Feed.Name}";
                }

                string side = Supplier.Cut.Top == Divider ? "top" : "bottom";
                return $"divider_{Row.Short(Supplier.Id)}.{side}";
            }
        }
    }
}

/// <summary>A specification and its row in a model.</summary>
internal sealed record SpecificationRow(Specification Specification, int Row);
