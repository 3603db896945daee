using Sephex.Heat;
using Sephex.Numerics;

namespace Sephex.Separation;

/// <summary>A separation network without its exchangers. Units stand after those that supply them.</summary>
internal sealed class Flowsheet
{
    /// <summary>Allocation ratios below this are solver noise.</summary>
    public const double LeastShare = Noise.OfSolver;

    /// <summary>Gives the units and streams their ids and their heats.</summary>
    public Flowsheet(
        Superstructure superstructure,
        IReadOnlyList<PlannedUnit> units,
        IReadOnlyList<PlannedStream> streams
    )
    {
        Superstructure = superstructure;
        Units = units;
        Streams = streams;
        IdSource ids = new(superstructure.Problem);
        bool hasHeat = superstructure.Problem.HasHeat;
        foreach (PlannedUnit unit in units)
        {
            unit.Id = ids.Next(unit.Operation.Type + "-");
            unit.Heats = hasHeat ? HeatsOf(unit) : [];
        }

        foreach (PlannedStream stream in streams)
        {
            stream.Id = ids.Next("s");
            stream.Heat = hasHeat ? HeatOf(stream) : null;
        }
    }

    public Superstructure Superstructure { get; }

    public IReadOnlyList<PlannedUnit> Units { get; }

    public IReadOnlyList<PlannedStream> Streams { get; }

    /// <summary>Of the separators, without their fixed costs.</summary>
    public double Cost => Units.Sum(unit => unit.Operation.Cost * unit.Mass);

    public IEnumerable<HeatCarrier> Carriers
    {
        get
        {
            IEnumerable<HeatCarrier> sensible = Streams.Select(stream => stream.Heat).OfType<HeatCarrier>();
            IEnumerable<HeatCarrier> latent = Units.SelectMany(unit => unit.Heats);
            return sensible.Concat(latent).Where(carrier => carrier.Load > 0);
        }
    }

    /// <summary>
    /// Shares of one divider's outlets without the noise, scaled so that they add up to exactly what it gets.
    /// </summary>
    public static double[] Balance(double[] shares, double inflow)
    {
        double[] kept = [.. shares.Select(share => share > LeastShare ? share : 0)];
        if (shares.Length > 0 && kept.Sum() == 0)
        {
            int largest = Array.IndexOf(shares, shares.Max());
            kept[largest] = 1;
        }

        double sum = kept.Sum();
        return [.. kept.Select(share => share * inflow / sum)];
    }

    /// <summary>The part of this flowsheet that carries flow at other shares, and what each carrier became.</summary>
    public (Flowsheet Flowsheet, Dictionary<HeatCarrier, HeatCarrier> Carriers) WithShares(
        Func<PlannedStream, double> shareOf
    )
    {
        Copy copy = new();
        foreach (IEnumerable<PlannedStream> outlets in Streams.GroupBy(stream => (stream.From, stream.Divider)))
        {
            copy.AddDivider([.. outlets], shareOf);
        }

        Flowsheet pruned = new(Superstructure, [.. copy.Units.Values], [.. copy.Streams.Values]);
        return (pruned, copy.Carriers());
    }

    private static HeatCarrier[] HeatsOf(PlannedUnit unit) =>
        [.. unit.Operation.LatentHeats.Select(heat => heat.Carrier(unit.Id, unit.Operation.Type, unit.Mass))];

    private static HeatCarrier? HeatOf(PlannedStream stream)
    {
        double heatCapacity = stream.Share * stream.Divider.Mixture.HeatCapacity;
        return stream.Destination.CarrierFrom(stream.Divider.Source, stream.Id, heatCapacity, stream.Description);
    }

    /// <summary>The units and streams that carry flow at the new shares, each under the one that it copies.</summary>
    private sealed class Copy
    {
        public OrderedDictionary<PlannedUnit, PlannedUnit> Units { get; } = [];

        public OrderedDictionary<PlannedStream, PlannedStream> Streams { get; } = [];

        public void AddDivider(PlannedStream[] outlets, Func<PlannedStream, double> shareOf)
        {
            PlannedUnit? supplier = null;
            if (outlets[0].From is PlannedUnit original && !Units.TryGetValue(original, out supplier))
            {
                // Nothing flows to the unit that supplies this divider.
                return;
            }

            double[] shares = Balance([.. outlets.Select(shareOf)], inflow: supplier?.Share ?? 1);
            foreach ((PlannedStream stream, double share) in outlets.Zip(shares))
            {
                if (share > 0)
                {
                    PlannedUnit? to = stream.To is null ? null : CopyOf(stream.To);
                    to?.Share += share;
                    Streams[stream] = new PlannedStream(stream.Divider, stream.Outlet, supplier, to, share);
                }
            }
        }

        public Dictionary<HeatCarrier, HeatCarrier> Carriers()
        {
            Dictionary<HeatCarrier, HeatCarrier> carriers = [];
            foreach ((PlannedUnit original, PlannedUnit copy) in Units)
            {
                foreach ((HeatCarrier before, HeatCarrier after) in original.Heats.Zip(copy.Heats))
                {
                    carriers.Add(before, after);
                }
            }

            foreach ((PlannedStream original, PlannedStream copy) in Streams)
            {
                if (original.Heat is not null)
                {
                    carriers.Add(original.Heat, copy.Heat!);
                }
            }

            return carriers;
        }

        private PlannedUnit CopyOf(PlannedUnit unit)
        {
            Units.TryAdd(unit, new PlannedUnit(unit.Mixture, unit.Cut));
            return Units[unit];
        }
    }
}
