using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>What one stream, latent heat or utility asks of the exchangers.</summary>
/// <param name="RuleName">The name that match rules know it by.</param>
/// <param name="Item">The source of its film coefficient and approach contribution.</param>
/// <param name="IsHot">Whether it gives heat.</param>
/// <param name="Supply">°C.</param>
/// <param name="End">The farthest that it goes, °C.</param>
/// <param name="Load">The heat from supply to end, kW; null for a utility, whose flow is free.</param>
internal sealed record HeatDemand(
    string RuleName,
    ThermalItem Item,
    bool IsHot,
    double Supply,
    double End,
    double? Load
)
{
    public bool Optional { get; init; }

    /// <summary>The heat that an optional stream's stated outlet temperature implies, kW.</summary>
    public double? StatedHeat { get; init; }

    /// <summary>Only of a stream in segments.</summary>
    public SegmentLine? Line { get; init; }

    /// <summary>K.</summary>
    public double Span => Math.Abs(Supply - End);

    /// <summary>How far the stream has come at a temperature, K; negative before its supply.</summary>
    public double DistanceTo(double temperature) => IsHot ? Supply - temperature : temperature - Supply;

    public double TemperatureAt(double distance) => RealAt(IsHot ? Supply - distance : Supply + distance);

    /// <summary>°C, at a <see cref="Straightening">straight</see> temperature.</summary>
    public double RealAt(double straight) => Line?.TemperatureAt(Line.HeatAt(straight)) ?? straight;

    /// <summary>The side of an exchanger that it would be on.</summary>
    public ExchangerSide SideOf(Exchanger exchanger) => IsHot ? exchanger.Hot : exchanger.Cold;
}
