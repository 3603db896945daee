namespace Sephex.Problems.Keys;

/// <summary>What a number measures. The readers of files know the units of each.</summary>
internal enum Measure
{
    /// <summary>No unit.</summary>
    Number,

    /// <summary>A share of one, which may be typed in per cent.</summary>
    Fraction,

    Hours,

    Temperature,

    TemperatureDifference,

    Pressure,

    MassFlow,

    HeatFlow,

    /// <summary>Heat per mass.</summary>
    SpecificEnergy,

    SpecificHeat,

    HeatCapacityFlow,

    HeatTransferCoefficient,

    MolarMass,

    Density,

    /// <summary>Money per period.</summary>
    Cost,

    /// <summary>Money per period and heat flow.</summary>
    HeatPrice,

    /// <summary>Money per period and mass flow.</summary>
    MassPrice,

    /// <summary>Money per period and area.</summary>
    AreaPrice,

    Area,

    /// <summary>Money that is paid once.</summary>
    Capital,

    /// <summary>Money that is paid once, per area.</summary>
    AreaCapital,

    /// <summary>Mass of CO₂ per energy.</summary>
    EmissionFactor,

    /// <summary>Mass of CO₂ per period.</summary>
    Emissions,

    /// <summary>Money per mass of CO₂.</summary>
    CarbonPrice,
}
