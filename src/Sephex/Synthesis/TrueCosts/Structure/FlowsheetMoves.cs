using Sephex.Separation;
using Sephex.Synthesis.TrueCosts.Exchangers;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// Random changes to a flowsheet. A move only says which units are on offer, and a <see cref="Sketcher"/> picks among
/// them. Where a move leaves the products unmade, the planner adds the units that are missing.
/// </summary>
internal sealed class FlowsheetMoves(UnitPool pool, RoutePlanner planner, Dice dice, CancellationToken stop)
{
    /// <summary>The most twins that one move offers. More would slow the sketch, and mostly go unused.</summary>
    private const int MostTwins = 10;

    // Chances in per cent.
    private const int ChanceOfOneMore = 40;
    private const int ChanceOfBarringTwins = 50;
    private const int ChanceOfReplacing = 50;
    private const int ChanceOfTwinsForAll = 30;

    /// <summary>The planner sees a unit's cost up to this fraction too high or low, so that its plans vary.</summary>
    private const double Blur = 0.4;

    /// <summary>A new unit's fixed cost is spread over as little as this share, or as much as the whole feed.</summary>
    private const double LeastExpectedShare = 0.1;

    /// <summary>A plan from nothing spreads each fixed cost over the unit's last share this many times.</summary>
    private const int ScalingRounds = 3;

    /// <summary>The mix of moves: each has the rolls from the line above up to its own, out of 100.</summary>
    public List<OfferedUnit> Change(Population population)
    {
        Sketch parent = population.PickParent(dice);
        List<PoolUnit> units = dice.Roll() switch
        {
            < 30 => Drop(parent),
            < 60 => AddOrSwap(parent),
            < 90 => Repressure(parent),
            _ => [.. UnitsOf(parent), .. UnitsOf(population.PickParent(dice))],
        };
        return Offer(units, paid: [.. UnitsOf(parent)]);
    }

    /// <summary>A flowsheet that owes nothing to any other.</summary>
    public List<OfferedUnit> Invent()
    {
        double[] running = BlurredCosts();
        double[] shares = new double[pool.Units.Count];
        Array.Fill(shares, ExpectedShare());
        List<UnitShare> plan = [];
        for (int round = 0; round < ScalingRounds; round++)
        {
            plan = planner.Plan(unit => running[unit.Index] + (unit.FixedCost / shares[unit.Index]), [], null, stop);
            foreach (UnitShare used in plan)
            {
                shares[used.Unit.Index] = Proposer.Spread(used.Share);
            }
        }

        List<PoolUnit> units = [.. plan.Select(used => used.Unit)];
        return Offer([.. units, .. SomeTwinsOf(units, MostTwins)], paid: []);
    }

    private static IEnumerable<PoolUnit> UnitsOf(Sketch sketch) => sketch.Units.Select(used => used.Unit);

    /// <summary>Does without some units, or without their splits altogether.</summary>
    private List<PoolUnit> Drop(Sketch parent)
    {
        List<PoolUnit> barred = [];
        foreach (PoolUnit unit in SomeUnitsOf(parent))
        {
            barred.AddRange(dice.Percent(ChanceOfBarringTwins) ? unit.Twins : [unit]);
        }

        return Complete(parent, barred, forced: null);
    }

    /// <summary>Puts a new unit on one of the flowsheet's mixtures, beside those that are there or for them.</summary>
    private List<PoolUnit> AddOrSwap(Sketch parent)
    {
        List<UnitShare> newcomers = Newcomers(parent);
        if (newcomers.Count == 0)
        {
            return [];
        }

        (PoolUnit unit, double available) = newcomers[dice.Below(newcomers.Count)];
        List<PoolUnit> barred = [];
        if (dice.Percent(ChanceOfReplacing))
        {
            barred.AddRange(UnitsOf(parent).Where(other => other.Mixture == unit.Mixture));
        }

        return Complete(parent, barred, new UnitShare(unit, available * dice.Fraction()));
    }

    /// <summary>Offers other pressures or methods for some units, beside them or in their place.</summary>
    private List<PoolUnit> Repressure(Sketch parent)
    {
        List<PoolUnit> units = [.. UnitsOf(parent)];
        List<PoolUnit> changed = dice.Percent(ChanceOfTwinsForAll) ? [.. units] : SomeUnitsOf(parent);
        List<PoolUnit> twins = SomeTwinsOf(changed, MostTwins);
        twins.RemoveAll(units.Contains);
        if (twins.Count == 0)
        {
            return [];
        }

        foreach (PoolUnit unit in changed)
        {
            if (unit.Twins.Any(twins.Contains) && dice.Percent(ChanceOfReplacing))
            {
                units.Remove(unit);
            }
        }

        return [.. units, .. twins];
    }

    /// <summary>Each unit that could join the flowsheet, with the share of its mixture that reaches it.</summary>
    private List<UnitShare> Newcomers(Sketch parent)
    {
        OrderedDictionary<Mixture, double> arriving = [];
        foreach (Divider root in pool.Superstructure.Roots)
        {
            arriving[root.Mixture] = 1;
        }

        foreach ((PoolUnit unit, double share) in parent.Units)
        {
            arriving[unit.Cut.Top.Mixture] = arriving.GetValueOrDefault(unit.Cut.Top.Mixture) + share;
            arriving[unit.Cut.Bottom.Mixture] = arriving.GetValueOrDefault(unit.Cut.Bottom.Mixture) + share;
        }

        List<UnitShare> newcomers = [];
        foreach ((Mixture mixture, double share) in arriving)
        {
            IEnumerable<PoolUnit> unused = pool.UnitsOn(mixture).Except(UnitsOf(parent));
            newcomers.AddRange(unused.Select(unit => new UnitShare(unit, Math.Min(1, share))));
        }

        return newcomers;
    }

    /// <summary>The parent's units that are not barred, and those that the planner adds, with some twins.</summary>
    private List<PoolUnit> Complete(Sketch parent, List<PoolUnit> barred, UnitShare? forced)
    {
        List<PoolUnit> kept = [.. UnitsOf(parent).Except(barred)];
        double[] costs = BlurredCosts();
        double expectedShare = ExpectedShare();
        foreach (PoolUnit unit in pool.Units)
        {
            costs[unit.Index] += kept.Contains(unit) ? 0 : unit.FixedCost / expectedShare;
        }

        List<UnitShare> plan = planner.Plan(unit => costs[unit.Index], barred, forced, stop);
        if (plan.Count == 0)
        {
            return [];
        }

        List<PoolUnit> added = [.. plan.Select(used => used.Unit).Except(kept)];
        IEnumerable<PoolUnit> twins = SomeTwinsOf(added, dice.Below(MostTwins)).Except(barred);
        return [.. kept, .. added, .. twins];
    }

    /// <summary>By unit. How much of its heat would be recovered is not known, so that too is drawn.</summary>
    private double[] BlurredCosts()
    {
        double boughtHeat = dice.Fraction();
        double blur = Blur * dice.Fraction();
        double[] costs = new double[pool.Units.Count];
        foreach (PoolUnit unit in pool.Units)
        {
            double error = blur * ((2 * dice.Fraction()) - 1);
            costs[unit.Index] = (unit.RunningCost + (boughtHeat * unit.UtilityCost)) * (1 + error);
        }

        return costs;
    }

    private double ExpectedShare() => Math.Pow(LeastExpectedShare, dice.Fraction());

    /// <summary>Mostly one or two; none of a flowsheet that has none.</summary>
    private List<PoolUnit> SomeUnitsOf(Sketch parent)
    {
        int count = 1;
        while (dice.Percent(ChanceOfOneMore))
        {
            count++;
        }

        return Draw([.. UnitsOf(parent)], count);
    }

    private List<PoolUnit> SomeTwinsOf(List<PoolUnit> units, int most) =>
        Draw([.. units.SelectMany(unit => unit.Twins).Except(units)], most);

    /// <summary>Takes up to so many out of a list.</summary>
    private List<PoolUnit> Draw(List<PoolUnit> from, int most)
    {
        List<PoolUnit> drawn = [];
        while (drawn.Count < most && from.Count > 0)
        {
            int place = dice.Below(from.Count);
            drawn.Add(from[place]);
            from.RemoveAt(place);
        }

        return drawn;
    }

    /// <summary>Each unit is charged a random part of its fixed cost, and a new one as if it took less flow.</summary>
    private List<OfferedUnit> Offer(List<PoolUnit> units, HashSet<PoolUnit> paid)
    {
        double expectedShare = ExpectedShare();
        List<OfferedUnit> offer = [];
        foreach (PoolUnit unit in units.Distinct())
        {
            double share = paid.Contains(unit) ? 1 : expectedShare;
            offer.Add(new OfferedUnit(unit, unit.FixedCost * dice.Fraction() / share));
        }

        return offer;
    }
}
