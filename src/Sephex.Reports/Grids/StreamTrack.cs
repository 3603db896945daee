using Sephex.Heat;
using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>
/// One stream or latent heat of a grid diagram, as junctions and branches from its hot end on the left to its cold end.
/// </summary>
internal sealed class StreamTrack
{
    private readonly List<Branch> branches = [];

    /// <summary>Without a path, the order of the exchangers follows from their temperatures.</summary>
    public StreamTrack(HeatCarrier carrier, IReadOnlyList<Exchanger> exchangers, StreamPath? path)
    {
        Carrier = carrier;
        if (IsLatent)
        {
            LayLatentHeat(exchangers);
        }
        else if (path is null)
        {
            new TrackByTemperature(this).Lay(exchangers);
        }
        else
        {
            new TrackByPath(this, exchangers).Lay(path);
        }
    }

    public HeatCarrier Carrier { get; }

    public bool IsLatent => Carrier.Kind == SideKind.Latent;

    /// <summary>The first is the hot end.</summary>
    public List<Junction> Junctions { get; } = [];

    public IReadOnlyList<Branch> Branches => branches;

    public int Lanes => branches.Select(branch => branch.Lane + 1).DefaultIfEmpty(1).Max();

    /// <summary>The row of its first lane.</summary>
    public int Row { get; set; }

    /// <summary>That of its cold end, once it is laid out.</summary>
    public int? LastGap => Junctions.Max(junction => junction.Gap);

    /// <summary>kW/K.</summary>
    public double HeatCapacityFlow => Carrier.Load / Math.Abs(Carrier.Supply - Carrier.Target);

    /// <summary>°C. On a stream in segments, junctions and exchangers are placed by straight temperatures.</summary>
    public double TemperatureAt(Junction junction) => Carrier.RealAt(junction.Temperature);

    /// <summary>The rows of the lanes that meet at a junction. The stream starts and ends in its first lane.</summary>
    public int[] RowsAt(Junction junction)
    {
        IEnumerable<Branch> meeting = branches.Where(branch =>
            branch.LeftEnd == junction || branch.RightEnd == junction
        );
        List<int> rows = [.. meeting.Select(branch => branch.Row)];
        if (junction.Gap == Junctions[0].Gap || junction.Gap == LastGap || rows.Count == 0)
        {
            rows.Add(Row);
        }

        return [.. rows.Distinct()];
    }

    public ExchangerSide SideOf(Exchanger exchanger) => Carrier.IsHot ? exchanger.Hot : exchanger.Cold;

    public void AddBranch(Junction left, Junction right, Exchanger? exchanger, int lane = 0, double? fraction = null)
    {
        Branch branch = new(this, left, right, exchanger) { Lane = lane, Fraction = fraction };
        branches.Add(branch);
        right.Left.Add(branch);
    }

    /// <summary>Its exchangers may stand in any order, so all lie between the same two junctions.</summary>
    private void LayLatentHeat(IReadOnlyList<Exchanger> exchangers)
    {
        Junction left = new(Carrier.Supply);
        Junction right = new(Carrier.Supply);
        Junctions.AddRange([left, right]);
        foreach (Exchanger exchanger in exchangers)
        {
            AddBranch(left, right, exchanger);
        }
    }
}
