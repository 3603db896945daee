using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>A unit, and the share of its feed that it takes.</summary>
internal sealed record UnitShare(PoolUnit Unit, double Share);

/// <summary>
/// Finds the cheapest units that make the products, at any costs of the units. It knows no temperatures, so it has one
/// balance for each mixture, and is quick to solve again. Its first columns are the shares of the pool's units.
/// </summary>
internal sealed class RoutePlanner : IDisposable
{
    private readonly UnitPool pool;
    private readonly LinearProgram program = new(incremental: false);

    public RoutePlanner(UnitPool pool)
    {
        this.pool = pool;
        Dictionary<Mixture, int> rows = [];
        foreach (Mixture mixture in pool.Mixtures)
        {
            double fromOutside = pool.Superstructure.Roots.Any(root => root.Mixture == mixture) ? 1 : 0;
            rows[mixture] = program.AddRow(new RowBounds(fromOutside, fromOutside));
        }

        MaterialBalance material = MaterialBalance.Scaled(feeds: [], program.AddRow);
        material.AddSpecifications(pool.Specifications);
        foreach (PoolUnit unit in pool.Units)
        {
            Entry inlet = new(rows[unit.Mixture], 1);
            Entry top = new(rows[unit.Cut.Top.Mixture], -1);
            Entry bottom = new(rows[unit.Cut.Bottom.Mixture], -1);
            program.AddColumn(cost: 0, upper: 1, [inlet, top, bottom]);
        }

        foreach (Mixture mixture in pool.Mixtures)
        {
            AddProductsOf(mixture, rows[mixture], material);
        }
    }

    /// <summary>The columns of all solves so far, which their time grows with.</summary>
    public long ColumnsSolved { get; private set; }

    /// <summary>The units in use; none when the products cannot be made.</summary>
    /// <param name="costOf">Of a unit that takes its whole feed.</param>
    /// <param name="barred">The units to do without.</param>
    /// <param name="forced">A unit that must take at least this share.</param>
    /// <param name="stop">Cancels the solve.</param>
    public List<UnitShare> Plan(
        Func<PoolUnit, double> costOf,
        IReadOnlyList<PoolUnit> barred,
        UnitShare? forced,
        CancellationToken stop
    )
    {
        double[] costs = new double[program.Columns];
        foreach (PoolUnit unit in pool.Units)
        {
            costs[unit.Index] = costOf(unit) / pool.CostScale;
        }

        program.SetCosts(costs);
        ColumnsSolved += program.Columns;
        SetBounds(barred, lower: 0, upper: 0);
        PoolUnit[] forcedUnits = forced is null ? [] : [forced.Unit];
        SetBounds(forcedUnits, lower: forced?.Share ?? 0, upper: 1);
        try
        {
            return program.Solve(stop) ? UnitsInUse() : [];
        }
        finally
        {
            SetBounds([.. barred, .. forcedUnits], lower: 0, upper: 1);
        }
    }

    public void Dispose() => program.Dispose();

    private void AddProductsOf(Mixture mixture, int row, MaterialBalance material)
    {
        Divider divider = mixture.Dividers[0];
        for (int outlet = mixture.Cuts.Length; outlet < divider.Outlets; outlet++)
        {
            List<Entry> entries = [new Entry(row, 1)];
            material.AddArrival(new DividerOutlet(divider, outlet), entries);
            program.AddColumn(cost: 0, upper: 1, entries);
        }
    }

    private void SetBounds(IReadOnlyList<PoolUnit> units, double lower, double upper)
    {
        foreach (PoolUnit unit in units)
        {
            program.SetBounds(unit.Index, lower, upper);
        }
    }

    private List<UnitShare> UnitsInUse()
    {
        double[] shares = program.Values;
        IEnumerable<PoolUnit> inUse = pool.Units.Where(unit => shares[unit.Index] > Flowsheet.LeastShare);
        return [.. inUse.Select(unit => new UnitShare(unit, shares[unit.Index]))];
    }
}
