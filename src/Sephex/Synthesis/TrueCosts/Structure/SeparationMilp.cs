using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>The units to build, and a proven bound on the cost of the separation.</summary>
internal sealed record UnitChoice(HashSet<UnitKey> Units, double LowerBound);

/// <summary>
/// The cheapest separators under fixed costs, heat aside, as a mixed-integer program. Its first columns are one yes or
/// no for each unit, and the rest the share of each divider outlet.
/// </summary>
internal sealed class SeparationMilp
{
    /// <summary>Above this many divider outlets it no longer pays.</summary>
    private const int MostOutlets = 1500;

    /// <summary>A limit on the branching, unlike one on the time, gives the same answer on every machine.</summary>
    private const int MostNodes = 3000;

    /// <summary>The cheapest unit at full flow costs this many of the program's units.</summary>
    private const double CostOfCheapestUnit = 100;

    /// <summary>A yes or no above this is a yes; the solver leaves them a hair off 0 and 1.</summary>
    private const double Yes = 0.5;

    private readonly LinearProgram program;
    private readonly MaterialBalance material;
    private readonly UnitKey[] units;
    private readonly double costScale;

    /// <summary>Each says that a unit's share is at most its yes or no.</summary>
    private readonly Dictionary<UnitKey, int> builtRows = [];

    private SeparationMilp(Superstructure superstructure, UnitKey[] units, LinearProgram program)
    {
        this.units = units;
        this.program = program;
        costScale = CheapestAtFullFlow(units) / CostOfCheapestUnit;
        material = MaterialBalance.Scaled(superstructure.Roots, program.AddRow);
        material.AddDividers(superstructure.Dividers);
        material.AddSpecifications(Specification.All(superstructure));
        foreach (UnitKey unit in units)
        {
            AddYesOrNo(unit);
        }

        foreach (Divider divider in superstructure.Dividers)
        {
            for (int number = 0; number < divider.Outlets; number++)
            {
                AddShare(new DividerOutlet(divider, number));
            }
        }
    }

    /// <summary>
    /// When it is stopped, this is the best choice so far. Null when the superstructure is too large or has no units,
    /// or no solution was found.
    /// </summary>
    public static UnitChoice? Solve(Superstructure superstructure, double gap, CancellationToken cancellation)
    {
        if (superstructure.DividerOutlets > MostOutlets || cancellation.IsCancellationRequested)
        {
            return null;
        }

        UnitKey[] units = [.. superstructure.Mixtures.SelectMany(UnitsOn)];
        if (units.Length == 0)
        {
            return null;
        }

        using LinearProgram program = new(incremental: false);
        return new SeparationMilp(superstructure, units, program).Choose(gap, cancellation);
    }

    private static IEnumerable<UnitKey> UnitsOn(Mixture mixture) =>
        mixture.Cuts.Select(cut => new UnitKey(mixture, cut.Operation));

    /// <summary>Of the units that cost anything; 1 if none does.</summary>
    private static double CheapestAtFullFlow(UnitKey[] units)
    {
        static double CostOf(UnitKey unit) => unit.Operation.FixedCost + (unit.Operation.Cost * unit.Mixture.Mass);

        return units.Select(CostOf).Where(cost => cost > 0).DefaultIfEmpty(1).Min();
    }

    private void AddYesOrNo(UnitKey unit)
    {
        int row = program.AddRow(RowBounds.AtMost(0));
        builtRows[unit] = row;
        program.AddColumn(unit.Operation.FixedCost / costScale, upper: 1, [new Entry(row, -1)]);
    }

    private void AddShare(DividerOutlet outlet)
    {
        List<Entry> entries = [];
        material.AddArrival(outlet, entries);
        double cost = 0;
        if (outlet.Cut?.Operation is Operation operation)
        {
            Mixture mixture = outlet.Divider.Mixture;
            cost = operation.Cost * mixture.Mass;
            entries.Add(new Entry(builtRows[new UnitKey(mixture, operation)], 1));
        }

        entries.Add(material.Departure(outlet));
        program.AddColumn(cost / costScale, upper: 1, entries);
    }

    /// <summary>Half the gap is used here, so that the finished network is safely within the whole.</summary>
    private UnitChoice? Choose(double gap, CancellationToken cancellation)
    {
        if (program.SolveWithIntegers(units.Length, gap / 2, MostNodes, cancellation) is not double bound)
        {
            return null;
        }

        HashSet<UnitKey> built = [.. units.Where((_, column) => program.Values[column] > Yes)];
        return new UnitChoice(built, bound * costScale);
    }
}
