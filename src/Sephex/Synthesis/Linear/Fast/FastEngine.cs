using Sephex.Heat;
using Sephex.Numerics;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Recovery;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// The default engine: merged dividers, pooled heat, and columns generated from the duals. docs/engine.md describes it.
/// </summary>
internal sealed class FastEngine(double gap, IProgress<SynthesisProgress>? progress = null) : IEngine
{
    /// <summary>Above this many heat balances the first proper bound is far off, and a quick one is of use.</summary>
    private const int ManyBalances = 3000;

    /// <summary>A bound this fraction below the cost is so weak that a relaxation may beat it.</summary>
    private const double WeakBound = 0.2;

    /// <summary>A relaxation or a draft is far from the optimum anyway, so its last per cent does not matter.</summary>
    private const double RoughGap = 0.01;

    /// <summary>How long a solve that was stopped may still spend on each way to a bound, and on its draft.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    /// <summary>
    /// Leaves out matches of wide composites, whose pricing can take minutes where there are hundreds of intervals. The
    /// cost is a little higher, and the bound proves nothing about the whole model.
    /// </summary>
    public bool IsNarrow { get; init; }

    /// <summary>
    /// Does without the head start of a large model, which leads to another of the networks within the gap.
    /// </summary>
    public bool StartsPlain { get; init; }

    public Design? Solve(SynthesisTask task, CancellationToken cancellation)
    {
        PooledModel model = new(task);
        using ColumnGeneration generation = new(model, gap, progress)
        {
            IsNarrow = IsNarrow,
            StartsPlain = StartsPlain,
        };
        Optimise(model, generation, cancellation);
        if (generation.Best is not PooledSolution solution)
        {
            return null;
        }

        double givenCost = task.Given?.Cost ?? 0;
        double? bound = double.IsFinite(generation.LowerBound) ? generation.LowerBound + givenCost : null;
        progress?.Report(
            new SynthesisProgress
            {
                Stage = "laying out the exchangers",
                Cost = solution.Cost + givenCost,
                LowerBound = bound,
            }
        );
        if (generation.Draft is not null)
        {
            using CancellationTokenSource grace = new(Grace);
            if (FinishDraft(task, generation.Draft, solution.Cost, grace.Token) is Design finished)
            {
                return finished with { LowerBound = bound };
            }
        }

        return LayOut(model, solution, bound);
    }

    /// <summary>The real units and exchangers of a solution. Null as for <see cref="Settlement.Settle"/>.</summary>
    public static Design? LayOut(PooledModel model, PooledSolution solution, double? bound)
    {
        SynthesisTask task = model.Task;
        Flowsheet flowsheet = task.Given ?? FlowsheetAssembler.Assemble(task.Superstructure, solution.Shares);
        Design design = new(flowsheet, Transfers: [], bound) { Pumps = PlannedPump.All(task.Plant, solution.Pumps) };
        ILookup<HeatCarrier, HeatCarrier> members = task.CarriersWith(design)
            .ToLookup(carrier => model.Pools.Locate(carrier).Pool.Carrier);
        List<Transfer> exchangers = new ExchangerRecovery(task.Plant.Rules, members, solution.Transfers).Recover();
        return Settlement.Settle(design with { Transfers = exchangers }, task);
    }

    /// <summary>
    /// A solve that was stopped may have separators that still lack their exchangers. Those of one flowsheet are soon
    /// found. Null if by <paramref name="stop"/> it does not beat <paramref name="costToBeat"/>.
    /// </summary>
    public static Design? FinishDraft(
        SynthesisTask task,
        IReadOnlyList<OutletShare> draft,
        double costToBeat,
        CancellationToken stop
    )
    {
        Flowsheet flowsheet = FlowsheetAssembler.Assemble(task.Superstructure, draft);
        PooledModel model = new(task with { Given = flowsheet });
        using ColumnGeneration generation = new(model, RoughGap, progress: null);
        try
        {
            generation.Run(stop);
        }
        catch (OperationCanceledException)
        {
            // What it had reached stands.
        }

        if (generation.Best is not PooledSolution solution || solution.Cost + flowsheet.Cost >= costToBeat)
        {
            return null;
        }

        return LayOut(model, solution, bound: null);
    }

    /// <summary>If it is stopped once it has a network, it ends normally, with what bound it can quickly get.</summary>
    private static void Optimise(PooledModel model, ColumnGeneration generation, CancellationToken cancellation)
    {
        try
        {
            if (model.Pools.Balances > ManyBalances)
            {
                BoundByRelaxing(model.Task, generation, cancellation);
            }

            generation.Run(cancellation);
        }
        catch (OperationCanceledException) when (generation.Best is not null)
        {
            WithinGrace(generation.BoundLastPrices);
            if (generation.LowerBound < Margin.Below(generation.Best.Cost, WeakBound))
            {
                WithinGrace(grace => BoundByRelaxing(model.Task, generation, grace));
            }
        }
    }

    /// <summary>
    /// The same problem with free area is quicker to solve and never dearer. So is that without heat, unless heat
    /// earns.
    /// </summary>
    private static void BoundByRelaxing(SynthesisTask task, ColumnGeneration generation, CancellationToken cancellation)
    {
        List<SynthesisTask> relaxations = task.Plant.Tariff.HasCredits ? [] : [task.WithoutHeat()];
        if (!task.Plant.Rules.AreaIsFree)
        {
            relaxations.Add(task.WithFreeArea(task.Plant.Problem.Utilities));
        }

        foreach (SynthesisTask relaxation in relaxations)
        {
            using ColumnGeneration relaxed = new(new PooledModel(relaxation), RoughGap, progress: null);
            try
            {
                relaxed.Run(cancellation);
            }
            finally
            {
                generation.RaiseBoundTo(relaxed.LowerBound);
            }
        }
    }

    private static void WithinGrace(Action<CancellationToken> raiseBound)
    {
        using CancellationTokenSource grace = new(Grace);
        try
        {
            raiseBound(grace.Token);
        }
        catch (OperationCanceledException)
        {
            // The earlier bound stands.
        }
    }
}
