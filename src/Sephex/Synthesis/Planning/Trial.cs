using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;

namespace Sephex.Synthesis.Planning;

/// <summary>The outcome of a quick linear solve.</summary>
internal sealed class Trial(Problem problem, Design design)
{
    private readonly SeparationBuilder builder = new(problem, design);

    /// <summary>In the linear model, which prices a small tower as a share of a large one.</summary>
    public double Cost => design.LowerBound!.Value;

    /// <summary>With every tower at the price of its own size.</summary>
    public double TrueCost => Cost + Columns.Sum(column => TruePrice(column) - LinearPrice(column));

    public int Candidates => design.Flowsheet.Superstructure.Operations.Count;

    /// <summary>The most underpriced first.</summary>
    public PlannedUnit[] Columns =>
        field ??= [
            .. design
                .Flowsheet.Units.Where(unit => unit.Operation.Column is not null)
                .OrderBy(unit => LinearPrice(unit) / TruePrice(unit)),
        ];

    public SeparatorUnit[] Units => field ??= builder.Units();

    public MaterialStream[] Streams => builder.Streams();

    /// <summary>A plan whose only candidates are some of the columns of a trial.</summary>
    public static ColumnPlan PlanOf(IEnumerable<PlannedUnit> columns, ColumnPlan like)
    {
        ColumnPlan plan = like with { Pressures = [], HasOnlyItsPressures = true };
        foreach (GeneratedColumn column in columns.Select(unit => unit.Operation.Column!))
        {
            plan = plan.WithPressures(column.Name, [column.Pressure]);
        }

        return plan;
    }

    private static double LinearPrice(PlannedUnit column) =>
        column.Operation.OwnCostAt(column.Mass) - column.Operation.OwnCostAt(mass: 0);

    private static double TruePrice(PlannedUnit column) => column.Operation.Column!.TowerCost(column.Mass);
}
