using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Problems;
using Sephex.Synthesis.TrueCosts.Exchangers;

namespace Sephex.Retrofit.Search;

/// <summary>
/// The layout that a retrofit starts from: the old exchangers in their places, with duties as near to today's as lets
/// every stream reach its target. Where no duties do, streams get new heaters and coolers. Limits may be broken.
/// </summary>
internal sealed class ExistingLayout(RetrofitModel model)
{
    // What the balancing charges per kW of difference. Heaters and coolers give way first, and new ones come last.
    private const double ChargeOnUtility = 1;
    private const double ChargeOnRecovery = 3;
    private const double ChargeOnNewUnit = 1000;

    /// <summary>A broken limit costs this many times what all heat would cost.</summary>
    private const double PenaltyFactor = 0.2;

    private readonly ExistingPlant plant = model.Plant;
    private readonly ExchangeProblem problem = model.Exchange;

    /// <summary>Null when no duties balance, even with new heaters and coolers.</summary>
    public Layout? Build(int mostChanges)
    {
        if (Balance() is not double[] duties)
        {
            return null;
        }

        int busiest = plant.Streams.Max(stream => plant.ExchangersOf(stream).Count());
        Layout layout = new(problem, room: busiest + mostChanges + StartingLayout.RoomToGrow);
        int[] matches = [.. problem.Old!.Units.Select((unit, number) => Install(layout, number, duties[number]))];
        for (int stream = 0; stream < problem.Streams; stream++)
        {
            LayPipes(layout, stream, matches);
            AddHeaterOrCooler(layout, stream, duties[matches.Length + stream]);
        }

        double allHeat = problem.HeatPenalty * layout.Loads.Sum();
        layout.UnitPenalty = (PenaltyFactor * allHeat) + (model.Charge * CapitalOfAll());
        layout.MostChanges = int.MaxValue;
        layout.Recalculate();
        return layout;
    }

    /// <summary>
    /// About what the whole network would cost to build, for a penalty that counts where heat is cheap.
    /// </summary>
    private double CapitalOfAll()
    {
        RetrofitCosts costs = plant.Problem.Retrofit!;
        IEnumerable<double> areas = model.Rating.Network.Exchangers.Select(exchanger => exchanger.Area ?? 0);
        return areas.Sum(area => costs.NewExchanger + (costs.Area * Math.Pow(area, costs.AreaExponent)));
    }

    /// <summary>kW for each old exchanger, and then for a new heater or cooler on each stream.</summary>
    private double[]? Balance()
    {
        double scale = problem.Carriers.Max(carrier => carrier.Load);
        using LinearProgram program = new(incremental: false);
        foreach (HeatCarrier stream in problem.Carriers.Take(problem.Streams))
        {
            program.AddRow(
                stream.Optional ? RowBounds.AtMost(stream.Load / scale) : RowBounds.Exactly(stream.Load / scale)
            );
        }

        // Each old exchanger has one column up to today's duty, which is rewarded, and one beyond it.
        OldUnit[] units = problem.Old!.Units;
        for (int number = 0; number < units.Length; number++)
        {
            int[] sides = [units[number].Hot, units[number].Cold];
            List<Entry> entries = [.. sides.Where(problem.IsStream).Select(stream => new Entry(stream, 1))];
            double charge = entries.Count == 1 ? ChargeOnUtility : ChargeOnRecovery;
            program.AddColumn(-charge, model.Rating.Network.Exchangers[number].Duty / scale, entries);
            program.AddColumn(charge, double.PositiveInfinity, entries);
        }

        for (int stream = 0; stream < problem.Streams; stream++)
        {
            double most = problem.Utilities[stream].Length > 0 ? double.PositiveInfinity : 0;
            program.AddColumn(ChargeOnNewUnit, most, [new Entry(stream, 1)]);
        }

        if (!program.Solve(CancellationToken.None))
        {
            return null;
        }

        double[] values = Array.ConvertAll(program.Values, value =>
            value > SolverTolerance.Feasibility ? value * scale : 0
        );
        return [.. values[..(2 * units.Length)].Chunk(2).Select(parts => parts.Sum()), .. values[(2 * units.Length)..]];
    }

    private int Install(Layout layout, int number, double duty)
    {
        OldUnit unit = problem.Old!.Units[number];
        layout.TryCreate(unit.Hot, unit.Cold, Math.Max(duty, Match.IdleDuty), out int match);
        layout.SetOld(match, number);
        return match;
    }

    /// <summary>A bypass is left out, since any exchanger may do less than it could.</summary>
    private void LayPipes(Layout layout, int stream, int[] matches)
    {
        double DutyOf(Pipe pipe) => pipe.Exchangers.Sum(number => layout.Matches[matches[number]].Duty);

        foreach (Pipe[] stage in plant.StagesOf(problem.Carriers[stream]))
        {
            Link link = Link.Series;
            foreach (Pipe pipe in stage.Where(pipe => pipe.Exchangers.Length > 0))
            {
                bool works = DutyOf(pipe) > pipe.Exchangers.Length * Match.IdleDuty;
                double weight = works ? pipe.Fraction * stage.Sum(DutyOf) / DutyOf(pipe) : 1;
                foreach (int number in pipe.Exchangers)
                {
                    layout.TryAppend(stream, new Slot(matches[number], link, weight));
                    link = Link.Follow;
                }

                link = Link.Branch;
            }
        }
    }

    /// <summary>On the utility that reaches furthest; the search can change that.</summary>
    private void AddHeaterOrCooler(Layout layout, int stream, double duty)
    {
        if (duty == 0)
        {
            return;
        }

        bool isHot = problem.Carriers[stream].IsHot;
        int utility = problem
            .Utilities[stream]
            .MaxBy(one => isHot ? -problem.Carriers[one].Supply : problem.Carriers[one].Supply);
        layout.TryCreate(isHot ? stream : utility, isHot ? utility : stream, duty, out int match);
        layout.TryAppend(stream, new Slot(match, Link.Series));
    }
}
