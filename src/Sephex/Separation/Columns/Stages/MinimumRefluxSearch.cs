using Sephex.Problems;

namespace Sephex.Separation.Columns.Stages;

/// <summary>The stage calculation has no column for a cut. The message is the reason, for people.</summary>
internal sealed class NoColumnException(string reason, bool isUndecided) : Exception(reason)
{
    /// <summary>Whether the calculation failed, so that a column may exist all the same.</summary>
    public bool IsUndecided => isUndecided;

    public static NoColumnException NotConverged(string where) =>
        new($"its stage calculation did not converge {where}", isUndecided: true);

    public static NoColumnException TooLong() =>
        new($"it needs more than {Text.Wording.Number(Limits.ColumnStages)} stages", isUndecided: false);
}

/// <summary>
/// The least reflux of a cut, and the ever longer columns that showed it. Each of them meets the recoveries.
/// </summary>
internal sealed record MinimumReflux(double Ratio, IReadOnlyList<StageProfile> Columns);

/// <summary>
/// Finds the true minimum reflux: what a column needs once more stages no longer help. Unlike Underwood's equations,
/// that sees a tangent pinch, and flows that change along the column.
/// </summary>
internal sealed class MinimumRefluxSearch(StageSolver solver, ColumnCut cut)
{
    /// <summary>A column that works at this reflux needs none worth the name.</summary>
    private const double NoReflux = 0.01;

    /// <summary>Each section grows by this factor, and by two stages, from one column to the next.</summary>
    private const double Growth = 1.5;

    /// <summary>The search ends when such growth saves less than this share of the reflux.</summary>
    private const double Settled = 0.002;

    /// <summary>
    /// Near the minimum, that share is also held to this part of the margin that the reflux factor leaves.
    /// </summary>
    private const double ShareOfMargin = 0.05;

    /// <summary>The longest column that is tried, over the longest that may be built.</summary>
    private const int Overlength = 4;

    /// <summary>In the logarithm of a leak.</summary>
    private const double LeakTolerance = 1e-4;

    private readonly Specifications recoveries = Specifications.Recoveries(cut);

    /// <param name="start">Any solved column in which the light key is stripped as far as it must be.</param>
    public MinimumReflux Run(StageProfile start)
    {
        double settled = Math.Min(Settled, ShareOfMargin * (cut.RefluxFactor - 1));
        StageProfile first = Meets(start) ? WithLeastReflux(start) : Sufficient(start);
        List<StageProfile> columns = [first];
        if (!IsExact(first))
        {
            return new MinimumReflux(0, columns);
        }

        while (columns[^1].Reflux > NoReflux)
        {
            StageProfile shorter = columns[^1];
            StageProfile? longer = Lengthened(shorter);
            if (longer is null && cut.RefluxFactor * shorter.Reflux <= ColumnSettings.LeastReflux)
            {
                // The reflux has run out on the way, and the design has the least one in any case.
                break;
            }

            columns.Add(longer ?? throw NoColumnException.NotConverged("in a very long column"));
            bool helped = longer.Reflux < (1 - settled) * shorter.Reflux;
            if (!helped || longer.Reboiler > Overlength * Limits.ColumnStages)
            {
                return new MinimumReflux(longer.Reflux, columns);
            }
        }

        return new MinimumReflux(0, columns);
    }

    private static ColumnShape Grown(ColumnShape shape) =>
        ColumnShape.WithSections(
            above: (int)(Growth * shape.AboveFeed) + 2,
            below: (int)(Growth * shape.BelowFeed) + 2
        );

    private bool Meets(StageProfile column) => column.LeakAtTop.LogShare <= cut.AllowedAtTop + LeakTolerance;

    private bool IsExact(StageProfile column) => Math.Abs(column.LeakAtTop.LogShare - cut.AllowedAtTop) < LeakTolerance;

    /// <summary>
    /// From a column that leaks too much, by more reflux; and where no reflux is enough, by more stages.
    /// </summary>
    private StageProfile Sufficient(StageProfile column)
    {
        while (column.Reboiler <= 2 * Limits.ColumnStages)
        {
            if (solver.Solve(column, recoveries) is StageProfile exact)
            {
                return exact;
            }

            Specifications sameLeaks = recoveries with { LogTop = column.LeakAtTop.LogShare };
            Specifications sameReflux = Specifications.RefluxAndStripping(cut, column.Reflux);
            StageProfile guess = Reshaping.To(Grown(column.Shape), column);
            column = solver.SolveDirectly(guess, sameReflux)
                ?? solver.Solve(guess, sameLeaks)
                ?? solver.Solve(guess, sameReflux)
                ?? throw NoColumnException.NotConverged("on the way to more stages");
            if (Meets(column))
            {
                return WithLeastReflux(column);
            }
        }

        throw NoColumnException.TooLong();
    }

    /// <summary>From a column that meets the recoveries, to the same stages at the least reflux that does.</summary>
    private StageProfile WithLeastReflux(StageProfile column)
    {
        if (solver.Solve(column, recoveries) is StageProfile exact)
        {
            return exact;
        }

        // The leak may never grow as large as it is allowed to.
        StageProfile? dry = solver.Solve(column, Specifications.RefluxAndStripping(cut, NoReflux / 2));
        StageProfile? least = dry is null || Meets(dry) ? dry : solver.Solve(dry, recoveries);
        if (least is not null)
        {
            return least;
        }

        // A very wide-boiling mixture has no solution with next to no reflux. It is enough to know that the floor
        // applies.
        double belowFloor = ColumnSettings.LeastReflux / cut.RefluxFactor;
        StageProfile? lean = solver.Solve(column, Specifications.RefluxAndStripping(cut, belowFloor));
        return lean is not null && Meets(lean)
            ? lean
            : throw NoColumnException.NotConverged("on the way to the least reflux");
    }

    /// <summary>Null when no solution is found.</summary>
    private StageProfile? Lengthened(StageProfile column)
    {
        StageProfile guess = Reshaping.To(Grown(column.Shape), column);
        if (solver.Solve(guess, recoveries) is StageProfile exact)
        {
            return exact;
        }

        StageProfile? dry = solver.Solve(guess, Specifications.RefluxAndStripping(cut, NoReflux / 2));
        return dry is not null && Meets(dry) ? dry : null;
    }
}
