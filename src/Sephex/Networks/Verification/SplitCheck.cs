using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// Counts a network's extra branches. Exchangers side by side on a latent heat or a utility are no split, unless the
/// utility has a path.
/// </summary>
internal sealed class SplitCheck(Network network, IReadOnlyDictionary<SideKey, HeatDemand> demands)
{
    private const int MostNamed = 5;

    private int Total => SplitStreams().Sum(stream => stream.Splits);

    public static int SplitsIn(Problem problem, Network network) =>
        new SplitCheck(Straightening.Of(problem, network), HeatDemands.Of(problem, network)).Total;

    public void Run(int allowed, Findings findings)
    {
        int total = Total;
        if (total > allowed)
        {
            string[] names = [.. SplitStreams().Select(stream => stream.Name)];
            findings.Add(
                $"the network has {Count(total, "split")}, on {List(names, most: MostNamed)}, "
                    + $"but max_splits is {Number(allowed)}"
            );
        }
    }

    private static int SplitsOn(StreamPath path) => path.Stages.Sum(stage => Math.Max(0, stage.Branches.Count - 1));

    /// <summary>Where there is no path, the exchangers' temperatures tell where the stream parts.</summary>
    private static int SplitsAmong(IEnumerable<Pass> passes, HeatDemand demand)
    {
        double tolerance = Findings.Kelvin * Math.Min(1, demand.Span);
        List<Pass> waiting = [.. passes.OrderBy(pass => pass.Start)];
        List<Pass> flowing = [new Pass(Start: 0, End: 0, Capacity: demand.Load!.Value / demand.Span)];
        int splits = 0;
        while (waiting.Count > 0)
        {
            double junction = waiting[0].Start + tolerance;
            List<Pass> arriving = flowing.FindAll(pass => pass.End <= junction);
            List<Pass> leaving = waiting.FindAll(pass => pass.Start <= junction);
            splits += SplitsAtJunction(arriving, leaving, demand.Optional);
            flowing.RemoveAll(pass => pass.End <= junction);
            flowing.AddRange(leaving);
            waiting.RemoveRange(0, leaving.Count);
        }

        return splits;
    }

    /// <summary>
    /// A branch that goes on with the flow that it had is not split. The others mix and part again, and on an optional
    /// stream some flow may also leave for the outlet.
    /// </summary>
    private static int SplitsAtJunction(List<Pass> arriving, List<Pass> leaving, bool mayBypass)
    {
        List<Pass> mixing = [.. arriving];
        List<Pass> parting = [];
        foreach (Pass pass in leaving)
        {
            if (mixing.Find(before => SameFlow(before.Capacity, pass.Capacity)) is Pass continued)
            {
                mixing.Remove(continued);
            }
            else
            {
                parting.Add(pass);
            }
        }

        if (parting.Count == 0)
        {
            return 0;
        }

        bool takesAll = SameFlow(mixing.Sum(pass => pass.Capacity), parting.Sum(pass => pass.Capacity));
        return mayBypass && !takesAll ? parting.Count : parting.Count - 1;
    }

    private static bool SameFlow(double one, double other) => Math.Abs(one - other) <= Findings.Relative * one;

    private static Pass PassOf(Exchanger exchanger, HeatDemand demand)
    {
        ExchangerSide side = demand.IsHot ? exchanger.Hot : exchanger.Cold;
        double start = demand.DistanceTo(side.Inlet);
        double end = demand.DistanceTo(side.Outlet);
        return new Pass(start, end, exchanger.Duty / (end - start));
    }

    private List<SplitStream> SplitStreams()
    {
        List<SplitStream> streams = [.. network.Paths.Select(path => new SplitStream(path.Name, SplitsOn(path)))];
        HashSet<SideKey> withPath = [.. network.Paths.Select(SideKey.Of)];
        ILookup<SideKey, Exchanger> byHot = network.Exchangers.ToLookup(exchanger => SideKey.Of(exchanger.Hot));
        ILookup<SideKey, Exchanger> byCold = network.Exchangers.ToLookup(exchanger => SideKey.Of(exchanger.Cold));
        foreach ((SideKey key, HeatDemand demand) in demands)
        {
            if (demand.Load is not null && demand.Span > Findings.Kelvin && !withPath.Contains(key))
            {
                IEnumerable<Exchanger> own = demand.IsHot ? byHot[key] : byCold[key];
                IEnumerable<Pass> passes = own.Select(exchanger => PassOf(exchanger, demand));
                streams.Add(new SplitStream(key.Name, SplitsAmong(passes.Where(pass => pass.IsReal), demand)));
            }
        }

        return streams.FindAll(stream => stream.Splits > 0);
    }

    /// <summary>One side of an exchanger: its distances from the supply, K, and its heat capacity flow, kW/K.</summary>
    private sealed record Pass(double Start, double End, double Capacity)
    {
        /// <summary>A side that runs the wrong way is another check's finding.</summary>
        public bool IsReal => End > Start;
    }

    private sealed record SplitStream(string Name, int Splits);
}
