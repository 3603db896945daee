using Sephex.Numerics;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.TrueCosts.Pumps;

/// <summary>
/// Finds the few heat pumps that are worth their fixed costs on one flowsheet. The linear answer on the ladder shows
/// where pumps pay. One pass adds machines to none, and another takes them away from all, which keeps those that pay
/// only together.
/// </summary>
/// <param name="levels">Of the flowsheet.</param>
/// <param name="judge">Sizes the machines on offer; null when the heat cannot be served with them.</param>
/// <param name="budget">When it is over, the sets found so far stand.</param>
internal sealed class PumpSearch(PumpLevels levels, Func<IReadOnlyList<PumpCandidate>, PumpSet?> judge, Budget budget)
{
    /// <summary>The evaporators and condensers of so many of the largest machines are paired anew.</summary>
    private const int MostPaired = 5;

    /// <summary>No more machines are added one by one.</summary>
    private const int MostAdded = 8;

    /// <summary>Only so many of the smallest machines are tried as the next to go.</summary>
    private const int MostTriedForRemoval = 4;

    /// <summary>A machine moves by one size of step at most this often.</summary>
    private const int MostMoves = 4;

    /// <summary>An estimate must fall by this fraction to count as better.</summary>
    private const double LeastGain = 1e-7;

    /// <summary>The best set of each number of machines.</summary>
    private readonly SortedDictionary<int, PumpSet> bySize = [];

    /// <summary>Whether each set's temperatures are refined, which takes several times as long.</summary>
    public bool Polishes { get; init; }

    /// <summary>The best set of each size, cheapest first. Empty when the ladder cannot serve the heat.</summary>
    public List<PumpSet> Run()
    {
        PumpSet? none = Keep(judge([]));
        if (Keep(judge(levels.Ladder())) is PumpSet { Machines.Count: > 0 } all)
        {
            AddInTurn(none, Shortlist(all));
            RemoveInTurn(all);
            PolishBest();
        }

        return [.. bySize.Values.OrderBy(set => set.Estimate)];
    }

    /// <summary>One machine may do the work of two, from the evaporator of one to the condenser of the other.</summary>
    private static List<PumpCandidate> Shortlist(PumpSet all)
    {
        PumpCandidate[] largest = [.. all.Machines.Take(MostPaired)];
        IEnumerable<PumpCandidate> paired = largest.SelectMany(
            _ => largest,
            (one, other) => one with { Condenser = other.Condenser }
        );
        return [.. all.Machines.Take(2 * MostPaired).Concat(paired.Where(PumpLevels.IsAllowed)).Distinct()];
    }

    private static bool IsBetter(PumpSet? trial, PumpSet? than) =>
        trial is not null && (than is null || trial.Estimate < Margin.Below(than.Estimate, LeastGain));

    private void AddInTurn(PumpSet? current, List<PumpCandidate> shortlist)
    {
        for (int added = 0; added < MostAdded; added++)
        {
            IReadOnlyList<PumpCandidate> before = current?.Machines ?? [];
            PumpSet? more = BestOf(shortlist.Except(before).Select(pump => before.Append(pump)));
            if (more is not null && Polishes)
            {
                more = Polished(more, isKept: before.Contains);
            }

            if (!IsBetter(Keep(more), current))
            {
                return;
            }

            current = more;
        }
    }

    private void RemoveInTurn(PumpSet all)
    {
        PumpSet? current = all;
        while (current is { Machines: { Count: > 1 } machines })
        {
            IEnumerable<PumpCandidate> smallest = machines.TakeLast(MostTriedForRemoval);
            current = Keep(BestOf(smallest.Select(dropped => machines.Where(pump => pump != dropped))));
        }
    }

    private void PolishBest()
    {
        if (Polishes)
        {
            Keep(Polished(bySize.Values.MinBy(set => set.Estimate)!, isKept: _ => false));
        }
    }

    /// <summary>Moves each machine that is not kept as it is, in ever smaller steps.</summary>
    private PumpSet Polished(PumpSet set, Func<PumpCandidate, bool> isKept)
    {
        foreach (double step in PumpPlanner.Steps)
        {
            foreach (PumpCandidate machine in set.Machines.Where(pump => !isKept(pump)))
            {
                set = Moved(set, machine, step);
            }
        }

        return set;
    }

    private PumpSet Moved(PumpSet set, PumpCandidate start, double step)
    {
        PumpCandidate? machine = set.Machines.Contains(start) ? start : null;
        for (int move = 0; move < MostMoves && machine is not null; move++)
        {
            PumpCandidate[] others = [.. set.Machines.Where(pump => pump != machine)];
            PumpSet? moved = BestOf(levels.Around(machine, step).Skip(1).Select(others.Append));
            if (!IsBetter(moved, set))
            {
                break;
            }

            set = moved!;
            machine = set.Machines.Except(others).FirstOrDefault();
        }

        return set;
    }

    private PumpSet? BestOf(IEnumerable<IEnumerable<PumpCandidate>> offers) =>
        offers
            .TakeWhile(_ => !budget.IsOver)
            .Select(offer => judge([.. offer.Distinct()]))
            .OfType<PumpSet>()
            .MinBy(set => set.Estimate);

    private PumpSet? Keep(PumpSet? set)
    {
        if (set is not null && IsBetter(set, bySize.GetValueOrDefault(set.Machines.Count)))
        {
            bySize[set.Machines.Count] = set;
        }

        return set;
    }
}
