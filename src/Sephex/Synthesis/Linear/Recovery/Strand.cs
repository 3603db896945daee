using Sephex.Heat;
using Sephex.Networks;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// A part of a real carrier with one heat capacity flow: a stretch of it, a branch of it, or both. The duty is in kW.
/// </summary>
internal sealed record Strand(HeatCarrier Carrier, TemperatureRange Range, double Duty)
{
    public bool IsHot => Carrier.IsHot;

    /// <summary>At one temperature by its nature. However short a part of a stream is, it is not latent.</summary>
    public bool IsLatent => Carrier.Utility is null ? Carrier.Kind == SideKind.Latent : Carrier.Range.IsPoint;

    /// <summary>kW/K. A latent heat has none.</summary>
    public double HeatCapacity => Duty / Range.Width;

    /// <summary>The exchanger between two strands with the same duty.</summary>
    public static Transfer Pair(Strand hot, Strand cold) =>
        new(hot.Carrier, hot.Range, cold.Carrier, cold.Range, hot.Duty);

    /// <summary>The temperatures at which any of the strands starts or ends, ascending.</summary>
    public static double[] EndsOf(IEnumerable<Strand> strands) =>
        TemperatureGrid.Distinct(
            strands.SelectMany(strand => new[] { strand.Range.Low, strand.Range.High }),
            TemperatureRange.FinestCut
        );

    /// <summary>The heat above a temperature that no latent heat lies exactly at.</summary>
    public double HeatAbove(double temperature)
    {
        if (temperature <= Range.Low)
        {
            return Duty;
        }

        if (temperature >= Range.High)
        {
            return 0;
        }

        return Duty * (Range.High - temperature) / Range.Width;
    }

    /// <summary>The stretch between two fractions of the duty, counted from the cold end.</summary>
    public Strand Part(double from, double to) => new(Carrier, Range.Part(from, to), Duty * (to - from));
}

/// <summary>Hot and cold strands with the same total heat, any of which may meet on the same terms.</summary>
internal sealed record Block(List<Strand> Hot, List<Strand> Cold)
{
    public int Count => Hot.Count + Cold.Count;

    public bool HasBothSides => Hot.Count > 0 && Cold.Count > 0;

    public IEnumerable<Strand> Strands => Hot.Concat(Cold);

    public List<Strand> Side(bool hot) => hot ? Hot : Cold;
}
