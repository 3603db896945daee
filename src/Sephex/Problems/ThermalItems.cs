namespace Sephex.Problems;

/// <summary>Something named that can stand on one side of a heat exchanger.</summary>
public abstract record ThermalItem
{
    private protected ThermalItem() { }

    /// <summary>The name that results and match rules use.</summary>
    public required string Name { get; init; }

    /// <summary>kW/(m² K). When both sides of a match have one, they set its U.</summary>
    public double? FilmCoefficient { get; init; }

    /// <summary>This side's share of a match's least approach, K. Null means half of the minimum approach.</summary>
    public double? ApproachContribution { get; init; }
}

/// <summary>
/// A stream of the rest of the plant. Give <see cref="HeatCapacityFlow"/> or <see cref="Duty"/>, or make it
/// <see cref="InSegments"/>.
/// </summary>
public sealed record PlantStream : ThermalItem
{
    /// <summary>°C.</summary>
    public required double SupplyTemperature { get; init; }

    /// <summary>°C. Below the supply temperature for a hot stream, above it for a cold one.</summary>
    public required double TargetTemperature { get; init; }

    /// <summary>kW/K.</summary>
    public double? HeatCapacityFlow { get; init; }

    /// <summary>The heat between supply and target, kW.</summary>
    public double? Duty { get; init; }

    /// <summary>Whether the stream may stop short of its target.</summary>
    public bool Optional { get; init; }

    /// <summary>
    /// For a heat capacity that changes, or a change of phase: its stretches from the supply to the target.
    /// </summary>
    public IReadOnlyList<StreamSegment> Segments { get; init; } = [];

    internal bool IsHot => SupplyTemperature > TargetTemperature;

    internal double Load =>
        Segments.Count > 0
            ? Parts().Sum(part => part.Load)
            : Duty ?? (HeatCapacityFlow ?? 0) * Math.Abs(SupplyTemperature - TargetTemperature);

    /// <summary>A stream whose supply and target temperatures are the ends of its segments.</summary>
    public static PlantStream InSegments(string name, IReadOnlyList<StreamSegment> segments)
    {
        ArgumentNullException.ThrowIfNull(segments);
        PlantStream blank = new()
        {
            Name = name,
            SupplyTemperature = double.NaN,
            TargetTemperature = double.NaN,
        };
        return blank.With(segments);
    }

    internal PlantStream With(IReadOnlyList<StreamSegment> segments)
    {
        if (segments.Count == 0)
        {
            return this;
        }

        return this with
        {
            Segments = segments,
            SupplyTemperature = segments[0].Start ?? double.NaN,
            TargetTemperature = segments[^1].End ?? double.NaN,
        };
    }

    /// <summary>From the supply. A stream without segments is one part.</summary>
    internal List<StreamPart> Parts()
    {
        if (Segments.Count == 0)
        {
            return [new StreamPart(SupplyTemperature, TargetTemperature, Load, this)];
        }

        List<StreamPart> parts = [];
        double from = SupplyTemperature;
        foreach (StreamSegment segment in Segments)
        {
            double to = segment.Temperature is null ? segment.TargetTemperature ?? from : from;
            double sensible = segment.Duty ?? (segment.HeatCapacityFlow ?? 0) * Math.Abs(to - from);
            ThermalItem surface = this with
            {
                FilmCoefficient = segment.FilmCoefficient ?? FilmCoefficient,
                ApproachContribution = segment.ApproachContribution ?? ApproachContribution,
            };
            parts.Add(new StreamPart(from, to, segment.Releases ?? segment.Absorbs ?? sensible, surface));
            from = to;
        }

        return parts;
    }
}

/// <summary>
/// Heat at one temperature: in kW for the plant, in kJ per kg of inlet for a separator.
/// Give either <see cref="Releases"/> or <see cref="Absorbs"/>.
/// </summary>
public sealed record LatentHeat : ThermalItem
{
    /// <summary>°C.</summary>
    public required double Temperature { get; init; }

    /// <summary>The heat given off, as by a condenser.</summary>
    public double? Releases { get; init; }

    /// <summary>The heat taken up, as by a reboiler.</summary>
    public double? Absorbs { get; init; }

    internal double Load => Releases ?? Absorbs ?? 0;
}

/// <summary>Heating or cooling that is bought.</summary>
public sealed record Utility : ThermalItem
{
    /// <summary>Whether it heats or cools.</summary>
    public required UtilityKind Kind { get; init; }

    /// <summary>°C. To rate an existing network it may be NaN, since surveys often leave it out.</summary>
    public required double SupplyTemperature { get; init; }

    /// <summary>
    /// The temperature that it returns at, °C; its flow is then free. Null for an isothermal utility.
    /// </summary>
    public double? TargetTemperature { get; init; }

    /// <summary>
    /// Cost per kW. Needed to solve. A cold utility that is sold, as raised steam is, has a negative one.
    /// </summary>
    public double? Price { get; init; }

    /// <summary>kg of CO₂ per kWh. It is negative for a cold utility that spares emissions elsewhere.</summary>
    public double? Emissions { get; init; }

    /// <summary>The most that can be had, kW.</summary>
    public double? MaxDuty { get; init; }

    /// <summary>Whether it is worth using for its own sake, on heat that could as well be left alone.</summary>
    internal bool IsCredited => Price < 0 || Emissions < 0;
}

/// <summary>Whether a utility heats or cools.</summary>
public enum UtilityKind
{
    /// <summary>It gives heat.</summary>
    Hot,

    /// <summary>It takes heat.</summary>
    Cold,
}
