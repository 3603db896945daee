using System.Runtime.InteropServices;
using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>A solution of the master: the allocation ratio of each outlet in use, and transfers between pools in kW.</summary>
internal sealed record PooledSolution(
    double Cost,
    IReadOnlyList<OutletShare> Shares,
    IReadOnlyList<Transfer> Transfers
);

/// <summary>
/// The part of the pooled model that has been generated so far. Until a network is known, slack columns at a penalty stand in for
/// whatever is missing.
/// </summary>
internal sealed class Master : IDisposable
{
    /// <summary>Slack in the model's units that counts as none.</summary>
    private const double NoSlack = 1e-9;

    private readonly PooledModel model;
    private readonly LinearProgram program = new(incremental: true);
    private readonly List<Column> columns = [];
    private readonly HashSet<object> present = [];
    private readonly Dictionary<Divider, int> dividerRows = [];
    private readonly List<Entry> entries = [];
    private readonly int firstSpecification;
    private bool slackClosed;

    public Master(PooledModel model)
    {
        this.model = model;
        AddHeatRows();
        firstSpecification = program.Rows;
        foreach (Specification specification in model.Specifications)
        {
            int row = program.AddRow(
                specification.Lower / specification.Scale,
                specification.Upper / specification.Scale
            );
            foreach (int sign in new[] { 1, -1 })
            {
                entries.Add(new Entry(row, sign));
                Add(new Column(null, model.Scales.Penalty, IsSlack: true));
            }
        }

        foreach (Divider root in model.Roots)
        {
            dividerRows[root] = program.AddRow(1, 1);
        }
    }

    /// <summary>1 normally; 0 while the only aim is to drive the slack out.</summary>
    public double CostWeight { get; private set; } = 1;

    public int Rows => program.Rows;

    public double Objective => program.Objective;

    public bool IsNetwork { get; private set; }

    /// <summary>The master has no solution only if the slack is closed and it has lost its last one to rounding.</summary>
    public void Solve(CancellationToken cancellation)
    {
        if (!program.Solve(cancellation))
        {
            throw new InvalidOperationException(
                "The solver lost a feasible solution. The problem's numbers may span too many orders of magnitude."
            );
        }

        bool slackInUse = false;
        for (int index = 0; index < columns.Count; index++)
        {
            slackInUse |= columns[index].IsSlack && program.Values[index] > NoSlack;
            columns[index].Idle =
                Math.Abs(program.ReducedCosts[index]) > 1e-7 && program.Values[index] == 0
                    ? columns[index].Idle + 1
                    : 0;
        }

        IsNetwork = slackClosed || !slackInUse;
    }

    /// <summary>Bars the slack from coming back, so that every later solution is a network. False when that was done before.</summary>
    public bool CloseSlack()
    {
        if (slackClosed)
        {
            return false;
        }

        slackClosed = true;
        for (int index = 0; index < columns.Count; index++)
        {
            if (columns[index].IsSlack)
            {
                program.SetBounds(index, 0, Math.Max(0, program.Values[index]));
            }
        }

        SetCostWeight(1);
        return true;
    }

    public void SetCostWeight(double weight)
    {
        CostWeight = weight;
        double[] costs = new double[columns.Count];
        for (int index = 0; index < costs.Length; index++)
        {
            costs[index] =
                !columns[index].IsSlack ? weight * columns[index].Cost
                : slackClosed ? 0
                : 1;
        }

        program.SetCosts(costs);
    }

    /// <summary>
    /// Sets the pools' prices and returns the specifications', per kg/s. What the solver's tolerance leaves on the wrong side of a
    /// sign or of a utility's price is corrected, so that a bound built on them holds.
    /// </summary>
    public double[] ReadPrices()
    {
        foreach (HeatPool pool in model.Pools.All)
        {
            pool.ReadPrices(program.Duals);
            bool unlimited = pool.Carrier.Utility is { MaxDuty: null };
            double shortfall = unlimited
                ? Math.Max(0, -(CostWeight * model.PriceOf(pool)) - pool.MeanPrice(0, pool.Last))
                : 0;
            for (int balance = 0; balance < pool.Balances; balance++)
            {
                pool.Prices[balance] = pool.Carrier.Optional
                    ? Math.Min(0, pool.Prices[balance])
                    : pool.Prices[balance] + shortfall;
            }

            pool.SumPrices();
        }

        double[] prices = new double[model.Specifications.Count];
        for (int index = 0; index < prices.Length; index++)
        {
            Specification specification = model.Specifications[index];
            double price = program.Duals[firstSpecification + index] / specification.Scale;
            prices[index] = double.IsFinite(price > 0 ? specification.Lower : specification.Upper) ? price : 0;
        }

        return prices;
    }

    /// <summary>Each divider that carries flow, with that flow and what the master pays to route all of a feed from there.</summary>
    public List<(Divider Divider, double Share, double Value)> DividersInUse()
    {
        double[] shares = new double[program.Rows];
        List<(Divider, double, double)> used = [];
        for (int index = 0; index < program.Values.Length; index++)
        {
            if (columns[index].Key is DividerOutlet outlet && program.Values[index] > 0)
            {
                shares[dividerRows[outlet.Divider]] += program.Values[index];
            }
        }

        foreach ((Divider divider, int row) in dividerRows)
        {
            if (shares[row] > 0)
            {
                used.Add((divider, shares[row], program.Duals[row]));
            }
        }

        return used;
    }

    public PooledSolution ReadSolution()
    {
        List<OutletShare> shares = [];
        List<Transfer> transfers = [];
        double cost = 0;
        for (int index = 0; index < program.Values.Length; index++)
        {
            double value = program.Values[index];
            cost += columns[index].IsSlack ? 0 : columns[index].Cost * value;
            if (value > 0 && columns[index].Key is DividerOutlet outlet)
            {
                shares.Add(new OutletShare(outlet, value));
            }
            else if (value > NoSlack && columns[index].Key is PooledMatch(PoolRange hot, PoolRange cold))
            {
                transfers.Add(
                    new Transfer(hot.Pool.Carrier, hot.Range, cold.Pool.Carrier, cold.Range, value * model.Scales.Heat)
                );
            }
        }

        return new PooledSolution(cost * model.Scales.Cost, shares, transfers);
    }

    /// <summary>Drops matches that two solves in a row had no use for. Pricing brings back any that is needed again.</summary>
    public void DropIdleColumns()
    {
        bool[] idle = new bool[columns.Count];
        for (int index = 0; index < idle.Length; index++)
        {
            Column column = columns[index];
            idle[index] =
                column.Idle >= 2
                && (
                    column.IsSlack
                        ? slackClosed
                        : column is { Key: PooledMatch, Kept: false } && present.Remove(column.Key)
                );
            column.Dropped = idle[index];
        }

        if (columns.RemoveAll(column => column.Dropped) > 0)
        {
            program.RemoveColumns(idle);
        }
    }

    /// <summary>False when it is there already, or not feasible.</summary>
    public bool Add(PooledMatch match, bool kept = false)
    {
        double cost = MatchPricer
            .TermsOf(match.Hot.Pool, match.Cold.Pool, model.Task.Plant.Rules)
            ?.CostPerKilowatt(match.Hot.Range, match.Cold.Range)
            ?? double.PositiveInfinity;
        if (!double.IsFinite(cost) || !present.Add(match))
        {
            return false;
        }

        match.Hot.AddEntries(1, entries);
        match.Cold.AddEntries(1, entries);
        Add(new Column(match, cost * model.Scales.Heat / model.Scales.Cost) { Kept = kept });
        return true;
    }

    /// <summary>False when it is there already.</summary>
    public bool Add(DividerOutlet outlet)
    {
        if (!present.Add(outlet))
        {
            return false;
        }

        Mixture mixture = outlet.Divider.Mixture;
        entries.Add(new Entry(RowOf(outlet.Divider), 1));
        if (model.Legs[model.LegsOf(outlet.Divider)[outlet.Number]] is PooledHeat leg)
        {
            leg.Place.AddEntries(-leg.Heat * mixture.HeatCapacity, entries);
        }

        double cost = 0;
        if (outlet.Cut is Cut cut)
        {
            cost =
                ((cut.Operation.Cost * mixture.Mass) + (model.Task.Surcharge?.Invoke(mixture, cut.Operation) ?? 0))
                / model.Scales.Cost;
            entries.Add(new Entry(RowOf(cut.Top), -1));
            entries.Add(new Entry(RowOf(cut.Bottom), -1));
            foreach (PooledHeat heat in model.LatentHeats[cut.Operation.Index])
            {
                heat.Place.AddEntries(-heat.Heat * mixture.Mass, entries);
            }
        }

        for (int index = 0; outlet.Cut is null && index < model.Specifications.Count; index++)
        {
            Specification specification = model.Specifications[index];
            if (ReferenceEquals(specification.Product, outlet.Divider.DestinationOf(outlet.Number)))
            {
                entries.Add(
                    new Entry(firstSpecification + index, mixture.Weigh(specification.Weights) / specification.Scale)
                );
            }
        }

        Add(new Column(outlet, cost));
        return true;
    }

    public void Dispose() => program.Dispose();

    private void AddHeatRows()
    {
        int rows = 0;
        foreach (HeatPool pool in model.Pools.All)
        {
            pool.FirstRow = rows;
            rows += pool.Balances;
        }

        double[] given = new double[rows];
        foreach (PooledHeat heat in model.FixedHeat)
        {
            heat.Place.AddEntries(heat.Heat, entries);
        }

        entries.ForEach(entry => given[entry.Row] += entry.Value);
        entries.Clear();
        foreach (double heat in given)
        {
            program.AddRow(heat, heat);
        }

        foreach (HeatPool pool in model.Pools.All)
        {
            if (pool.Carrier.Utility is not null)
            {
                pool.AddEntries(0, pool.Last, -1, entries);
                Add(new Column(null, model.PriceOf(pool)), model.CapOf(pool));
                continue;
            }

            // Heat that is left unserved: free on an optional stream, else slack.
            for (int balance = 0; balance < pool.Balances; balance++)
            {
                (int low, int high) = pool.PlacesOf(balance);
                pool.AddEntries(low, high, 1, entries);
                Add(
                    pool.Carrier.Optional
                        ? new Column(null, 0)
                        : new Column(null, model.Scales.Penalty / 100, IsSlack: true)
                );
            }
        }
    }

    private int RowOf(Divider divider) =>
        dividerRows.TryGetValue(divider, out int row) ? row : dividerRows[divider] = program.AddRow(0, 0);

    /// <summary>Takes the column's coefficients from <see cref="entries"/>, adding up those that share a row.</summary>
    private void Add(Column column, double upper = double.PositiveInfinity)
    {
        for (int later = entries.Count - 1; later >= 0; later--)
        {
            int first = 0;
            while (entries[first].Row != entries[later].Row)
            {
                first++;
            }

            if (first < later || entries[later].Value == 0)
            {
                entries[first] = entries[first] with { Value = entries[first].Value + entries[later].Value };
                entries.RemoveAt(later);
            }
        }

        columns.Add(column);
        program.AddColumn(CostWeight * column.Cost, upper, CollectionsMarshal.AsSpan(entries));
        entries.Clear();
    }

    /// <summary>The key is the match or divider outlet that the column stands for.</summary>
    private sealed record Column(object? Key, double Cost, bool IsSlack = false)
    {
        public bool Kept { get; init; }

        /// <summary>Solves in a row that left it outside the basis.</summary>
        public int Idle { get; set; }

        public bool Dropped { get; set; }
    }
}
