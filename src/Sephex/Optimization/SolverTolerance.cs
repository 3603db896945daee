namespace Sephex.Optimization;

/// <summary>
/// How exactly linear programs are solved, in the units that they are scaled to. Code that tells a real value from
/// the solver's noise takes its threshold from here.
/// </summary>
internal static class SolverTolerance
{
    /// <summary>How far a row or a bound may be broken. It is a hundred times tighter than HiGHS's default.</summary>
    public const double Feasibility = 1e-9;

    /// <summary>How negative a reduced cost may be at an optimum.</summary>
    public const double Optimality = 1e-8;

    /// <summary>HiGHS drops smaller coefficients. This is the least value that it accepts.</summary>
    public const double SmallestCoefficient = 1e-12;

    /// <summary>The multiples of both tolerances that are tried when no method can meet them as they are.</summary>
    public static double[] LastResorts => [100, 10_000];
}
