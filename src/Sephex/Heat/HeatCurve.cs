namespace Sephex.Heat;

/// <summary>
/// The temperature of a stream in segments against its heat. A place on it is given as a <em>straight</em> temperature:
/// the one that the stream would have there if its heat were spread evenly from supply to target. Unlike the real one,
/// that tells places in a change of phase apart, and is what branches mix by.
/// </summary>
internal sealed class HeatCurve
{
    /// <summary>From the coldest. The first and the last lie beyond the stream's ends.</summary>
    private readonly CurvePiece[] pieces;

    /// <summary><paramref name="segments"/> run from the supply, and one or more have a span.</summary>
    public HeatCurve(IReadOnlyList<HeatCarrier> segments)
    {
        Segments = segments;
        HeatCarrier[] rising = segments[0].IsHot ? [.. segments.Reverse()] : [.. segments];
        double lowest = ColdEndOf(rising[0]);
        double highest = HotEndOf(rising[^1]);
        double kelvinPerKilowatt = (highest - lowest) / rising.Sum(segment => segment.Load);

        List<CurvePiece> inner = [];
        double start = lowest;
        foreach (HeatCarrier segment in rising)
        {
            double width = kelvinPerKilowatt * segment.Load;
            double slope = (HotEndOf(segment) - ColdEndOf(segment)) / width;
            inner.Add(new CurvePiece(segment, Bottom: start, Straight: start, Real: ColdEndOf(segment), slope));
            start += width;
        }

        // Past an end, the stream is taken to go on with the nearest heat capacity that it has.
        double slopeBelow = inner.First(piece => piece.Slope > 0).Slope;
        double slopeAbove = inner.Last(piece => piece.Slope > 0).Slope;
        pieces =
        [
            new CurvePiece(rising[0], Bottom: double.NegativeInfinity, Straight: lowest, Real: lowest, slopeBelow),
            .. inner,
            new CurvePiece(rising[^1], Bottom: highest, Straight: highest, Real: highest, slopeAbove),
        ];
    }

    /// <summary>From the supply, each as a stream or latent heat of its own.</summary>
    public IReadOnlyList<HeatCarrier> Segments { get; }

    public CurvePiece this[int index] => pieces[index];

    /// <summary>The piece that holds what is just colder than a straight temperature.</summary>
    public int IndexBelow(double straight)
    {
        int index = pieces.Length - 1;
        while (index > 0 && pieces[index].Bottom >= straight)
        {
            index--;
        }

        return index;
    }

    /// <summary>°C.</summary>
    public double RealAt(double straight) => pieces[IndexBelow(straight)].RealAt(straight);

    /// <summary>The straight temperatures at the cold and the hot end of a segment.</summary>
    public TemperatureRange PlaceOf(HeatCarrier segment)
    {
        int index = Array.FindIndex(pieces, startIndex: 1, piece => piece.Segment == segment);
        return new TemperatureRange(pieces[index].Bottom, pieces[index + 1].Bottom);
    }

    private static double ColdEndOf(HeatCarrier segment) => Math.Min(segment.Supply, segment.Target);

    private static double HotEndOf(HeatCarrier segment) => Math.Max(segment.Supply, segment.Target);
}

/// <summary>One straight line of a <see cref="HeatCurve"/>.</summary>
/// <param name="Segment">The source of its film coefficient and approach contribution.</param>
/// <param name="Bottom">The straight temperature at which it starts.</param>
/// <param name="Straight">The straight temperature of a point on it.</param>
/// <param name="Real">The real temperature of that point.</param>
/// <param name="Slope">Real K per straight K; 0 in a change of phase.</param>
internal sealed record CurvePiece(HeatCarrier Segment, double Bottom, double Straight, double Real, double Slope)
{
    public double RealAt(double straight) => Real + (Slope * (straight - Straight));
}
