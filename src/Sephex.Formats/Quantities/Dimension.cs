namespace Sephex.Formats.Quantities;

/// <summary>
/// A kind of quantity, with the unit of a bare number and some others for remedies. In a cost, "$" stands for money per
/// period.
/// </summary>
internal sealed class Dimension(string name, string unit, string examples)
{
    public static readonly Dimension Number = new("number", "", "");
    public static readonly Dimension Fraction = new("fraction", "", "%");
    public static readonly Dimension Hours = new("time", "h", "h or d");
    public static readonly Dimension Temperature = new("temperature", "°C", "°C, K or °F");
    public static readonly Dimension TemperatureDifference = new("temperature difference", "K", "K or °F");
    public static readonly Dimension MassFlow = new("mass flow", "kg/s", "kg/s, t/h or lb/h");
    public static readonly Dimension HeatFlow = new("heat flow", "kW", "kW, MW or MMBtu/h");
    public static readonly Dimension SpecificEnergy = new("heat per mass", "kJ/kg", "kJ/kg or Btu/lb");
    public static readonly Dimension SpecificHeat = new("specific heat", "kJ/(kg K)", "kJ/(kg K) or Btu/(lb °F)");
    public static readonly Dimension HeatCapacityFlow = new("heat capacity flow", "kW/K", "kW/K or Btu/(h °F)");
    public static readonly Dimension HeatTransferCoefficient = new(
        "heat transfer coefficient",
        "kW/(m² K)",
        "W/(m² K) or Btu/(h ft² °F)"
    );
    public static readonly Dimension Pressure = new("pressure", "bar", "bar, barg, kPa or psia");
    public static readonly Dimension MolarFlow = new("molar flow", "kmol/s", "kmol/h or lbmol/h");
    public static readonly Dimension MolarEnergy = new("heat per mole", "kJ/kmol", "kJ/mol");
    public static readonly Dimension MolarHeatCapacity = new("molar heat capacity", "kJ/(kmol K)", "J/(mol K)");
    public static readonly Dimension MolarMass = new("molar mass", "kg/kmol", "g/mol");
    public static readonly Dimension Density = new("density", "kg/m³", "kg/m³ or lb/ft³");
    public static readonly Dimension Cost = new("cost", "$", "$/year");
    public static readonly Dimension HeatPrice = new("price of heat", "$/kW", "$/GJ, $/MWh or $/(kW year)");
    public static readonly Dimension MassPrice = new("cost of throughput", "$/(kg/s)", "$/t or $/kg");
    public static readonly Dimension AreaPrice = new("cost of area", "$/m²", "$/(m² year) or $/(ft² year)");
    public static readonly Dimension Area = new("area", "m²", "m² or ft²");
    public static readonly Dimension Capital = new("capital", "$", "$ or k$") { IsPaidOnce = true };
    public static readonly Dimension AreaCapital = new("capital for area", "$/m²", "$/m² or $/ft²")
    {
        IsPaidOnce = true,
    };

    public static readonly Dimension EmissionFactor = new("emission factor", "kg/kWh", "kg/kWh, g/kWh or kg/GJ");
    public static readonly Dimension Emissions = new("emissions", "kg", "t/year or kg/h");
    public static readonly Dimension CarbonPrice = new("price of carbon", "$/kg", "$/t") { IsPaidOnce = true };

    /// <summary>The dimensions that a unit alone can tell. Where two accept a unit, the first has it.</summary>
    private static readonly Dimension[] ToldByUnit =
    [
        Temperature,
        MassFlow,
        HeatFlow,
        SpecificEnergy,
        SpecificHeat,
        HeatCapacityFlow,
        HeatTransferCoefficient,
        Pressure,
        MolarFlow,
        Hours,
        Cost,
        HeatPrice,
        MassPrice,
        AreaPrice,
    ];

    public string Name => name;

    /// <summary>The unit of a number that is typed without one.</summary>
    public string Unit => unit;

    /// <summary>Units to suggest in a remedy.</summary>
    public string Examples => examples;

    public bool IsMoney => Unit.StartsWith('$');

    /// <summary>Whether its "$" is a sum, and not money per period.</summary>
    public bool IsPaidOnce { get; private init; }

    /// <summary>The unit of a bare number, as messages give it.</summary>
    public string BareUnit
    {
        get
        {
            if (!IsMoney)
            {
                return this == Emissions ? $"{unit} per period" : unit;
            }

            if (IsPaidOnce)
            {
                return this == Capital ? "money" : $"money per {unit["$/".Length..]}";
            }

            if (this == Cost)
            {
                return "money per period";
            }

            string divisor = unit["$/".Length..].Trim('(', ')');
            return $"money per period and {divisor}";
        }
    }

    /// <summary><see cref="Unit"/>, parsed on first use: most files need no unit, and start-up time matters.</summary>
    public Unit Bare => field ??= UnitParser.Parse(Unit) ?? Quantities.Unit.One;

    /// <summary>What a unit measures, if it is anything that a problem holds.</summary>
    public static Dimension? Of(Unit unit)
    {
        if (unit.IsDifference)
        {
            return TemperatureDifference;
        }

        return ToldByUnit.FirstOrDefault(dimension => dimension.Accepts(unit));
    }

    /// <summary>Null when the text is no unit of anything that a table holds.</summary>
    public static Dimension? InTable(string unit)
    {
        if (UnitParser.Parse(unit) is not Unit parsed)
        {
            return null;
        }

        // In a table "h" is a film coefficient or a hot stream, and "min" is a least value.
        Dimension? found = Of(parsed);
        return found == Hours ? null : found;
    }

    /// <summary>Whether a quantity of this dimension may be given in the unit.</summary>
    public bool Accepts(Unit unit)
    {
        if (this == Number || (this == Temperature && unit.IsDifference))
        {
            return false;
        }

        if (unit.Powers == Bare.Powers)
        {
            return true;
        }

        // A cost, like emissions, may leave out "per period" or give it as any time.
        bool isPerPeriod = (IsMoney && !IsPaidOnce) || this == Emissions;
        return isPerPeriod && unit.Powers == Bare.Powers.Times(Powers.PerTime);
    }
}
