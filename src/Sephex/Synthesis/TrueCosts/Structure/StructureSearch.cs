using Sephex.Numerics;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// Gets flowsheets that are cheap under fixed costs from the linear model alone, in two passes. One bars each unit of
/// the best so far in turn. The other thins the linear answer.
/// </summary>
internal sealed class StructureSearch(Proposer proposer, Budget budget)
{
    /// <summary>Units that are tried at once. It is fixed, so that every machine takes the same path.</summary>
    private const int UnitsAtOnce = 2;

    /// <summary>Without a time limit, the solves of the first pass have about this many outlets in all.</summary>
    private const long OutletsToSolve = 400_000;

    private const int FewestSolves = 4;
    private const int MostSolves = 100;
    private const int MostThinningSolves = 60;

    // Rounds of slope scaling: from nothing, and from a flowsheet that has lost one unit.
    private const int FirstScalingRounds = 8;
    private const int LaterScalingRounds = 3;

    /// <summary>An estimate must fall by this fraction to count as better.</summary>
    private const double LeastGain = 1e-6;

    /// <summary>A unit with at least this share takes all of its feed.</summary>
    private const double WholeFeed = 1 - 1e-6;

    /// <summary>In thinning, a new unit is taken to get this many times less flow than the one that goes.</summary>
    private const double NewcomerHandicap = 4;

    /// <summary>Cheapest first. Empty only if no network exists.</summary>
    public List<Proposal> Run()
    {
        long mostSolves = SolvesAllowed();
        int rounds = (int)Math.Min(FirstScalingRounds, mostSolves);
        if (proposer.ScaleSlopes(isBarred: _ => false, rounds) is Proposal first)
        {
            BarUnitsInTurn(first, mostSolves);
            Thin(steps: Math.Min(mostSolves, MostThinningSolves) / UnitsAtOnce);
        }

        return proposer.CheapestFirst();
    }

    /// <summary>Tries to do without each unit, side by side. Null when none can be done without.</summary>
    private static Removal? BestRemoval(PlannedUnit[] units, Func<PlannedUnit, Proposal?> proposeWithout)
    {
        Proposal?[] results = new Proposal?[units.Length];
        Parallel.For(0, units.Length, index => results[index] = proposeWithout(units[index]));
        Removal? best = null;
        for (int index = 0; index < units.Length; index++)
        {
            if (results[index] is Proposal result && (best is null || result.Estimate < best.Result.Estimate))
            {
                best = new Removal(UnitKey.Of(units[index]), result);
            }
        }

        return best;
    }

    private static PlannedUnit[] Smallest(Proposal proposal, Func<PlannedUnit, bool> mayGo) =>
        [.. proposal.Flowsheet.Units.Where(mayGo).OrderBy(unit => unit.Share).Take(UnitsAtOnce)];

    /// <summary>Fewer solves as they get longer, unless there is a time to spend.</summary>
    private long SolvesAllowed()
    {
        if (budget.IsTimed)
        {
            return long.MaxValue;
        }

        return Math.Clamp(OutletsToSolve / Math.Max(1, proposer.DividerOutlets), FewestSolves, MostSolves);
    }

    /// <summary>Smallest first. A unit stays barred if that gave a better flowsheet.</summary>
    private void BarUnitsInTurn(Proposal best, long mostSolves)
    {
        HashSet<UnitKey> barred = [];
        HashSet<UnitKey> triedInVain = [];
        while (proposer.Solves < mostSolves && !budget.IsOver)
        {
            PlannedUnit[] units = Smallest(best, unit => !triedInVain.Contains(UnitKey.Of(unit)));
            if (units.Length == 0)
            {
                return;
            }

            Flowsheet from = best.Flowsheet;
            Removal? removal = BestRemoval(units, unit => ScaleWithout(unit, from, barred));
            if (removal is not null && removal.Result.Estimate < Margin.Below(best.Estimate, LeastGain))
            {
                barred.Add(removal.Unit);
                best = removal.Result;
            }
            else
            {
                triedInVain.UnionWith(units.Select(UnitKey.Of));
            }
        }
    }

    /// <summary>A unit that takes its place is expected to get its flow.</summary>
    private Proposal? ScaleWithout(PlannedUnit unit, Flowsheet from, HashSet<UnitKey> barred)
    {
        HashSet<UnitKey> without = [.. barred, UnitKey.Of(unit)];
        return proposer.ScaleSlopes(without.Contains, LaterScalingRounds, from, Proposer.Spread(unit.Share));
    }

    /// <summary>
    /// Slope scaling can drive out two units that pay only together, such as a double effect. So this starts again
    /// from the linear answer, takes its units as paid for, and drops one at a time: whichever of the smallest is
    /// missed least.
    /// </summary>
    private void Thin(long steps)
    {
        if (
            budget.IsOver || proposer.Propose((_, operation) => proposer.FixedCostOf(operation)) is not Proposal current
        )
        {
            return;
        }

        HashSet<UnitKey> dropped = [];
        for (int step = 0; step < steps && !budget.IsOver; step++)
        {
            HashSet<UnitKey> paid = [.. UnitKey.AllOf(current.Flowsheet)];
            PlannedUnit[] units = Smallest(current, unit => unit.Share < WholeFeed);
            if (BestRemoval(units, unit => ProposeWithout(unit, paid, dropped)) is not Removal removal)
            {
                return;
            }

            dropped.Add(removal.Unit);
            current = removal.Result;
        }
    }

    private Proposal? ProposeWithout(PlannedUnit unit, HashSet<UnitKey> paid, HashSet<UnitKey> dropped)
    {
        HashSet<UnitKey> barred = [.. dropped, UnitKey.Of(unit)];
        double newcomerShare = Proposer.Spread(unit.Share / NewcomerHandicap);
        double Surcharge(Mixture mixture, Operation operation)
        {
            UnitKey key = new(mixture, operation);
            if (barred.Contains(key))
            {
                return UnitKey.Barred;
            }

            return paid.Contains(key) ? 0 : proposer.FixedCostOf(operation) / newcomerShare;
        }

        return proposer.Propose(Surcharge);
    }

    /// <summary>A unit, and the best that was found without it.</summary>
    private sealed record Removal(UnitKey Unit, Proposal Result);
}
