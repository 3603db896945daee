using Sephex.Optimization;
using Sephex.Problems;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>
/// The linear program that suggests prices to <see cref="AreaBound"/>: heat goes from hot cells to cold ones through
/// the contacts found so far. Its rows are those of the cells, and then the material balance. Heat and specifications
/// may go unmet at a penalty, so it always has a solution. The bound does not rely on that being exact.
/// </summary>
internal sealed class TransportProgram : IDisposable
{
    /// <summary>The problem's whole heat, and its usual cost, are this many units.</summary>
    private const double UnitsInWhole = 100;

    /// <summary>Heat that is not served costs this many times the usual cost of heat.</summary>
    private const double HeatPenalty = 100;

    /// <summary>A specification that is missed by its whole size costs this many times the usual cost.</summary>
    private const double SpecificationPenalty = 100;

    private readonly LinearProgram program = new(incremental: true);
    private readonly MaterialBalance material;
    private readonly OrderedDictionary<DividerOutlet, int> columnOf = [];
    private readonly int heatRows;

    /// <summary>kW.</summary>
    private readonly double heatUnit;

    private readonly double costUnit;

    public TransportProgram(RelaxedPlant plant, double usualHeat, double usualCost)
    {
        heatUnit = usualHeat / UnitsInWhole;
        costUnit = usualCost / UnitsInWhole;
        heatRows = plant.Cells.Sum(cell => cell.Rows);
        AddHeatRows(plant);
        foreach (DutyGroup group in plant.Groups)
        {
            AddColumnsOf(group);
        }

        material = MaterialBalance.Scaled(plant.Feeds, program.AddRow);
        material.AddDividers(plant.Feeds);
        material.AddSpecifications(plant.Specifications);
        foreach (SpecificationRow specification in material.SpecificationRows)
        {
            AddColumn(SpecificationPenalty * UnitsInWhole, [new Entry(specification.Row, 1)]);
            AddColumn(SpecificationPenalty * UnitsInWhole, [new Entry(specification.Row, -1)]);
        }
    }

    /// <summary>Of the last solution. No bound from these cells can be higher.</summary>
    public double Cost => program.Objective * costUnit;

    /// <summary>Per kW: a smaller gain is the solver's noise.</summary>
    public double LeastGain => SolverTolerance.Optimality * costUnit / heatUnit;

    /// <summary>False when the solver gives up. That leaves the bound weaker, and is no fault.</summary>
    public bool TrySolve(CancellationToken cancellation)
    {
        try
        {
            return program.Solve(cancellation);
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>By row of a cell, per kW.</summary>
    public double[] HeatPrices() => [.. program.Duals.Take(heatRows).Select(dual => dual * costUnit / heatUnit)];

    /// <summary>Those that bind. A price for a side that has no limit can only be noise.</summary>
    public List<SpecificationPrice> SpecificationPrices()
    {
        List<SpecificationPrice> prices = [];
        foreach ((Specification specification, int row) in material.SpecificationRows)
        {
            prices.Add(new SpecificationPrice(specification, program.Duals[row] * costUnit / specification.Scale));
        }

        return prices.FindAll(price => price.Price != 0 && double.IsFinite(price.Worth));
    }

    public List<Divider> DividersInUse()
    {
        IEnumerable<DividerOutlet> used = columnOf.Keys.Where(outlet => program.Values[columnOf[outlet]] > 0);
        return [.. used.Select(outlet => outlet.Divider).Distinct()];
    }

    public void Add(Contact contact)
    {
        List<Entry> entries = [];
        contact.Hot.AddEntries(contact.HotTemperature, heat: 1, entries);
        contact.Cold.AddEntries(contact.ColdTemperature, heat: 1, entries);
        AddColumn(contact.Cost * heatUnit / costUnit, entries);
    }

    /// <summary>False when it has the outlet already.</summary>
    public bool TryAdd(DividerOutlet outlet, OutletDuty[] duties)
    {
        if (!columnOf.TryAdd(outlet, program.Columns))
        {
            return false;
        }

        List<Entry> entries = [material.Departure(outlet)];
        material.AddArrival(outlet, entries);
        foreach ((Duty duty, double load) in duties)
        {
            duty.AddEntries(-load / heatUnit, entries);
        }

        // Two latent heats of one separator may share a cell.
        IEnumerable<IGrouping<int, Entry>> byRow = entries.GroupBy(entry => entry.Row);
        List<Entry> summed = [.. byRow.Select(row => new Entry(row.Key, row.Sum(entry => entry.Value)))];
        AddColumn(RouteCosts.SeparatorCostOf(outlet) / costUnit, summed);
        return true;
    }

    public void Dispose() => program.Dispose();

    private void AddHeatRows(RelaxedPlant plant)
    {
        List<Entry> entries = [];
        foreach (Duty duty in plant.FixedDuties)
        {
            duty.AddEntries(duty.Carrier.Load / heatUnit, entries);
        }

        double[] heats = new double[heatRows];
        foreach (Entry entry in entries)
        {
            heats[entry.Row] += entry.Value;
        }

        foreach (double heat in heats)
        {
            program.AddRow(RowBounds.Exactly(heat));
        }
    }

    /// <summary>A utility's flow, and the heat that is left in each row.</summary>
    private void AddColumnsOf(DutyGroup group)
    {
        if (group.Members[0].Carrier.Utility is Utility utility)
        {
            List<Entry> entries = [];
            group.Members[0].AddEntries(heat: -1, entries);
            double cap = utility.MaxDuty ?? double.PositiveInfinity;
            program.AddColumn((utility.Price ?? 0) * heatUnit / costUnit, cap / heatUnit, entries);
        }

        foreach (int row in group.Cells.SelectMany(cell => Enumerable.Range(cell.FirstRow, cell.Rows)))
        {
            AddColumn(group.IsOptional ? 0 : HeatPenalty, [new Entry(row, 1)]);
        }
    }

    private void AddColumn(double cost, List<Entry> entries) =>
        program.AddColumn(cost, double.PositiveInfinity, entries);
}
