using Sephex.Heat;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Recovery;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>The default engine: merged dividers, pooled heat, and columns generated from the duals. docs/engine.md describes it.</summary>
internal sealed class FastEngine(double gap, IProgress<SynthesisProgress>? progress = null) : IEngine
{
    /// <summary>How long a solve that was stopped may still spend on its bound.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    /// <summary>Above this many heat balances the first proper bound is a long way off, and a quick one is worth having.</summary>
    private const int ManyBalances = 3000;

    public Design? Solve(SynthesisTask task, CancellationToken cancellation)
    {
        PooledModel model = new(task);
        using ColumnGeneration generation = new(model, gap, progress);
        try
        {
            if (model.Pools.All.Sum(pool => pool.Balances) > ManyBalances)
            {
                BoundByRelaxing(task, generation, cancellation);
            }

            generation.Run(cancellation);
        }
        catch (OperationCanceledException) when (generation.Best is not null)
        {
            WithinGrace(generation.BoundLastPrices);
            if (generation.LowerBound < 0.8 * generation.Best.Cost)
            {
                WithinGrace(grace => BoundByRelaxing(task, generation, grace));
            }
        }

        if (generation.Best is not PooledSolution solution)
        {
            return null;
        }

        double given = task.Given?.Cost ?? 0;
        progress?.Report(
            new SynthesisProgress
            {
                Stage = "laying out the exchangers",
                Cost = solution.Cost + given,
                LowerBound = generation.LowerBound + given,
            }
        );
        Flowsheet flowsheet = task.Given ?? FlowsheetAssembler.Assemble(task.Superstructure, solution.Shares);
        IEnumerable<HeatCarrier> carriers = task.HasHeat ? task.Plant.Carriers.Concat(flowsheet.Carriers) : [];
        ILookup<HeatCarrier, HeatCarrier> members = carriers.ToLookup(carrier =>
            model.Pools.Locate(carrier).Pool.Carrier
        );
        return new Design(
            flowsheet,
            new ExchangerRecovery(task.Plant.Rules, members, solution.Transfers).Recover(),
            generation.LowerBound + given
        );
    }

    /// <summary>The same problem without heat, and with free area, is quicker to solve and never dearer.</summary>
    private static void BoundByRelaxing(SynthesisTask task, ColumnGeneration generation, CancellationToken cancellation)
    {
        SynthesisTask[] relaxations = task.Plant.Rules.AreaIsFree
            ? [task.WithoutHeat()]
            : [task.WithoutHeat(), task.WithFreeArea(task.Plant.Problem.Utilities)];
        foreach (SynthesisTask relaxation in relaxations)
        {
            using ColumnGeneration relaxed = new(new PooledModel(relaxation), 0.01, null);
            try
            {
                relaxed.Run(cancellation);
            }
            finally
            {
                generation.LowerBound = Math.Max(generation.LowerBound, relaxed.LowerBound);
            }
        }
    }

    private static void WithinGrace(Action<CancellationToken> bound)
    {
        using CancellationTokenSource grace = new(Grace);
        try
        {
            bound(grace.Token);
        }
        catch (OperationCanceledException)
        {
            // The earlier bound stands.
        }
    }
}
