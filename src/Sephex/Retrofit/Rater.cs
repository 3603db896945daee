using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Validation;

namespace Sephex.Retrofit;

/// <summary>Works out what an existing network does.</summary>
public static class Rater
{
    /// <summary>
    /// Duties follow from areas, and U from measured duties. The result has been checked from first principles, but the
    /// network may miss its targets and approaches.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults, or temperatures cross.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Rating Rate(Problem problem, CancellationToken cancellationToken = default)
    {
        ThrowIfInvalid(problem, Purpose.Rating);
        return Rate(new ExistingPlant(problem), cancellationToken);
    }

    internal static Rating Rate(ExistingPlant plant, CancellationToken cancellation)
    {
        double[] duties = new DutySolver(plant).Solve(cancellation);
        if (RunningFaults.Of(plant, duties) is { Count: > 0 } faults)
        {
            throw new InvalidInputException(faults);
        }

        Rating rating = new RatingBuilder(plant, duties).Build();
        Verifier.ThrowIfAny(Verifier.VerifyRating(plant.Problem, rating.Network.Exchangers));
        return rating;
    }

    internal static void ThrowIfInvalid(Problem problem, Purpose purpose)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (ProblemValidator.Faults(problem, purpose) is { Count: > 0 } faults)
        {
            throw new InvalidInputException([.. faults.Union(RunningFaults.Of(problem))]);
        }
    }
}
