using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Thermodynamics.Data.EmbeddedTable;

namespace Sephex.Thermodynamics.Data;

/// <summary>One row of compounds.tsv. Its numbers are read only when it is used.</summary>
internal sealed class Compound(string[] cells)
{
    private enum Column
    {
        Name,
        Cas,
        Formula,
        MolarMass,
        BoilingPoint,
        CriticalTemperature,
        CriticalPressure,
        AcentricFactor,
        VapourPressure,
        HeatOfVaporisation,
        LiquidHeatCapacity,
        IdealGasHeatCapacity,
        LiquidDensity,
        Groups,
        PublishedGroups,
    }

    public string Name => Cell(Column.Name);

    public string Cas => Cell(Column.Cas);

    public string Formula => Cell(Column.Formula);

    /// <summary>
    /// The groups as ChemSep gives them, by number. Some are wrong, and <see cref="Component"/> has them mended.
    /// </summary>
    public Dictionary<int, double> PublishedGroups => GroupsIn(Column.PublishedGroups);

    public Component Component => field ??= ReadComponent();

    private Component ReadComponent()
    {
        Component component = new()
        {
            Name = Name,
            Cas = Cas,
            Formula = Formula,
            MolarMass = Constant(Column.MolarMass),
            BoilingPoint = Temperature(Column.BoilingPoint),
            CriticalTemperature = Temperature(Column.CriticalTemperature),
            CriticalPressure = Constant(Column.CriticalPressure) / Physical.PascalsPerBar,
            AcentricFactor = Constant(Column.AcentricFactor),
            VapourPressure = Curve(Column.VapourPressure),
            HeatOfVaporisationCurve = Curve(Column.HeatOfVaporisation),
            IdealGasHeatCapacity = Curve(Column.IdealGasHeatCapacity),
            UnifacGroups = UnifacTable.ByName(GroupsIn(Column.Groups))!,
        };
        return component with
        {
            SpecificHeat = TypicalLiquid.SpecificHeat(component, Curve(Column.LiquidHeatCapacity)),
            LiquidDensity = TypicalLiquid.Density(component, Curve(Column.LiquidDensity)),
        };
    }

    private string Cell(Column column) => cells[(int)column];

    private double? Constant(Column column) => Cell(column).Length == 0 ? null : Number(Cell(column));

    private double? Temperature(Column column) => Constant(column) is double kelvin ? Physical.Celsius(kelvin) : null;

    private Correlation? Curve(Column column)
    {
        if (
            Cell(column).Split(' ')
            is not [string equation, string a, string b, string c, string d, string e, string least, string most]
        )
        {
            return null;
        }

        return new Correlation
        {
            Equation = Whole(equation),
            A = Number(a),
            B = Number(b),
            C = Number(c),
            D = Number(d),
            E = Number(e),
            MinTemperature = Physical.Celsius(Number(least)),
            MaxTemperature = Physical.Celsius(Number(most)),
        };
    }

    /// <summary>From text such as "1:2 2:4", where each number is followed by its count.</summary>
    private Dictionary<int, double> GroupsIn(Column column) =>
        Cell(column)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split(':'))
            .ToDictionary(parts => Whole(parts[0]), parts => Number(parts[1]));
}
