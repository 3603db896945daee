using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>Lays a stream's track along the stages and branches that the network gives for it.</summary>
internal sealed class TrackByPath(StreamTrack track, IReadOnlyList<Exchanger> exchangers)
{
    /// <summary>
    /// K. Temperatures are shown to a tenth, so a branch that ends this near to the mixer's shows none.
    /// </summary>
    private const double SameAsMixed = 0.05;

    private readonly Dictionary<string, Exchanger> byId = exchangers.ToDictionary(exchanger => exchanger.Id);

    public void Lay(StreamPath path)
    {
        Junction start = new(track.Carrier.Supply);
        track.Junctions.Add(start);
        foreach (PathStage stage in path.Stages)
        {
            Junction mixer = new(MixedTemperature(stage, start.Temperature));
            for (int lane = 0; lane < stage.Branches.Count; lane++)
            {
                LayBranch(stage, lane, start, mixer);
            }

            start = mixer;
        }

        // The hot end comes first, and a cold stream has reached it last.
        if (!track.Carrier.IsHot)
        {
            track.Junctions.Remove(start);
            track.Junctions.Insert(0, start);
        }
    }

    /// <summary>A branch with no exchanger is a bypass.</summary>
    private double MixedTemperature(PathStage stage, double inlet)
    {
        double EndOf(PathBranch branch) => branch.Exchangers is [.., string last] ? OutletOf(byId[last]) : inlet;
        return stage.Branches.Sum(branch => branch.Fraction * EndOf(branch));
    }

    /// <summary>A branch ends in a temperature of its own, and a plain pipe then leads it to the mixer.</summary>
    private void LayBranch(PathStage stage, int lane, Junction start, Junction mixer)
    {
        PathBranch branch = stage.Branches[lane];
        Junction here = start;
        for (int position = 0; position < branch.Exchangers.Count; position++)
        {
            Exchanger exchanger = byId[branch.Exchangers[position]];
            bool isLast = position == branch.Exchangers.Count - 1;
            bool endsAtMixer = isLast && Math.Abs(OutletOf(exchanger) - mixer.Temperature) < SameAsMixed;
            bool showsFraction = position == 0 && stage.Branches.Count > 1;
            Junction next = endsAtMixer ? mixer : new Junction(OutletOf(exchanger));
            Join(here, next, exchanger, lane, showsFraction ? branch.Fraction : null);
            here = next;
        }

        if (here != mixer)
        {
            Join(here, mixer, exchanger: null, lane, fraction: null);
        }
    }

    /// <summary>A hot stream flows to the right, and a cold one to the left.</summary>
    private void Join(Junction from, Junction to, Exchanger? exchanger, int lane, double? fraction)
    {
        if (!track.Junctions.Contains(to))
        {
            track.Junctions.Add(to);
        }

        Junction left = track.Carrier.IsHot ? from : to;
        Junction right = track.Carrier.IsHot ? to : from;
        track.AddBranch(left, right, exchanger, lane, fraction);
    }

    private double OutletOf(Exchanger exchanger) => track.SideOf(exchanger).Outlet;
}
