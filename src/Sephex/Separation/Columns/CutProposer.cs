using Sephex.Problems;
using Sephex.Separation.Columns.Pressures;
using Sephex.Separation.Columns.Stages;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns;

/// <summary>A cut, and the whole mixture with its components in the cut's order.</summary>
internal sealed record ProposedCut(ColumnCut Cut, Blend Feed);

/// <summary>Lists the cuts that are worth trying on a mixture, each with its pressure and its recovery.</summary>
internal sealed class CutProposer(Problem problem, ColumnPlan plan, ModelChoice choice, AzeotropeFinder azeotropes)
{
    /// <summary>
    /// How far an end stops short of an azeotrope, as shares of the way from there to the feed. The nearest takes most
    /// reflux, and the furthest leaves most to the next unit.
    /// </summary>
    private static readonly double[] Distances = [0.01, 0.03, 0.08, 0.2];

    private readonly ColumnSettings settings = problem.Columns!;

    /// <param name="mixture">Its components, in any order.</param>
    /// <param name="canUseMixedEnd">Whether anything could take an end that still holds all its components.</param>
    public IEnumerable<ProposedCut> For(Blend mixture, bool canUseMixedEnd)
    {
        List<ProposedCut> cuts = [];
        for (int topCount = 1; topCount < mixture.Components.Count; topCount++)
        {
            foreach (double pressure in PressuresOf(mixture, topCount))
            {
                ProposedCut sharp = Propose(ByBoilingPoint(mixture, pressure), pressure, topCount);
                cuts.Add(sharp);
                if (canUseMixedEnd && mixture.Components.Count == 2)
                {
                    cuts.AddRange(UpToAzeotrope(sharp));
                }
            }
        }

        return cuts.OrderBy(proposed => proposed.Cut.Pressure);
    }

    /// <summary>Without an azeotrope between them, two components keep this order in any mixture.</summary>
    private static Blend ByBoilingPoint(Blend mixture, double pressure) =>
        mixture.OrderedBy(component => component.BoilingPointAt(pressure));

    private IEnumerable<double> PressuresOf(Blend mixture, int topCount)
    {
        IEnumerable<string> names = mixture.Components.Select(component => component.Name);
        IEnumerable<double> planned = plan.PressuresOf(CutName.Of(names, topCount));
        if (plan.HasOnlyItsPressures)
        {
            return planned;
        }

        if (!settings.ChoosesPressures)
        {
            return settings.Pressures.Distinct();
        }

        const double Usual = Numerics.Physical.Atmosphere;
        ColumnCut cut = Propose(ByBoilingPoint(mixture, Usual), Usual, topCount).Cut;
        if (!plan.Ladders.TryGetValue(cut, out List<double>? ladder))
        {
            ladder = new PressureChoice(problem, ColumnEnds.Of(cut)).Ladder();
            plan.Ladders[cut] = ladder;
        }

        return ladder.Union(planned);
    }

    private ProposedCut Propose(Blend feed, double pressure, int topCount)
    {
        string[] names = [.. feed.Components.Select(component => component.Name)];
        double recovery = plan.RecoveryFor(settings, names[..topCount], names[topCount..]);
        MixtureModel model = choice.For(feed.Components);
        ColumnCut cut = new(model, pressure, Fractions.Of(feed.MolarFlows), topCount, recovery, settings.RefluxFactor);
        return new ProposedCut(cut, feed);
    }

    /// <summary>
    /// What the feed holds in excess of the azeotrope leaves pure at one end. The other component is carried to the
    /// other end: to the top if the azeotrope boils below both, and else to the bottom.
    /// </summary>
    private IEnumerable<ProposedCut> UpToAzeotrope(ProposedCut sharp)
    {
        ColumnCut cut = sharp.Cut;
        IReadOnlyList<Component> pair = cut.Model.Components;
        if (
            azeotropes.Of(cut.Model, pair[0], pair[1], cut.Pressure)
            is not [{ Kind: not AzeotropeKind.TwoLiquids } azeotrope]
        )
        {
            yield break;
        }

        int carried = cut.Feed[0] < azeotrope.Fraction ? 0 : 1;
        double inFeed = cut.Feed[carried];
        double atAzeotrope = carried == 0 ? azeotrope.Fraction : 1 - azeotrope.Fraction;
        bool atTop = azeotrope.Kind == AzeotropeKind.Minimum;
        Component light = pair[atTop ? carried : 1 - carried];
        ProposedCut ordered = Propose(
            sharp.Feed.OrderedBy(component => component == light ? 0 : 1),
            cut.Pressure,
            topCount: 1
        );
        foreach (double distance in Distances)
        {
            double atEnd = atAzeotrope - (distance * (atAzeotrope - inFeed));
            double shareOfExcess = (1 - atEnd) / atEnd * inFeed / (1 - inFeed);
            yield return ordered with
            {
                Cut = ordered.Cut with { MixedEnd = new MixedEndSetting(atTop, shareOfExcess) },
            };
        }
    }
}
