using Sephex.Synthesis;

namespace Sephex.Tests.Support;

/// <summary>Interrupts a solve at a point that does not depend on the clock.</summary>
internal sealed class CancelAtFirstNetwork(CancellationTokenSource source) : IProgress<SynthesisProgress>
{
    /// <summary>The report that had the first network.</summary>
    public SynthesisProgress? First { get; private set; }

    public void Report(SynthesisProgress value)
    {
        if (value.Cost is not null)
        {
            First ??= value;
            source.Cancel();
        }
    }
}
