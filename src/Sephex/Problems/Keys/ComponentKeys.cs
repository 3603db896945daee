namespace Sephex.Problems.Keys;

/// <summary>The keys of a component and of its correlations.</summary>
internal static class ComponentKeys
{
    private static readonly Quantity Constant = new(Measure.Number, Allowed.Finite) { IsBare = true };

    /// <summary>The reader turns either form into equation 10, so no record keeps one.</summary>
    public static readonly Choice AntoineForms = new(
        ("antoine", AntoineForm.BarAndKelvin),
        ("antoine-mmhg", AntoineForm.MercuryAndCelsius)
    );

    public static readonly Section Correlation = new(new Correlation { Equation = 0, A = 0 })
    {
        Keys =
        [
            new Key<Correlation, int>("equation")
            {
                Help =
                    "antoine (log10, bar, K), antoine-mmhg (log10, mmHg, °C) "
                    + "or ChemSep's equation number (Pa or J/kmol, K)",
                Holds = new Either(new WholeNumber(), AntoineForms),
                IsRequired = true,
                Get = curve => curve.Equation,
                Set = (curve, value) => curve with { Equation = value },
            },
            new Key<Correlation, double>("a")
            {
                Help = "The first constant",
                Holds = Constant,
                Title = "Constant A",
                IsRequired = true,
                Get = curve => curve.A,
                Set = (curve, value) => curve with { A = value },
            },
            new Key<Correlation, double>("b")
            {
                Help = "The second constant",
                Holds = Constant,
                Title = "Constant B",
                Get = curve => curve.B,
                Set = (curve, value) => curve with { B = value },
            },
            new Key<Correlation, double>("c")
            {
                Help = "The third constant",
                Holds = Constant,
                Title = "Constant C",
                Get = curve => curve.C,
                Set = (curve, value) => curve with { C = value },
            },
            new Key<Correlation, double>("d")
            {
                Help = "The fourth constant",
                Holds = Constant,
                Title = "Constant D",
                IsOmittedAtDefault = true,
                Get = curve => curve.D,
                Set = (curve, value) => curve with { D = value },
            },
            new Key<Correlation, double>("e")
            {
                Help = "The fifth constant",
                Holds = Constant,
                Title = "Constant E",
                IsOmittedAtDefault = true,
                Get = curve => curve.E,
                Set = (curve, value) => curve with { E = value },
            },
            new Key<Correlation, double?>("min_temperature")
            {
                Help = "Where its range starts",
                Holds = Quantity.Temperature,
                Get = curve => curve.MinTemperature,
                Set = (curve, value) => curve with { MinTemperature = value },
            },
            new Key<Correlation, double?>("max_temperature")
            {
                Help = "Where its range ends",
                Holds = Quantity.Temperature,
                Get = curve => curve.MaxTemperature,
                Set = (curve, value) => curve with { MaxTemperature = value },
            },
        ],
    };

    public static readonly Section Component = new(new Component { Name = "" })
    {
        MayBeEmpty = true,
        ItemName = new Key<Component, string>("name")
        {
            Help = "The name of the component",
            Holds = new Label(),
            Get = component => component.Name,
            Set = (component, value) => component with { Name = value },
        },
        Keys =
        [
            new Key<Component, double?>("specific_heat")
            {
                Help = "The specific heat of the liquid",
                Holds = new Quantity(Measure.SpecificHeat, Allowed.Positive) { MayBeMolar = true },
                Get = component => component.SpecificHeat,
                Set = (component, value) => component with { SpecificHeat = value },
            },
            new Key("lookup") { Help = "Its name or CAS number in the component library", Holds = new Label() },
            new Key<Component, double?>("molar_mass")
            {
                Help = "The molar mass, with which flows and heats may be given by moles",
                Holds = new Quantity(Measure.MolarMass, Allowed.Positive),
                Get = component => component.MolarMass,
                Set = (component, value) => component with { MolarMass = value },
            },
            new Key<Component, Correlation?>("vapour_pressure")
            {
                Help = "The vapour pressure as a correlation",
                Holds = Correlation,
                Get = component => component.VapourPressure,
                Set = (component, value) => component with { VapourPressure = value },
            },
            new Key<Component, object?>("heat_of_vaporisation")
            {
                Help = "A correlation, or the heat at the normal boiling point",
                Holds = new Either(
                    new Quantity(Measure.SpecificEnergy, Allowed.Positive) { MayBeMolar = true },
                    Correlation
                ),
                Get = component => (object?)component.HeatOfVaporisationCurve ?? component.HeatOfVaporisation,
                Set = (component, value) =>
                    component with
                    {
                        HeatOfVaporisation = value as double?,
                        HeatOfVaporisationCurve = value as Correlation,
                    },
            },
            new Key<Component, double?>("boiling_point")
            {
                Help = "The boiling point at one atmosphere",
                Holds = Quantity.Temperature,
                Get = component => component.BoilingPoint,
                Set = (component, value) => component with { BoilingPoint = value },
            },
            new Key<Component, double?>("critical_temperature")
            {
                Help = "The critical point",
                Holds = Quantity.Temperature,
                Get = component => component.CriticalTemperature,
                Set = (component, value) => component with { CriticalTemperature = value },
            },
            new Key<Component, double?>("liquid_density")
            {
                Help = "The density of the liquid, which bears on a column's diameter",
                Holds = new Quantity(Measure.Density, Allowed.Positive),
                Get = component => component.LiquidDensity,
                Set = (component, value) => component with { LiquidDensity = value },
            },
            new Key<Component, double?>("critical_pressure")
            {
                Help = "The critical pressure, for the Peng-Robinson model",
                Holds = new Quantity(
                    Measure.Pressure,
                    Allowed.Interval(above: 0.1, upTo: 2000, "Give it in bar, or with a unit such as MPa")
                ),
                Get = component => component.CriticalPressure,
                Set = (component, value) => component with { CriticalPressure = value },
            },
            new Key<Component, double?>("acentric_factor")
            {
                Help = "Pitzer's acentric factor, for the Peng-Robinson model",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: -1, upTo: 3, "Give the acentric factor, usually 0 to 1")
                ),
                Get = component => component.AcentricFactor,
                Set = (component, value) => component with { AcentricFactor = value },
            },
            new Key<Component, Correlation?>("ideal_gas_heat_capacity")
            {
                Help = "The heat capacity of the ideal gas as a correlation, in J/(kmol K)",
                Holds = Correlation,
                Get = component => component.IdealGasHeatCapacity,
                Set = (component, value) => component with { IdealGasHeatCapacity = value },
            },
            new Key<Component, IReadOnlyDictionary<string, double>>("unifac_groups")
            {
                Help = "How many of each modified UNIFAC subgroup a molecule has",
                Holds = new ValuesByName<double>(new Quantity(Measure.Number, Allowed.Positive)),
                Title = "UNIFAC groups",
                Get = component => component.UnifacGroups,
                Set = (component, value) => component with { UnifacGroups = value },
            },
            new Key<Component, string?>("formula")
            {
                Help = "The chemical formula, which tells a hydrocarbon",
                Holds = new Label(),
                Get = component => component.Formula,
                Set = (component, value) => component with { Formula = value },
            },
            new Key<Component, string?>("cas")
            {
                Help = "The CAS number, which finds the built-in kij",
                Holds = new Label(),
                Title = "CAS number",
                Get = component => component.Cas,
                Set = (component, value) => component with { Cas = value },
            },
        ],
    };
}

/// <summary>The units in which Antoine's constants are given, for logarithms to the base ten.</summary>
internal enum AntoineForm
{
    BarAndKelvin,

    MercuryAndCelsius,
}
