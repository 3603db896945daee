namespace Sephex.Formats.Quantities;

/// <summary>A kind of quantity, with the unit of a bare number and some others for remedies. In a cost, "$" stands for money per period.</summary>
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

    private static readonly Dimension[] Physical =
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

    public string Unit => unit;

    public string Examples => examples;

    public bool IsMoney => Unit.StartsWith('$');

    /// <summary>The unit of a bare number, as messages give it.</summary>
    public string BareUnit =>
        !IsMoney ? unit
        : unit.Length == 1 ? "money per period"
        : $"money per period and {unit[2..].Trim('(', ')')}";

    public Unit Bare => field ??= UnitParser.Parse(Unit) ?? new Unit(1, new());

    /// <summary>What a unit measures, if it is anything that a problem holds.</summary>
    public static Dimension? Of(Unit unit) =>
        unit.IsDifference ? TemperatureDifference : Physical.FirstOrDefault(dimension => dimension.Accepts(unit));

    /// <summary>Null when the text is no unit of anything that a table holds.</summary>
    public static Dimension? InTable(string unit) =>
        UnitParser.Parse(unit) is Unit parsed && Of(parsed) is Dimension found && found != Hours ? found : null;

    /// <summary>A cost may leave out "per period" or give it as any time.</summary>
    public bool Accepts(Unit unit) =>
        (unit.Powers == Bare.Powers && !(unit.IsDifference && this == Temperature) && this != Number)
        || (IsMoney && unit.Powers == Bare.Powers.Times(new(Time: -1)));
}
