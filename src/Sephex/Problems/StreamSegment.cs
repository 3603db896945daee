namespace Sephex.Problems;

/// <summary>
/// One stretch of a stream. Either its temperature changes, by a <see cref="HeatCapacityFlow"/> or a
/// <see cref="Duty"/>, or it condenses or boils at one <see cref="Temperature"/>.
/// </summary>
public sealed record StreamSegment
{
    /// <summary>°C. After the first segment it may be left out, since each starts where the last ends.</summary>
    public double? SupplyTemperature { get; init; }

    /// <summary>°C.</summary>
    public double? TargetTemperature { get; init; }

    /// <summary>kW/K.</summary>
    public double? HeatCapacityFlow { get; init; }

    /// <summary>The heat between its two temperatures, kW.</summary>
    public double? Duty { get; init; }

    /// <summary>Where it condenses or boils, °C.</summary>
    public double? Temperature { get; init; }

    /// <summary>The heat given off at that temperature, kW.</summary>
    public double? Releases { get; init; }

    /// <summary>The heat taken up at that temperature, kW.</summary>
    public double? Absorbs { get; init; }

    /// <summary>kW/(m² K). Null for the stream's.</summary>
    public double? FilmCoefficient { get; init; }

    /// <summary>K. Null for the stream's.</summary>
    public double? ApproachContribution { get; init; }

    internal double? Start => Temperature ?? SupplyTemperature;

    internal double? End => Temperature ?? TargetTemperature;
}

/// <summary>A segment with all that it takes from its stream and from the segment before it.</summary>
/// <param name="From">°C.</param>
/// <param name="To">°C.</param>
/// <param name="Load">kW.</param>
/// <param name="Surface">The stream, with this segment's film coefficient and approach contribution.</param>
internal sealed record StreamPart(double From, double To, double Load, ThermalItem Surface)
{
    public bool IsLatent => From == To;
}
