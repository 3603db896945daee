using System.Collections.Immutable;
using System.Diagnostics;
using Sephex.Synthesis;
using Sephex.Workbench.Sittings;

namespace Sephex.Workbench.Runs;

/// <summary>Does one job at a time, since a solve takes every core, and keeps the runs.</summary>
/// <param name="finished">Is told of each job's run, or of why it has none.</param>
public sealed class Runner(Action<Run?, Message?> finished)
{
    private ImmutableList<Run> runs = [];
    private Activity? current;

    public IReadOnlyList<Run> Runs => runs;

    public Activity? Current => current;

    public bool TryStart(Job job)
    {
        Activity activity = new(job);
        if (Interlocked.CompareExchange(ref current, activity, null) is not null)
        {
            return false;
        }

        new Thread(() => Work(activity)) { IsBackground = true }.Start();
        return true;
    }

    /// <summary>The job ends with the best that it has so far.</summary>
    public void Stop() => current?.Stop();

    private void Work(Activity activity)
    {
        Run? run = null;
        Message? failure = null;
        try
        {
            Outcome outcome = activity.Job.Work(activity, activity.Token);
            run = new Run(runs.Count + 1, activity.Job, outcome, activity.Elapsed);
            runs = runs.Add(run);
        }
        catch (Exception error)
        {
            // Whatever it is, it must not end the process and with it the sitting.
            failure = Message.Of($"The {activity.Job.Title.ToLowerInvariant()} gave no result", error);
        }

        current = null;
        finished(run, failure);
    }
}

/// <summary>A job that is under way.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "A token source without a timer holds nothing, and a late Stop must still find it."
)]
public sealed class Activity(Job job) : IProgress<SynthesisProgress>
{
    private readonly CancellationTokenSource stop = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public Job Job => job;

    public SynthesisProgress Progress { get; private set; } = new() { Stage = "preparing" };

    public TimeSpan Elapsed => clock.Elapsed;

    public CancellationToken Token => stop.Token;

    public void Report(SynthesisProgress value) => Progress = value;

    public void Stop() => stop.Cancel();
}
