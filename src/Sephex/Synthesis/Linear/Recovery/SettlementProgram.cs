using Sephex.Heat;
using Sephex.Optimization;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// The least change of duties that makes every account balance, with all temperatures kept. A row is one stretch of a
/// carrier, in units of that carrier's heat. A column is in units of the smaller of its two sides.
/// </summary>
internal sealed class SettlementProgram : IDisposable
{
    // What a unit of each kind of change costs. Each is resorted to only when those above it do not serve.
    private const double CostOfResizing = 1;
    private const double CostOfAllowedError = 30;
    private const double CostOfNewExchanger = 1e3;
    private const double CostOfExcessError = 1e6;

    /// <summary>The error that an account may keep. The rest of its tolerance is left for the solver.</summary>
    private const double AllowedError = HeatAccount.Tolerance / 2;

    private readonly LinearProgram program = new(incremental: false);
    private readonly MatchRules rules;
    private readonly Dictionary<HeatCarrier, Rows> rowsOf = [];

    public SettlementProgram(List<HeatAccount> accounts, MatchRules rules)
    {
        this.rules = rules;

        // A utility that is not in use yet can be wanted for as little as the smallest stream that is short.
        double leastUnit = accounts.Where(account => !account.Balances).Min(account => account.Load);
        foreach (HeatAccount account in accounts)
        {
            AddAccount(account, unit: account.Load > 0 ? account.Load : leastUnit);
        }
    }

    /// <summary><paramref name="offers"/> are exchangers of 1 kW that may be added at any size.</summary>
    public List<Transfer> Solve(List<Transfer> exchangers, List<Transfer> offers)
    {
        List<Sizing> sizings = [.. exchangers.Select(AddExisting)];
        double dearest = offers.Select(PriceOf).DefaultIfEmpty().Max();
        foreach (Transfer offer in offers)
        {
            // The cheaper of two offers is preferred.
            double surcharge = dearest > 0 ? PriceOf(offer) / dearest : 0;
            int column = AddChange(offer, sign: 1, CostOfNewExchanger * (1 + surcharge), double.PositiveInfinity);
            sizings.Add(new Sizing(offer with { Duty = 0 }, column, FallColumn: null));
        }

        if (!program.Solve(CancellationToken.None))
        {
            return exchangers;
        }

        return [.. sizings.Select(Resized).OfType<Transfer>()];
    }

    public void Dispose() => program.Dispose();

    private double PriceOf(Transfer offer) =>
        offer.Cost(rules) + Math.Max(0, (offer.Hot.Utility ?? offer.Cold.Utility)?.Price ?? 0);

    private double UnitOf(Transfer transfer) => Math.Min(rowsOf[transfer.Hot].Unit, rowsOf[transfer.Cold].Unit);

    /// <summary>In each stretch, what is taken, less what flows, plus the error comes to zero.</summary>
    private void AddAccount(HeatAccount account, double unit)
    {
        Rows rows = new(account, program.Rows, unit);
        rowsOf[account.Carrier] = rows;
        for (int stretch = 0; stretch < account.Stretches; stretch++)
        {
            double due = account.Carrier.Optional ? 0 : account.Due[stretch];
            program.AddRow(RowBounds.Exactly((due - account.Taken[stretch]) / unit));
        }

        AddErrors(rows);
        if (account.Carrier.Optional)
        {
            AddOptionalFlows(rows);
        }
        else if (account.Carrier.Utility is not null)
        {
            AddUtilityFlow(rows);
        }
    }

    private void AddErrors(Rows rows)
    {
        HeatAccount account = rows.Account;
        int allowance = program.AddRow(RowBounds.AtMost(AllowedError));
        program.AddColumn(CostOfExcessError, double.PositiveInfinity, [new Entry(allowance, -1)]);
        void AddError(int stretch, int sign)
        {
            List<Entry> entries = [new Entry(rows.First + stretch, sign), new Entry(allowance, 1)];
            program.AddColumn(CostOfAllowedError, double.PositiveInfinity, entries);
        }

        for (int stretch = 0; stretch < account.Stretches; stretch++)
        {
            AddError(stretch, sign: 1);

            // Too much taken from a stretch of an optional stream would be missed all the way from its supply.
            if (!account.Carrier.Optional || account.RangeOf(stretch).IsPoint)
            {
                AddError(stretch, sign: -1);
            }
        }
    }

    /// <summary>One branch from the supply to the end of each stretch. Together they are at most the stream.</summary>
    private void AddOptionalFlows(Rows rows)
    {
        HeatAccount account = rows.Account;
        int wholeFlow = program.AddRow(RowBounds.AtMost(1));
        TemperatureRange used = account.RangeOf(account.FromSupply(0));
        for (int steps = 0; steps < account.Stretches; steps++)
        {
            used = used.Union(account.RangeOf(account.FromSupply(steps)));
            double heat = account.Load * used.Width / account.Carrier.Range.Width;
            program.AddColumn(0, double.PositiveInfinity, [.. rows.EntriesOf(used, -heat), new Entry(wholeFlow, 1)]);
        }
    }

    /// <summary>Its flow may rise as far as its cap, or fall.</summary>
    private void AddUtilityFlow(Rows rows)
    {
        HeatCarrier utility = rows.Account.Carrier;
        double cap = utility.Utility!.MaxDuty ?? double.PositiveInfinity;
        double room = Math.Max(0, cap - rows.Account.Duty);
        program.AddColumn(0, room / rows.Unit, rows.EntriesOf(utility.Range, -rows.Unit));
        program.AddColumn(0, rows.Account.Duty / rows.Unit, rows.EntriesOf(utility.Range, rows.Unit));
    }

    private Sizing AddExisting(Transfer exchanger)
    {
        int rise = AddChange(exchanger, sign: 1, CostOfResizing, double.PositiveInfinity);
        int fall = AddChange(exchanger, sign: -1, CostOfResizing, most: exchanger.Duty);
        return new Sizing(exchanger, rise, fall);
    }

    /// <summary><paramref name="most"/> is in kW.</summary>
    private int AddChange(Transfer transfer, int sign, double cost, double most)
    {
        double unit = UnitOf(transfer);
        List<Entry> entries = rowsOf[transfer.Hot].EntriesOf(transfer.HotRange, sign * unit);
        entries.AddRange(rowsOf[transfer.Cold].EntriesOf(transfer.ColdRange, sign * unit));
        return program.AddColumn(cost, most / unit, entries);
    }

    /// <summary>Null when nothing is left of it that matters to either side.</summary>
    private Transfer? Resized(Sizing sizing)
    {
        double unit = UnitOf(sizing.Transfer);
        double fall = sizing.FallColumn is int column ? program.Values[column] : 0;
        double duty = sizing.Transfer.Duty + (unit * (program.Values[sizing.RiseColumn] - fall));
        return duty > SolverTolerance.Feasibility * unit ? sizing.Transfer with { Duty = duty } : null;
    }

    /// <summary>An exchanger, and the columns that change its duty.</summary>
    private sealed record Sizing(Transfer Transfer, int RiseColumn, int? FallColumn);

    /// <summary>An account's rows, one for each stretch, and their unit in kW.</summary>
    private sealed record Rows(HeatAccount Account, int First, double Unit)
    {
        /// <summary>The coefficients of heat, in kW, that is drawn evenly over a range.</summary>
        public List<Entry> EntriesOf(TemperatureRange range, double heat)
        {
            double[] byStretch = new double[Account.Stretches];
            Account.Spread(range, heat / Unit, byStretch);
            List<Entry> entries = [];
            for (int stretch = 0; stretch < byStretch.Length; stretch++)
            {
                if (byStretch[stretch] != 0)
                {
                    entries.Add(new Entry(First + stretch, byStretch[stretch]));
                }
            }

            return entries;
        }
    }
}
