using System.Runtime.InteropServices;

namespace Sephex.Optimization;

/// <summary>One coefficient of a column.</summary>
internal readonly record struct Entry(int Row, double Value);

/// <summary>
/// A minimisation over non-negative columns, on HiGHS. Rows and columns may be added between solves, and the next solve starts
/// from the last basis. Callers scale their numbers to about 1.
/// </summary>
internal sealed unsafe class LinearProgram : IDisposable
{
    private const double FeasibilityTolerance = 1e-9;
    private const double OptimalityTolerance = 1e-8;

    private readonly nint highs = Highs.Create();
    private readonly int* interrupt = (int*)NativeMemory.AllocZeroed(sizeof(int));
    private readonly List<double> rowLower = [];
    private readonly List<double> rowUpper = [];
    private readonly List<double> costs = [];
    private readonly List<double> columnUpper = [];
    private readonly List<int> starts = [];
    private readonly List<int> indices = [];
    private readonly List<double> coefficients = [];
    private readonly bool incremental;
    private bool emptyRowsHold = true;

    /// <summary>An <paramref name="incremental"/> program is solved many times as columns arrive, for which primal simplex is best.</summary>
    public LinearProgram(bool incremental)
    {
        this.incremental = incremental;
        Check(Highs.SetBoolOption(highs, "output_flag", 0));
        Check(Highs.SetIntOption(highs, "threads", 1));
        Check(Highs.SetDoubleOption(highs, "primal_feasibility_tolerance", FeasibilityTolerance));
        Check(Highs.SetDoubleOption(highs, "dual_feasibility_tolerance", OptimalityTolerance));
        Check(Highs.SetDoubleOption(highs, "small_matrix_value", 1e-12));
        Check(Highs.SetStringOption(highs, "solver", "simplex"));

        // Presolve cannot be interrupted, and finds little in these models.
        Check(Highs.SetStringOption(highs, "presolve", "off"));
        Check(Highs.SetCallback(highs, &OnIteration, interrupt));
        Check(Highs.StartCallback(highs, Highs.CallbackSimplexInterrupt));
        Check(Highs.StartCallback(highs, Highs.CallbackInteriorPointInterrupt));
    }

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public double Objective { get; private set; }

    public double[] Values { get; private set; } = [];

    public double[] ReducedCosts { get; private set; } = [];

    /// <summary>The rise of the objective per unit rise of each row's bound.</summary>
    public double[] Duals { get; private set; } = [];

    /// <summary>
    /// Without its last eight bits. Programs that differ only by rounding, as when all flows are scaled, then become the same
    /// program, and among equally good optima the solver picks the same one.
    /// </summary>
    public static double Rounded(double value) =>
        double.IsFinite(value)
            ? BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + 0x80) & ~0xFFL)
            : value;

    public int AddRow(double lower, double upper)
    {
        rowLower.Add(Rounded(lower));
        rowUpper.Add(Rounded(upper));
        emptyRowsHold &= lower <= FeasibilityTolerance && upper >= -FeasibilityTolerance;
        return Rows++;
    }

    /// <summary>No row may appear twice among the entries.</summary>
    public int AddColumn(double cost, double upper, ReadOnlySpan<Entry> entries)
    {
        costs.Add(Rounded(cost));
        columnUpper.Add(Rounded(upper));
        starts.Add(indices.Count);
        foreach (Entry entry in entries)
        {
            indices.Add(entry.Row);
            coefficients.Add(Rounded(entry.Value));
        }

        return Columns++;
    }

    public void SetCosts(double[] all)
    {
        Flush();
        Check(Columns == 0 ? 0 : Highs.ChangeCosts(highs, 0, Columns - 1, Array.ConvertAll(all, Rounded)));
    }

    public void SetBounds(int column, double lower, double upper)
    {
        Flush();
        Check(Highs.ChangeColumnBounds(highs, column, lower, upper));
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
        Check(Highs.DeleteColumns(highs, mask));
    }

    /// <summary>False when the program is infeasible. A column with a negative cost must have an upper bound.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        Flush();
        (Values, ReducedCosts, Duals, Objective) = (new double[Columns], new double[Columns], new double[Rows], 0);
        if (Columns == 0)
        {
            return emptyRowsHold;
        }

        const int Dual = 1,
            Primal = 4;
        int status = Run(incremental ? Primal : Dual, cancellation);
        if (status != Highs.ModelOptimal && (incremental || status != Highs.ModelInfeasible))
        {
            // A warm start can end in numerical trouble that a fresh start with the other method does not meet.
            Check(Highs.ClearSolver(highs));
            status = Run(incremental ? Dual : Primal, cancellation);
        }

        if (status is not (Highs.ModelOptimal or Highs.ModelInfeasible))
        {
            Check(Highs.ClearSolver(highs));
            Check(Highs.SetStringOption(highs, "solver", "ipm"));
            status = Run(Dual, cancellation);
            Check(Highs.SetStringOption(highs, "solver", "simplex"));
        }

        if (status is Highs.ModelInfeasible or Highs.ModelUnboundedOrInfeasible)
        {
            return false;
        }

        if (status != Highs.ModelOptimal)
        {
            throw new InvalidOperationException(
                $"The solver ended with model status {status}. The problem's numbers may span too many orders of magnitude."
            );
        }

        Check(Highs.GetSolution(highs, Values, ReducedCosts, new double[Rows], Duals));
        Objective = Highs.GetObjectiveValue(highs);
        return true;
    }

    /// <summary>Solves with the first columns whole numbers. Returns a proven bound on the optimum, or null when it found no solution.</summary>
    public double? SolveWithIntegers(int integers, double gap, int mostNodes, CancellationToken cancellation)
    {
        Flush();
        Check(Highs.ChangeIntegrality(highs, 0, integers - 1, [.. Enumerable.Repeat(1, integers)]));
        Check(Highs.SetStringOption(highs, "solver", "choose"));
        Check(Highs.SetStringOption(highs, "presolve", "choose"));
        Check(Highs.SetDoubleOption(highs, "mip_rel_gap", gap));
        Check(Highs.SetIntOption(highs, "mip_max_nodes", mostNodes));
        Check(Highs.StartCallback(highs, Highs.CallbackMipInterrupt));
        Run(1, cancellation);
        Check(Highs.GetIntInfo(highs, "primal_solution_status", out int found));
        Check(Highs.GetDoubleInfo(highs, "mip_dual_bound", out double bound));
        Values = new double[Columns];
        return
            found == Highs.SolutionFeasible
            && Highs.GetSolution(highs, Values, new double[Columns], new double[Rows], new double[Rows])
                != Highs.StatusError
            ? bound
            : null;
    }

    public void Dispose()
    {
        Highs.Destroy(highs);
        NativeMemory.Free(interrupt);
    }

    /// <summary>The first field of what HiGHS passes in is its <c>user_interrupt</c> flag.</summary>
    [UnmanagedCallersOnly]
    private static void OnIteration(int type, nint message, nint output, int* input, int* interrupt) =>
        *input = Volatile.Read(ref *interrupt);

    private static void Check(int status)
    {
        if (status == Highs.StatusError)
        {
            throw new InvalidOperationException(
                "The solver refused the model. The problem's numbers may span too many orders of magnitude."
            );
        }
    }

    private int Run(int strategy, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Check(Highs.SetIntOption(highs, "simplex_strategy", strategy));
        using (cancellation.Register(() => Volatile.Write(ref *interrupt, 1)))
        {
            // A failed run shows in the model status.
            _ = Highs.Run(highs);
        }

        cancellation.ThrowIfCancellationRequested();
        return Highs.GetModelStatus(highs);
    }

    private void Flush()
    {
        if (rowLower.Count > 0)
        {
            Check(
                Highs.AddRows(
                    highs,
                    rowLower.Count,
                    CollectionsMarshal.AsSpan(rowLower),
                    CollectionsMarshal.AsSpan(rowUpper),
                    0,
                    0,
                    0,
                    0
                )
            );
        }

        if (costs.Count > 0)
        {
            Check(
                Highs.AddColumns(
                    highs,
                    costs.Count,
                    CollectionsMarshal.AsSpan(costs),
                    new double[costs.Count],
                    CollectionsMarshal.AsSpan(columnUpper),
                    indices.Count,
                    CollectionsMarshal.AsSpan(starts),
                    CollectionsMarshal.AsSpan(indices),
                    CollectionsMarshal.AsSpan(coefficients)
                )
            );
        }

        rowLower.Clear();
        rowUpper.Clear();
        costs.Clear();
        columnUpper.Clear();
        starts.Clear();
        indices.Clear();
        coefficients.Clear();
    }
}
