namespace Sephex.Problems.Keys;

/// <summary>The keys of plant streams, latent heats and utilities.</summary>
internal static class PlantKeys
{
    public static readonly Section Stream = new(
        new PlantStream
        {
            Name = "",
            SupplyTemperature = double.NaN,
            TargetTemperature = double.NaN,
        }
    )
    {
        ItemName = ThermalItemKeys.Name,
        NeedsAnyOf =
        [
            ["supply_temperature", "target_temperature", "heat_capacity_flow"],
            ["supply_temperature", "target_temperature", "duty"],
            ["segments"],
        ],
        Keys =
        [
            new Key<PlantStream, double?>("supply_temperature")
            {
                Help = "Where it starts",
                Holds = Quantity.Temperature,
                Get = stream => stream.Segments.Count > 0 ? null : stream.SupplyTemperature,
                Set = (stream, value) => stream with { SupplyTemperature = value!.Value },
            },
            new Key<PlantStream, double?>("target_temperature")
            {
                Help = "Where it must end",
                Holds = Quantity.Temperature,
                Get = stream => stream.Segments.Count > 0 ? null : stream.TargetTemperature,
                Set = (stream, value) => stream with { TargetTemperature = value!.Value },
            },
            new Key<PlantStream, double?>("heat_capacity_flow")
            {
                Help = "Its flow times its specific heat",
                Holds = new Quantity(Measure.HeatCapacityFlow, Allowed.NotNegative),
                Get = stream => stream.HeatCapacityFlow,
                Set = (stream, value) => stream with { HeatCapacityFlow = value },
            },
            new Key<PlantStream, double?>("duty")
            {
                Help = "The heat from supply to target",
                Holds = new Quantity(Measure.HeatFlow, Allowed.NotNegative),
                Get = stream => stream.Duty,
                Set = (stream, value) => stream with { Duty = value },
            },
            new Key<PlantStream, bool>("optional")
            {
                Help = "Whether it may stop short of its target",
                Holds = new Flag(),
                IsOmittedAtDefault = true,
                Get = stream => stream.Optional,
                Set = (stream, value) => stream with { Optional = value },
            },
            .. ThermalItemKeys.Surface,
            new Key<PlantStream, IReadOnlyList<StreamSegment>>("segments")
            {
                Help = "Its stretches from the supply, in place of its temperatures and heat",
                Holds = new ListOf<StreamSegment>(SegmentKeys.Segment),
                Get = stream => stream.Segments,
                Set = (stream, value) => stream.With(value),
            },
        ],
    };

    public static readonly Section Utility = new(
        new Utility
        {
            Name = "",
            Kind = UtilityKind.Hot,
            SupplyTemperature = double.NaN,
        }
    )
    {
        ItemName = ThermalItemKeys.Name,
        NeedsOneOf =
        [
            ["temperature"],
            ["supply_temperature", "target_temperature"],
        ],
        Keys =
        [
            new Key<Utility, UtilityKind>("kind")
            {
                Help = "Whether it heats or cools",
                Holds = new Choice(("hot", UtilityKind.Hot), ("cold", UtilityKind.Cold)),
                IsRequired = true,
                Get = utility => utility.Kind,
                Set = (utility, value) => utility with { Kind = value },
            },
            new Key<Utility, double?>("temperature")
            {
                Help = "The temperature of an isothermal utility",
                Holds = Quantity.Temperature,
                Get = utility =>
                    utility is { TargetTemperature: null, SupplyTemperature: not double.NaN }
                        ? utility.SupplyTemperature
                        : null,
                Set = (utility, value) => utility with { SupplyTemperature = value!.Value },
            },
            new Key<Utility, double?>("supply_temperature")
            {
                Help = "Where a utility with a span starts",
                Holds = Quantity.Temperature,
                Get = utility => utility.TargetTemperature is null ? null : utility.SupplyTemperature,
                Set = (utility, value) => utility with { SupplyTemperature = value!.Value },
            },
            new Key<Utility, double?>("target_temperature")
            {
                Help = "Where a utility with a span ends",
                Holds = Quantity.Temperature,
                Get = utility => utility.TargetTemperature,
                Set = (utility, value) => utility with { TargetTemperature = value },
            },
            new Key<Utility, double?>("price")
            {
                Help = "The price of its heat, bare or such as 8 $/GJ; negative for a cold utility that is sold",
                Holds = new Quantity(Measure.HeatPrice, Allowed.Signed),
                IsOnlyForNetworks = true,
                Get = utility => utility.Price,
                Set = (utility, value) => utility with { Price = value },
            },
            new Key<Utility, double?>("max_duty")
            {
                Help = "The most that can be had",
                Holds = new Quantity(Measure.HeatFlow, Allowed.NotNegative),
                Caption = "Cap",
                Get = utility => utility.MaxDuty,
                Set = (utility, value) => utility with { MaxDuty = value },
            },
            new Key<Utility, double?>("emissions")
            {
                Help = "The CO₂ that its heat emits; negative for a cold utility that spares some",
                Holds = new Quantity(Measure.EmissionFactor, Allowed.Signed),
                IsOnlyForNetworks = true,
                Get = utility => utility.Emissions,
                Set = (utility, value) => utility with { Emissions = value },
            },
            .. ThermalItemKeys.Surface,
        ],
    };

    /// <summary>A latent heat of the plant is a heat flow, and a separator's is heat per mass.</summary>
    public static Section LatentHeatIn(Measure measure) =>
        new(new LatentHeat { Name = "", Temperature = 0 })
        {
            ItemName = ThermalItemKeys.Name,
            NeedsOneOf =
            [
                ["releases"],
                ["absorbs"],
            ],
            Keys =
            [
                new Key<LatentHeat, double>("temperature")
                {
                    Help = "Where the heat stands",
                    Holds = Quantity.Temperature,
                    IsRequired = true,
                    Get = heat => heat.Temperature,
                    Set = (heat, value) => heat with { Temperature = value },
                },
                new Key<LatentHeat, double?>("releases")
                {
                    Help = "The heat given off",
                    Holds = new Quantity(measure, Allowed.NotNegative),
                    Get = heat => heat.Releases,
                    Set = (heat, value) => heat with { Releases = value },
                },
                new Key<LatentHeat, double?>("absorbs")
                {
                    Help = "The heat taken up",
                    Holds = new Quantity(measure, Allowed.NotNegative),
                    Get = heat => heat.Absorbs,
                    Set = (heat, value) => heat with { Absorbs = value },
                },
                .. ThermalItemKeys.Surface,
            ],
        };
}
