using System.Runtime.InteropServices;
using Sephex.Optimization;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// Re-optimises the duties, the splits and, if allowed, the separation's flows of one layout together, by successive linear programs
/// in a trust region. Balances and specifications are linear and so hold exactly; cost and approaches are linearised by differences.
/// </summary>
internal sealed class Refinement
{
    /// <summary>The differences take time that grows with the square of this.</summary>
    private const int MostExchangers = 400;

    private const int MostSpared = 12;

    private readonly Layout layout;
    private readonly FlowModel flows;
    private readonly double[] shares;
    private readonly int[] matches;
    private readonly LinearProgram program;
    private readonly List<Variable> variables = [];

    private Refinement(Layout layout, FlowModel flows, double[] shares, LinearProgram program) =>
        (this.layout, this.flows, this.shares, this.program, matches) = (
            layout,
            flows,
            shares,
            program,
            [.. Enumerable.Range(0, layout.Matches.Length).Where(index => layout.Matches[index].Duty > 0)]
        );

    /// <summary>Changes a feasible layout and its shares in place, and only for the better.</summary>
    public static void Improve(Layout layout, FlowModel flows, double[] shares, CancellationToken cancellation)
    {
        Layout trial = layout.Copy();
        double radius = 0.1;
        for (
            int step = 0;
            step < 60 && radius > 1e-5 && layout.IsFeasible && !cancellation.IsCancellationRequested;
            step++
        )
        {
            trial.CopyFrom(layout);
            double[] tried = [.. shares];

            bool moved = FeasibleStep(trial, flows, tried, radius, unwanted: -1);
            double gain = layout.Cost + flows.CostOf(shares) - trial.Cost - flows.CostOf(tried);
            if (moved && gain > 1e-10 * layout.Cost)
            {
                layout.CopyFrom(trial);
                tried.CopyTo(shares, 0);
                radius = Math.Min(0.4, radius * 1.3);
            }
            else
            {
                radius /= 3;
            }
        }
    }

    /// <summary>
    /// Tries to be rid of each heater and cooler by changing the flows. Slopes cannot see the fixed cost that goes with it, so each is
    /// pushed to nothing in turn, and the result kept if it is cheaper.
    /// </summary>
    public static void SpareUtilityExchangers(
        Layout layout,
        FlowModel flows,
        double[] shares,
        CancellationToken cancellation
    )
    {
        Layout trial = layout.Copy();
        int[] candidates =
        [
            .. Enumerable
                .Range(0, layout.Matches.Length)
                .Where(index =>
                    layout.Matches[index] is { Duty: > 0 } match
                    && Math.Max(match.Hot, match.Cold) >= layout.Problem.Streams
                ),
        ];
        foreach (
            int unwanted in candidates
                .OrderBy(index => layout.Matches[index].Duty)
                .Take(flows.MayChange && shares.Length > 0 ? MostSpared : 0)
        )
        {
            trial.CopyFrom(layout);
            double[] tried = [.. shares];
            for (
                double before = double.PositiveInfinity;
                trial.IsFeasible
                    && trial.Matches[unwanted].Duty is > 0 and double duty
                    && duty < 0.9 * before
                    && !cancellation.IsCancellationRequested;
                before = duty
            )
            {
                FeasibleStep(trial, flows, tried, 0.5, unwanted);
            }

            if (trial.IsFeasible && trial.Matches[unwanted].Duty == 0 && layout.Matches[unwanted].Duty > 0)
            {
                Improve(trial, flows, tried, cancellation);
                if (trial.Cost + flows.CostOf(tried) < layout.Cost + flows.CostOf(shares))
                {
                    layout.CopyFrom(trial);
                    tried.CopyTo(shares, 0);
                }
            }
        }
    }

    /// <summary>A step along a curved approach limit ends just outside it; much shorter ones then lead back.</summary>
    private static bool FeasibleStep(Layout layout, FlowModel flows, double[] shares, double radius, int unwanted)
    {
        bool moved = Step(layout, flows, shares, radius, unwanted);
        for (int correction = 1; moved && !layout.IsFeasible && correction <= 4; correction++)
        {
            moved = Step(layout, flows, shares, radius / Math.Pow(6, correction), unwanted);
        }

        return moved && layout.IsFeasible;
    }

    private static bool Step(Layout layout, FlowModel flows, double[] shares, double radius, int unwanted)
    {
        using LinearProgram program = new(incremental: false);
        try
        {
            return new Refinement(layout, flows, shares, program).Step(radius, unwanted);
        }
        catch (InvalidOperationException)
        {
            // Differences can be too badly scaled for the solver. The layout is good without this step.
            return false;
        }
    }

    private bool Step(double radius, int unwanted)
    {
        if (matches.Length > MostExchangers)
        {
            return false;
        }

        AddVariables(radius);
        List<(double Lower, double Upper)> rows = [.. LinearRows()];
        (double cost, double[] margins) = Measure();
        int firstMargin = rows.Count;
        rows.AddRange(margins.Select(margin => (-margin, double.PositiveInfinity)));
        foreach (Variable variable in variables)
        {
            double nudge = 1e-6 * variable.Size;
            variable.Set(variable.Value + nudge);
            (double nudgedCost, double[] nudged) = Measure();
            variable.Set(variable.Value);
            variable.Slope = (nudgedCost - cost) / nudge;
            variable.Entries.AddRange(
                nudged
                    .Select((margin, row) => new Entry(firstMargin + row, (margin - margins[row]) / nudge))
                    .Where(entry => Math.Abs(entry.Value * nudge) > 1e-10)
            );
        }

        // The duties are the first variables. An unwanted one is charged thrice its whole cost, spread over its duty.
        if (Array.IndexOf(matches, unwanted) is >= 0 and int charged)
        {
            variables[charged].Slope += 3 * layout.Matches[unwanted].Cost / variables[charged].Value;
        }

        // Each column runs from 0 to 1 across its variable's trust region.
        double[] atLowest = new double[rows.Count];
        variables.ForEach(variable =>
            variable.Entries.ForEach(entry => atLowest[entry.Row] += entry.Value * (variable.Lowest - variable.Value))
        );
        HashSet<int> moving = [.. variables.SelectMany(variable => variable.Entries).Select(entry => entry.Row)];
        foreach ((int row, (double lower, double upper)) in rows.Index())
        {
            program.AddRow(
                moving.Contains(row) ? lower - atLowest[row] : double.NegativeInfinity,
                moving.Contains(row) ? upper - atLowest[row] : double.PositiveInfinity
            );
        }

        double scale = Math.Max(
            1e-300,
            variables.Select(variable => Math.Abs(variable.Slope * variable.Width)).DefaultIfEmpty().Max()
        );
        variables.ForEach(variable =>
            program.AddColumn(
                variable.Slope * variable.Width / scale,
                1,
                CollectionsMarshal.AsSpan(
                    variable.Entries.ConvertAll(entry => entry with { Value = entry.Value * variable.Width })
                )
            )
        );
        if (!program.Solve(CancellationToken.None))
        {
            return false;
        }

        foreach ((int column, Variable variable) in variables.Index())
        {
            variable.Set(variable.Lowest + (variable.Width * Math.Max(0, program.Values[column])));
        }

        foreach (int match in matches.Where(match => layout.Matches[match].Duty <= 1e-9 * SmallerLoad(match)))
        {
            layout.SetDuty(match, 0);
        }

        layout.Recalculate();
        return true;
    }

    private double SmallerLoad(int match) =>
        new[] { layout.Matches[match].Hot, layout.Matches[match].Cold }
            .Where(side => side < layout.Problem.Streams)
            .Min(side => layout.Problem.Carriers[side].Load);

    /// <summary>Heat balances and caps are the rows by carrier, and the flows' rows follow them.</summary>
    private void AddVariables(double radius)
    {
        ExchangeProblem problem = layout.Problem;
        foreach (int match in matches)
        {
            (double duty, int hot, int cold) = (
                layout.Matches[match].Duty,
                layout.Matches[match].Hot,
                layout.Matches[match].Cold
            );
            Add(
                duty,
                Math.Max(duty, 0.1 * SmallerLoad(match)),
                0,
                value => layout.Matches[match].Duty = value,
                [new Entry(hot, 1 / SizeOf(hot)), new Entry(cold, 1 / SizeOf(cold))]
            );
        }

        for (int stream = 0; stream < problem.Streams; stream++)
        {
            foreach (
                (int position, Slot slot) in layout
                    .SlotsOf(stream)
                    .ToArray()
                    .Index()
                    .Where(entry => entry.Item.Link == Link.Branch)
            )
            {
                int own = stream;
                Add(slot.Weight, slot.Weight, 0, value => layout.SlotsOf(own)[position].Weight = value, []);
            }
        }

        foreach (int stream in Enumerable.Range(0, flows.MayChange ? shares.Length : 0))
        {
            // A stream that has exchangers or feeds a unit cannot vanish here; that would be another structure.
            bool mayVanish =
                flows.EndsInProduct(stream) && flows.LoadsOf(stream).All(load => layout.SlotsOf(load.Row).Length == 0);
            List<Entry> entries =
            [
                .. flows.LoadsOf(stream).Select(load => new Entry(load.Row, -load.Value / SizeOf(load.Row))),
                .. flows.EntriesOf(stream).Select(entry => entry with { Row = problem.Carriers.Length + entry.Row }),
            ];
            Add(
                shares[stream],
                mayVanish ? Math.Max(shares[stream], 0.1) : shares[stream],
                mayVanish ? 0 : Math.Min(shares[stream], 1e-5),
                value => flows.Set(shares, stream, value, layout.Loads),
                entries
            );
        }

        void Add(double value, double size, double least, Action<double> set, List<Entry> entries)
        {
            double lowest = Math.Max(least, value - (radius * size));
            variables.Add(new Variable(value, size, lowest, value + (radius * size) - lowest, set, entries));
        }
    }

    private double SizeOf(int carrier) =>
        carrier < layout.Problem.Streams ? layout.Problem.Carriers[carrier].Load
        : double.IsFinite(layout.Problem.Caps[carrier]) ? Math.Max(layout.Problem.Caps[carrier], 1e-6)
        : 1;

    /// <summary>The room that each linear row leaves for a change.</summary>
    private IEnumerable<(double Lower, double Upper)> LinearRows()
    {
        ExchangeProblem problem = layout.Problem;
        for (int carrier = 0; carrier < problem.Carriers.Length; carrier++)
        {
            double used = matches
                .Where(match => layout.Matches[match].Hot == carrier || layout.Matches[match].Cold == carrier)
                .Sum(match => layout.Matches[match].Duty);
            double room =
                ((carrier < problem.Streams ? layout.Loads[carrier] : problem.Caps[carrier]) - used) / SizeOf(carrier);
            yield return (
                carrier < problem.Streams && !problem.Carriers[carrier].Optional ? room : double.NegativeInfinity,
                room
            );
        }

        foreach ((double lower, double upper) in flows.MayChange ? flows.RoomAt(shares) : [])
        {
            yield return (lower, upper);
        }
    }

    /// <summary>The cost without penalties, and how far each end of each exchanger is from its least approach.</summary>
    private (double Cost, double[] Margins) Measure()
    {
        layout.Recalculate();
        double cost = flows.CostOf(shares);
        double[] margins = new double[2 * matches.Length];
        for (int index = 0; index < matches.Length; index++)
        {
            ref readonly Match match = ref layout.Matches[matches[index]];
            double approach = layout.Problem.Pair(match.Hot, match.Cold)!.Approach;
            cost += layout.PriceOf(match, approach / 2);
            (margins[2 * index], margins[(2 * index) + 1]) = (
                match.HotIn - match.ColdOut - approach,
                match.HotOut - match.ColdIn - approach
            );
        }

        return (cost, margins);
    }

    private sealed record Variable(
        double Value,
        double Size,
        double Lowest,
        double Width,
        Action<double> Set,
        List<Entry> Entries
    )
    {
        public double Slope { get; set; }
    }
}
