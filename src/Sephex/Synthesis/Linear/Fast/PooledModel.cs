using Sephex.Heat;
using Sephex.Separation;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>Heat in a pool, in the model's units: fixed, or per unit of whatever it belongs to.</summary>
internal sealed record PooledHeat(PoolRange Place, double Heat)
{
    /// <summary>What it costs to serve at the pool's present prices.</summary>
    public double Worth => Heat * Place.Price;
}

/// <summary>
/// A heat pump on offer, per unit of its heat. Its cost is in the model's units, and its emissions in kg.
/// </summary>
internal sealed record PooledPump(
    PumpCandidate Candidate,
    PooledHeat Evaporator,
    PooledHeat Condenser,
    double Cost,
    double Emissions
);

/// <summary>A solution: the allocation ratio of each outlet in use, transfers between pools in kW, and pumps.</summary>
internal sealed record PooledSolution(
    double Cost,
    IReadOnlyList<OutletShare> Shares,
    IReadOnlyList<Transfer> Transfers,
    IReadOnlyList<PumpUse> Pumps
);

/// <summary>
/// All the data of the merged and pooled linear program, in the units of <see cref="Scales"/>. Its columns are
/// implicit. A leg is a kind of stream: all outlets from one source to one destination have the same heat per kW/K.
/// </summary>
internal sealed class PooledModel
{
    /// <summary>The leg of every outlet when heat is not costed, and the mark of a leg not yet listed.</summary>
    private const int NoLeg = 0;

    private readonly List<PooledHeat?> legs = [null];

    /// <summary>For all outlets, one divider after another, the place in <see cref="Legs"/>.</summary>
    private readonly int[] legOfOutlet = [];

    /// <summary>By divider, where its outlets start in <see cref="legOfOutlet"/>.</summary>
    private readonly int[] firstOutlet = [];

    public PooledModel(SynthesisTask task)
    {
        Task = task;
        Scales = Scales.Of(task);
        Pools = new HeatPools(task, Scales);
        FixedHeat = [.. task.FixedCarriers.Where(carrier => carrier.Utility is null).Select(Pool)];
        Pumps = [.. task.Pumps.Select(Pool)];
        Emissions = new EmissionLimit(task, Scales);
        if (task.Given is not null)
        {
            return;
        }

        Superstructure superstructure = task.Superstructure;
        Roots = superstructure.Roots;
        Mixtures = superstructure.Mixtures;
        Specifications = Specification.All(superstructure);
        legOfOutlet = new int[superstructure.DividerOutlets];
        firstOutlet = FirstOutlets(superstructure);
        bool[] isReached = new bool[superstructure.Destinations.Count];
        if (task.HasHeat)
        {
            ListLegs(superstructure, isReached);
        }

        LatentHeats = [.. superstructure.Operations.Select(operation => PoolLatentHeats(operation, isReached))];
    }

    public SynthesisTask Task { get; }

    public Scales Scales { get; }

    public HeatPools Pools { get; }

    /// <summary>The heat that is there whatever separators are chosen.</summary>
    public IReadOnlyList<PooledHeat> FixedHeat { get; }

    public IReadOnlyList<PooledPump> Pumps { get; }

    /// <summary>Of the heat of all pumps together.</summary>
    public double CeilingOfPumps => PumpCeiling.Of(Task, Scales) / Scales.Heat;

    public EmissionLimit Emissions { get; }

    /// <summary>The feeds' dividers. Empty, like the other material data, when the flowsheet is given.</summary>
    public IReadOnlyList<Divider> Roots { get; } = [];

    public IReadOnlyList<Mixture> Mixtures { get; } = [];

    public IReadOnlyList<Specification> Specifications { get; } = [];

    /// <summary>By operation, per kg/s.</summary>
    public IReadOnlyList<PooledHeat[]> LatentHeats { get; } = [];

    /// <summary>The heat of each leg, per kW/K; null where there is none.</summary>
    public IReadOnlyList<PooledHeat?> Legs => legs;

    /// <summary>Per unit of heat that is left unserved. Leaving all of it then costs one whole penalty.</summary>
    public double HeatPenalty => Scales.Penalty / Scales.UnitsInWhole;

    /// <summary>The bound of a specification that a price of this sign belongs to, kg/s.</summary>
    public static double BindingSide(Specification specification, double price) =>
        price > 0 ? specification.Lower : specification.Upper;

    /// <summary>For each outlet of a divider, its place in <see cref="Legs"/>.</summary>
    public ReadOnlySpan<int> LegsOf(Divider divider) => legOfOutlet.AsSpan(firstOutlet[divider.Index], divider.Outlets);

    /// <summary>The heat of an outlet's own stream, per kW/K; null where there is none.</summary>
    public PooledHeat? HeatOf(DividerOutlet outlet) => legs[LegsOf(outlet.Divider)[outlet.Number]];

    /// <summary>Of the area, per unit of heat. Null for a match that is not feasible.</summary>
    public double? CostOf(PooledMatch match)
    {
        if (Pools.TermsBetween(match.Hot.Pool, match.Cold.Pool) is not MatchTerms terms)
        {
            return null;
        }

        double perKilowatt = terms.CostPerKilowatt(match.Hot.Range, match.Cold.Range);
        return double.IsFinite(perKilowatt) ? perKilowatt * Scales.Heat / Scales.Cost : null;
    }

    public double PriceOf(HeatPool utility) => (utility.Carrier.Utility!.Price ?? 0) * Scales.Heat / Scales.Cost;

    /// <summary>What the cap on emissions adds to its price.</summary>
    public double ChargeOn(HeatPool utility) => Emissions.ChargeOn(EmissionsOf(utility));

    /// <summary>kg per period and unit of heat.</summary>
    public double EmissionsOf(HeatPool utility) => utility.Carrier.Emissions * Scales.Heat;

    /// <summary>Infinite for a utility with no cap.</summary>
    public double CapOf(HeatPool utility) =>
        (utility.Carrier.Utility!.MaxDuty ?? double.PositiveInfinity) / Scales.Heat;

    /// <summary>In the order in which dividers are priced, so that a pass reads memory from end to end.</summary>
    private static int[] FirstOutlets(Superstructure superstructure)
    {
        int[] first = new int[superstructure.Dividers.Count];
        int next = 0;
        foreach (Divider divider in superstructure.Mixtures.SelectMany(mixture => mixture.Dividers))
        {
            first[divider.Index] = next;
            next += divider.Outlets;
        }

        return first;
    }

    /// <summary>Gives each outlet its leg, and marks the destinations that some outlet leads to.</summary>
    private void ListLegs(Superstructure superstructure, bool[] isReached)
    {
        int[]?[] legsFromSource = new int[superstructure.Sources.Count][];
        foreach (Divider divider in superstructure.Dividers)
        {
            legsFromSource[divider.Source.Index] ??= new int[superstructure.Destinations.Count];
            int[] legTo = legsFromSource[divider.Source.Index]!;
            int first = firstOutlet[divider.Index];
            for (int outlet = 0; outlet < divider.Outlets; outlet++)
            {
                Destination destination = divider.DestinationOf(outlet);
                if (legTo[destination.Index] == NoLeg)
                {
                    legTo[destination.Index] = AddLeg(divider.Source, destination);
                    isReached[destination.Index] = true;
                }

                legOfOutlet[first + outlet] = legTo[destination.Index];
            }
        }
    }

    private int AddLeg(Source source, Destination destination)
    {
        HeatCarrier? carrier = destination.CarrierFrom(source, name: "", heatCapacity: 1);
        legs.Add(carrier is null ? null : Pool(carrier));
        return legs.Count - 1;
    }

    /// <summary>An operation that no stream reaches has no place in the pools.</summary>
    private PooledHeat[] PoolLatentHeats(Operation operation, bool[] isReached)
    {
        if (!isReached[operation.Inlet.Index])
        {
            return [];
        }

        IEnumerable<OperationHeat> heats = operation.LatentHeats.Where(heat => heat.Heat > 0);
        return [.. heats.Select(heat => Pool(heat.Carrier(unit: "", type: "", mass: 1)))];
    }

    private PooledHeat Pool(HeatCarrier carrier) => new(Pools.Locate(carrier), carrier.Load / Scales.Heat);

    private PooledPump Pool(PumpCandidate pump)
    {
        HeatCarrier condenser = pump.CondenserOf(Task.Plant, id: "", Scales.Heat);
        return new PooledPump(
            pump,
            Pool(pump.EvaporatorOf(Task.Plant, id: "", Scales.Heat)),
            Pool(condenser),
            Cost: pump.CostPerHeat(Task.Plant.Tariff) * Scales.Heat / Scales.Cost,
            Emissions: condenser.Load * condenser.Emissions
        );
    }
}
