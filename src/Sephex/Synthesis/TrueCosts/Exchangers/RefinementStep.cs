using Sephex.Optimization;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// One step of <see cref="Refinement"/>. Balances, caps and specifications are linear and so hold exactly; the cost
/// and the approaches are linearised by differences. The rows are one for each carrier, then the material balance,
/// then any cap on emissions, then those of each exchanger's limits.
/// </summary>
internal sealed class RefinementStep
{
    /// <summary>The differences take time that grows with the square of this.</summary>
    private const int MostExchangers = 400;

    /// <summary>A difference is taken over this fraction of a variable's size.</summary>
    private const double Nudge = 1e-6;

    /// <summary>K. An end that a nudge moves by less has only met rounding.</summary>
    private const double UnmovedEnd = 1e-10;

    /// <summary>A small duty or share moves as if it were this fraction of its whole, so that it can grow.</summary>
    private const double LeastSize = 0.1;

    /// <summary>A flow that must stay keeps this share, far above what a flowsheet drops as noise.</summary>
    private const double LeastKeptShare = 1e-5;

    /// <summary>kW. The size of the row of a utility whose cap is zero.</summary>
    private const double LeastCapSize = 1e-6;

    /// <summary>An unwanted exchanger is charged this many times its whole cost, spread over its duty.</summary>
    private const double UnwantedCharge = 3;

    private readonly PlantState state;
    private readonly Layout layout;
    private readonly ExchangeProblem problem;
    private readonly TrustRegionProgram program;

    /// <summary>The exchangers in use. Their duties are the first variables, in this order.</summary>
    private readonly int[] matches;

    private RefinementStep(PlantState state, double radius)
    {
        this.state = state;
        layout = state.Layout;
        problem = layout.Problem;
        program = new TrustRegionProgram(radius);
        matches = layout.MatchesInUse();
    }

    /// <summary>
    /// Changes the state, which may then break an approach. False when no step could be taken.
    /// <paramref name="unwanted"/> is an exchanger to be pushed towards no duty.
    /// </summary>
    public static bool TryTake(PlantState state, double radius, int? unwanted) =>
        new RefinementStep(state, radius).TryTake(unwanted);

    private bool TryTake(int? unwanted)
    {
        if (matches.Length > MostExchangers)
        {
            return false;
        }

        AddCarrierRows();
        AddDuties();
        AddSplits();
        AddFlows();
        AddEmissionRow();
        Linearise();
        if (unwanted is int charged && layout.Matches[charged].IsInUse)
        {
            StepVariable duty = program.Variables[Array.IndexOf(matches, charged)];
            duty.Slope += UnwantedCharge * Math.Abs(layout.Matches[charged].Cost) / duty.Value;
        }

        if (!program.TryMoveToOptimum())
        {
            return false;
        }

        layout.RemoveSlivers(matches);
        layout.Recalculate();
        return true;
    }

    /// <summary>A stream's duties come to its load, an optional one's to no more, and a utility's to its cap.</summary>
    private void AddCarrierRows()
    {
        double[] used = new double[problem.Carriers.Length];
        foreach (int index in matches)
        {
            Match match = layout.Matches[index];
            used[match.Hot] += match.Duty;
            used[match.Cold] += match.Duty;
        }

        for (int carrier = 0; carrier < used.Length; carrier++)
        {
            double limit = problem.IsStream(carrier) ? layout.Loads[carrier] : problem.Caps[carrier];
            double room = (limit - used[carrier]) / SizeOf(carrier);
            bool mustBeServed = problem.IsStream(carrier) && !problem.Carriers[carrier].Optional;
            program.Rows.Add(mustBeServed ? RowBounds.Exactly(room) : RowBounds.AtMost(room));
        }
    }

    private void AddDuties()
    {
        foreach (int index in matches)
        {
            Match match = layout.Matches[index];
            double size = Math.Max(match.Duty, LeastSize * problem.SmallerLoadOf(match));
            StepVariable duty = new(match.Duty, size, value => layout.Matches[index].Duty = value);
            duty.Entries.Add(new Entry(match.Hot, 1 / SizeOf(match.Hot)));
            duty.Entries.Add(new Entry(match.Cold, 1 / SizeOf(match.Cold)));
            program.Variables.Add(duty);
        }
    }

    /// <summary>Only the ratios of the weights count, so a stage's first branch keeps its own.</summary>
    private void AddSplits()
    {
        for (int stream = 0; stream < problem.Streams; stream++)
        {
            Span<Slot> slots = layout.SlotsOf(stream);
            for (int position = 0; position < slots.Length; position++)
            {
                if (slots[position].Link == Link.Branch)
                {
                    AddWeight(stream, position);
                }
            }
        }
    }

    private void AddWeight(int stream, int position)
    {
        void SetWeight(double value) => layout.SlotsOf(stream)[position].Weight = value;

        double weight = layout.SlotsOf(stream)[position].Weight;
        program.Variables.Add(new StepVariable(weight, Size: weight, SetWeight));
    }

    private void AddFlows()
    {
        int firstMaterialRow = program.Rows.Count;
        program.Rows.AddRange(state.Flows.MayChange ? state.Flows.RoomAt(state.Shares) : []);
        foreach (int flow in state.Flows.Variables)
        {
            StepVariable share = ShareOf(flow);
            foreach (CarrierLoad load in state.Flows.LoadsOf(flow))
            {
                share.Entries.Add(new Entry(load.Carrier, -load.PerShare / SizeOf(load.Carrier)));
            }

            foreach (Entry entry in state.Flows.EntriesOf(flow))
            {
                share.Entries.Add(new Entry(firstMaterialRow + entry.Row, entry.Value));
            }

            program.Variables.Add(share);
        }
    }

    private void AddEmissionRow()
    {
        if (problem.EmissionCap is not EmissionCap cap)
        {
            return;
        }

        double size = Math.Max(cap.RoomAsHeat, LeastSize * layout.Loads.Average());
        double room = cap.RoomAsHeat;
        foreach ((int index, StepVariable duty) in matches.Zip(program.Variables))
        {
            double perKilowatt = problem.EmissionsOf(layout.Matches[index]);
            room -= perKilowatt * duty.Value;
            if (perKilowatt != 0)
            {
                duty.Entries.Add(new Entry(program.Rows.Count, perKilowatt / size));
            }
        }

        program.Rows.Add(RowBounds.AtMost(room / size));
    }

    /// <summary>A flow that has exchangers or feeds a unit cannot vanish; that would be another structure.</summary>
    private StepVariable ShareOf(int flow)
    {
        void SetShare(double value) => state.SetShare(flow, value);

        double share = state.Shares[flow];
        bool hasExchangers = state.Flows.LoadsOf(flow).Any(load => !layout.SlotsOf(load.Carrier).IsEmpty);
        if (state.Flows.EndsInProduct(flow) && !hasExchangers)
        {
            return new StepVariable(share, Math.Max(share, LeastSize), SetShare);
        }

        return new StepVariable(share, Size: share, SetShare) { Least = Math.Min(share, LeastKeptShare) };
    }

    /// <summary>Adds the rows of the approaches, and nudges each variable to see what it does.</summary>
    private void Linearise()
    {
        Measurement now = Measure();
        int firstMarginRow = program.Rows.Count;
        program.Rows.AddRange(now.Margins.Select(margin => RowBounds.AtLeast(-margin)));
        foreach (StepVariable variable in program.Variables)
        {
            double nudge = Nudge * variable.Size;
            variable.Set(variable.Value + nudge);
            Measurement nudged = Measure();
            variable.Set(variable.Value);

            variable.Slope = (nudged.Cost - now.Cost) / nudge;
            for (int end = 0; end < now.Margins.Count; end++)
            {
                double slope = (nudged.Margins[end] - now.Margins[end]) / nudge;
                if (Math.Abs(slope * nudge) > UnmovedEnd)
                {
                    variable.Entries.Add(new Entry(firstMarginRow + end, slope));
                }
            }
        }
    }

    private Measurement Measure()
    {
        layout.Recalculate();
        double cost = state.SeparatorCost;
        List<double> margins = new(2 * matches.Length);
        for (int index = 0; index < matches.Length; index++)
        {
            ref readonly Match match = ref layout.Matches[matches[index]];

            // The cost must keep its slope a little past the least approach, where many exchangers stand.
            cost += problem.CostOf(match, shareOfApproach: 0.5);
            problem.AddMargins(match, margins);
        }

        return new Measurement(cost, margins);
    }

    /// <summary>kW: the unit of a carrier's row.</summary>
    private double SizeOf(int carrier)
    {
        if (problem.IsStream(carrier))
        {
            return problem.Carriers[carrier].Load;
        }

        double cap = problem.Caps[carrier];
        return double.IsFinite(cap) ? Math.Max(cap, LeastCapSize) : 1;
    }

    /// <summary>The cost without penalties, and how far the exchangers are above their limits, K.</summary>
    private sealed record Measurement(double Cost, List<double> Margins);
}
