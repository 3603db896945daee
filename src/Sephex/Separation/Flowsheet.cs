using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Separation;

/// <summary>A separator in a flowsheet.</summary>
internal sealed class PlannedUnit(Mixture mixture, Cut cut)
{
    public Mixture Mixture => mixture;

    public Cut Cut => cut;

    public Operation Operation => cut.Operation;

    /// <summary>The feed allocation ratio: the fraction of the feed that passes here.</summary>
    public double Share { get; set; }

    public string Id { get; set; } = "";

    public double Mass => Share * mixture.Mass;

    /// <summary>One for each of the operation's latent heats; empty when heat is not costed.</summary>
    public IReadOnlyList<HeatCarrier> Heats { get; set; } = [];
}

/// <summary>A stream in a flowsheet: one outlet of a divider that a feed (<see cref="From"/> is null) or one unit supplies.</summary>
internal sealed class PlannedStream(Divider divider, int outlet, PlannedUnit? from, PlannedUnit? to, double share)
{
    public Divider Divider => divider;

    public int Outlet => outlet;

    public Destination Destination => divider.DestinationOf(outlet);

    public PlannedUnit? From => from;

    /// <summary>Null for a stream to a product.</summary>
    public PlannedUnit? To => to;

    /// <summary>The feed allocation ratio.</summary>
    public double Share => share;

    public string Id { get; set; } = "";

    public HeatCarrier? Heat { get; set; }

    public string FromName => from is null ? divider.Mixture.Feed.Name : $"{from.Id}.{Side}";

    public string ToName => to?.Id ?? Destination.Product!.Name;

    public string Description =>
        $"the stream from {(from is null ? FromName : $"{from.Operation.Type}.{Side}")} to {to?.Operation.Type ?? ToName}";

    private string Side => from!.Cut.Top == divider ? "top" : "bottom";
}

/// <summary>A separation network without its exchangers. Units stand after those that supply them.</summary>
internal sealed class Flowsheet
{
    /// <summary>Allocation ratios below this are solver noise.</summary>
    public const double LeastShare = 1e-8;

    public Flowsheet(
        Superstructure superstructure,
        IReadOnlyList<PlannedUnit> units,
        IReadOnlyList<PlannedStream> streams
    )
    {
        (Superstructure, Units, Streams) = (superstructure, units, streams);
        Problem problem = superstructure.Problem;
        IdSource ids = new(problem);
        foreach (PlannedUnit unit in units)
        {
            unit.Id = ids.Next(unit.Operation.Type + "-");
            unit.Heats = problem.HasHeat
                ? [.. unit.Operation.LatentHeats.Select(heat => heat.Carrier(unit.Id, unit.Operation.Type, unit.Mass))]
                : [];
        }

        foreach (PlannedStream stream in streams)
        {
            stream.Id = ids.Next("s");
            double heatCapacity = stream.Share * stream.Divider.Mixture.HeatCapacity;
            stream.Heat = problem.HasHeat
                ? stream.Destination.CarrierFrom(stream.Divider.Source, stream.Id, heatCapacity, stream.Description)
                : null;
        }
    }

    public Superstructure Superstructure { get; }

    public IReadOnlyList<PlannedUnit> Units { get; }

    public IReadOnlyList<PlannedStream> Streams { get; }

    public double Cost => Units.Sum(unit => unit.Operation.Cost * unit.Mass);

    public IEnumerable<HeatCarrier> Carriers =>
        Streams
            .Select(stream => stream.Heat)
            .OfType<HeatCarrier>()
            .Concat(Units.SelectMany(unit => unit.Heats))
            .Where(carrier => carrier.Load > 0);

    /// <summary>Shares of one divider's outlets without the noise, scaled so that they add up to exactly what it gets.</summary>
    public static double[] Balance(double[] shares, double inflow)
    {
        double[] kept = [.. shares.Select(share => share > LeastShare ? share : 0)];
        if (shares.Length > 0 && kept.Sum() == 0)
        {
            kept[Array.IndexOf(shares, shares.Max())] = 1;
        }

        double sum = kept.Sum();
        return [.. kept.Select(share => share * inflow / sum)];
    }

    /// <summary>The part of this flowsheet that carries flow at other shares, and what each carrier became.</summary>
    public (Flowsheet Flowsheet, Dictionary<HeatCarrier, HeatCarrier> Carriers) WithShares(
        Func<PlannedStream, double> shareOf
    )
    {
        OrderedDictionary<PlannedUnit, PlannedUnit> units = [];
        OrderedDictionary<PlannedStream, PlannedStream> streams = [];
        foreach (
            IGrouping<(PlannedUnit? From, Divider Divider), PlannedStream> divider in Streams.GroupBy(stream =>
                (stream.From, stream.Divider)
            )
        )
        {
            PlannedUnit? from = null;
            if (divider.Key.From is not null && !units.TryGetValue(divider.Key.From, out from))
            {
                continue;
            }

            foreach (
                (PlannedStream stream, double share) in divider
                    .Zip(Balance([.. divider.Select(shareOf)], from?.Share ?? 1))
                    .Where(pair => pair.Second > 0)
            )
            {
                PlannedUnit? to = stream.To is null
                    ? null
                    : units[stream.To] = units.GetValueOrDefault(stream.To) ?? new(stream.To.Mixture, stream.To.Cut);
                to?.Share += share;
                streams[stream] = new PlannedStream(stream.Divider, stream.Outlet, from, to, share);
            }
        }

        Flowsheet pruned = new(Superstructure, [.. units.Values], [.. streams.Values]);
        IEnumerable<(HeatCarrier, HeatCarrier)> carriers = units
            .SelectMany(unit => unit.Key.Heats.Zip(unit.Value.Heats))
            .Concat(
                streams
                    .Where(stream => stream.Key.Heat is not null)
                    .Select(stream => (stream.Key.Heat!, stream.Value.Heat!))
            );
        return (pruned, carriers.ToDictionary());
    }
}
