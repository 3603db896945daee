using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// Finds where each exchanger stands on a stream in segments, and checks its temperatures there. It then restates those
/// sides in straight temperatures, in which such a stream balances, splits and mixes like any other.
/// </summary>
internal sealed class Straightening(
    Network network,
    IReadOnlyDictionary<SideKey, HeatDemand> demands,
    Findings findings
)
{
    private readonly Dictionary<string, Exchanger> exchangers = network.Exchangers.ToDictionary(one => one.Id);

    /// <summary>As a plant that misses its targets does.</summary>
    public bool MayPassTargets { get; init; }

    /// <summary>For a network that is known to hold.</summary>
    public static Network Of(Problem problem, Network network) =>
        new Straightening(network, HeatDemands.Of(problem, network), new Findings()).Run();

    public Network Run()
    {
        foreach ((SideKey key, HeatDemand demand) in demands)
        {
            if (demand.Line is not null)
            {
                Straighten(key, demand);
            }
        }

        return network with
        {
            Exchangers = [.. network.Exchangers.Select(exchanger => exchangers[exchanger.Id])],
        };
    }

    /// <summary>Each branch starts where its stage does, and its exchangers share its flow.</summary>
    private static List<Place> AlongPath(StreamPath path, Exchanger[] own)
    {
        Dictionary<string, Exchanger> waiting = own.ToDictionary(exchanger => exchanger.Id);
        List<Place> places = [];
        double startOfStage = 0;
        foreach (PathStage stage in path.Stages)
        {
            double exchanged = 0;
            foreach (PathBranch branch in stage.Branches)
            {
                double heat = startOfStage;
                foreach (string id in branch.Exchangers.Where(waiting.ContainsKey))
                {
                    Place place = new(waiting[id], heat, heat + (waiting[id].Duty / branch.Fraction));
                    waiting.Remove(id);
                    places.Add(place);
                    heat = place.To;
                    exchanged += place.Exchanger.Duty;
                }
            }

            startOfStage += exchanged;
        }

        return places;
    }

    /// <summary>
    /// Null unless each exchanger lies within one segment. Those in a change of phase follow each other.
    /// </summary>
    private static List<Place>? WithinSegments(Exchanger[] own, HeatDemand demand)
    {
        SegmentLine line = demand.Line!;
        double[] taken = new double[line.Parts.Count];
        List<Place> places = [];
        foreach (Exchanger exchanger in own)
        {
            ExchangerSide side = demand.SideOf(exchanger);
            int index = SegmentHolding(side, demand, taken);
            if (index < 0)
            {
                return null;
            }

            StreamPart part = line.Parts[index];
            double HeatAt(double temperature) => part.Load * (temperature - part.From) / (part.To - part.From);
            double from = part.IsLatent ? taken[index] : HeatAt(side.Inlet);
            double to = part.IsLatent ? from + exchanger.Duty : HeatAt(side.Outlet);
            taken[index] += exchanger.Duty;
            places.Add(new Place(exchanger, line.Starts[index] + from, line.Starts[index] + to));
        }

        return places;
    }

    /// <summary>
    /// Negative if there is none. Of two changes of phase at one temperature, the first is filled first.
    /// </summary>
    private static int SegmentHolding(ExchangerSide side, HeatDemand demand, double[] taken)
    {
        List<StreamPart> parts = demand.Line!.Parts;
        double middle = demand.DistanceTo((side.Inlet + side.Outlet) / 2);
        bool Holds(int index) =>
            parts[index].IsLatent == (side.Inlet == side.Outlet)
            && demand.DistanceTo(side.Inlet) >= demand.DistanceTo(parts[index].From) - Findings.Kelvin
            && demand.DistanceTo(side.Outlet) <= demand.DistanceTo(parts[index].To) + Findings.Kelvin;
        bool IsPassed(int index) =>
            parts[index].IsLatent
                ? taken[index] >= parts[index].Load * (1 - Findings.Relative)
                : middle > demand.DistanceTo(parts[index].To);

        return Enumerable.Range(0, parts.Count).Where(Holds).OrderBy(IsPassed).FirstOrDefault(defaultValue: -1);
    }

    /// <summary>Without a path, exchangers that span segments can only be read as one after another.</summary>
    private static List<Place> InSeries(Exchanger[] own, HeatDemand demand)
    {
        double MiddleOf(ExchangerSide side) => demand.DistanceTo((side.Inlet + side.Outlet) / 2);

        List<Place> places = [];
        double heat = 0;
        foreach (Exchanger exchanger in own.OrderBy(one => MiddleOf(demand.SideOf(one))))
        {
            places.Add(new Place(exchanger, heat, heat + exchanger.Duty));
            heat += exchanger.Duty;
        }

        return places;
    }

    private void Straighten(SideKey key, HeatDemand demand)
    {
        Exchanger[] own = [.. network.Exchangers.Where(one => SideKey.Of(demand.SideOf(one)) == key)];
        StreamPath? path = network.Paths.FirstOrDefault(one => SideKey.Of(one) == key);
        List<Place> places = path is null ? WithinSegments(own, demand) ?? InSeries(own, demand) : AlongPath(path, own);
        SegmentLine line = demand.Line!;

        // One segment is a plain stream, whose heat capacity holds for a branch that passes its target too.
        bool endsAtTarget = !MayPassTargets && line.Parts.Count > 1;
        foreach (Place place in places)
        {
            string id = place.Exchanger.Id;
            ExchangerSide side = demand.SideOf(place.Exchanger);
            CheckTemperature($"the inlet of {key.Name} to exchanger {id}", side.Inlet, line, place.From);
            CheckTemperature($"the outlet of {key.Name} from exchanger {id}", side.Outlet, line, place.To);
            if (endsAtTarget && place.To > line.Load * (1 + Findings.Relative))
            {
                findings.Add($"exchanger {id} takes {key.Name} past its last segment, at {Celsius(demand.End)}");
            }

            side = side with { Inlet = line.StraightAt(place.From), Outlet = line.StraightAt(place.To) };
            exchangers[id] = demand.IsHot ? exchangers[id] with { Hot = side } : exchangers[id] with { Cold = side };
        }
    }

    /// <summary>
    /// The heat is known to the verifier's tolerance, which on a steep segment is worth more than its K.
    /// </summary>
    private void CheckTemperature(string what, double stated, SegmentLine line, double heat)
    {
        double slack = Findings.Relative * line.Load;
        double leeway = Math.Abs(line.TemperatureAt(heat + slack) - line.TemperatureAt(heat - slack));
        findings.SameTemperature(what, stated, line.TemperatureAt(heat), Findings.Kelvin + leeway);
    }

    /// <summary>An exchanger, and the heats of the stream's <see cref="SegmentLine"/> at its two ends.</summary>
    private sealed record Place(Exchanger Exchanger, double From, double To);
}
