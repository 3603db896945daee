using System.Runtime.InteropServices;
using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>The cheapest separators under fixed costs, heat aside, as a mixed-integer program with one yes or no for each unit.</summary>
internal static class SeparationMilp
{
    /// <summary>Above this many divider outlets it no longer pays.</summary>
    public const int MostOutlets = 1500;

    private const int MostNodes = 3000;

    /// <summary>The units to build and a proven bound on the cost; null when it found none.</summary>
    public static (HashSet<UnitKey> Units, double Bound)? Solve(
        Superstructure superstructure,
        double gap,
        CancellationToken cancellation
    )
    {
        using LinearProgram program = new(incremental: false);
        int[] dividerRows =
        [
            .. superstructure.Dividers.Select(divider =>
                superstructure.Roots.Contains(divider) ? program.AddRow(1, 1) : program.AddRow(0, 0)
            ),
        ];
        (Specification Rule, int Row)[] specifications =
        [
            .. Specification
                .All(superstructure)
                .Select(rule => (rule, program.AddRow(rule.Lower / rule.Scale, rule.Upper / rule.Scale))),
        ];
        UnitKey[] units =
        [
            .. superstructure.Mixtures.SelectMany(
                mixture => mixture.Cuts,
                (mixture, cut) => new UnitKey(mixture, cut.Operation)
            ),
        ];
        Dictionary<UnitKey, int> builtRows = units.ToDictionary(
            unit => unit,
            _ => program.AddRow(double.NegativeInfinity, 0)
        );
        double scale =
            units
                .Select(unit => unit.Operation.FixedCost + (unit.Operation.Cost * unit.Mixture.Mass))
                .Where(cost => cost > 0)
                .DefaultIfEmpty(1)
                .Min() / 100;
        foreach (UnitKey unit in units)
        {
            program.AddColumn(unit.Operation.FixedCost / scale, 1, [new Entry(builtRows[unit], -1)]);
        }

        foreach (
            DividerOutlet outlet in superstructure.Dividers.SelectMany(
                divider => Enumerable.Range(0, divider.Outlets),
                (divider, number) => new DividerOutlet(divider, number)
            )
        )
        {
            Mixture mixture = outlet.Divider.Mixture;
            List<Entry> entries = outlet.Cut is Cut cut
                ?
                [
                    new(dividerRows[cut.Top.Index], -1),
                    new(dividerRows[cut.Bottom.Index], -1),
                    new(builtRows[new UnitKey(mixture, cut.Operation)], 1),
                ]
                :
                [
                    .. specifications
                        .Where(row => row.Rule.Product == outlet.Divider.DestinationOf(outlet.Number))
                        .Select(row => new Entry(row.Row, mixture.Weigh(row.Rule.Weights) / row.Rule.Scale))
                        .Where(entry => entry.Value != 0),
                ];
            entries.Add(new Entry(dividerRows[outlet.Divider.Index], 1));
            program.AddColumn(
                (outlet.Cut?.Operation.Cost ?? 0) * mixture.Mass / scale,
                1,
                CollectionsMarshal.AsSpan(entries)
            );
        }

        return
            units.Length > 0
            && program.SolveWithIntegers(units.Length, gap / 2, MostNodes, cancellation) is double bound
            ? ([.. units.Where((_, column) => program.Values[column] > 0.5)], bound * scale)
            : null;
    }
}
