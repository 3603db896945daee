using System.Diagnostics;

namespace Sephex.Separation.Columns;

/// <summary>
/// The time that may go into working out candidate columns. After it, each mixture gets only its most promising column,
/// so that a time limit still ends with a network. Without a limit the clock is never read.
/// </summary>
internal sealed class DesignTime(TimeSpan? timeLimit)
{
    /// <summary>The rest of a time limit is for the optimisation.</summary>
    private const double ShareOfLimit = 0.4;

    private readonly long start = Stopwatch.GetTimestamp();

    public bool IsOver => timeLimit is TimeSpan limit && Stopwatch.GetElapsedTime(start) > ShareOfLimit * limit;

    /// <summary>The candidates that were passed over for lack of time.</summary>
    public int Skipped { get; set; }
}
