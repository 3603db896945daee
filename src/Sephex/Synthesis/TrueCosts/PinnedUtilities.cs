using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>
/// Where heaters and coolers cannot each take a utility over its whole span, it must pass them in turn, like a stream.
/// The search then sees a stream in its place, pinned to the flow that the linear design gave it.
/// </summary>
internal sealed class PinnedUtilities
{
    private readonly List<Pin> pins = [];

    public bool IsEmpty => pins.Count == 0;

    /// <summary>The price of their heat, which the search does not see.</summary>
    public double Cost => pins.Sum(pin => pin.Stream.Load * pin.Utility.Utility!.Price!.Value);

    /// <summary>Pins each utility that has a transfer which could not take its whole span.</summary>
    public void PinWhereNeeded(IEnumerable<HeatCarrier> carriers, IReadOnlyList<Transfer> transfers, MatchRules rules)
    {
        foreach (HeatCarrier utility in carriers.Where(carrier => carrier.Utility is not null))
        {
            Transfer[] own = [.. transfers.Where(transfer => transfer.CarrierOn(utility.IsHot) == utility)];
            if (own.Any(transfer => !CanTakeWholeSpan(transfer, utility, rules)))
            {
                pins.Add(new Pin(utility, utility.WithLoad(own.Sum(transfer => transfer.Duty))));
            }
        }
    }

    /// <summary>The stream that stands for a pinned utility; any other carrier stands for itself.</summary>
    public HeatCarrier StandInFor(HeatCarrier carrier) => pins.Find(pin => pin.Utility == carrier)?.Stream ?? carrier;

    public Transfer WithStandIns(Transfer transfer) =>
        transfer with
        {
            Hot = StandInFor(transfer.Hot),
            Cold = StandInFor(transfer.Cold),
        };

    /// <summary>The reverse of <see cref="StandInFor"/>.</summary>
    public HeatCarrier OriginalOf(HeatCarrier carrier) => pins.Find(pin => pin.Stream == carrier)?.Utility ?? carrier;

    private static bool CanTakeWholeSpan(Transfer transfer, HeatCarrier utility, MatchRules rules)
    {
        TemperatureRange hot = utility.IsHot ? utility.Range : transfer.HotRange;
        TemperatureRange cold = utility.IsHot ? transfer.ColdRange : utility.Range;
        Transfer whole = new(transfer.Hot, hot, transfer.Cold, cold, transfer.Duty);
        return double.IsFinite(whole.Cost(rules));
    }

    private sealed record Pin(HeatCarrier Utility, HeatCarrier Stream);
}
