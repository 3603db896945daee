using System.Diagnostics;
using Sephex.Reports;
using Sephex.Synthesis;

namespace Sephex.Cli.Output;

/// <summary>One line on a terminal that shows how a long solve is going. A quick solve shows nothing.</summary>
internal sealed class ProgressLine : IProgress<SynthesisProgress>, IDisposable
{
    private const int QuietMilliseconds = 700;
    private const int RedrawMilliseconds = 200;

    /// <summary>Enough to watch the cost and the bound close in to the usual gap.</summary>
    private const int CostDigits = 7;

    private readonly Terminal terminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Timer? timer;
    private volatile SynthesisProgress latest = new() { Stage = "preparing" };

    public ProgressLine(Terminal terminal)
    {
        this.terminal = terminal;
        if (terminal.ShowsProgress)
        {
            timer = new Timer(_ => Draw(), state: null, QuietMilliseconds, RedrawMilliseconds);
        }
    }

    public void Report(SynthesisProgress value) => latest = value;

    public void Dispose()
    {
        // A drawing that is under way must end first, or it would bring the line back.
        timer?.DisposeAsync().AsTask().Wait();
        terminal.ClearStatus();
    }

    private void Draw()
    {
        SynthesisProgress now = latest;
        string line = $"{(int)clock.Elapsed.TotalSeconds, 3} s  {now.Stage}";
        if (now.Cost is double cost)
        {
            line += $"  cost {Display.Number(cost, CostDigits)}";
        }

        if (now.LowerBound is double bound)
        {
            line += $"  bound {Display.Number(bound, CostDigits)}";
            if (now.Cost > 0)
            {
                line += $"  gap {Display.Percent(1 - (bound / now.Cost.Value))}";
            }
        }

        terminal.ShowStatus(line);
    }
}
