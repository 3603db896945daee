using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Pumps;
using Sephex.Text;

namespace Sephex.Synthesis;

/// <summary>
/// One optimisation: the whole problem, its separation alone, or the exchangers of a given flowsheet.
/// </summary>
/// <param name="Plant">Its problem says whether heat is costed.</param>
/// <param name="Superstructure">The candidates.</param>
internal sealed record SynthesisTask(Plant Plant, Superstructure Superstructure)
{
    /// <summary>When set, the separation network is fixed to this one.</summary>
    public Flowsheet? Given { get; init; }

    public double? MaxInterval { get; init; }

    /// <summary>
    /// Added to the cost of a unit per fraction of its feed that it takes. It stands in for fixed costs, and infinity
    /// bars the unit.
    /// </summary>
    public Func<Mixture, Operation, double>? Surcharge { get; init; }

    /// <summary>The heat pumps on offer, each at any size.</summary>
    public IReadOnlyList<PumpCandidate> Pumps { get; init; } = [];

    /// <summary>No network costs less. That is zero, unless a utility is sold.</summary>
    public double LeastCost => Plant.Tariff.HasCredits ? double.NegativeInfinity : 0;

    public bool HasHeat => Plant.Problem.HasHeat;

    /// <summary>The carriers whose heat does not depend on a choice of separators, and the utilities.</summary>
    public IEnumerable<HeatCarrier> FixedCarriers => HasHeat ? Plant.Carriers.Concat(Given?.Carriers ?? []) : [];

    public static SynthesisTask For(Problem problem, long outletLimit, CancellationToken cancellation) =>
        For(problem, outletLimit, ColumnPlan.AsGiven, cancellation);

    public static SynthesisTask For(Problem problem, long outletLimit, ColumnPlan plan, CancellationToken cancellation)
    {
        int items = problem.PlantSurfaces.Count() + problem.Utilities.Count;
        if (items > Limits.PlantItems)
        {
            throw new LimitReachedException(
                $"The problem has {Wording.Number(items)} plant streams or segments, latent heats and utilities, "
                    + $"and the limit for a network is {Wording.Number(Limits.PlantItems)}. "
                    + "Leave out the smallest, or design one section of the plant at a time."
            );
        }

        SynthesisTask task = new(new Plant(problem), new Superstructure(problem, outletLimit, plan, cancellation));
        return task.WithPumpLadder();
    }

    /// <summary>
    /// One carrier, of unit size, for each kind of stream and latent heat that the candidates can give rise to.
    /// </summary>
    public List<HeatCarrier> CandidateCarriers()
    {
        List<HeatCarrier> carriers = [];
        if (!HasHeat || Given is not null)
        {
            return carriers;
        }

        HashSet<int> reached = [];
        foreach ((Source source, Destination destination) in Superstructure.Legs())
        {
            reached.Add(destination.Index);
            if (destination.CarrierFrom(source, name: "", heatCapacity: 1) is HeatCarrier stream)
            {
                carriers.Add(stream);
            }
        }

        foreach (
            Operation operation in Superstructure.Operations.Where(operation => reached.Contains(operation.Inlet.Index))
        )
        {
            IEnumerable<OperationHeat> heats = operation.LatentHeats.Where(heat => heat.Heat > 0);
            carriers.AddRange(heats.Select(heat => heat.Carrier(unit: "", operation.Type, mass: 1)));
        }

        return carriers;
    }

    /// <summary>
    /// One evaporator and one condenser, of unit size, for each temperature that a pump on offer has.
    /// </summary>
    public IEnumerable<HeatCarrier> PumpCarriers()
    {
        IEnumerable<PumpCandidate> evaporating = Pumps.DistinctBy(pump => (pump.Type.Name, pump.Evaporator));
        IEnumerable<PumpCandidate> condensing = Pumps.DistinctBy(pump => (pump.Type.Name, pump.Condenser));
        return evaporating
            .Select(pump => pump.EvaporatorOf(Plant, id: "", heat: 1))
            .Concat(condensing.Select(pump => pump.CondenserOf(Plant, id: "", heat: 1)));
    }

    /// <summary>Every source and sink of the plant and of one design.</summary>
    public List<HeatCarrier> CarriersWith(Design design) => HasHeat ? [.. Plant.Carriers, .. design.OwnCarriers] : [];

    /// <summary>With the first candidates of each type of heat pump on offer.</summary>
    public SynthesisTask WithPumpLadder() =>
        Plant.Problem.HeatPumps.Count == 0 ? this : this with { Pumps = PumpLevels.Of(this).Ladder() };

    public SynthesisTask WithoutHeat()
    {
        Problem separation = Plant.Problem with { Streams = [], LatentHeats = [], Utilities = [], Exchangers = null };
        return this with { Plant = new Plant(separation), Pumps = [] };
    }

    /// <summary>Heat pumps, their power and carbon cost nothing. A cap on emissions still holds.</summary>
    public SynthesisTask WithFreePumps()
    {
        Problem problem = Plant.Problem;
        Problem free = problem with
        {
            HeatPumps = [.. problem.HeatPumps.Select(type => type with { Cost = 0, FixedCost = 0 })],
            Electricity = (problem.Electricity ?? new()) with { Price = 0 },
            CarbonPrice = null,
        };
        PumpCandidate Freed(PumpCandidate pump) =>
            pump with
            {
                Type = free.HeatPumps.First(type => type.Name == pump.Type.Name),
            };

        return this with
        {
            Plant = new Plant(free),
            Pumps = [.. Pumps.Select(Freed)],
        };
    }

    /// <summary>The same matches and limits, with area free and other utilities.</summary>
    public SynthesisTask WithFreeArea(IEnumerable<Utility> utilities)
    {
        ExchangerSettings priced = Plant.Problem.Exchangers ?? new();
        ExchangerSettings free = priced with
        {
            Cost = new(),
            Heaters = new(),
            Coolers = new(),
            Matches = [.. priced.Matches.Select(match => match with { Cost = new() })],
        };
        Problem problem = Plant.Problem with { Utilities = [.. utilities], Exchangers = free };
        return this with { Plant = new Plant(problem), MaxInterval = null };
    }
}
