using Sephex.Numerics;
using Sephex.Synthesis.TrueCosts.Structure;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>
/// Finds which of many flowsheets is cheapest with real exchangers. In the first stage each gets a very short search,
/// and in each later one fewer get a longer search.
/// </summary>
/// <param name="start">Gives a flowsheet its linear exchangers, or null if it has none. Threads share it.</param>
/// <param name="noteLeader">Is told of the cheapest candidate as the race goes on.</param>
internal sealed class Race(Func<Rival, Candidate?> start, Action<Candidate> noteLeader)
{
    /// <summary>Flowsheets that start at once. It is fixed, so that every machine takes the same path.</summary>
    private const int Batch = 6;

    /// <summary>Without a time limit, the first stage ends once its flowsheets have this many streams in all.</summary>
    private const int MostStreams = 1500;

    /// <summary>A flowsheet counts as at least this many streams, even one that has no exchangers.</summary>
    private const int LeastSize = 10;

    // A rival starts only if it may come within this fraction of the leader; with time to spend, within a wider one.
    private const double UntimedMargin = 0.01;
    private const double TimedMargin = 0.05;

    private const long FirstMovesPerStream = 1000;

    /// <summary>The share of the time for the first stage. The later ones have equal parts of the rest.</summary>
    private const double TimeForFirstStage = 0.5;

    private static readonly Stage[] LaterStages =
    [
        new(Runners: 12, Margin: 0.02, MovesPerStream: 5000),
        new(Runners: 4, Margin: 0.01, MovesPerStream: 25_000),
    ];

    /// <summary>Cheapest first.</summary>
    private List<Candidate> runners = [];

    /// <summary>The lowest ratio so far of a real cost to its estimate; null before the first.</summary>
    private double? bestRatio;

    /// <summary>The winner; null when no rival has exchangers. Those with estimates must come cheapest first.</summary>
    public Candidate? Run(IEnumerable<Rival> rivals, Budget time)
    {
        RunFirstStage(rivals, time.Part(TimeForFirstStage));
        for (int stage = 0; stage < LaterStages.Length && runners.Count > 0; stage++)
        {
            int stagesLeft = LaterStages.Length - stage;
            RunLaterStage(LaterStages[stage], time.Part(1.0 / stagesLeft));
        }

        return runners.FirstOrDefault();
    }

    private void RunFirstStage(IEnumerable<Rival> rivals, Budget time)
    {
        double margin = time.IsTimed ? TimedMargin : UntimedMargin;
        int streams = 0;
        foreach (Rival[] batch in rivals.TakeWhile(rival => MayWin(rival, margin)).Chunk(Batch))
        {
            Candidate?[] started = new Candidate?[batch.Length];
            SideBySide.Run(batch.Length, index => started[index] = StartAndSearch(batch[index], time));
            foreach ((Rival rival, Candidate? candidate) in batch.Zip(started))
            {
                Enter(rival, candidate);
                streams += Math.Max(candidate?.Size ?? 0, LeastSize);
            }

            Rank(LaterStages[0].Runners);
            if (time.IsOver || (!time.IsTimed && streams >= MostStreams))
            {
                return;
            }
        }
    }

    /// <summary>Its estimate is corrected as kindly as that of any flowsheet before it has deserved.</summary>
    private bool MayWin(Rival rival, double margin)
    {
        if (rival.Estimate is not double estimate || bestRatio is not double ratio)
        {
            return true;
        }

        // Beside a credit a cost may be next to nothing, and a ratio then means nothing.
        double corrected = estimate > 0 ? estimate * ratio : estimate;
        return corrected <= Margin.Above(runners[0].Cost, margin);
    }

    private Candidate? StartAndSearch(Rival rival, Budget time)
    {
        // The first batch starts however late it is, since it holds the best that is known.
        if (time.IsOver && runners.Count > 0)
        {
            return null;
        }

        Candidate? candidate = start(rival);
        candidate?.Improve(SearchEffort.MovesOf(candidate, FirstMovesPerStream, time), time);
        return candidate;
    }

    private void Enter(Rival rival, Candidate? candidate)
    {
        if (candidate is null)
        {
            return;
        }

        runners.Add(candidate);
        if (candidate is { HasNetwork: true, Cost: > 0 } && rival.Estimate is double estimate and > 0)
        {
            bestRatio = Math.Min(bestRatio ?? double.PositiveInfinity, candidate.Cost / estimate);
        }
    }

    private void RunLaterStage(Stage stage, Budget time)
    {
        double dearest = Margin.Above(runners[0].Cost, stage.Margin);
        runners = [.. runners.Take(stage.Runners).Where(runner => runner.Cost <= dearest)];

        // Each search has two chains of its own, so the runners take turns.
        for (int index = 0; index < runners.Count; index++)
        {
            int waiting = runners.Count - index;
            Candidate runner = runners[index];
            runner.Improve(SearchEffort.MovesOf(runner, stage.MovesPerStream, time), time.Part(1.0 / waiting));
        }

        Rank(stage.Runners);
    }

    private void Rank(int kept)
    {
        runners = [.. runners.OrderBy(runner => runner.Cost).Take(kept)];
        if (runners.Count > 0)
        {
            noteLeader(runners[0]);
        }
    }

    /// <summary>At most so many runners, within a fraction of the leader's cost, get so many moves.</summary>
    private sealed record Stage(int Runners, double Margin, long MovesPerStream);
}
