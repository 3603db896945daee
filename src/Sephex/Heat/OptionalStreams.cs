using Sephex.Numerics;

namespace Sephex.Heat;

/// <summary>
/// The linear program may take an optional stream's heat from anywhere in its range (equations 13 and 14). A real
/// stream gives it from the supply end. Moving the heat there only widens temperature differences, so it stays feasible
/// and costs no more.
/// </summary>
internal static class OptionalStreams
{
    /// <summary>Moves the transfers on a carrier to the supply end of the heat that is available.</summary>
    public static List<Transfer> MoveToSupplyEnd(
        IReadOnlyList<Transfer> transfers,
        HeatCarrier carrier,
        HeatProfile available
    )
    {
        Move move = new(carrier.IsHot, UseOf(carrier, transfers), available);
        List<Transfer> moved = [];
        foreach (Transfer transfer in transfers)
        {
            if (transfer.CarrierOn(carrier.IsHot) == carrier)
            {
                moved.AddRange(move.Of(transfer));
            }
            else
            {
                moved.Add(transfer);
            }
        }

        return moved;
    }

    /// <summary>
    /// Whether heat is taken beyond a stretch where less of the stream is in use, which no piping can do.
    /// </summary>
    public static bool HasGap(IReadOnlyList<Transfer> transfers, HeatCarrier carrier)
    {
        HeatProfile used = UseOf(carrier, transfers);
        if (used.Total == 0)
        {
            return false;
        }

        double unusedAtSupply = carrier.IsHot
            ? carrier.Range.High - used.Temperatures[^1]
            : used.Temperatures[0] - carrier.Range.Low;
        double[] fromSupply = carrier.IsHot ? [.. Enumerable.Reverse(used.Capacities)] : used.Capacities;
        bool swells = Enumerable
            .Range(1, fromSupply.Length - 1)
            .Any(step => fromSupply[step] > fromSupply[step - 1] * (1 + Noise.OfSolver));
        return unusedAtSupply > TemperatureRange.Leeway || swells;
    }

    private static HeatProfile UseOf(HeatCarrier carrier, IReadOnlyList<Transfer> transfers)
    {
        IEnumerable<Transfer> own = transfers.Where(transfer => transfer.CarrierOn(carrier.IsHot) == carrier);
        return new HeatProfile([.. own.Select(transfer => (transfer.RangeOn(carrier.IsHot), transfer.Duty))]);
    }

    /// <summary>Maps the heat in use, amount for amount, onto the supply end of the heat that is available.</summary>
    private sealed class Move(bool hot, HeatProfile used, HeatProfile available)
    {
        /// <summary>The available heat below the part that is used. A hot stream is used from its top.</summary>
        private readonly double unusedBelow = hot ? available.Total - used.Total : 0;

        /// <summary>The amounts of available heat at which its heat capacity flow changes.</summary>
        private readonly double[] kinks = [.. available.Temperatures.Select(available.HeatBelow)];

        public IEnumerable<Transfer> Of(Transfer transfer)
        {
            TemperatureRange range = transfer.RangeOn(hot);
            List<Transfer> pieces = [];
            bool stays = true;
            for (int step = used.StepOf(range.Low); step < used.StepOf(range.High); step++)
            {
                foreach (Piece piece in PiecesIn(used.RangeOf(step), transfer))
                {
                    stays &= piece.Target.Matches(piece.Part.RangeOn(hot));
                    pieces.Add(piece.Part.WithRange(hot, piece.Target));
                }
            }

            return stays ? [transfer] : pieces.Where(piece => piece.RangeOn(hot).Width > TemperatureRange.FinestCut);
        }

        /// <summary>
        /// Between two cuts both profiles are straight, so a piece stays a plain exchanger when it moves.
        /// </summary>
        private IEnumerable<Piece> PiecesIn(TemperatureRange interval, Transfer transfer)
        {
            double from = unusedBelow + used.HeatBelow(interval.Low);
            double to = unusedBelow + used.HeatBelow(interval.High);
            if (to <= from)
            {
                yield break;
            }

            TemperatureRange range = transfer.RangeOn(hot);
            double FractionOfDuty(double heat)
            {
                double temperature = interval.At((heat - from) / (to - from));
                return Math.Clamp((temperature - range.Low) / range.Width, 0, 1);
            }

            double noise = Noise.OfSums * used.Total;
            double[] cuts = [from, .. kinks.Where(kink => kink > from + noise && kink < to - noise).Distinct(), to];
            for (int cut = 0; cut + 1 < cuts.Length; cut++)
            {
                Transfer part = transfer.Part(FractionOfDuty(cuts[cut]), FractionOfDuty(cuts[cut + 1]));
                yield return new Piece(part, available.RangeOf(cuts[cut], cuts[cut + 1]));
            }
        }
    }

    /// <summary>A part of an exchanger, and the temperatures that it moves to.</summary>
    private sealed record Piece(Transfer Part, TemperatureRange Target);
}
