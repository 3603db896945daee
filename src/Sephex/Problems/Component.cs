namespace Sephex.Problems;

/// <summary>A substance. All but its name and specific heat serve generated columns.</summary>
public sealed record Component
{
    /// <summary>The name that flows and separators use.</summary>
    public required string Name { get; init; }

    /// <summary>kJ/(kg K). Needed when the problem exchanges heat or generates columns.</summary>
    public double? SpecificHeat { get; init; }

    /// <summary>kg/kmol.</summary>
    public double? MolarMass { get; init; }

    /// <summary>In Pa, by equation 10 or 101.</summary>
    public Correlation? VapourPressure { get; init; }

    /// <summary>
    /// kJ/kg at the normal boiling point. Given a critical temperature, it follows Watson's rule from there.
    /// </summary>
    public double? HeatOfVaporisation { get; init; }

    /// <summary>In J/kmol, in place of <see cref="HeatOfVaporisation"/>.</summary>
    public Correlation? HeatOfVaporisationCurve { get; init; }

    /// <summary>At one atmosphere, °C. The vapour pressure is checked against it.</summary>
    public double? BoilingPoint { get; init; }

    /// <summary>°C.</summary>
    public double? CriticalTemperature { get; init; }

    /// <summary>kg/m³. It bears on a column's diameter; 700 is taken without it.</summary>
    public double? LiquidDensity { get; init; }
}
