using Sephex.Heat;
using Sephex.Separation;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis;

/// <summary>A flowsheet with its heat exchange.</summary>
/// <param name="Flowsheet">The separation network.</param>
/// <param name="Transfers">One for each exchanger.</param>
/// <param name="LowerBound">A proven bound on the cost of the model that was solved.</param>
internal sealed record Design(Flowsheet Flowsheet, IReadOnlyList<Transfer> Transfers, double? LowerBound)
{
    public IReadOnlyList<Route> Routes { get; init; } = [];

    public IReadOnlyList<PlannedPump> Pumps { get; init; } = [];

    /// <summary>The sources and sinks that it adds to the plant's.</summary>
    public IEnumerable<HeatCarrier> OwnCarriers => Flowsheet.Carriers.Concat(Pumps.SelectMany(pump => pump.Carriers));

    /// <summary>kg of CO₂ per period.</summary>
    public double Emissions => Transfers.Sum(one => one.Duty * (one.Hot.Emissions + one.Cold.Emissions));

    /// <summary>
    /// For a linear design. Where a stream in segments is not split, exchangers that meet at a kink are joined.
    /// </summary>
    public Design WithSegmentsJoined(MatchRules rules)
    {
        HashSet<HeatCarrier> unsplit = WholeStreams.Unsplit(Transfers);
        if (unsplit.Count == 0)
        {
            return this;
        }

        List<Transfer> joined = ExchangerJoiner.Join(WholeStreams.Restore(Transfers, unsplit.Contains), rules);
        IEnumerable<HeatCarrier> sides = joined.SelectMany(transfer => new[] { transfer.Hot, transfer.Cold });
        IEnumerable<HeatCarrier> streams = sides.Where(unsplit.Contains).Distinct();
        return this with { Transfers = joined, Routes = [.. streams.Select(one => WholeStreams.RouteOf(one, joined))] };
    }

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
