namespace Sephex.Heat;

/// <summary>Counter-current heat exchange between a part of one carrier and a part of another, in kW.</summary>
internal sealed record Transfer(
    HeatCarrier Hot,
    TemperatureRange HotRange,
    HeatCarrier Cold,
    TemperatureRange ColdRange,
    double Duty
)
{
    /// <summary>Whether a side is a whole stream in segments, so that it may have several zones.</summary>
    public bool IsCurved => Hot.Curve is not null || Cold.Curve is not null;

    public Zones Zones => new(Hot.Through(HotRange), Cold.Through(ColdRange));

    public TemperatureRange RangeOn(bool hot) => hot ? HotRange : ColdRange;

    public HeatCarrier CarrierOn(bool hot) => hot ? Hot : Cold;

    public Transfer WithRange(bool hot, TemperatureRange range) =>
        hot ? this with { HotRange = range } : this with { ColdRange = range };

    /// <summary>The stretch between two fractions of the duty, counted from the cold end.</summary>
    public Transfer Part(double from, double to) =>
        new(Hot, HotRange.Part(from, to), Cold, ColdRange.Part(from, to), Duty * (to - from));

    /// <summary>The cost of the area; infinite when the transfer is not allowed.</summary>
    public double Cost(MatchRules rules)
    {
        MatchTerms? terms = rules.Between(Hot.Traits, Cold.Traits);
        double? perKilowatt = IsCurved ? terms?.CostPerKilowatt(Zones) : terms?.CostPerKilowatt(HotRange, ColdRange);
        return Duty * (perKilowatt ?? double.PositiveInfinity);
    }
}
