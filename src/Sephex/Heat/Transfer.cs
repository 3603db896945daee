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
        return Duty * (terms?.CostPerKilowatt(HotRange, ColdRange) ?? double.PositiveInfinity);
    }
}
