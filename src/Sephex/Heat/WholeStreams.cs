using Sephex.Numerics;

namespace Sephex.Heat;

/// <summary>
/// The linear models treat each segment as a stream of its own. This puts their exchangers back on the whole streams.
/// </summary>
internal static class WholeStreams
{
    /// <summary>The same transfers, with those on the segments of the chosen streams moved to the streams.</summary>
    public static List<Transfer> Restore(IEnumerable<Transfer> transfers, Func<HeatCarrier, bool> isChosen)
    {
        // The kW of each change of phase that exchangers have so far. They stand in series there, in any order.
        Dictionary<HeatCarrier, double> taken = [];
        Transfer OnWhole(Transfer transfer, bool hot)
        {
            HeatCarrier segment = transfer.CarrierOn(hot);
            HeatCarrier whole = segment.Whole;
            if (whole == segment || !isChosen(whole))
            {
                return transfer;
            }

            TemperatureRange shares = SharesOf(segment, transfer, taken);
            TemperatureRange straight = whole.Curve!.PlaceOf(segment).Part(shares.Low, shares.High);
            TemperatureRange range = new(whole.Traits.Shift(straight.Low, hot), whole.Traits.Shift(straight.High, hot));
            return (hot ? transfer with { Hot = whole } : transfer with { Cold = whole }).WithRange(hot, range);
        }

        return [.. transfers.Select(transfer => OnWhole(OnWhole(transfer, hot: true), hot: false))];
    }

    /// <summary>The streams in segments that pass their exchangers one after another, with no split.</summary>
    public static HashSet<HeatCarrier> Unsplit(IReadOnlyList<Transfer> transfers)
    {
        HashSet<HeatCarrier> all = [];
        HashSet<HeatCarrier> split = [];
        foreach (Transfer transfer in transfers)
        {
            foreach (HeatCarrier segment in new[] { transfer.Hot, transfer.Cold }.Where(side => side.Whole != side))
            {
                all.Add(segment.Whole);
                if (!TakesWholeFlow(transfer, segment))
                {
                    split.Add(segment.Whole);
                }
            }
        }

        all.ExceptWith(split);
        return all;
    }

    /// <summary>The way of a stream that is not split.</summary>
    public static Route RouteOf(HeatCarrier stream, IEnumerable<Transfer> transfers)
    {
        int direction = stream.IsHot ? -1 : 1;
        IEnumerable<Transfer> fromSupply = transfers
            .Where(transfer => transfer.CarrierOn(stream.IsHot) == stream)
            .OrderBy(transfer => direction * transfer.RangeOn(stream.IsHot).Middle);
        return new Route(stream, [.. fromSupply.Select(transfer => new List<RouteBranch> { new(1, [transfer]) })]);
    }

    private static bool TakesWholeFlow(Transfer transfer, HeatCarrier segment)
    {
        if (segment.Range.IsPoint)
        {
            return true;
        }

        double held = segment.Load * transfer.RangeOn(segment.IsHot).Width / segment.Range.Width;
        return Math.Abs(held - transfer.Duty) <= Noise.OfSums * segment.Load;
    }

    /// <summary>Where a transfer lies in a segment, as shares of its heat from the cold end.</summary>
    private static TemperatureRange SharesOf(
        HeatCarrier segment,
        Transfer transfer,
        Dictionary<HeatCarrier, double> taken
    )
    {
        if (segment.Range.IsPoint)
        {
            double before = taken.GetValueOrDefault(segment);
            taken[segment] = before + transfer.Duty;
            return new TemperatureRange(before / segment.Load, taken[segment] / segment.Load);
        }

        TemperatureRange range = transfer.RangeOn(segment.IsHot);
        TemperatureRange all = segment.Range;
        return new TemperatureRange((range.Low - all.Low) / all.Width, (range.High - all.Low) / all.Width);
    }
}
