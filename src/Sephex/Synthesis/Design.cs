using Sephex.Heat;
using Sephex.Separation;

namespace Sephex.Synthesis;

/// <summary>A flowsheet with its heat exchange.</summary>
/// <param name="Flowsheet">The separation network.</param>
/// <param name="Transfers">One for each exchanger.</param>
/// <param name="LowerBound">A proven bound on the cost of the model that was solved.</param>
internal sealed record Design(Flowsheet Flowsheet, IReadOnlyList<Transfer> Transfers, double? LowerBound)
{
    public IReadOnlyList<Route> Routes { get; init; } = [];

    /// <summary>kW.</summary>
    public double DutyOf(string utility) =>
        Transfers
            .Where(transfer => (transfer.Hot.Utility ?? transfer.Cold.Utility)?.Name == utility)
            .Sum(transfer => transfer.Duty);
}

/// <summary>A way to solve the linear model.</summary>
internal interface IEngine
{
    /// <summary>The cheapest design, or null when it is proven that none exists.</summary>
    /// <exception cref="OperationCanceledException">It was stopped before it had a design.</exception>
    Design? Solve(SynthesisTask task, CancellationToken cancellation);
}
