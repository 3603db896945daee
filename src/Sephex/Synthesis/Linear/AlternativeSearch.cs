using Sephex.Separation;
using Sephex.Synthesis.TrueCosts;
using Sephex.Synthesis.TrueCosts.Structure;

namespace Sephex.Synthesis.Linear;

/// <summary>
/// Finds the next best flowsheets by barring, best first, one more of the separators that a flowsheet uses. Whole types are barred, since
/// doing without a type is a real choice; single units only when that gives too few.
/// </summary>
internal static class AlternativeSearch
{
    /// <summary><paramref name="solve"/> gives the best proposal without the units that its argument bars.</summary>
    public static List<Proposal> Find(
        Flowsheet chosen,
        int count,
        Func<Func<UnitKey, bool>, Proposal?> solve,
        Budget budget
    )
    {
        List<Proposal> found = [];
        foreach (
            Func<UnitKey, string> nameOf in new Func<UnitKey, string>[] { unit => unit.Operation.Type, unit => unit.Id }
        )
        {
            string SetOf(IEnumerable<string> names) =>
                string.Join('\0', names.Distinct().Order(StringComparer.Ordinal));
            HashSet<string> seen =
            [
                .. found
                    .Select(proposal => proposal.Flowsheet)
                    .Append(chosen)
                    .Select(flowsheet => SetOf(Proposal.UnitsOf(flowsheet).Select(nameOf))),
            ];
            HashSet<string> asked = [];
            List<(Proposal Proposal, string[] Barred)> open = [];
            for (
                (Flowsheet flowsheet, string[] barred) = (chosen, []);
                found.Count < count && asked.Count < 100 + (40 * count) && !budget.IsOver;

            )
            {
                string[][] children =
                [
                    .. Proposal
                        .UnitsOf(flowsheet)
                        .Select(unit => barred.Append(nameOf(unit)).ToArray())
                        .Where(names => asked.Add(SetOf(names))),
                ];
                Proposal?[] results = new Proposal?[children.Length];
                Parallel.For(0, children.Length, index =>
                    results[index] = Try(solve, unit => children[index].Contains(nameOf(unit)), budget)
                );
                open.AddRange(
                    results
                        .Zip(children)
                        .Where(result => result.First is not null)
                        .Select(result => (result.First!, result.Second))
                );
                if (open.Count == 0)
                {
                    break;
                }

                (Proposal next, barred) = open.MinBy(entry => entry.Proposal.Estimate);
                open.RemoveAll(entry => ReferenceEquals(entry.Proposal, next));
                flowsheet = next.Flowsheet;
                found.AddRange(seen.Add(SetOf(Proposal.UnitsOf(flowsheet).Select(nameOf))) ? [next] : []);
            }
        }

        return found;
    }

    private static Proposal? Try(
        Func<Func<UnitKey, bool>, Proposal?> solve,
        Func<UnitKey, bool> isBarred,
        Budget budget
    )
    {
        try
        {
            return budget.IsOver ? null : solve(isBarred);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
