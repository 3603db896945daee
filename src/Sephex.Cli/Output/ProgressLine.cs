using System.Diagnostics;
using Sephex.Synthesis;
using static Sephex.Text.Wording;

namespace Sephex.Cli.Output;

/// <summary>One line on a terminal that shows how a long solve is going. A quick solve shows nothing.</summary>
internal sealed class ProgressLine : IProgress<SynthesisProgress>, IDisposable
{
    private readonly Terminal terminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Timer? timer;
    private volatile SynthesisProgress? latest;

    public ProgressLine(Terminal terminal)
    {
        this.terminal = terminal;
        timer = terminal.ShowsProgress ? new Timer(_ => Draw(), null, dueTime: 700, period: 200) : null;
    }

    public void Report(SynthesisProgress value) => latest = value;

    public void Dispose()
    {
        timer?.DisposeAsync().AsTask().Wait();
        terminal.Status("");
    }

    private void Draw()
    {
        SynthesisProgress? now = latest;
        string cost = now?.Cost is double best ? $"  cost {Number(best, 7)}" : "";
        string bound = now?.LowerBound is double least ? $"  bound {Number(least, 7)}" : "";
        string gap = now is { Cost: > 0, LowerBound: not null }
            ? $"  gap {Percent(1 - (now.LowerBound.Value / now.Cost.Value))}"
            : "";
        terminal.Status($"{(int)clock.Elapsed.TotalSeconds, 3} s  {now?.Stage ?? "preparing"}{cost}{bound}{gap}");
    }
}
