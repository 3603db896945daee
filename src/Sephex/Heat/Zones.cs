namespace Sephex.Heat;

/// <summary>
/// One side of a counter-current exchanger, by its <see cref="HeatCurve">straight</see> temperatures.
/// </summary>
/// <param name="Carrier">What flows there.</param>
/// <param name="High">At the exchanger's hot end, °C.</param>
/// <param name="Low">At its cold end, °C.</param>
internal readonly record struct Passage(HeatCarrier Carrier, double High, double Low)
{
    public TemperatureRange Shifted =>
        new(Carrier.Traits.Shift(Low, Carrier.IsHot), Carrier.Traits.Shift(High, Carrier.IsHot));
}

/// <summary>One side within a zone, by its real temperatures in °C.</summary>
internal readonly record struct ZoneSide(HeatCarrier Segment, double High, double Low);

/// <summary>A share of an exchanger's duty over which neither side changes its segment.</summary>
internal readonly record struct Zone(double Share, ZoneSide Hot, ZoneSide Cold)
{
    public double HotEndDifference => Hot.High - Cold.High;

    public double ColdEndDifference => Hot.Low - Cold.Low;

    public double NarrowestDifference => Math.Min(HotEndDifference, ColdEndDifference);

    /// <summary>The least difference that it may have, K.</summary>
    public double Approach => Hot.Segment.Traits.Contribution + Cold.Segment.Traits.Contribution;
}

/// <summary>The zones of an exchanger, from its hot end. Nothing is allocated.</summary>
internal readonly struct Zones(Passage hot, Passage cold)
{
    /// <summary>A zone with a smaller share is what rounding leaves of an exchanger that ends at a kink.</summary>
    private const double Sliver = 1e-9;

    /// <summary>K, anywhere in the exchanger.</summary>
    public double NarrowestDifference()
    {
        double narrowest = double.PositiveInfinity;
        foreach (Zone zone in this)
        {
            narrowest = Math.Min(narrowest, zone.NarrowestDifference);
        }

        return narrowest;
    }

    /// <summary>
    /// K by which the tightest zone is above its approach, or above <paramref name="leastApproach"/>.
    /// </summary>
    public double Margin(double leastApproach = 0)
    {
        double margin = double.PositiveInfinity;
        foreach (Zone zone in this)
        {
            margin = Math.Min(margin, zone.NarrowestDifference - Math.Max(zone.Approach, leastApproach));
        }

        return margin;
    }

    /// <summary>m² per kW, summed over the zones. The terms must have a U.</summary>
    /// <param name="terms">Those of the two whole streams.</param>
    /// <param name="leastDifference">K. A smaller difference is taken as this one.</param>
    public double AreaPerKilowatt(MatchTerms terms, double leastDifference = 0)
    {
        double area = 0;
        foreach (Zone zone in this)
        {
            double resistance = terms.UIsOfFilms
                ? (1 / zone.Hot.Segment.Traits.Film!.Value) + (1 / zone.Cold.Segment.Traits.Film!.Value)
                : 1 / terms.U!.Value;
            double hotEnd = Math.Max(leastDifference, zone.HotEndDifference);
            double coldEnd = Math.Max(leastDifference, zone.ColdEndDifference);
            area += zone.Share * resistance / LogMean.Of(hotEnd, coldEnd);
        }

        return area;
    }

    /// <summary>K: the duty over the product of U and area. With one zone it is the log mean.</summary>
    public double MeanDifference() => 1 / AreaPerKilowatt(new MatchTerms(U: 1, AreaCost: 0, Approach: 0));

    public Enumerator GetEnumerator() => new(hot, cold);

    /// <summary>Follows both sides down from the hot end, and stops wherever either leaves a segment.</summary>
    public struct Enumerator(Passage hot, Passage cold)
    {
        private Cursor hotSide = new(hot);
        private Cursor coldSide = new(cold);
        private double done;

        public Zone Current { get; private set; }

        public bool MoveNext()
        {
            while (done < 1)
            {
                double from = done;
                done = Math.Min(1, Math.Min(hotSide.EndOfSegment, coldSide.EndOfSegment));
                Current = new Zone(done - from, hotSide.Pass(from, done), coldSide.Pass(from, done));
                if (Current.Share > Sliver)
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The segment that one side is in. Places are shares of the duty, from the hot end.</summary>
    private struct Cursor(Passage passage)
    {
        private readonly HeatCurve? curve = passage.Carrier.Curve;
        private readonly double fall = passage.High - passage.Low;
        private int index = passage.Carrier.Curve?.IndexBelow(passage.High) ?? 0;

        public readonly double EndOfSegment =>
            curve is null || !(fall > 0) ? double.PositiveInfinity : (passage.High - curve[index].Bottom) / fall;

        public ZoneSide Pass(double from, double to)
        {
            double high = passage.High - (from * fall);
            double low = passage.High - (to * fall);
            if (curve is null)
            {
                return new ZoneSide(passage.Carrier, high, low);
            }

            CurvePiece piece = curve[index];
            if (to >= EndOfSegment)
            {
                index--;
            }

            return new ZoneSide(piece.Segment, piece.RealAt(high), piece.RealAt(low));
        }
    }
}
