using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.TrueCosts;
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
        DesignTime designTime = new(options.TimeLimit);
        Network network;
        try
        {
            network = problem.NeedsSearch
                ? new TrueCostSynthesis(problem, options, progress, designTime, stop.Token).Run()
                : new LinearSynthesis(problem, options, progress, designTime, stop.Token).Run();
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            throw OutOfTime(options);
        }
        catch (NoNetworkException) when (designTime.Skipped > 0)
        {
            throw OutOfTime(options);
        }

        if (designTime.Skipped > 0)
        {
            network = WithoutProof(network, designTime.Skipped);
        }

        ThrowUnlessVerified(problem, network);
        return network;
    }

    private static LimitReachedException OutOfTime(SynthesisOptions options)
    {
        string seconds = Wording.Number(options.TimeLimit!.Value.TotalSeconds);
        return new($"The time limit of {seconds} s passed before any network was found. Allow more time.");
    }

    /// <summary>A column that was passed over might have been better, so no bound holds.</summary>
    private static Network WithoutProof(Network network, int skipped)
    {
        string warning =
            $"the time limit left {Wording.Count(skipped, "candidate column")} untried, "
            + "so more time may find a cheaper network";
        return network with
        {
            Status = NetworkStatus.Feasible,
            LowerBound = null,
            SequentialCost = null,
            Warnings = [.. network.Warnings, warning],
            Alternatives = [.. network.Alternatives.Select(other => WithoutProof(other, skipped))],
        };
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
