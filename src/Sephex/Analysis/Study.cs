using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Analysis;

/// <summary>
/// A verified network with what a reader needs to judge it. What does not apply, or was interrupted, is null.
/// </summary>
public sealed class Study
{
    private Study(Problem problem, Network network)
    {
        Problem = problem;
        Network = network;
        Streams = Targeting.StreamsOf(problem, network);
    }

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>Its network.</summary>
    public Network Network { get; }

    /// <summary>The least cost when only utilities may heat and cool.</summary>
    public double? CostWithoutRecovery { get; private init; }

    /// <summary>
    /// Where the network has heat pumps or compressors: the best network without any, if there is one.
    /// </summary>
    public Network? WithoutHeatPumps { get; private init; }

    /// <summary>Known only for a joint solve with linear costs that reached its optimum.</summary>
    public Sensitivity? Sensitivity { get; private init; }

    /// <summary>The energy targets of the network's streams.</summary>
    public EnergyTargets? Targets
    {
        get
        {
            if (field is null && Streams.Count > 0)
            {
                field = ProblemTable.Targets(Streams);
            }

            return field;
        }
    }

    internal IReadOnlyList<HeatCarrier> Streams { get; }

    /// <summary>Solves variants of the problem, which may take as long again as the solve.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="network">Its network.</param>
    /// <param name="options">Those that the network was solved with. Their time limit starts anew.</param>
    /// <param name="cancellationToken">Leaves out what is not yet known, as the time limit does.</param>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="ArgumentException">The network fails verification against the problem.</exception>
    public static Study Of(
        Problem problem,
        Network network,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        VerifiedNetwork.Require(problem, network);
        options ??= new SynthesisOptions();
        options.ThrowIfInvalid();
        using CancellationTokenSource clock = new(options.TimeLimit ?? Timeout.InfiniteTimeSpan);
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(
            cancellationToken,
            clock.Token
        );
        CancellationToken cancellation = stop.Token;

        Task<double?> withoutRecovery = Task.Run(
            () => SolveWithoutRecovery(problem, options, cancellation),
            CancellationToken.None
        );
        return new Study(problem, network)
        {
            Sensitivity = Analyse(problem, network, options, cancellation),
            WithoutHeatPumps =
                network.HeatPumps.Count > 0 ? TrySolve(problem.WithoutCompressors(), options, cancellation) : null,
            CostWithoutRecovery = withoutRecovery.GetAwaiter().GetResult(),
        };
    }

    private static Sensitivity? Analyse(
        Problem problem,
        Network network,
        SynthesisOptions options,
        CancellationToken cancellation
    )
    {
        bool hasDuals = !problem.NeedsSearch && network is { Status: NetworkStatus.Optimal, Sequential: false };
        if (!hasDuals)
        {
            return null;
        }

        try
        {
            return SensitivityAnalysis.Of(problem, network, options.MaxInterval, cancellation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private static double? SolveWithoutRecovery(
        Problem problem,
        SynthesisOptions options,
        CancellationToken cancellation
    )
    {
        if (problem.Exchangers is null)
        {
            return null;
        }

        // A plant that recovers nothing has no pumps either, and could seldom meet a cap on emissions.
        Problem utilitiesOnly = problem.WithoutCompressors() with
        {
            Exchangers = problem.Exchangers with { UtilitiesOnly = true },
            MaxEmissions = null,
        };
        return TrySolve(utilitiesOnly, options, cancellation)?.Cost.Total;
    }

    private static Network? TrySolve(Problem variant, SynthesisOptions options, CancellationToken cancellation)
    {
        SynthesisOptions plainSolve = new()
        {
            Gap = options.Gap,
            Seed = options.Seed,
            CompareWithSequential = false,
        };
        try
        {
            Network network = Synthesizer.Solve(variant, plainSolve, null, cancellation);

            // An interrupted solve returns its best so far, which would overstate the saving.
            return cancellation.IsCancellationRequested ? null : network;
        }
        catch (Exception error)
            when (error is NoNetworkException or LimitReachedException or OperationCanceledException)
        {
            return null;
        }
    }
}
