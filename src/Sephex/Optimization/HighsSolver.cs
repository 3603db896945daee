using System.Runtime.InteropServices;

namespace Sephex.Optimization;

/// <summary>One instance of HiGHS: its lifetime, its options, and runs that can be interrupted.</summary>
internal sealed unsafe class HighsSolver : IDisposable
{
    /// <summary>Set to 1 to stop a run. It lies outside the managed heap, because HiGHS keeps its address.</summary>
    private readonly int* interrupt = (int*)NativeMemory.AllocZeroed(sizeof(int));

    public HighsSolver()
    {
        Check(Highs.SetBoolOption(Handle, "output_flag", 0));
        Set("threads", 1);
        SetTolerances(looseness: 1);
        Set("small_matrix_value", SolverTolerance.SmallestCoefficient);
        Set("solver", "simplex");

        // Presolve cannot be interrupted, and finds little in these models.
        Set("presolve", "off");
        Check(Highs.SetCallback(Handle, &OnIteration, interrupt));
        Check(Highs.StartCallback(Handle, Highs.CallbackSimplexInterrupt));
        Check(Highs.StartCallback(Handle, Highs.CallbackInteriorPointInterrupt));
    }

    public nint Handle { get; } = Highs.Create();

    /// <summary>Throws if a call of the C API failed.</summary>
    public static void Check(int status)
    {
        if (status == Highs.StatusError)
        {
            throw new InvalidOperationException(
                "The solver refused the model. The problem's numbers may span too many orders of magnitude."
            );
        }
    }

    public void Set(string option, int value) => Check(Highs.SetIntOption(Handle, option, value));

    public void Set(string option, double value) => Check(Highs.SetDoubleOption(Handle, option, value));

    public void Set(string option, string value) => Check(Highs.SetStringOption(Handle, option, value));

    /// <summary>To a multiple of the usual ones.</summary>
    public void SetTolerances(double looseness)
    {
        Set("primal_feasibility_tolerance", looseness * SolverTolerance.Feasibility);
        Set("dual_feasibility_tolerance", looseness * SolverTolerance.Optimality);
    }

    /// <summary>The next run starts from nothing.</summary>
    public void ForgetBasis() => Check(Highs.ClearSolver(Handle));

    /// <summary>Runs until it ends or is cancelled, and returns the model status.</summary>
    public int Run(int simplexStrategy, CancellationToken cancellation)
    {
        Set("simplex_strategy", simplexStrategy);
        using (cancellation.Register(() => Volatile.Write(ref *interrupt, 1)))
        {
            // A failed run shows in the model status.
            _ = Highs.Run(Handle);
        }

        return Highs.GetModelStatus(Handle);
    }

    public void Dispose()
    {
        Highs.Destroy(Handle);
        NativeMemory.Free(interrupt);
    }

    /// <summary>The first field of what HiGHS passes in is its <c>user_interrupt</c> flag.</summary>
    [UnmanagedCallersOnly]
    private static void OnIteration(int type, nint message, nint output, int* input, int* interrupt) =>
        *input = Volatile.Read(ref *interrupt);
}
