using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Separation;

/// <summary>
/// The superstructure as the paper draws it: a tree, in which every separator outlet has a divider of its own.
/// </summary>
internal static class SuperstructureTree
{
    /// <summary>How many the tree has. It may be more than any whole number holds.</summary>
    public static double Outlets(Superstructure superstructure)
    {
        Dictionary<Mixture, double> below = [];
        foreach (Mixture mixture in superstructure.Mixtures)
        {
            double throughCuts = mixture.Cuts.Sum(cut => 1 + below[cut.Top.Mixture] + below[cut.Bottom.Mixture]);
            below[mixture] = mixture.Products.Length + throughCuts;
        }

        return superstructure.Roots.Sum(root => below[root.Mixture]);
    }

    /// <summary>The whole tree, with every share 1.</summary>
    public static Flowsheet Unfold(Superstructure superstructure)
    {
        double outlets = Outlets(superstructure);
        if (outlets > Limits.FullModelOutlets)
        {
            throw new LimitReachedException(
                $"The full model has {Number(outlets)} divider outlets and its limit is {Number(Limits.FullModelOutlets)}. "
                    + "Use the default engine, or give fewer components or separator types."
            );
        }

        List<PlannedUnit> units = [];
        List<PlannedStream> streams = [];
        Queue<Branch> open = new(superstructure.Roots.Select(root => new Branch(root, From: null)));
        while (open.TryDequeue(out Branch? branch))
        {
            for (int outlet = 0; outlet < branch.Divider.Outlets; outlet++)
            {
                PlannedUnit? unit = null;
                if (new DividerOutlet(branch.Divider, outlet).Cut is Cut cut)
                {
                    unit = new PlannedUnit(branch.Divider.Mixture, cut) { Share = 1 };
                    units.Add(unit);
                    open.Enqueue(new Branch(cut.Top, unit));
                    open.Enqueue(new Branch(cut.Bottom, unit));
                }

                streams.Add(new PlannedStream(branch.Divider, outlet, branch.From, unit, share: 1));
            }
        }

        return new Flowsheet(superstructure, units, streams);
    }

    /// <summary>A divider that is still to be unfolded, and the unit that supplies it.</summary>
    private sealed record Branch(Divider Divider, PlannedUnit? From);
}
