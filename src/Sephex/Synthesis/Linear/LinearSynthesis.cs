using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Diagnosis;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.Linear.Full;
using Sephex.Synthesis.Pumps;
using Sephex.Synthesis.TrueCosts;
using Sephex.Synthesis.TrueCosts.Structure;

namespace Sephex.Synthesis.Linear;

/// <summary>
/// One solve with linear costs. The sequential design, for comparison, is worked out beside the joint one.
/// </summary>
internal sealed class LinearSynthesis(
    Problem problem,
    SynthesisOptions options,
    IProgress<SynthesisProgress>? progress,
    ColumnPlan plan,
    CancellationToken stop
)
{
    private readonly bool usesFullModel = options.Model == SynthesisModel.Full;

    public Network Run()
    {
        progress?.Report(new SynthesisProgress { Stage = "building the model" });
        long outletLimit = usesFullModel ? Limits.FullModelOutlets : Limits.DividerOutlets;
        SynthesisTask task = SynthesisTask.For(problem, outletLimit, plan, stop) with
        {
            MaxInterval = options.MaxInterval,
        };
        return options.Sequential ? SolveSequentially(task) : SolveJointly(task);
    }

    private Network SolveSequentially(SynthesisTask task)
    {
        Design design = Require(SequentialDesign.Solve(Engine(progress), task, stop), task);
        return Build(task, design) with { Sequential = true };
    }

    private Network SolveJointly(SynthesisTask task)
    {
        using CancellationTokenSource abandon = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task<Network?> comparison = StartComparison(task, abandon.Token);
        try
        {
            Design design = Require(Engine(progress).Solve(task, stop), task);
            Network joint = Build(task, design);
            Network best = Compare(joint, comparison.GetAwaiter().GetResult());
            if (options.Alternatives == 0)
            {
                return best;
            }

            return WithAlternatives(best, Alternatives(task, design, best));
        }
        catch (OperationCanceledException) when (comparison.GetAwaiter().GetResult() is Network sequential)
        {
            // Its bound holds for its own separators only.
            return sequential with { Status = NetworkStatus.Feasible, LowerBound = null };
        }
        finally
        {
            abandon.Cancel();
            Task.WaitAny([comparison], CancellationToken.None);
        }
    }

    private IEngine Engine(IProgress<SynthesisProgress>? listener) =>
        usesFullModel ? new FullEngine() : new PumpEngine(new FastEngine(options.Gap, listener), listener);

    /// <summary>Where an engine found that there is no design, this says why.</summary>
    private Design Require(Design? design, SynthesisTask task)
    {
        if (design is null)
        {
            throw new NoNetworkException(Diagnoser.Causes(task, stop));
        }

        return design;
    }

    private Network Build(SynthesisTask task, Design design) =>
        new NetworkBuilder(task.Plant, design.WithSegmentsJoined(task.Plant.Rules)).Build(options.Gap);

    private Task<Network?> StartComparison(SynthesisTask task, CancellationToken cancellation)
    {
        if (!options.CompareWithSequential || !SequentialDesign.CanDiffer(problem))
        {
            return Task.FromResult<Network?>(null);
        }

        return Task.Run(() => TrySequential(task, cancellation), CancellationToken.None);
    }

    /// <summary>Null when there is none, or it was stopped before it had one.</summary>
    private Network? TrySequential(SynthesisTask task, CancellationToken cancellation)
    {
        try
        {
            Design? design = SequentialDesign.Solve(Engine(listener: null), task, cancellation);
            return design is null ? null : Build(task, design);
        }
        catch (Exception error) when (error is OperationCanceledException or LimitReachedException)
        {
            return null;
        }
    }

    /// <summary>
    /// A sequential network is also a joint one, and may be the better when the joint solve was cut short. The full
    /// model's optimum is a reference, and always stands.
    /// </summary>
    private Network Compare(Network joint, Network? sequential)
    {
        if (sequential is null)
        {
            return joint;
        }

        double cost = sequential.Cost.Total;
        Network best = joint;
        if (!usesFullModel && cost < joint.Cost.Total)
        {
            double? bound = joint.LowerBound > cost ? cost : joint.LowerBound;
            best = sequential with { Status = joint.Status, LowerBound = bound };
        }

        return best with
        {
            SequentialCost = sequential.Status == NetworkStatus.Optimal ? cost : null,
        };
    }

    /// <summary>
    /// Each has heat pumps at temperatures of its own, so by a little one may be cheaper than the first.
    /// </summary>
    private Network WithAlternatives(Network best, List<Network> others)
    {
        if (problem.HeatPumps.Count == 0 || others.Count == 0 || others[0].Cost.Total >= best.Cost.Total)
        {
            return best with { Alternatives = others };
        }

        Network first = others[0];
        Network Demoted(Network other) =>
            other with
            {
                Status = NetworkStatus.Feasible,
                LowerBound = first.LowerBound,
                SequentialCost = null,
            };

        IEnumerable<Network> rest = others.Skip(1).Append(best).Select(Demoted);
        return first with
        {
            SequentialCost = best.SequentialCost,
            Alternatives = [.. rest.OrderBy(other => other.Cost.Total)],
        };
    }

    private List<Network> Alternatives(SynthesisTask task, Design chosen, Network best)
    {
        progress?.Report(new SynthesisProgress { Stage = "finding alternatives", Cost = best.Cost.Total });
        Budget budget = new(time: null, stop);
        Proposer proposer = new(task, exchangerFixedCost: 0, budget);
        AlternativeSearch search = new(isBarred => proposer.ScaleSlopes(isBarred, rounds: 1), budget);
        List<Network> networks = [];
        try
        {
            foreach (Proposal proposal in search.Find(chosen.Flowsheet, options.Alternatives))
            {
                if (SolveWithUnitsOf(proposal, task) is Design design)
                {
                    networks.Add(Build(task, design with { LowerBound = best.LowerBound }));
                }
            }
        }
        catch (OperationCanceledException)
        {
            // Those that are finished will do.
        }

        return [.. networks.OrderBy(network => network.Cost.Total)];
    }

    /// <summary>Keeps the units that made it an alternative, and solves flows and exchangers to the full gap.</summary>
    private Design? SolveWithUnitsOf(Proposal proposal, SynthesisTask task)
    {
        HashSet<UnitKey> units = [.. UnitKey.AllOf(proposal.Flowsheet)];
        return new PumpEngine(new FastEngine(options.Gap)).Solve(task with { Surcharge = UnitKey.Only(units) }, stop);
    }
}
