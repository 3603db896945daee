using Sephex.Heat;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>A duty, and its load in kW when the whole feed goes that way.</summary>
internal readonly record struct OutletDuty(Duty Duty, double Load);

/// <summary>
/// The heat of each outlet of a superstructure: its own stream's, and the latent heats of the separator that it leads
/// to. Mixtures of like size share their duties, which keeps those few.
/// </summary>
internal sealed class OutletDuties
{
    /// <summary>Mixtures that share duties differ in size by no more than this factor.</summary>
    private const double LikeSize = 1.2;

    private readonly Ceilings masses;
    private readonly Ceilings capacities;
    private readonly Dictionary<Leg, Duty?> ofLegs = [];
    private readonly Dictionary<SizedOperation, Duty[]> ofOperations = [];

    /// <summary>By divider, and then by outlet.</summary>
    private readonly OutletDuty[][][] byDivider;

    public OutletDuties(Superstructure superstructure)
    {
        masses = new Ceilings(superstructure.Mixtures.Select(mixture => mixture.Mass), LikeSize);
        capacities = new Ceilings(superstructure.Mixtures.Select(mixture => mixture.HeatCapacity), LikeSize);
        byDivider = new OutletDuty[superstructure.Dividers.Count][][];
        foreach (Divider divider in superstructure.Dividers)
        {
            IEnumerable<int> outlets = Enumerable.Range(0, divider.Outlets);
            byDivider[divider.Index] = [.. outlets.Select(outlet => ListDuties(new DividerOutlet(divider, outlet)))];
        }
    }

    public List<Duty> All { get; } = [];

    public OutletDuty[] Of(DividerOutlet outlet) => byDivider[outlet.Divider.Index][outlet.Number];

    private OutletDuty[] ListDuties(DividerOutlet outlet)
    {
        Mixture mixture = outlet.Divider.Mixture;
        List<OutletDuty> duties = [];
        double capacity = capacities.Of(mixture.HeatCapacity);
        if (StreamOf(outlet, capacity) is Duty stream)
        {
            duties.Add(new OutletDuty(stream, stream.Carrier.Load * mixture.HeatCapacity / capacity));
        }

        if (outlet.Cut is Cut cut)
        {
            double mass = masses.Of(mixture.Mass);
            foreach (Duty latent in LatentHeatsOf(cut.Operation, mass))
            {
                duties.Add(new OutletDuty(latent, latent.Carrier.Load * mixture.Mass / mass));
            }
        }

        return [.. duties];
    }

    private Duty? StreamOf(DividerOutlet outlet, double capacity)
    {
        Source source = outlet.Divider.Source;
        Destination destination = outlet.Divider.DestinationOf(outlet.Number);
        Leg leg = new(source.Index, destination.Index, capacity);
        if (!ofLegs.TryGetValue(leg, out Duty? duty))
        {
            HeatCarrier? carrier = destination.CarrierFrom(source, name: "", capacity);
            duty = carrier is { Load: > 0 } ? Add(carrier) : null;
            ofLegs[leg] = duty;
        }

        return duty;
    }

    private Duty[] LatentHeatsOf(Operation operation, double mass)
    {
        SizedOperation sized = new(operation.Index, mass);
        if (!ofOperations.TryGetValue(sized, out Duty[]? duties))
        {
            IEnumerable<HeatCarrier> heats = operation.LatentHeats.Select(heat =>
                heat.Carrier(unit: "", type: "", mass)
            );
            duties = [.. heats.Where(heat => heat.Load > 0).Select(Add)];
            ofOperations[sized] = duties;
        }

        return duties;
    }

    private Duty Add(HeatCarrier carrier)
    {
        Duty duty = new(carrier);
        All.Add(duty);
        return duty;
    }

    private readonly record struct Leg(int Source, int Destination, double HeatCapacity);

    private readonly record struct SizedOperation(int Operation, double Mass);
}
