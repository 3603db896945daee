using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// Finds the next best flowsheets by barring, best first, one more of the separators that a flowsheet uses. Whole types
/// are barred, since doing without a type is a real choice; single units only when that gives too few.
/// </summary>
/// <param name="solve">Gives the best proposal without the units that its argument bars.</param>
/// <param name="budget">The search ends with it.</param>
internal sealed class AlternativeSearch(Func<Func<UnitKey, bool>, Proposal?> solve, Budget budget)
{
    // Each way of barring may ask for this many solves, and this many more for each alternative that is wanted.
    private const int BaseSolves = 100;
    private const int SolvesPerAlternative = 40;

    public List<Proposal> Find(Flowsheet chosen, int count)
    {
        List<Proposal> found = [];
        Explore(chosen, nameOf: unit => unit.Operation.Type, count, found);
        Explore(chosen, nameOf: unit => unit.Id, count, found);
        return found;
    }

    /// <summary>Equal for the same names in any order. No name holds the separator.</summary>
    private static string SetOf(IEnumerable<string> names) =>
        string.Join('\0', names.Distinct().Order(StringComparer.Ordinal));

    /// <summary>Adds flowsheets that differ from all before them in the names of their units.</summary>
    private void Explore(Flowsheet chosen, Func<UnitKey, string> nameOf, int count, List<Proposal> found)
    {
        IEnumerable<string> NamesIn(Flowsheet flowsheet) => UnitKey.AllOf(flowsheet).Select(nameOf);

        HashSet<string> seen = [SetOf(NamesIn(chosen))];
        seen.UnionWith(found.Select(proposal => SetOf(NamesIn(proposal.Flowsheet))));
        HashSet<string> asked = [];
        int mostSolves = BaseSolves + (SolvesPerAlternative * count);
        List<Branch> open = [];
        Flowsheet current = chosen;
        string[] barred = [];
        while (found.Count < count && asked.Count < mostSolves && !budget.IsOver)
        {
            List<string[]> toAsk = OneMoreBarred(barred, NamesIn(current), asked);
            open.AddRange(SolveAll(toAsk, nameOf));
            if (open.MinBy(branch => branch.Proposal.Estimate) is not Branch cheapest)
            {
                return;
            }

            open.Remove(cheapest);
            current = cheapest.Proposal.Flowsheet;
            barred = cheapest.Barred;
            if (seen.Add(SetOf(NamesIn(current))))
            {
                found.Add(cheapest.Proposal);
            }
        }
    }

    /// <summary>The sets that bar one more of the names and have not been asked for, which they now are.</summary>
    private static List<string[]> OneMoreBarred(string[] barred, IEnumerable<string> names, HashSet<string> asked)
    {
        List<string[]> sets = [];
        foreach (string name in names)
        {
            string[] set = [.. barred, name];
            if (asked.Add(SetOf(set)))
            {
                sets.Add(set);
            }
        }

        return sets;
    }

    /// <summary>Side by side, with the results in the order of the sets.</summary>
    private IEnumerable<Branch> SolveAll(List<string[]> sets, Func<UnitKey, string> nameOf)
    {
        Branch?[] results = new Branch?[sets.Count];
        Parallel.For(0, sets.Count, index => results[index] = TrySolve(sets[index], nameOf));
        return results.OfType<Branch>();
    }

    private Branch? TrySolve(string[] barred, Func<UnitKey, string> nameOf)
    {
        if (budget.IsOver)
        {
            return null;
        }

        try
        {
            Proposal? proposal = solve(unit => barred.Contains(nameOf(unit)));
            return proposal is null ? null : new Branch(proposal, barred);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>The best proposal without the units of these names.</summary>
    private sealed record Branch(Proposal Proposal, string[] Barred);
}
