using Sephex.Heat;
using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>A place on a stream with one temperature, where branches may part or meet. It stands in the gap left of a column.</summary>
internal sealed class Junction(double temperature)
{
    public double Temperature => temperature;

    /// <summary>The junction that it must stand to the right of, even if no branch joins them.</summary>
    public Junction? After { get; init; }

    public List<Branch> Left { get; } = [];

    public int? Gap { get; set; }
}

/// <summary>A stretch of pipe between two junctions, with at most one exchanger on it.</summary>
internal sealed class Branch(StreamTrack track, Junction left, Junction right, Exchanger? exchanger)
{
    public StreamTrack Track => track;

    public Junction LeftEnd => left;

    public Junction RightEnd => right;

    public Exchanger? Exchanger => exchanger;

    public int Lane { get; set; }

    /// <summary>Its share of the stream, where that is to be shown.</summary>
    public double? Fraction { get; init; }

    public int? Column { get; set; }
}

/// <summary>One stream or latent heat of a grid diagram, as junctions and branches from its hot end on the left to its cold end.</summary>
internal sealed class StreamTrack
{
    private const double Same = 1e-6;

    public StreamTrack(HeatCarrier carrier, IReadOnlyList<Exchanger> exchangers, StreamPath? path)
    {
        Carrier = carrier;
        if (carrier.Kind == SideKind.Latent)
        {
            Junctions = [new(carrier.Supply), new(carrier.Supply)];
            exchangers.ToList().ForEach(exchanger => Add(new Branch(this, Junctions[0], Junctions[1], exchanger)));
        }
        else if (path is null)
        {
            LayByTemperature(exchangers);
        }
        else
        {
            LayByPath(path, exchangers.ToDictionary(exchanger => exchanger.Id));
        }
    }

    public HeatCarrier Carrier { get; }

    public List<Junction> Junctions { get; } = [];

    public List<Branch> Branches { get; } = [];

    public int Lanes => Branches.Select(branch => branch.Lane + 1).DefaultIfEmpty(1).Max();

    /// <summary>The row of its first lane.</summary>
    public int Row { get; set; }

    public double HeatCapacityFlow => Carrier.Load / Math.Abs(Carrier.Supply - Carrier.Target);

    /// <summary>A branch ends in a temperature of its own, and a plain pipe then leads it to the mixer.</summary>
    private void LayByPath(StreamPath path, Dictionary<string, Exchanger> exchangers)
    {
        Junction Reach(Junction from, Junction to, Exchanger? exchanger, int lane, double? fraction)
        {
            Junctions.AddRange(Junctions.Contains(to) ? [] : [to]);
            Add(
                new Branch(this, Carrier.IsHot ? from : to, Carrier.IsHot ? to : from, exchanger)
                {
                    Lane = lane,
                    Fraction = fraction,
                }
            );
            return to;
        }

        Junction start = new(Carrier.Supply);
        Junctions.Add(start);
        foreach (PathStage stage in path.Stages)
        {
            Junction end = new(
                stage.Branches.Sum(branch =>
                    branch.Fraction
                    * (branch.Exchangers is [.., string last] ? SideOf(exchangers[last]).Outlet : start.Temperature)
                )
            );
            foreach ((int lane, PathBranch branch) in stage.Branches.Index())
            {
                Junction here = start;
                foreach ((int position, Exchanger exchanger) in branch.Exchangers.Select(id => exchangers[id]).Index())
                {
                    bool mixes =
                        position == branch.Exchangers.Count - 1
                        && Math.Abs(SideOf(exchanger).Outlet - end.Temperature) < 0.05;
                    here = Reach(
                        here,
                        mixes ? end : new Junction(SideOf(exchanger).Outlet),
                        exchanger,
                        lane,
                        position == 0 && stage.Branches.Count > 1 ? branch.Fraction : null
                    );
                }

                _ = here == end ? end : Reach(here, end, null, lane, null);
            }

            start = end;
        }

        // The hot end comes first.
        Junction left = Carrier.IsHot ? Junctions[0] : start;
        Junctions.Remove(left);
        Junctions.Insert(0, left);
    }

    private void LayByTemperature(IReadOnlyList<Exchanger> exchangers)
    {
        foreach (
            double temperature in exchangers
                .Select(SideOf)
                .SelectMany(side => new[] { side.Inlet, side.Outlet })
                .Append(Carrier.Supply)
                .OrderDescending()
        )
        {
            Junctions.AddRange(
                Junctions.Count == 0 || Junctions[^1].Temperature - temperature > Same
                    ? [new Junction(temperature) { After = Junctions.LastOrDefault() }]
                    : []
            );
        }

        // Short branches get the first lanes, so that long ones pass round them.
        List<bool[]> lanes = [];
        int IndexOf(double temperature) => Junctions.FindIndex(junction => junction.Temperature - temperature <= Same);
        foreach (
            (Exchanger exchanger, int from, int to) in exchangers
                .Select(exchanger =>
                    (
                        exchanger,
                        From: IndexOf(Math.Max(SideOf(exchanger).Inlet, SideOf(exchanger).Outlet)),
                        To: IndexOf(Math.Min(SideOf(exchanger).Inlet, SideOf(exchanger).Outlet))
                    )
                )
                .OrderBy(span => span.To - span.From)
        )
        {
            int lane = lanes.TakeWhile(used => used.AsSpan(from..to).Contains(true)).Count();
            lanes.AddRange(lane == lanes.Count ? [new bool[Junctions.Count]] : []);
            lanes[lane].AsSpan(from..to).Fill(true);
            double fraction =
                exchanger.Duty / Math.Abs(SideOf(exchanger).Inlet - SideOf(exchanger).Outlet) / HeatCapacityFlow;
            if (from == to)
            {
                // Too small to change the temperature visibly.
                Junctions.Add(new Junction(Junctions[from].Temperature));
            }

            Add(
                new Branch(this, Junctions[from], from == to ? Junctions[^1] : Junctions[to], exchanger)
                {
                    Lane = lane,
                    Fraction = fraction < 0.9995 ? fraction : null,
                }
            );
        }
    }

    private ExchangerSide SideOf(Exchanger exchanger) => Carrier.IsHot ? exchanger.Hot : exchanger.Cold;

    private void Add(Branch branch)
    {
        Branches.Add(branch);
        branch.RightEnd.Left.Add(branch);
    }
}
