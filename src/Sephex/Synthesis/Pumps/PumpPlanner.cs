using Sephex.Numerics;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Synthesis.Pumps;

/// <summary>
/// Settles the temperatures of the heat pumps under linear costs, by quick solves: first among the whole ladder, and
/// then in ever finer steps around the machines in use. docs/heat-pumps.md describes it.
/// </summary>
internal sealed class PumpPlanner(SynthesisTask task, CancellationToken stop)
{
    /// <summary>The share of the cost that is given up for fewer machines.</summary>
    public const double MostForFewer = 0.005;

    /// <summary>K. Each is half the last, from half the ladder's.</summary>
    public static readonly double[] Steps = [4, 2, 1, 0.5];

    /// <summary>The costs of trials are compared with each other, to a part of <see cref="MostForFewer"/>.</summary>
    private const double Gap = 2e-5;

    /// <summary>For a solve that also chooses the separators, and only points the way.</summary>
    private const double RoughGap = 1e-3;

    /// <summary>Only so many machines, the largest, get new temperatures in a round.</summary>
    private const int MostRefined = 10;

    /// <summary>The separators are chosen this often, since the first pumps may have favoured the wrong ones.</summary>
    private const int Passes = 2;

    // The solves that try to do with fewer machines have about so many heat balances in all, within these limits.
    private const int BalancesToThin = 40_000;
    private const int FewestThinnings = 4;
    private const int MostThinnings = 150;

    /// <summary>
    /// In each pass of thinning, the most that doing without one machine may cost, as a share of the cost.
    /// </summary>
    private static readonly double[] MostForOne = [0.00005, 0.00015, 0.0005];

    /// <summary>The cheapest trial so far, for a solve that is stopped.</summary>
    private Trial? cheapest;

    /// <summary>A few candidates at refined temperatures. Where there is no network, the task's own.</summary>
    public IReadOnlyList<PumpCandidate> Settle()
    {
        bool choosesSeparators = task.Given is null && task.Superstructure.Roots.Count > 0;
        if (!choosesSeparators)
        {
            return Refined(task, known: [])?.Machines ?? task.Pumps;
        }

        Trial? best = null;
        for (int pass = 0; pass < Passes; pass++)
        {
            if (Reach(task, [.. task.Pumps, .. best?.Machines ?? []], RoughGap) is not Trial joint)
            {
                break;
            }

            if (best is not null && joint.Cost >= Margin.Below(best.Cost, RoughGap))
            {
                break;
            }

            Flowsheet flowsheet = FlowsheetAssembler.Assemble(task.Superstructure, joint.Solution.Shares);
            Trial refined = Refined(task with { Given = flowsheet, Surcharge = null }, joint.Machines) ?? joint;
            best = best is null || refined.Cost < best.Cost ? refined : best;
        }

        return best?.Machines ?? task.Pumps;
    }

    /// <summary>The best that the trials had found, with no bound. Null if that was nothing.</summary>
    public Design? BestSoFar() =>
        cheapest is null ? null : FastEngine.LayOut(cheapest.Model, cheapest.Solution, bound: null);

    /// <summary>For a task with no separators to choose.</summary>
    private Trial? Refined(SynthesisTask given, IReadOnlyList<PumpCandidate> known)
    {
        PumpLevels levels = PumpLevels.Of(given);
        if (Reach(given, [.. levels.Ladder(), .. known], Gap) is not Trial trial)
        {
            return null;
        }

        foreach (double step in Steps.TakeWhile(_ => trial.Machines.Count > 0))
        {
            IEnumerable<PumpCandidate> around = trial
                .Machines.Take(MostRefined)
                .SelectMany(one => levels.Around(one, step));
            Trial? finer = Try(given, [.. trial.Machines, .. around], Gap);
            trial = finer?.Cost < trial.Cost ? finer : trial;
        }

        return Thinned(given, trial);
    }

    /// <summary>
    /// With no fixed cost, a machine for every kelvin would be cheapest. So those that are missed least are
    /// dropped, and their neighbours take over.
    /// </summary>
    private Trial Thinned(SynthesisTask given, Trial whole)
    {
        int solvesLeft = Math.Clamp(
            BalancesToThin / Math.Max(1, whole.Model.Pools.Balances),
            FewestThinnings,
            MostThinnings
        );
        double dearest = Margin.Above(whole.Cost, MostForFewer);
        Trial trial = whole;
        foreach (double mostForOne in MostForOne)
        {
            foreach (PumpCandidate dropped in Enumerable.Reverse(trial.Machines))
            {
                if (!IsSpare(dropped, trial) || solvesLeft-- <= 0)
                {
                    continue;
                }

                Trial? thinner = Try(given, [.. trial.Machines.Where(machine => machine != dropped)], Gap);
                if (thinner?.Cost <= Math.Min(dearest, Margin.Above(trial.Cost, mostForOne)))
                {
                    trial = thinner;
                }
            }
        }

        return trial;
    }

    /// <summary>The last machine of a type stays, so that a type which pays is never reported as unused.</summary>
    private static bool IsSpare(PumpCandidate machine, Trial trial) =>
        trial.Machines.Contains(machine) && trial.Machines.Count(other => other.Type == machine.Type) > 1;

    /// <summary>
    /// A tight cap may be met only between the rungs of the ladder. So where there is no network, the machines that
    /// come nearest to one get finer temperatures.
    /// </summary>
    private Trial? Reach(SynthesisTask scope, List<PumpCandidate> offered, double gap)
    {
        Trial? trial = Try(scope, offered, gap, out List<PumpCandidate> nearest);
        foreach (double step in Steps.TakeWhile(_ => trial is null && nearest.Count > 0))
        {
            PumpLevels levels = PumpLevels.Of(scope);
            offered = [.. offered, .. nearest.Take(MostRefined).SelectMany(one => levels.Around(one, step))];
            trial = Try(scope, offered, gap, out nearest);
        }

        return trial;
    }

    private Trial? Try(SynthesisTask scope, List<PumpCandidate> offered, double gap) => Try(scope, offered, gap, out _);

    /// <summary>Null when there is no network. The machines that came nearest are then given, largest first.</summary>
    private Trial? Try(SynthesisTask scope, List<PumpCandidate> offered, double gap, out List<PumpCandidate> nearest)
    {
        PooledModel model = new(scope with { Pumps = [.. offered.Distinct()] });
        using ColumnGeneration generation = new(model, gap, progress: null) { IsNarrow = true };
        try
        {
            generation.Run(stop);
        }
        catch (OperationCanceledException)
        {
            Keep(model, generation.Best);
            throw;
        }

        nearest = generation.Best is null ? PumpUse.LargestFirst(generation.NearestPumps) : [];
        return Keep(model, generation.Best);
    }

    private Trial? Keep(PooledModel model, PooledSolution? solution)
    {
        if (solution is null)
        {
            return null;
        }

        Trial trial = new(model, solution);
        cheapest = cheapest?.Cost <= trial.Cost ? cheapest : trial;
        return trial;
    }

    private sealed record Trial(PooledModel Model, PooledSolution Solution)
    {
        public double Cost => Solution.Cost + (Model.Task.Given?.Cost ?? 0);

        /// <summary>Largest first.</summary>
        public List<PumpCandidate> Machines { get; } = PumpUse.LargestFirst(Solution.Pumps);
    }
}
