using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Separation;

/// <summary>The superstructure as the paper draws it: a tree, in which every separator outlet has a divider of its own.</summary>
internal static class SuperstructureTree
{
    public static double Outlets(Superstructure superstructure)
    {
        Dictionary<Mixture, double> outlets = [];
        foreach (Mixture mixture in superstructure.Mixtures)
        {
            outlets[mixture] =
                mixture.Products.Length
                + mixture.Cuts.Sum(cut => 1 + outlets[cut.Top.Mixture] + outlets[cut.Bottom.Mixture]);
        }

        return superstructure.Roots.Sum(root => outlets[root.Mixture]);
    }

    /// <summary>The whole tree, with every share 1.</summary>
    public static Flowsheet Unfold(Superstructure superstructure)
    {
        double outlets = Outlets(superstructure);
        if (outlets > Limits.FullModelOutlets)
        {
            throw new LimitReachedException(
                $"The full model has {Wording.Number(outlets)} divider outlets and its limit is {Wording.Number(Limits.FullModelOutlets)}. "
                    + "Use the default engine, or give fewer components or separator types."
            );
        }

        List<PlannedUnit> units = [];
        List<PlannedStream> streams = [];
        Queue<(Divider Divider, PlannedUnit? From)> open = new(
            superstructure.Roots.Select(root => (root, (PlannedUnit?)null))
        );
        while (open.TryDequeue(out (Divider Divider, PlannedUnit? From) next))
        {
            Mixture mixture = next.Divider.Mixture;
            for (int outlet = 0; outlet < next.Divider.Outlets; outlet++)
            {
                PlannedUnit? unit =
                    outlet < mixture.Cuts.Length ? new(mixture, mixture.Cuts[outlet]) { Share = 1 } : null;
                streams.Add(new PlannedStream(next.Divider, outlet, next.From, unit, 1));
                if (unit is not null)
                {
                    units.Add(unit);
                    open.Enqueue((unit.Cut.Top, unit));
                    open.Enqueue((unit.Cut.Bottom, unit));
                }
            }
        }

        return new Flowsheet(superstructure, units, streams);
    }
}
