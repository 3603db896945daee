using Sephex.Numerics;

namespace Sephex.Problems;

/// <summary>
/// A type of heat pump or chiller on offer. A network may hold any number of machines of it, each with an evaporator
/// and a condenser at any two temperatures in its range.
/// </summary>
public sealed record HeatPump : ThermalItem
{
    internal const string Evaporator = "evaporator";
    internal const string Condenser = "condenser";

    /// <summary>A machine whose power is more of its heat than this pumps next to nothing, and is left out.</summary>
    internal const double MostPowerPerHeat = 0.999;

    /// <summary>Its heat over its power, as a share of that of a reversible machine.</summary>
    public double CarnotFraction { get; init; } = 0.5;

    /// <summary>The coldest evaporator, °C.</summary>
    public required double MinTemperature { get; init; }

    /// <summary>The hottest condenser, °C.</summary>
    public required double MaxTemperature { get; init; }

    /// <summary>The least difference between condenser and evaporator, K.</summary>
    public double MinLift { get; init; } = 10;

    /// <summary>The greatest difference between condenser and evaporator, K. Null for the whole range.</summary>
    public double? MaxLift { get; init; }

    /// <summary>Cost per kW of heat at the condenser, without the exchangers and the electricity.</summary>
    public double Cost { get; init; }

    /// <summary>Cost per machine, whatever its size.</summary>
    public double FixedCost { get; init; }

    /// <summary>The inverse of the coefficient of performance, between two temperatures in °C.</summary>
    internal double PowerPerHeat(double evaporator, double condenser) =>
        (condenser - evaporator) / (CarnotFraction * Physical.Kelvin(condenser));

    /// <summary>K: the lift at which the heat would be no more than the power, for a condenser in °C.</summary>
    internal double UselessLiftTo(double condenser) => MostPowerPerHeat * CarnotFraction * Physical.Kelvin(condenser);

    /// <summary>The coldest evaporator that goes with a condenser, °C.</summary>
    internal double ColdestEvaporatorFor(double condenser)
    {
        double lift = Math.Min(MaxLift ?? double.PositiveInfinity, UselessLiftTo(condenser));
        return Math.Max(MinTemperature, condenser - lift);
    }
}

/// <summary>The power that heat pumps and compressors run on.</summary>
public sealed record Electricity
{
    /// <summary>Cost per kW. Needed for any heat pump or compressor.</summary>
    public double? Price { get; init; }

    /// <summary>kg of CO₂ per kWh.</summary>
    public double? Emissions { get; init; }
}

/// <summary>
/// Offers each generated column once more, with its top vapour compressed until it can boil the bottoms.
/// </summary>
public sealed record Recompression
{
    /// <summary>The type of a column's compressor among a result's heat pumps.</summary>
    internal const string TypeName = "recompression";

    /// <summary>The name of the compressed vapour among a column's latent heats.</summary>
    internal const string Compressor = "compressor";

    /// <summary>The isentropic work over the real work.</summary>
    public double Efficiency { get; init; } = 0.75;

    /// <summary>Cost per kW of power, without the electricity.</summary>
    public double Cost { get; init; }

    /// <summary>Cost per compressor, whatever its size.</summary>
    public double FixedCost { get; init; }

    /// <summary>The greatest discharge pressure over the column's.</summary>
    public double MaxRatio { get; init; } = 4;
}
