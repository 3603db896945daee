using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Text;

namespace Sephex.Synthesis;

/// <summary>One optimisation: the whole problem, its separation alone, or the exchangers of a given flowsheet.</summary>
/// <param name="Plant">Its problem says whether heat is costed.</param>
/// <param name="Superstructure">The candidates.</param>
internal sealed record SynthesisTask(Plant Plant, Superstructure Superstructure)
{
    /// <summary>When set, the separation network is fixed to this one.</summary>
    public Flowsheet? Given { get; init; }

    public double? MaxInterval { get; init; }

    /// <summary>
    /// Added to the cost of a unit per fraction of its feed that it takes. It stands in for fixed costs, and infinity bars the unit.
    /// </summary>
    public Func<Mixture, Operation, double>? Surcharge { get; init; }

    public bool HasHeat => Plant.Problem.HasHeat;

    /// <summary>The carriers whose heat does not depend on a choice of separators, and the utilities.</summary>
    public IEnumerable<HeatCarrier> FixedCarriers => HasHeat ? Plant.Carriers.Concat(Given?.Carriers ?? []) : [];

    public static SynthesisTask For(Problem problem, long outletLimit, CancellationToken cancellation)
    {
        int items = problem.Streams.Count + problem.LatentHeats.Count + problem.Utilities.Count;
        return items <= Limits.PlantItems
            ? new(new Plant(problem), new Superstructure(problem, outletLimit, cancellation))
            : throw new LimitReachedException(
                $"The problem has {Wording.Number(items)} plant streams, latent heats and utilities, and the limit for a network is {Wording.Number(Limits.PlantItems)}. "
                    + "Leave out the smallest, or design one section of the plant at a time."
            );
    }

    /// <summary>One carrier, of unit size, for each kind of stream and latent heat that the candidate separators can give rise to.</summary>
    public List<HeatCarrier> CandidateCarriers()
    {
        if (!HasHeat || Given is not null)
        {
            return [];
        }

        List<(Source Source, Destination Destination)> legs = Superstructure.Legs();
        HashSet<int> reached = [.. legs.Select(leg => leg.Destination.Index)];
        return
        [
            .. legs.Select(leg => leg.Destination.CarrierFrom(leg.Source, "", 1)).OfType<HeatCarrier>(),
            .. Superstructure
                .Operations.Where(operation => reached.Contains(operation.Inlet.Index))
                .SelectMany(operation =>
                    operation
                        .LatentHeats.Where(heat => heat.Heat > 0)
                        .Select(heat => heat.Carrier("", operation.Type, 1))
                ),
        ];
    }

    public SynthesisTask WithoutHeat() =>
        this with
        {
            Plant = new Plant(Plant.Problem with { Streams = [], LatentHeats = [], Utilities = [], Exchangers = null }),
        };

    /// <summary>The same matches and limits, with area free and other utilities.</summary>
    public SynthesisTask WithFreeArea(IEnumerable<Utility> utilities)
    {
        ExchangerSettings settings = Plant.Problem.Exchangers ?? new();
        settings = settings with
        {
            Cost = new(),
            Heaters = new(),
            Coolers = new(),
            Matches = [.. settings.Matches.Select(match => match with { Cost = new() })],
        };
        return this with
        {
            Plant = new Plant(Plant.Problem with { Utilities = [.. utilities], Exchangers = settings }),
            MaxInterval = null,
        };
    }
}

/// <summary>A flowsheet with its heat exchange.</summary>
/// <param name="Flowsheet">The separation network.</param>
/// <param name="Transfers">One for each exchanger.</param>
/// <param name="LowerBound">A proven bound on the cost of the model that was solved.</param>
internal sealed record Design(Flowsheet Flowsheet, IReadOnlyList<Transfer> Transfers, double? LowerBound)
{
    public IReadOnlyList<Route> Routes { get; init; } = [];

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
