using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>A divider that carries flow.</summary>
/// <param name="Divider">The divider.</param>
/// <param name="Share">The share of its feed that passes it.</param>
/// <param name="Value">What the master pays to route all of a feed from there.</param>
internal sealed record DividerUse(Divider Divider, double Share, double Value);

/// <summary>
/// The part of the pooled model that has been generated so far: its rows and columns in the terms of the plant. Until
/// a network is known, slack columns at a penalty stand in for whatever is missing.
/// </summary>
internal sealed class Master : IDisposable
{
    private readonly PooledModel model;
    private readonly MasterProgram program = new();
    private readonly MaterialBalance material;
    private readonly HashSet<PooledMatch> matches = [];
    private readonly HashSet<DividerOutlet> outlets = [];

    /// <summary>Null where emissions have no cap.</summary>
    private readonly int? emissionRow;

    /// <summary>The coefficients of the column that is being written.</summary>
    private readonly List<Entry> entries = [];

    public Master(PooledModel model)
    {
        this.model = model;
        AddHeatRows();
        if (model.Emissions.Room is double room)
        {
            emissionRow = program.AddRow(RowBounds.AtMost(room));
            entries.Add(new Entry(emissionRow.Value, -1));
            Add(new SlackColumn(model.HeatPenalty));
        }

        AddPumps();
        foreach (HeatPool pool in model.Pools.All)
        {
            AddOwnColumns(pool);
        }

        material = MaterialBalance.Scaled(model.Roots, program.AddRow);
        material.AddSpecifications(model.Specifications);
        material.AddDividers(model.Roots);
        foreach (SpecificationRow specification in material.SpecificationRows)
        {
            AddSpecificationSlack(specification.Row, sign: 1);
            AddSpecificationSlack(specification.Row, sign: -1);
        }
    }

    public int Rows => program.Rows;

    public double Objective => program.Objective;

    /// <summary>Whether the last solution needs no slack.</summary>
    public bool IsNetwork => program.IsFreeOfSlack;

    public bool SlackIsClosed => program.SlackIsClosed;

    public bool MinimisesSlackOnly => program.MinimisesSlackOnly;

    public double CostWeight => program.CostWeight;

    /// <summary>Whether heat may be cascaded at no cost. See <see cref="OpenCascades"/>.</summary>
    public bool HasFreeCascades { get; private set; }

    public void Solve(CancellationToken cancellation) => program.Solve(cancellation);

    public void CloseSlack() => program.CloseSlack();

    public void MinimiseSlackOnly() => program.MinimiseSlackOnly();

    /// <summary>
    /// Lets each hot balance pass heat to the next colder one, and each cold balance its need to the next hotter, as in
    /// the problem table. A new separator's heat then finds partners before its own matches are generated, and prices
    /// rise steadily with temperature. A direct match needs less area, so the cascades fall out of use in the end.
    /// </summary>
    public void OpenCascades()
    {
        HasFreeCascades = true;
        foreach (HeatPool pool in model.Pools.All.Where(pool => !pool.IsUtility))
        {
            double fromHotter = pool.IsHot ? 1 : -1;
            for (int balance = 1; balance < pool.Balances; balance++)
            {
                pool.RangeOfBalance(balance).AddEntries(fromHotter, entries);
                pool.RangeOfBalance(balance - 1).AddEntries(-fromHotter, entries);
                Add(new SlackColumn(penalty: 0));
            }
        }
    }

    /// <summary>From now on cascaded heat is slack like any other.</summary>
    public void PenaliseCascades()
    {
        HasFreeCascades = false;
        program.PenaliseSlack(model.HeatPenalty);
    }

    /// <summary>False when it is there already, or not feasible.</summary>
    public bool TryAdd(PooledMatch match, bool isPermanent = false)
    {
        if (model.CostOf(match) is not double cost || !matches.Add(match))
        {
            return false;
        }

        match.Hot.AddEntries(1, entries);
        match.Cold.AddEntries(1, entries);
        Add(new MatchColumn(match, cost, isPermanent));
        return true;
    }

    /// <summary>False when it is there already.</summary>
    public bool TryAdd(DividerOutlet outlet)
    {
        if (!outlets.Add(outlet))
        {
            return false;
        }

        Mixture mixture = outlet.Divider.Mixture;
        entries.Add(material.Departure(outlet));
        if (model.HeatOf(outlet) is PooledHeat leg)
        {
            leg.Place.AddEntries(-leg.Heat * mixture.HeatCapacity, entries);
        }

        material.AddArrival(outlet, entries);
        double cost = 0;
        if (outlet.Cut?.Operation is Operation operation)
        {
            double surcharge = model.Task.Surcharge?.Invoke(mixture, operation) ?? 0;
            cost = ((operation.Cost * mixture.Mass) + surcharge) / model.Scales.Cost;
            foreach (PooledHeat latent in model.LatentHeats[operation.Index])
            {
                latent.Place.AddEntries(-latent.Heat * mixture.Mass, entries);
            }

            EnterEmissions(operation.Emissions * mixture.Mass);
        }

        Add(new OutletColumn(outlet, cost));
        return true;
    }

    /// <summary>Adds the matches of a basis, and makes the next solve start from it.</summary>
    public void StartFrom(StartingBasis basis)
    {
        foreach (PooledMatch match in basis.Matches)
        {
            TryAdd(match);
        }

        HashSet<PooledMatch> matched = [.. basis.Matches];
        HashSet<PoolRange> unmatched = [.. basis.Unmatched];
        BasisStatus StatusOf(MasterColumn column) =>
            column switch
            {
                MatchColumn match when matched.Contains(match.Match) => BasisStatus.Basic,
                { Place: PoolRange place } when unmatched.Contains(place) => BasisStatus.Basic,
                UtilityColumn => BasisStatus.AtUpper,
                _ => BasisStatus.AtLower,
            };

        // A utility's whole span has a coefficient in its last row only, so its other rows are still empty.
        BasisStatus[] rows = new BasisStatus[Rows];
        foreach (HeatPool utility in model.Pools.All.Where(pool => pool.IsUtility))
        {
            Array.Fill(rows, BasisStatus.Basic, utility.FirstRow, utility.Balances - 1);
        }

        // The rows after the balances are the limits on emissions and pumps, which the transport knew nothing of.
        rows.AsSpan(model.Pools.Balances).Fill(BasisStatus.Basic);
        program.SetBasis([.. program.Columns.Select(StatusOf)], rows);
    }

    /// <summary>Pricing brings back any match that is needed again.</summary>
    public void DropIdleColumns()
    {
        foreach (MasterColumn dropped in program.DropIdleColumns())
        {
            if (dropped is MatchColumn column)
            {
                matches.Remove(column.Match);
            }
        }
    }

    public PooledSolution ReadSolution()
    {
        List<OutletShare> shares = [];
        List<Transfer> transfers = [];
        List<PumpUse> pumps = [];
        double cost = 0;
        for (int index = 0; index < program.Values.Length; index++)
        {
            MasterColumn column = program.Columns[index];
            double value = program.Values[index];
            if (column is not SlackColumn)
            {
                cost += column.Cost * value;
            }

            if (column is OutletColumn outlet && value > 0)
            {
                shares.Add(new OutletShare(outlet.Outlet, value));
            }
            else if (column is MatchColumn match && value > SolverTolerance.Feasibility)
            {
                transfers.Add(TransferOf(match.Match, value * model.Scales.Heat));
            }
            else if (column is PumpColumn pump && value > SolverTolerance.Feasibility)
            {
                pumps.Add(new PumpUse(pump.Pump.Candidate, value * model.Scales.Heat));
            }
        }

        return new PooledSolution(cost * model.Scales.Cost, shares, transfers, pumps);
    }

    /// <summary>
    /// Sets the pools' prices and returns the specifications', per kg/s. What the solver's tolerance leaves on the
    /// wrong side of a sign or of a utility's price is corrected, so that a bound built on them holds.
    /// </summary>
    public double[] ReadPrices()
    {
        foreach (HeatPool pool in model.Pools.All)
        {
            pool.ReadPrices(program.Duals);
        }

        model.Emissions.Price = emissionRow is int capRow ? Math.Max(0, -program.Duals[capRow]) : 0;
        CorrectPrices();
        double[] prices = new double[model.Specifications.Count];
        for (int index = 0; index < prices.Length; index++)
        {
            (Specification specification, int row) = material.SpecificationRows[index];
            double price = program.Duals[row] / specification.Scale;
            bool hasRightSign = double.IsFinite(PooledModel.BindingSide(specification, price));
            prices[index] = hasRightSign ? price : 0;
        }

        return prices;
    }

    /// <summary>Neither leaving optional heat unused nor buying more of a utility without a cap may gain.</summary>
    public void CorrectPrices()
    {
        foreach (HeatPool pool in model.Pools.All)
        {
            CorrectPrices(pool);
        }
    }

    public List<DividerUse> DividersInUse()
    {
        double[] shareOfRow = new double[program.Rows];
        for (int index = 0; index < program.Values.Length; index++)
        {
            if (program.Values[index] > 0 && program.Columns[index] is OutletColumn column)
            {
                shareOfRow[material.RowOf(column.Outlet.Divider)] += program.Values[index];
            }
        }

        List<DividerUse> used = [];
        foreach (Divider divider in material.Dividers)
        {
            int row = material.RowOf(divider);
            if (shareOfRow[row] > 0)
            {
                used.Add(new DividerUse(divider, shareOfRow[row], program.Duals[row]));
            }
        }

        return used;
    }

    public void Dispose() => program.Dispose();

    private static Transfer TransferOf(PooledMatch match, double duty) =>
        new(match.Hot.Pool.Carrier, match.Hot.Range, match.Cold.Pool.Carrier, match.Cold.Range, duty);

    private void CorrectPrices(HeatPool pool)
    {
        double gainFromBuying = 0;
        if (pool.Carrier.Utility is { MaxDuty: null })
        {
            double price = (CostWeight * model.PriceOf(pool)) + model.ChargeOn(pool);
            gainFromBuying = Math.Max(0, -price - pool.Whole.Price);
        }

        for (int balance = 0; balance < pool.Balances; balance++)
        {
            double price = pool.Prices[balance];
            pool.Prices[balance] = pool.Carrier.Optional ? Math.Min(0, price) : price + gainFromBuying;
        }

        pool.IntegratePrices();
    }

    /// <summary>In each balance, what matches draw less what the separation brings is the fixed heat.</summary>
    private void AddHeatRows()
    {
        List<Entry> fixedEntries = [];
        foreach (PooledHeat heat in model.FixedHeat)
        {
            heat.Place.AddEntries(heat.Heat, fixedEntries);
        }

        double[] fixedHeat = new double[model.Pools.Balances];
        foreach (Entry entry in fixedEntries)
        {
            fixedHeat[entry.Row] += entry.Value;
        }

        foreach (double heat in fixedHeat)
        {
            program.AddRow(RowBounds.Exactly(heat));
        }
    }

    /// <summary>A utility's duty, or for any other pool the heat that is left unserved in each balance.</summary>
    private void AddOwnColumns(HeatPool pool)
    {
        if (pool.IsUtility)
        {
            pool.Whole.AddEntries(-1, entries);
            EnterEmissions(model.EmissionsOf(pool));
            Add(new UtilityColumn(model.PriceOf(pool)) { Place = pool.Whole }, model.CapOf(pool));
            return;
        }

        for (int balance = 0; balance < pool.Balances; balance++)
        {
            MasterColumn column = pool.Carrier.Optional ? new SpareHeatColumn() : new SlackColumn(model.HeatPenalty);
            column.Place = pool.RangeOfBalance(balance);
            column.Place.AddEntries(1, entries);
            Add(column);
        }
    }

    /// <summary>Each has three or four coefficients, so all are there from the start.</summary>
    private void AddPumps()
    {
        if (model.Pumps.Count == 0)
        {
            return;
        }

        int ceiling = program.AddRow(RowBounds.AtMost(model.CeilingOfPumps));
        foreach (PooledPump pump in model.Pumps)
        {
            pump.Evaporator.Place.AddEntries(-pump.Evaporator.Heat, entries);
            pump.Condenser.Place.AddEntries(-pump.Condenser.Heat, entries);
            entries.Add(new Entry(ceiling, 1));
            EnterEmissions(pump.Emissions);
            Add(new PumpColumn(pump));
        }
    }

    private void EnterEmissions(double kilograms)
    {
        if (emissionRow is int row)
        {
            entries.Add(new Entry(row, model.Emissions.InRow(kilograms)));
        }
    }

    private void AddSpecificationSlack(int row, int sign)
    {
        entries.Add(new Entry(row, sign));
        Add(new SlackColumn(model.Scales.Penalty));
    }

    private void Add(MasterColumn column, double upper = double.PositiveInfinity)
    {
        program.AddColumn(column, upper, entries);
        entries.Clear();
    }
}
