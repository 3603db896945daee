namespace Sephex.Problems.Keys;

/// <summary>The keys of generated columns.</summary>
internal static class ColumnKeys
{
    /// <summary>A recovery of one would take endless stages.</summary>
    private const double HighestRecovery = 1 - 1e-9;

    private const string Automatic = "auto";

    private static readonly Quantity Pressure = new(
        Measure.Pressure,
        Allowed.Interval(
            above: 1e-4,
            upTo: 200,
            "Give an absolute pressure above 0.0001 and up to 200 bar, or with a unit such as kPa or barg"
        )
    );

    private static readonly Quantity NrtlConstant = new(
        Measure.Number,
        Allowed.Interval(above: -1e5, upTo: 1e5, "Give the constants of tau = a + b/T, with T in K")
    )
    {
        IsBare = true,
    };

    public static readonly Choice Models = new(
        ("auto", ThermodynamicModel.Auto),
        ("ideal", ThermodynamicModel.Ideal),
        ("unifac", ThermodynamicModel.Unifac),
        ("nrtl", ThermodynamicModel.Nrtl),
        ("peng-robinson", ThermodynamicModel.PengRobinson)
    );

    public static readonly Section Nrtl = new(new NrtlParameters())
    {
        Keys =
        [
            new Key<NrtlParameters, double>("a12")
            {
                Help = "The constant part of tau 12",
                Holds = NrtlConstant,
                Title = "a12",
                Get = nrtl => nrtl.A12,
                Set = (nrtl, value) => nrtl with { A12 = value },
            },
            new Key<NrtlParameters, double>("a21")
            {
                Help = "The constant part of tau 21",
                Holds = NrtlConstant,
                Title = "a21",
                Get = nrtl => nrtl.A21,
                Set = (nrtl, value) => nrtl with { A21 = value },
            },
            new Key<NrtlParameters, double>("b12")
            {
                Help = "The part of tau 12 that is divided by the temperature in K",
                Holds = NrtlConstant,
                Title = "b12",
                Get = nrtl => nrtl.B12,
                Set = (nrtl, value) => nrtl with { B12 = value },
            },
            new Key<NrtlParameters, double>("b21")
            {
                Help = "The part of tau 21 that is divided by the temperature in K",
                Holds = NrtlConstant,
                Title = "b21",
                Get = nrtl => nrtl.B21,
                Set = (nrtl, value) => nrtl with { B21 = value },
            },
            new Key<NrtlParameters, double>("alpha")
            {
                Help = "The non-randomness",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: -2, upTo: 2, "Give alpha, usually 0.2 to 0.47")
                ),
                Get = nrtl => nrtl.Alpha,
                Set = (nrtl, value) => nrtl with { Alpha = value },
            },
        ],
    };

    public static readonly Section Pair = new(new ComponentPair { Components = [] })
    {
        Keys =
        [
            new Key<ComponentPair, IReadOnlyList<string>>("components")
            {
                Help = "The two components, 1 and then 2",
                Holds = new ListOf<string>(new Label()),
                IsRequired = true,
                Get = pair => pair.Components,
                Set = (pair, value) => pair with { Components = value },
            },
            new Key<ComponentPair, NrtlParameters?>("nrtl")
            {
                Help = "Their parameters for the NRTL model",
                Holds = Nrtl,
                Title = "NRTL",
                Get = pair => pair.Nrtl,
                Set = (pair, value) => pair with { Nrtl = value },
            },
            new Key<ComponentPair, double?>("kij")
            {
                Help = "Their interaction parameter for the Peng-Robinson model",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: -1, upTo: 0.99, "Give kij, usually -0.2 to 0.2")
                ),
                Title = "kij",
                Get = pair => pair.Kij,
                Set = (pair, value) => pair with { Kij = value },
            },
        ],
    };

    public static readonly Section ForbiddenCut = new(new ForbiddenCut("", ""))
    {
        Keys =
        [
            new Key<ForbiddenCut, string>("part")
            {
                Help = "One component of the pair",
                Holds = new Label(),
                IsRequired = true,
                Get = cut => cut.Part,
                Set = (cut, value) => cut with { Part = value },
            },
            new Key<ForbiddenCut, string>("from")
            {
                Help = "The other component of the pair",
                Holds = new Label(),
                IsRequired = true,
                Get = cut => cut.From,
                Set = (cut, value) => cut with { From = value },
            },
        ],
    };

    public static readonly Section Settings = new(new ColumnSettings())
    {
        Keys =
        [
            new Key<ColumnSettings, ThermodynamicModel>("model")
            {
                Help = "The model of phase equilibrium and enthalpy",
                Holds = Models,
                Get = columns => columns.Model,
                Set = (columns, value) => columns with { Model = value },
            },
            new Key<ColumnSettings, object>("pressures")
            {
                Help = "The absolute pressures to try, or auto to have them chosen",
                Holds = new Either(new ListOf<double>(Pressure), new Choice((Automatic, Automatic))),
                Get = columns => columns.ChoosesPressures ? Automatic : columns.Pressures,
                Set = (columns, value) =>
                    value is IReadOnlyList<double> listed
                        ? columns with
                        {
                            Pressures = listed,
                        }
                        : columns with
                        {
                            ChoosesPressures = true,
                        },
            },
            new Key<ColumnSettings, double>("recovery")
            {
                Help = "The share of each key component that leaves at its own end",
                Holds = new Quantity(
                    Measure.Fraction,
                    Allowed.Interval(
                        above: 0.5,
                        upTo: HighestRecovery,
                        "Give a fraction above 0.5 and below 1, such as 0.99 or 99%"
                    )
                ),
                Caption = "Recovery of each key",
                Get = columns => columns.Recovery,
                Set = (columns, value) => columns with { Recovery = value },
            },
            new Key<ColumnSettings, double>("reflux_factor")
            {
                Help = "The reflux ratio over the minimum",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(
                        above: 1.009,
                        upTo: 100,
                        "Give the reflux over the minimum, from 1.01 to 100, such as 1.2"
                    )
                ),
                Caption = "Reflux over the minimum",
                Get = columns => columns.RefluxFactor,
                Set = (columns, value) => columns with { RefluxFactor = value },
            },
            new Key<ColumnSettings, double>("min_relative_volatility")
            {
                Help = "A closer cut is left out",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: 1, upTo: 1000, "Give a number above 1, such as 1.05")
                ),
                Title = "Least relative volatility",
                Get = columns => columns.MinRelativeVolatility,
                Set = (columns, value) => columns with { MinRelativeVolatility = value },
            },
            new Key<ColumnSettings, double>("tray_efficiency")
            {
                Help = "Equilibrium stages per tray",
                Holds = new Quantity(
                    Measure.Fraction,
                    Allowed.Interval(above: 0.01, upTo: 1, "Give a fraction up to 1, such as 0.7 or 70%")
                ),
                Get = columns => columns.TrayEfficiency,
                Set = (columns, value) => columns with { TrayEfficiency = value },
            },
            new Key<ColumnSettings, double>("cost_index")
            {
                Help = "The Chemical Engineering Plant Cost Index",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: 0, upTo: 1e9, "Give the plant cost index, such as 800")
                ),
                Get = columns => columns.CostIndex,
                Set = (columns, value) => columns with { CostIndex = value },
            },
            new Key<ColumnSettings, double>("installation_factor")
            {
                Help = "The installed cost over the purchase cost",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Interval(above: 0, upTo: 100, "Give the installed cost over the purchase cost, such as 4")
                ),
                Get = columns => columns.InstallationFactor,
                Set = (columns, value) => columns with { InstallationFactor = value },
            },
            new Key<ColumnSettings, double>("annual_charge")
            {
                Help = "The share of the installed cost that is charged each year",
                Holds = new Quantity(
                    Measure.Fraction,
                    Allowed.Interval(
                        above: 0,
                        upTo: 2,
                        "Give the share of the investment that is charged each year, such as 0.2 or 20%"
                    )
                ),
                Get = columns => columns.AnnualCharge,
                Set = (columns, value) => columns with { AnnualCharge = value },
            },
            new Key<ColumnSettings, double?>("film_coefficient")
            {
                Help = "The film coefficient of outlets, condensers and reboilers",
                Holds = ThermalItemKeys.FilmCoefficient,
                Get = columns => columns.FilmCoefficient,
                Set = (columns, value) => columns with { FilmCoefficient = value },
            },
            new Key<ColumnSettings, double?>("approach_contribution")
            {
                Help = "The share of outlets, condensers and reboilers in the least approach",
                Holds = ThermalItemKeys.ApproachContribution,
                Get = columns => columns.ApproachContribution,
                Set = (columns, value) => columns with { ApproachContribution = value },
            },
            new Key<ColumnSettings, Recompression?>("recompression")
            {
                Help = "Offers each column with a compressor on its top vapour too",
                Holds = PowerKeys.Recompression,
                TitlePrefix = "Compressor",
                Get = columns => columns.Recompression,
                Set = (columns, value) => columns with { Recompression = value },
            },
            new Key<ColumnSettings, IReadOnlyList<ForbiddenCut>>("forbidden")
            {
                Help = "Pairs that no column may part",
                Holds = new ListOf<ForbiddenCut>(ForbiddenCut),
                Get = columns => columns.Forbidden,
                Set = (columns, value) => columns with { Forbidden = value },
            },
            new Key<ColumnSettings, IReadOnlyList<ComponentPair>>("pairs")
            {
                Help = "Your own parameters for pairs of components",
                Holds = new ListOf<ComponentPair>(Pair),
                Get = columns => columns.Pairs,
                Set = (columns, value) => columns with { Pairs = value },
            },
        ],
    };
}
