using System.Runtime.InteropServices;
using static Sephex.Optimization.HighsSolver;

namespace Sephex.Optimization;

/// <summary>
/// A minimisation over non-negative columns, on HiGHS. Rows and columns may be added between solves, and the next
/// solve starts from the last basis. Callers scale their numbers to about 1.
/// </summary>
/// <param name="incremental">It is solved many times as columns arrive, for which primal simplex is best.</param>
internal sealed class LinearProgram(bool incremental) : IDisposable
{
    private const long LastEightBits = 0xFF;
    private const long HalfOfLastEightBits = 0x80;

    private readonly HighsSolver solver = new();

    // Rows and columns wait here, and go to the solver in one call when it next needs them.
    private readonly List<double> newRowLower = [];
    private readonly List<double> newRowUpper = [];
    private readonly List<double> newCosts = [];
    private readonly List<double> newColumnUpper = [];
    private readonly List<int> newColumnStarts = [];
    private readonly List<int> newEntryRows = [];
    private readonly List<double> newEntryValues = [];

    /// <summary>Whether zero meets every row. HiGHS does not judge a program that has no columns.</summary>
    private bool emptyRowsHold = true;

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public double Objective { get; private set; }

    public double[] Values { get; private set; } = [];

    public double[] ReducedCosts { get; private set; } = [];

    /// <summary>The rise of the objective per unit rise of each row's bound.</summary>
    public double[] Duals { get; private set; } = [];

    /// <summary>
    /// Without its last eight bits. Programs that differ only by rounding, as when all flows are scaled, then become
    /// the same program, and among equally good optima the solver picks the same one.
    /// </summary>
    public static double Rounded(double value)
    {
        if (!double.IsFinite(value))
        {
            return value;
        }

        long bits = BitConverter.DoubleToInt64Bits(value);
        return BitConverter.Int64BitsToDouble((bits + HalfOfLastEightBits) & ~LastEightBits);
    }

    public int AddRow(RowBounds bounds)
    {
        newRowLower.Add(Rounded(bounds.Lower));
        newRowUpper.Add(Rounded(bounds.Upper));
        emptyRowsHold &= bounds.Lower <= SolverTolerance.Feasibility && bounds.Upper >= -SolverTolerance.Feasibility;
        return Rows++;
    }

    /// <summary>No row may appear twice among the entries.</summary>
    public int AddColumn(double cost, double upper, List<Entry> entries)
    {
        newCosts.Add(Rounded(cost));
        newColumnUpper.Add(Rounded(upper));
        newColumnStarts.Add(newEntryRows.Count);
        foreach (Entry entry in CollectionsMarshal.AsSpan(entries))
        {
            newEntryRows.Add(entry.Row);
            newEntryValues.Add(Rounded(entry.Value));
        }

        return Columns++;
    }

    /// <summary>One cost for each column.</summary>
    public void SetCosts(double[] costs)
    {
        Flush();
        if (Columns > 0)
        {
            Check(Highs.ChangeCosts(solver.Handle, 0, Columns - 1, Array.ConvertAll(costs, Rounded)));
        }
    }

    public void SetBounds(int column, double lower, double upper)
    {
        Flush();
        Check(Highs.ChangeColumnBounds(solver.Handle, column, lower, upper));
    }

    /// <summary>The next solve starts there.</summary>
    public void SetBasis(BasisStatus[] ofColumns, BasisStatus[] ofRows)
    {
        Flush();
        Check(Highs.SetBasis(solver.Handle, ofColumns, ofRows));
    }

    /// <summary>The others keep their order and move up.</summary>
    public void RemoveColumns(ReadOnlySpan<bool> remove)
    {
        Flush();
        int[] mask = new int[Columns];
        for (int column = 0; column < remove.Length; column++)
        {
            mask[column] = remove[column] ? 1 : 0;
        }

        Columns -= mask.Sum();
        Check(Highs.DeleteColumns(solver.Handle, mask));
    }

    /// <summary>False when the program is infeasible. A column with a negative cost must have an upper bound.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        Flush();
        ClearSolution();
        if (Columns == 0)
        {
            return emptyRowsHold;
        }

        int status = RunUntilSettled(cancellation);
        if (!IsVerdict(status))
        {
            status = RunLoosely(cancellation);
        }

        if (status is Highs.ModelInfeasible or Highs.ModelUnboundedOrInfeasible)
        {
            return false;
        }

        if (status != Highs.ModelOptimal)
        {
            throw new InvalidOperationException(
                $"The solver ended with model status {status}. "
                    + "The problem's numbers may span too many orders of magnitude."
            );
        }

        Check(ReadSolution());
        Objective = Highs.GetObjectiveValue(solver.Handle);
        return true;
    }

    /// <summary>
    /// Solves with the first <paramref name="integers"/> columns whole numbers. When it is stopped, it keeps
    /// the best solution so far. Returns a proven bound on the optimum, or null when it found no solution.
    /// </summary>
    public double? SolveWithIntegers(int integers, double gap, int mostNodes, CancellationToken stop)
    {
        Flush();
        ClearSolution();
        int[] integrality = [.. Enumerable.Repeat(Highs.VariableInteger, integers)];
        Check(Highs.ChangeIntegrality(solver.Handle, 0, integers - 1, integrality));
        solver.Set("solver", "choose");
        solver.Set("presolve", "choose");
        solver.Set("mip_rel_gap", gap);
        solver.Set("mip_max_nodes", mostNodes);
        Check(Highs.StartCallback(solver.Handle, Highs.CallbackMipInterrupt));
        solver.Run(Highs.SimplexDual, stop);

        Check(Highs.GetIntInfo(solver.Handle, "primal_solution_status", out int solutionStatus));
        Check(Highs.GetDoubleInfo(solver.Handle, "mip_dual_bound", out double bound));
        if (solutionStatus != Highs.SolutionFeasible || ReadSolution() == Highs.StatusError)
        {
            return null;
        }

        return bound;
    }

    public void Dispose() => solver.Dispose();

    /// <summary>An incremental program only gains columns, so it does not turn infeasible but by rounding.</summary>
    private bool IsVerdict(int status) =>
        status == Highs.ModelOptimal || (status == Highs.ModelInfeasible && !incremental);

    /// <summary>Tries one method after another until one gives a verdict, and returns the model status.</summary>
    private int RunUntilSettled(CancellationToken cancellation)
    {
        int status = Run(incremental ? Highs.SimplexPrimal : Highs.SimplexDual, cancellation);
        if (IsVerdict(status))
        {
            return status;
        }

        // A warm start can end in numerical trouble that a fresh start with the other method does not meet.
        solver.ForgetBasis();
        status = Run(incremental ? Highs.SimplexDual : Highs.SimplexPrimal, cancellation);
        if (status is Highs.ModelOptimal or Highs.ModelInfeasible)
        {
            return status;
        }

        solver.ForgetBasis();
        solver.Set("solver", "ipm");
        status = Run(Highs.SimplexDual, cancellation);
        solver.Set("solver", "simplex");
        return status;
    }

    /// <summary>
    /// Where coefficients span many decades, rounding alone can exceed the tolerances. A nearly exact answer is then
    /// better than none: whatever is built on it is settled, bounded and verified by other means.
    /// </summary>
    private int RunLoosely(CancellationToken cancellation)
    {
        int status = Highs.ModelUnknown;
        foreach (double looseness in SolverTolerance.LastResorts)
        {
            solver.ForgetBasis();
            solver.SetTolerances(looseness);
            status = Run(Highs.SimplexDual, cancellation);
            solver.SetTolerances(looseness: 1);
            if (status == Highs.ModelOptimal)
            {
                break;
            }
        }

        return status;
    }

    private int Run(int simplexStrategy, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        int status = solver.Run(simplexStrategy, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return status;
    }

    private void ClearSolution()
    {
        Values = new double[Columns];
        ReducedCosts = new double[Columns];
        Duals = new double[Rows];
        Objective = 0;
    }

    private int ReadSolution() =>
        Highs.GetSolution(solver.Handle, Values, ReducedCosts, activities: new double[Rows], Duals);

    private void Flush()
    {
        if (newRowLower.Count > 0)
        {
            FlushRows();
        }

        if (newCosts.Count > 0)
        {
            FlushColumns();
        }
    }

    /// <summary>Rows arrive empty; their coefficients come with the columns.</summary>
    private void FlushRows()
    {
        int status = Highs.AddRows(
            solver.Handle,
            newRowLower.Count,
            CollectionsMarshal.AsSpan(newRowLower),
            CollectionsMarshal.AsSpan(newRowUpper),
            entries: 0,
            starts: 0,
            indices: 0,
            values: 0
        );
        Check(status);
        newRowLower.Clear();
        newRowUpper.Clear();
    }

    private void FlushColumns()
    {
        int status = Highs.AddColumns(
            solver.Handle,
            newCosts.Count,
            CollectionsMarshal.AsSpan(newCosts),
            lower: new double[newCosts.Count],
            CollectionsMarshal.AsSpan(newColumnUpper),
            newEntryRows.Count,
            CollectionsMarshal.AsSpan(newColumnStarts),
            CollectionsMarshal.AsSpan(newEntryRows),
            CollectionsMarshal.AsSpan(newEntryValues)
        );
        Check(status);
        newCosts.Clear();
        newColumnUpper.Clear();
        newColumnStarts.Clear();
        newEntryRows.Clear();
        newEntryValues.Clear();
    }
}
