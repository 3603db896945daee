namespace Sephex.Problems.Keys;

/// <summary>The keys of electricity, and of the heat pumps and compressors that run on it.</summary>
internal static class PowerKeys
{
    private static readonly Quantity Efficiency = new(
        Measure.Fraction,
        Allowed.Interval(above: 0, upTo: 1, "Give an efficiency above 0 and up to 1, or one such as 50%")
    );

    private static readonly Quantity Lift = new(
        Measure.TemperatureDifference,
        Allowed.Interval(above: 0.01, upTo: Limits.Temperature, "Give a lift in K, above 0.01 and up to 10,000")
    );

    private static readonly Quantity CostPerKilowatt = new(Measure.HeatPrice, Allowed.NotNegative);
    private static readonly Quantity CostPerMachine = new(Measure.Cost, Allowed.NotNegative);

    public static readonly Section Electricity = new(new Electricity())
    {
        Keys =
        [
            new Key<Electricity, double?>("price")
            {
                Help = "The price of power, bare or such as 0.08 $/kWh",
                Holds = CostPerKilowatt,
                Get = power => power.Price,
                Set = (power, value) => power with { Price = value },
            },
            new Key<Electricity, double?>("emissions")
            {
                Help = "The CO₂ that its power emits",
                Holds = new Quantity(Measure.EmissionFactor, Allowed.NotNegative),
                Get = power => power.Emissions,
                Set = (power, value) => power with { Emissions = value },
            },
        ],
    };

    public static readonly Section HeatPump = new(
        new HeatPump
        {
            Name = "",
            MinTemperature = double.NaN,
            MaxTemperature = double.NaN,
        }
    )
    {
        ItemName = ThermalItemKeys.Name,
        Keys =
        [
            new Key<HeatPump, double>("carnot_fraction")
            {
                Help = "Its heat over its power, as a share of a reversible machine's",
                Holds = Efficiency,
                Get = pump => pump.CarnotFraction,
                Set = (pump, value) => pump with { CarnotFraction = value },
            },
            new Key<HeatPump, double>("min_temperature")
            {
                Help = "The coldest evaporator",
                Holds = Quantity.Temperature,
                IsRequired = true,
                Get = pump => pump.MinTemperature,
                Set = (pump, value) => pump with { MinTemperature = value },
            },
            new Key<HeatPump, double>("max_temperature")
            {
                Help = "The hottest condenser",
                Holds = Quantity.Temperature,
                IsRequired = true,
                Get = pump => pump.MaxTemperature,
                Set = (pump, value) => pump with { MaxTemperature = value },
            },
            new Key<HeatPump, double>("min_lift")
            {
                Help = "The least difference between condenser and evaporator",
                Holds = Lift,
                Get = pump => pump.MinLift,
                Set = (pump, value) => pump with { MinLift = value },
            },
            new Key<HeatPump, double?>("max_lift")
            {
                Help = "The greatest difference between condenser and evaporator",
                Holds = Lift,
                Get = pump => pump.MaxLift,
                Set = (pump, value) => pump with { MaxLift = value },
            },
            new Key<HeatPump, double>("cost")
            {
                Help = "The cost of the machine for its heat, without exchangers and power",
                Holds = CostPerKilowatt,
                Get = pump => pump.Cost,
                Set = (pump, value) => pump with { Cost = value },
            },
            new Key<HeatPump, double>("fixed_cost")
            {
                Help = "The cost of each machine, whatever its size",
                Holds = CostPerMachine,
                IsOmittedAtDefault = true,
                Get = pump => pump.FixedCost,
                Set = (pump, value) => pump with { FixedCost = value },
            },
            .. ThermalItemKeys.Surface,
        ],
    };

    public static readonly Section Recompression = new(new Recompression())
    {
        Keys =
        [
            new Key<Recompression, double>("efficiency")
            {
                Help = "The isentropic efficiency",
                Holds = Efficiency,
                Get = compressor => compressor.Efficiency,
                Set = (compressor, value) => compressor with { Efficiency = value },
            },
            new Key<Recompression, double>("cost")
            {
                Help = "The cost of the compressor for its power, without the electricity",
                Holds = CostPerKilowatt,
                Get = compressor => compressor.Cost,
                Set = (compressor, value) => compressor with { Cost = value },
            },
            new Key<Recompression, double>("fixed_cost")
            {
                Help = "The cost of each compressor, whatever its size",
                Holds = CostPerMachine,
                IsOmittedAtDefault = true,
                Get = compressor => compressor.FixedCost,
                Set = (compressor, value) => compressor with { FixedCost = value },
            },
            new Key<Recompression, double>("max_ratio")
            {
                Help = "The greatest discharge pressure over the column's",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: 1, upTo: 100, "Give a pressure ratio above 1 and up to 100")
                ),
                Get = compressor => compressor.MaxRatio,
                Set = (compressor, value) => compressor with { MaxRatio = value },
            },
        ],
    };
}
