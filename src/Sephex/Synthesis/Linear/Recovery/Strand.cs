using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>A part of a real carrier with one heat capacity flow: a stretch of it, a branch of it, or both. The duty is in kW.</summary>
internal sealed record Strand(HeatCarrier Carrier, TemperatureRange Range, double Duty)
{
    /// <summary>The heat above a temperature that no latent heat lies exactly at.</summary>
    public double HeatAbove(double temperature) =>
        temperature <= Range.Low ? Duty
        : temperature >= Range.High ? 0
        : Duty * (Range.High - temperature) / Range.Width;

    /// <summary>The stretch between two fractions of the duty, counted from the cold end.</summary>
    public Strand Part(double from, double to) => new(Carrier, Range.Part(from, to), Duty * (to - from));

    public static Transfer Pair(Strand hot, Strand cold) =>
        new(hot.Carrier, hot.Range, cold.Carrier, cold.Range, hot.Duty);
}

/// <summary>Hot and cold strands with the same total heat, any of which may meet on the same terms.</summary>
internal sealed record Block(List<Strand> Hot, List<Strand> Cold)
{
    public List<Strand> Side(bool hot) => hot ? Hot : Cold;
}
