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

    /// <summary>bar. The Peng-Robinson model needs it.</summary>
    public double? CriticalPressure { get; init; }

    /// <summary>Pitzer's. The Peng-Robinson model needs it.</summary>
    public double? AcentricFactor { get; init; }

    /// <summary>In J/(kmol K). Without it, a column's enthalpies follow from <see cref="SpecificHeat"/>.</summary>
    public Correlation? IdealGasHeatCapacity { get; init; }

    /// <summary>
    /// How many of each modified UNIFAC subgroup a molecule has, by name, such as <c>CH3</c> or <c>OH(P)</c>.
    /// </summary>
    public IReadOnlyDictionary<string, double> UnifacGroups
    {
        get;
        init => field = new GroupCounts(value);
    } = GroupCounts.None;

    /// <summary>Such as <c>C2H6O</c>. It tells whether this is a hydrocarbon.</summary>
    public string? Formula { get; init; }

    /// <summary>The CAS number. It finds the built-in kij, and tells whether this is a light gas.</summary>
    public string? Cas { get; init; }
}
