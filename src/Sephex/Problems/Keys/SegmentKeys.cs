namespace Sephex.Problems.Keys;

/// <summary>The keys of one stretch of a stream.</summary>
internal static class SegmentKeys
{
    private static readonly Quantity Heat = new(Measure.HeatFlow, Allowed.Positive);

    public static readonly Section Segment = new(new StreamSegment())
    {
        NeedsAnyOf =
        [
            ["target_temperature", "heat_capacity_flow"],
            ["target_temperature", "duty"],
            ["temperature", "releases"],
            ["temperature", "absorbs"],
        ],
        Keys =
        [
            new Key<StreamSegment, double?>("supply_temperature")
            {
                Help = "Where it starts, which is where the segment before it ends",
                Holds = Quantity.Temperature,
                Get = segment => segment.SupplyTemperature,
                Set = (segment, value) => segment with { SupplyTemperature = value },
            },
            new Key<StreamSegment, double?>("target_temperature")
            {
                Help = "Where it ends",
                Holds = Quantity.Temperature,
                Get = segment => segment.TargetTemperature,
                Set = (segment, value) => segment with { TargetTemperature = value },
            },
            new Key<StreamSegment, double?>("heat_capacity_flow")
            {
                Help = "Its flow times its specific heat",
                Holds = new Quantity(Measure.HeatCapacityFlow, Allowed.Positive),
                Get = segment => segment.HeatCapacityFlow,
                Set = (segment, value) => segment with { HeatCapacityFlow = value },
            },
            new Key<StreamSegment, double?>("duty")
            {
                Help = "The heat between its two temperatures",
                Holds = Heat,
                Get = segment => segment.Duty,
                Set = (segment, value) => segment with { Duty = value },
            },
            new Key<StreamSegment, double?>("temperature")
            {
                Help = "Where it condenses or boils",
                Holds = Quantity.Temperature,
                Get = segment => segment.Temperature,
                Set = (segment, value) => segment with { Temperature = value },
            },
            new Key<StreamSegment, double?>("releases")
            {
                Help = "The heat given off at that temperature",
                Holds = Heat,
                Get = segment => segment.Releases,
                Set = (segment, value) => segment with { Releases = value },
            },
            new Key<StreamSegment, double?>("absorbs")
            {
                Help = "The heat taken up at that temperature",
                Holds = Heat,
                Get = segment => segment.Absorbs,
                Set = (segment, value) => segment with { Absorbs = value },
            },
            new Key<StreamSegment, double?>("film_coefficient")
            {
                Help = "Its film coefficient, where that is not the stream's",
                Holds = ThermalItemKeys.FilmCoefficient,
                Caption = "Film",
                Get = segment => segment.FilmCoefficient,
                Set = (segment, value) => segment with { FilmCoefficient = value },
            },
            new Key<StreamSegment, double?>("approach_contribution")
            {
                Help = "Its share of the least approach, where that is not the stream's",
                Holds = ThermalItemKeys.ApproachContribution,
                Caption = "Approach",
                Get = segment => segment.ApproachContribution,
                Set = (segment, value) => segment with { ApproachContribution = value },
            },
        ],
    };
}
