using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Analysis;

/// <summary>A network with what a reader needs to judge it. What does not apply, or was interrupted, is null.</summary>
internal sealed record Study(Problem Problem, Network Network)
{
    /// <summary>The least cost when only utilities may heat and cool.</summary>
    public double? CostWithoutRecovery { get; private init; }

    public Sensitivity? Sensitivity { get; private init; }

    public IReadOnlyList<HeatCarrier> Streams { get; } = Targeting.StreamsOf(Problem, Network);

    public EnergyTargets? Targets => Streams.Count == 0 ? null : field ??= ProblemTable.Targets(Streams);

    public static Study Of(Problem problem, Network network, SynthesisOptions options, CancellationToken cancellation)
    {
        using CancellationTokenSource clock = new(options.TimeLimit ?? Timeout.InfiniteTimeSpan);
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, clock.Token);
        Task<double?> plain = Task.Run(() => WithoutRecovery(problem, options, stop.Token), CancellationToken.None);
        Sensitivity? sensitivity = null;
        try
        {
            sensitivity =
                problem.IsLinear && network is { Status: NetworkStatus.Optimal, Sequential: false }
                    ? SensitivityAnalysis.Of(problem, network, options.MaxInterval, stop.Token)
                    : null;
        }
        catch (OperationCanceledException)
        {
            // The report says that it has none.
        }

        return new Study(problem, network)
        {
            Sensitivity = sensitivity,
            CostWithoutRecovery = plain.GetAwaiter().GetResult(),
        };
    }

    private static double? WithoutRecovery(Problem problem, SynthesisOptions options, CancellationToken cancellation)
    {
        try
        {
            Network? plain = problem.Exchangers is null
                ? null
                : Synthesizer.Solve(
                    problem with
                    {
                        Exchangers = problem.Exchangers with { UtilitiesOnly = true },
                    },
                    new SynthesisOptions
                    {
                        Gap = options.Gap,
                        Seed = options.Seed,
                        CompareWithSequential = false,
                    },
                    null,
                    cancellation
                );
            return cancellation.IsCancellationRequested ? null : plain?.Cost.Total;
        }
        catch (Exception error) when (error is NoNetworkException or OperationCanceledException)
        {
            return null;
        }
    }
}
