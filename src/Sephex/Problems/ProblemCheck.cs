using Sephex.Problems.Validation;

namespace Sephex.Problems;

/// <summary>Validates a problem without solving it. The paths of its faults are the keys of a problem file.</summary>
public static class ProblemCheck
{
    /// <summary>
    /// Everything that is wrong, or that is missing for the purpose; empty when the problem is valid.
    /// </summary>
    public static IReadOnlyList<Fault> Faults(Problem problem, Purpose purpose)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return ProblemValidator.Faults(problem, purpose);
    }

    /// <summary>What a valid problem says that is allowed, but probably not meant.</summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    public static IReadOnlyList<Fault> Warnings(Problem problem, Purpose purpose)
    {
        ProblemValidator.ThrowIfInvalid(problem, purpose);
        return ProblemValidator.Warnings(problem, purpose);
    }
}
