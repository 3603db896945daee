namespace Sephex.Synthesis.Pumps;

/// <summary>An engine that first settles the temperatures of any heat pumps, and then solves among those.</summary>
internal sealed class PumpEngine(IEngine engine, IProgress<SynthesisProgress>? progress = null) : IEngine
{
    public Design? Solve(SynthesisTask task, CancellationToken cancellation)
    {
        if (task.Pumps.Count == 0)
        {
            return engine.Solve(task, cancellation);
        }

        progress?.Report(new SynthesisProgress { Stage = "settling the heat pumps" });
        PumpPlanner planner = new(task, cancellation);
        try
        {
            Design? design = engine.Solve(task with { Pumps = planner.Settle() }, cancellation);

            // A solve that was stopped may not have come as far as the trials did.
            return cancellation.IsCancellationRequested ? planner.BestSoFar() ?? design : design;
        }
        catch (OperationCanceledException) when (planner.BestSoFar() is Design unsettled)
        {
            return unsettled;
        }
    }
}
