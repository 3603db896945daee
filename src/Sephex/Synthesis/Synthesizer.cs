using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Synthesis.Planning;
using Sephex.Text;

namespace Sephex.Synthesis;

/// <summary>Finds the cheapest separation network and heat exchanger network together.</summary>
public static class Synthesizer
{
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

        ThrowUnlessVerified(problem, network);
        return network;
    }

    private static LimitReachedException OutOfTime(SynthesisOptions options)
    {
        string seconds = Wording.Number(options.TimeLimit!.Value.TotalSeconds);
        return new($"The time limit of {seconds} s passed before any network was found. Allow more time.");
    }

    private static void ThrowUnlessVerified(Problem problem, Network network)
    {
        const int MostFindings = 5;
        IReadOnlyList<string> findings = Verifier.Verify(problem, network);
        if (findings.Count > 0)
        {
            string first = string.Join("; ", findings.Take(MostFindings));
            throw new InvalidOperationException($"The network failed verification and is withheld: {first}.");
        }
    }
}
