using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Synthesis.Planning;
using Sephex.Text;

namespace Sephex.Synthesis;

/// <summary>Finds the cheapest separation network and heat exchanger network together.</summary>
public static class Synthesizer
{
    private const string FromNothing =
        "this network is designed from nothing, and does not use the existing exchangers; a retrofit starts from them";

    /// <summary>
    /// Solves a problem. The network has passed <see cref="Verifier"/>. At the time limit or on cancellation it is the
    /// best so far, and its status and bound say how good that is.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="NoNetworkException">No network exists.</exception>
    /// <exception cref="LimitReachedException">
    /// The problem is too large, time ran out before any network was found, or none was found with so few splits.
    /// </exception>
    /// <exception cref="OperationCanceledException">The solve was cancelled before any network was found.</exception>
    public static Network Solve(
        Problem problem,
        SynthesisOptions? options = null,
        IProgress<SynthesisProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ProblemValidator.ThrowIfInvalid(problem);
        options ??= new SynthesisOptions();
        options.ThrowIfInvalid();
        using CancellationTokenSource clock = new(options.TimeLimit ?? Timeout.InfiniteTimeSpan);
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(
            cancellationToken,
            clock.Token
        );
        PlannedSynthesis synthesis = new(problem, options, progress, stop.Token);
        Network network;
        try
        {
            network = synthesis.Run();
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            throw OutOfTime(options);
        }
        catch (NoNetworkException) when (synthesis.Time.Skipped > 0)
        {
            throw OutOfTime(options);
        }

        Verifier.ThrowIfAny(Verifier.Verify(problem, network));
        return problem.Existing is null ? network : network with { Warnings = [.. network.Warnings, FromNothing] };
    }

    private static LimitReachedException OutOfTime(SynthesisOptions options)
    {
        string seconds = Wording.Number(options.TimeLimit!.Value.TotalSeconds);
        return new($"The time limit of {seconds} s passed before any network was found. Allow more time.");
    }
}
