using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis.Diagnosis;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.Linear.Full;
using Sephex.Synthesis.TrueCosts;
using Sephex.Synthesis.TrueCosts.Structure;

namespace Sephex.Synthesis.Linear;

/// <summary>One solve with linear costs. The sequential design, for comparison, is worked out beside the joint one.</summary>
internal sealed class LinearSynthesis(
    Problem problem,
    SynthesisOptions options,
    IProgress<SynthesisProgress>? progress,
    CancellationToken stop
)
{
    private readonly bool full = options.Model == SynthesisModel.Full;

    public Network Run()
    {
        progress?.Report(new SynthesisProgress { Stage = "building the model" });
        SynthesisTask task = SynthesisTask.For(
            problem,
            full ? Limits.FullModelOutlets : Limits.DividerOutlets,
            stop
        ) with
        {
            MaxInterval = options.MaxInterval,
        };
        if (options.Sequential)
        {
            return Build(task, SequentialDesign.Solve(Engine(progress), task, stop)) with { Sequential = true };
        }

        using CancellationTokenSource abandon = CancellationTokenSource.CreateLinkedTokenSource(stop);
        bool compare = options.CompareWithSequential && SequentialDesign.CanDiffer(problem);
        Task<Network?> comparison = compare
            ? Task.Run(() => Sequential(task, abandon.Token), CancellationToken.None)
            : Task.FromResult<Network?>(null);
        try
        {
            Design? design = Engine(progress).Solve(task, stop);
            Network joint = Compare(Build(task, design), comparison.GetAwaiter().GetResult());
            return options.Alternatives > 0 ? joint with { Alternatives = Alternatives(task, design!, joint) } : joint;
        }
        catch (OperationCanceledException) when (comparison.GetAwaiter().GetResult() is not null)
        {
            return comparison.Result! with { Status = NetworkStatus.Feasible, LowerBound = null };
        }
        finally
        {
            abandon.Cancel();
            Task.WaitAny([comparison], CancellationToken.None);
        }
    }

    private IEngine Engine(IProgress<SynthesisProgress>? listener) =>
        full ? new FullEngine() : new FastEngine(options.Gap, listener);

    private Network Build(SynthesisTask task, Design? design) =>
        new NetworkBuilder(task.Plant, design ?? throw new NoNetworkException(Diagnoser.Causes(task, stop))).Build(
            options.Gap
        );

    private List<Network> Alternatives(SynthesisTask task, Design chosen, Network best)
    {
        progress?.Report(new SynthesisProgress { Stage = "finding alternatives", Cost = best.Cost.Total });
        Budget budget = new(null, stop);
        StructureSearch search = new(task, 0, budget);
        List<Network> networks = [];
        foreach (
            Proposal proposal in AlternativeSearch.Find(
                chosen.Flowsheet,
                options.Alternatives,
                barred => search.Scale(barred, [], 1, 1),
                budget
            )
        )
        {
            // Each keeps the units that made it an alternative, and has its flows and exchangers solved to the full gap.
            HashSet<UnitKey> units = [.. Proposal.UnitsOf(proposal.Flowsheet)];
            try
            {
                Design? design = new FastEngine(options.Gap).Solve(task with { Surcharge = UnitKey.Only(units) }, stop);
                networks.AddRange(
                    design is null
                        ? []
                        :
                        [
                            new NetworkBuilder(task.Plant, design with { LowerBound = best.LowerBound }).Build(
                                options.Gap
                            ),
                        ]
                );
            }
            catch (OperationCanceledException)
            {
                break;
            }
        }

        return [.. networks.OrderBy(network => network.Cost.Total)];
    }

    /// <summary>Null when there is none, or it was stopped before it had one.</summary>
    private Network? Sequential(SynthesisTask task, CancellationToken cancellation)
    {
        try
        {
            return SequentialDesign.Solve(Engine(null), task, cancellation) is Design design
                ? Build(task, design)
                : null;
        }
        catch (Exception error) when (error is OperationCanceledException or LimitReachedException)
        {
            return null;
        }
    }

    /// <summary>A sequential network is also a joint one, and may be the better when the joint solve was cut short.</summary>
    private Network Compare(Network joint, Network? sequential)
    {
        if (sequential is null)
        {
            return joint;
        }

        double cost = sequential.Cost.Total;
        Network best =
            full || joint.Cost.Total <= cost
                ? joint
                : sequential with
                {
                    Status = joint.Status,
                    LowerBound = joint.LowerBound > cost ? cost : joint.LowerBound,
                };
        return best with { SequentialCost = sequential.Status == NetworkStatus.Optimal ? cost : null };
    }
}
