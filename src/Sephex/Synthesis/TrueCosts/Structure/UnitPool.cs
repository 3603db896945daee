using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>The units that the flowsheet search chooses from, and what all its programs have in common.</summary>
internal sealed class UnitPool
{
    /// <summary>Among more units than this, planning one route would take as long as judging ten flowsheets.</summary>
    private const int MostUnits = 10_000;

    /// <summary>A usual unit costs this many of a program's units.</summary>
    private const double CostOfUsualUnit = 100;

    private readonly Plant plant;
    private readonly List<PoolUnit> units = [];
    private readonly Dictionary<Mixture, List<PoolUnit>> byMixture = [];

    /// <summary>A superstructure that is too large is cut down to the mixtures of <paramref name="seeds"/>.</summary>
    public UnitPool(SynthesisTask task, IEnumerable<Flowsheet> seeds)
    {
        plant = task.Plant;
        Superstructure = task.Superstructure;
        Specifications = Specification.All(Superstructure);
        ExchangerFixedCost = plant.Problem.Exchangers?.Cost.FixedCost ?? 0;
        Mixtures = MixturesToSearch(seeds);
        foreach (Mixture mixture in Mixtures)
        {
            byMixture[mixture] = [];
        }

        foreach (Mixture mixture in Mixtures)
        {
            AddUnitsOn(mixture);
        }

        CostScale = UsualCost() / CostOfUsualUnit;
    }

    public Superstructure Superstructure { get; }

    public IReadOnlyList<Specification> Specifications { get; }

    /// <summary>From the feeds down.</summary>
    public IReadOnlyList<Mixture> Mixtures { get; }

    public IReadOnlyList<PoolUnit> Units => units;

    public double ExchangerFixedCost { get; }

    /// <summary>The cost that is 1 in a program.</summary>
    public double CostScale { get; }

    public static bool CanHoldAllOf(Superstructure superstructure) =>
        superstructure.Mixtures.Sum(mixture => mixture.Cuts.Length) <= MostUnits;

    public IReadOnlyList<PoolUnit> UnitsOn(Mixture mixture) => byMixture[mixture];

    /// <summary>The units of a flowsheet that was one of the seeds.</summary>
    public IEnumerable<PoolUnit> UnitsOf(Flowsheet seed) =>
        seed.Units.Select(built => byMixture[built.Mixture].First(unit => unit.Cut.Operation == built.Operation));

    private List<Mixture> MixturesToSearch(IEnumerable<Flowsheet> seeds)
    {
        List<Mixture> all = [.. Superstructure.Mixtures.Reverse()];
        if (CanHoldAllOf(Superstructure))
        {
            return all;
        }

        IEnumerable<PlannedStream> streams = seeds.SelectMany(seed => seed.Streams);
        HashSet<Mixture> met = [.. streams.Select(stream => stream.Divider.Mixture)];
        return all.FindAll(met.Contains);
    }

    private void AddUnitsOn(Mixture mixture)
    {
        List<List<PoolUnit>> splits = [];
        foreach (Cut cut in mixture.Cuts)
        {
            if (!byMixture.ContainsKey(cut.Top.Mixture) || !byMixture.ContainsKey(cut.Bottom.Mixture))
            {
                continue;
            }

            List<PoolUnit>? twins = splits.Find(split => MakeTheSame(split[0].Cut, cut));
            if (twins is null)
            {
                twins = [];
                splits.Add(twins);
            }

            // A unit brings an exchanger for each latent heat, and mostly one on its inlet.
            int exchangers = plant.Problem.HasHeat ? cut.Operation.LatentHeats.Count + 1 : 0;
            PoolUnit unit = new(units.Count, mixture, cut)
            {
                UtilityCost = mixture.Mass * HeatsLeftBy(cut.Operation).Sum(heat => heat.Heat * PriceOfServing(heat)),
                FixedCost = cut.Operation.FixedCost + (ExchangerFixedCost * exchangers),
                Twins = twins,
            };
            twins.Add(unit);
            units.Add(unit);
            byMixture[mixture].Add(unit);
        }
    }

    /// <summary>A compressor's vapour boils its own column, and leaves the reboiler only the shortfall.</summary>
    private static IEnumerable<OperationHeat> HeatsLeftBy(Operation operation)
    {
        if (operation.Recompressed is null)
        {
            return operation.LatentHeats;
        }

        OperationHeat vapour = operation.LatentHeats.First(heat => heat.Name == Recompression.Compressor);
        return operation
            .LatentHeats.Where(heat => heat != vapour)
            .Select(heat => heat.IsHot ? heat : heat with { Heat = heat.Heat - vapour.Heat });
    }

    private static bool MakeTheSame(Cut one, Cut other)
    {
        bool sameEnds = one.Top.Mixture == other.Top.Mixture && one.Bottom.Mixture == other.Bottom.Mixture;
        bool swappedEnds = one.Top.Mixture == other.Bottom.Mixture && one.Bottom.Mixture == other.Top.Mixture;
        return sameEnds || swappedEnds;
    }

    /// <summary>Per kW. Heat that no utility reaches may yet find a stream, and counts at the highest price.</summary>
    private double PriceOfServing(OperationHeat heat)
    {
        double temperature = heat.Traits.Shift(heat.Temperature, heat.IsHot);
        double highest = 0;
        double cheapest = double.PositiveInfinity;
        foreach (HeatCarrier carrier in plant.Carriers)
        {
            if (carrier.Utility?.Price is not double price)
            {
                continue;
            }

            highest = Math.Max(highest, price);
            bool reaches = heat.IsHot ? carrier.Range.Low <= temperature : carrier.Range.High >= temperature;
            if (carrier.IsHot != heat.IsHot && reaches)
            {
                cheapest = Math.Min(cheapest, price);
            }
        }

        return Math.Min(cheapest, highest);
    }

    /// <summary>The lower median of the units that cost anything; 1 if none does.</summary>
    private double UsualCost()
    {
        IEnumerable<double> costs = units.Select(unit => unit.RunningCost + unit.UtilityCost + unit.FixedCost);
        double[] sorted = [.. costs.Where(cost => cost > 0).Order()];
        return sorted.Length == 0 ? 1 : sorted[(sorted.Length - 1) / 2];
    }
}
