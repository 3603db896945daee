using System.Diagnostics;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>
/// The time that a part of the search should spend, from when this was made. Without a time limit the clock is never
/// read, and effort is counted in moves and solves alone, so that a seed gives one result.
/// </summary>
internal sealed class Budget(TimeSpan? time, CancellationToken stop)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public bool IsTimed => time is not null;

    /// <summary>Set by Ctrl-C, or when the whole time limit has passed.</summary>
    public CancellationToken Stop => stop;

    /// <summary>The fraction of the time that has passed; 0 without a limit. The tick avoids 0 / 0.</summary>
    public double Spent =>
        time is TimeSpan limit ? Stopwatch.GetElapsedTime(start) / (limit + TimeSpan.FromTicks(1)) : 0;

    public bool IsOver => Spent >= 1 || stop.IsCancellationRequested;

    /// <summary>For work that cannot ask <see cref="IsOver"/>: it is cancelled when this budget ends.</summary>
    public CancellationTokenSource StartAlarm()
    {
        CancellationTokenSource alarm = CancellationTokenSource.CreateLinkedTokenSource(stop);
        if (time is TimeSpan limit)
        {
            alarm.CancelAfter(limit * Math.Max(0, 1 - Spent));
        }

        return alarm;
    }

    /// <summary>A fraction of what is left.</summary>
    public Budget Part(double fraction) => new(time * Math.Max(0, 1 - Spent) * fraction, stop);
}
