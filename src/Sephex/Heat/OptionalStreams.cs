namespace Sephex.Heat;

/// <summary>
/// The linear program may take an optional stream's heat from anywhere in its range (equations 13 and 14). A real stream gives it
/// from the supply end. Moving the heat there only widens temperature differences, so it stays feasible and costs no more.
/// </summary>
internal static class OptionalStreams
{
    /// <summary>Moves the transfers on <paramref name="carrier"/> to the supply end of the heat that is <paramref name="available"/>.</summary>
    public static List<Transfer> MoveToSupplyEnd(
        IReadOnlyList<Transfer> transfers,
        HeatCarrier carrier,
        HeatProfile available
    )
    {
        bool hot = carrier.IsHot;
        HeatProfile used = UseOf(carrier, transfers);
        double offset = hot ? available.Total - used.Total : 0;
        double[] kinks = [.. available.Temperatures.Select(available.HeatBelow)];
        double noise = 1e-10 * used.Total;
        List<Transfer> moved = [];
        foreach (Transfer transfer in transfers)
        {
            TemperatureRange range = transfer.RangeOn(hot);
            if (transfer.CarrierOn(hot) != carrier)
            {
                moved.Add(transfer);
                continue;
            }

            // Between these cuts both profiles are straight, so a piece of the exchanger stays a plain exchanger when it moves.
            int first = TemperatureGrid.IndexIn(used.Temperatures, range.Low);
            int last = TemperatureGrid.IndexIn(used.Temperatures, range.High);
            List<Transfer> pieces = [];
            bool stays = true;
            for (int step = first; step < last; step++)
            {
                TemperatureRange interval = new(used.Temperatures[step], used.Temperatures[step + 1]);
                (double from, double to) = (
                    offset + used.HeatBelow(interval.Low),
                    offset + used.HeatBelow(interval.High)
                );
                double[] cuts = [from, .. kinks.Where(kink => kink > from + noise && kink < to - noise).Distinct(), to];
                double Fraction(double heat) =>
                    Math.Clamp((interval.At((heat - from) / (to - from)) - range.Low) / range.Width, 0, 1);
                for (int cut = 0; cut + 1 < cuts.Length && to > from; cut++)
                {
                    Transfer piece = transfer.Part(Fraction(cuts[cut]), Fraction(cuts[cut + 1]));
                    TemperatureRange target = available.RangeOf(cuts[cut], cuts[cut + 1]);
                    stays &= target.Matches(piece.RangeOn(hot));
                    pieces.Add(hot ? piece with { HotRange = target } : piece with { ColdRange = target });
                }
            }

            moved.AddRange(stays ? [transfer] : pieces.Where(piece => !piece.RangeOn(hot).IsPoint));
        }

        return moved;
    }

    /// <summary>Whether heat is taken beyond a stretch where less of the stream is in use, which no piping can do.</summary>
    public static bool HasGap(IReadOnlyList<Transfer> transfers, HeatCarrier carrier)
    {
        HeatProfile used = UseOf(carrier, transfers);
        if (used.Total == 0)
        {
            return false;
        }

        double[] fromSupply = carrier.IsHot ? [.. Enumerable.Reverse(used.Capacities)] : used.Capacities;
        double start = carrier.IsHot
            ? carrier.Range.High - used.Temperatures[^1]
            : used.Temperatures[0] - carrier.Range.Low;
        return start > 10 * TemperatureRange.Tolerance
            || fromSupply.Zip(fromSupply.Skip(1)).Any(pair => pair.Second > pair.First * (1 + 1e-8));
    }

    private static HeatProfile UseOf(HeatCarrier carrier, IReadOnlyList<Transfer> transfers) =>
        new([
            .. transfers
                .Where(transfer => transfer.CarrierOn(carrier.IsHot) == carrier)
                .Select(transfer => (transfer.RangeOn(carrier.IsHot), transfer.Duty)),
        ]);
}
