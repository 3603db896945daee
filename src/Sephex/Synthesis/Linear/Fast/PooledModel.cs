using Sephex.Heat;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>Heat in a pool, in the model's units: fixed, or per unit of whatever it belongs to.</summary>
internal sealed record PooledHeat(PoolRange Place, double Heat);

/// <summary>All the data of the merged and pooled linear program, in the units of <see cref="Scales"/>. Its columns are implicit.</summary>
internal sealed class PooledModel
{
    private readonly int[] firstOutlet = [];
    private readonly int[] legOfOutlet = [];
    private readonly List<PooledHeat?> legs = [null];

    public PooledModel(SynthesisTask task)
    {
        Task = task;
        Scales = Scales.Of(task);
        HeatCarrier[] given = [.. task.FixedCarriers];
        Pools = new HeatPools([.. given, .. task.CandidateCarriers()], task.Plant.Rules, task.MaxInterval);
        FixedHeat = [.. given.Where(carrier => carrier.Utility is null).Select(Pool)];
        if (task.Given is not null)
        {
            return;
        }

        Superstructure superstructure = task.Superstructure;
        (Roots, Mixtures, Specifications) = (
            superstructure.Roots,
            superstructure.Mixtures,
            Specification.All(superstructure)
        );
        firstOutlet = new int[superstructure.Dividers.Count];
        legOfOutlet = new int[superstructure.DividerOutlets];
        bool[] reached = new bool[superstructure.Destinations.Count];
        int[]?[] legsFrom = new int[superstructure.Sources.Count][];
        int next = 0;
        foreach (Divider divider in superstructure.Dividers)
        {
            firstOutlet[divider.Index] = next;
            int[] known = legsFrom[divider.Source.Index] ??= new int[superstructure.Destinations.Count];
            for (int outlet = 0; outlet < divider.Outlets && task.HasHeat; outlet++)
            {
                Destination destination = divider.DestinationOf(outlet);
                if (known[destination.Index] == 0)
                {
                    (known[destination.Index], reached[destination.Index]) = (legs.Count, true);
                    legs.Add(
                        destination.CarrierFrom(divider.Source, "", 1) is HeatCarrier carrier ? Pool(carrier) : null
                    );
                }

                legOfOutlet[next + outlet] = known[destination.Index];
            }

            next += divider.Outlets;
        }

        LatentHeats =
        [
            .. superstructure.Operations.Select(operation =>
                operation
                    .LatentHeats.Where(heat => heat.Heat > 0 && reached[operation.Inlet.Index])
                    .Select(heat => Pool(heat.Carrier("", "", 1)))
                    .ToArray()
            ),
        ];
    }

    public SynthesisTask Task { get; }

    public Scales Scales { get; }

    public HeatPools Pools { get; }

    public IReadOnlyList<PooledHeat> FixedHeat { get; }

    /// <summary>Empty, like the other material data, when the flowsheet is given.</summary>
    public IReadOnlyList<Divider> Roots { get; } = [];

    public IReadOnlyList<Mixture> Mixtures { get; } = [];

    public IReadOnlyList<Specification> Specifications { get; } = [];

    /// <summary>By operation, per kg/s.</summary>
    public IReadOnlyList<PooledHeat[]> LatentHeats { get; } = [];

    /// <summary>The heat of each kind of stream, per kW/K; null where there is none.</summary>
    public IReadOnlyList<PooledHeat?> Legs => legs;

    /// <summary>For each outlet of a divider, its place in <see cref="Legs"/>.</summary>
    public ReadOnlySpan<int> LegsOf(Divider divider) => legOfOutlet.AsSpan(firstOutlet[divider.Index], divider.Outlets);

    public double PriceOf(HeatPool utility) => (utility.Carrier.Utility!.Price ?? 0) * Scales.Heat / Scales.Cost;

    public double CapOf(HeatPool utility) => utility.Carrier.Utility!.MaxDuty / Scales.Heat ?? double.PositiveInfinity;

    private PooledHeat Pool(HeatCarrier carrier) => new(Pools.Locate(carrier), carrier.Load / Scales.Heat);
}
