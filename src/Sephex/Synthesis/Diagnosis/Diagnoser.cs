using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Says why no network exists, by finding the smallest change to the problem that lets one exist.</summary>
internal static class Diagnoser
{
    public static IReadOnlyList<string> Causes(SynthesisTask task, CancellationToken cancellation)
    {
        FastEngine engine = new(SynthesisOptions.LeastGap);
        try
        {
            List<string> causes =
                !task.HasHeat || engine.Solve(task.WithoutHeat(), cancellation) is null
                    ? MaterialDiagnosis.Causes(task.Superstructure, cancellation)
                    : new HeatDiagnosis(engine, task, cancellation).Causes();
            cancellation.ThrowIfCancellationRequested();
            return causes.Count > 0
                ? causes
                :
                [
                    "the balances cannot all hold, though by too little to place; loosen a product's flows or a utility's cap",
                ];
        }
        catch (OperationCanceledException)
        {
            return ["the search for the cause was stopped; allow more time to learn it"];
        }
    }
}
