using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Says why no network exists, by finding the smallest change to the problem that lets one exist.</summary>
internal static class Diagnoser
{
    private const string TooSlight =
        "the balances cannot all hold, though by too little to place; loosen a product's flows or a utility's cap";

    public static IReadOnlyList<string> Causes(SynthesisTask task, CancellationToken cancellation)
    {
        try
        {
            List<string> causes = Find(task, cancellation);
            cancellation.ThrowIfCancellationRequested();
            return causes.Count > 0 ? causes : [TooSlight];
        }
        catch (OperationCanceledException)
        {
            return ["the search for the cause was stopped; allow more time to learn it"];
        }
    }

    private static List<string> Find(SynthesisTask task, CancellationToken cancellation)
    {
        PumpEngine engine = new(new FastEngine(SynthesisOptions.LeastGap));
        HeatDiagnosis heat = new(engine, task, cancellation);
        bool lacksUtilities = task.HasHeat && task.Plant.Problem.Utilities.Count == 0;
        if (lacksUtilities && heat.MissingUtilities() is { Count: > 0 } causes)
        {
            return causes;
        }

        bool heatIsTheCause = task.HasHeat && engine.Solve(task.WithoutHeat(), cancellation) is not null;
        return heatIsTheCause ? heat.Causes() : MaterialDiagnosis.Causes(task.Superstructure, cancellation);
    }
}
