using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// Proposes flowsheets under fixed costs, with the linear model and so with heat in view. Each unit's fixed cost is spread over the flow
/// that it last had, which drives small units out (slope scaling). From the best so far, each unit in turn is then barred.
/// </summary>
internal sealed class StructureSearch(SynthesisTask task, double exchangerFixedCost, Budget budget)
{
    /// <summary>Proposals need only be ranked.</summary>
    private const double Gap = 1e-3;

    private readonly OrderedDictionary<string, Proposal> found = [];
    private readonly Lock gate = new();
    private int solves;

    /// <summary>Cheapest first. Empty only if no network exists.</summary>
    public List<Proposal> Run()
    {
        // Fewer solves as they get longer, unless there is a time to spend.
        long most = budget.IsTimed
            ? long.MaxValue
            : Math.Clamp(400_000 / Math.Max(1, task.Superstructure.DividerOutlets), 4, 100);
        Proposal? best = Scale(_ => false, [], 1, (int)Math.Min(8, most));
        HashSet<UnitKey> barred = [],
            tried = [];
        while (best is not null && solves < most && !budget.IsOver)
        {
            PlannedUnit[] next =
            [
                .. best.Flowsheet.Units.OrderBy(unit => unit.Share).Where(unit => tried.Add(UnitKey.Of(unit))).Take(2),
            ];
            if (next.Length == 0)
            {
                break;
            }

            Proposal?[] results = new Proposal?[next.Length];
            Flowsheet from = best.Flowsheet;
            Parallel.For(0, next.Length, index => results[index] = Without(from, next[index], barred));
            if (
                results.OfType<Proposal>().MinBy(result => result.Estimate) is Proposal better
                && better.Estimate < best.Estimate * (1 - 1e-6)
            )
            {
                PlannedUnit gone = next[Array.IndexOf(results, better)];
                barred.Add(UnitKey.Of(gone));
                tried.ExceptWith(next.Select(unit => UnitKey.Of(unit)));
                best = better;
            }
        }

        Thin(best is null ? 0 : Math.Min(most, 60) / 2);
        return
        [
            .. found
                .OrderBy(entry => entry.Value.Estimate)
                .ThenBy(entry => entry.Key, StringComparer.Ordinal)
                .Select(entry => entry.Value),
        ];
    }

    /// <summary>The best of a few rounds of slope scaling. A unit that has had no flow yet is taken to get <paramref name="untried"/> of its feed.</summary>
    public Proposal? Scale(Func<UnitKey, bool> isBarred, Dictionary<UnitKey, double> shares, double untried, int rounds)
    {
        Proposal? best = null;
        string? last = null;
        for (int round = 0; round < rounds && (best is null || !budget.IsOver); round++)
        {
            Dictionary<UnitKey, double> known = new(shares);
            double Surcharge(Mixture mixture, Operation operation) =>
                new UnitKey(mixture, operation) is var key && isBarred(key)
                    ? double.PositiveInfinity
                    : FixedCostOf(operation) / known.GetValueOrDefault(key, untried);
            if (Propose(Surcharge) is not Proposal proposal)
            {
                break;
            }

            best = best?.Estimate <= proposal.Estimate ? best : proposal;
            if (last == (last = Proposal.SignatureOf(proposal.Flowsheet)))
            {
                break;
            }

            proposal.Flowsheet.Units.ToList().ForEach(unit => shares[UnitKey.Of(unit)] = Math.Max(unit.Share, 1e-3));
        }

        return best;
    }

    /// <summary>Solves the linear model with these surcharges, and estimates the true cost of its flowsheet.</summary>
    public Proposal? Propose(Func<Mixture, Operation, double> surcharge)
    {
        Interlocked.Increment(ref solves);
        using ColumnGeneration generation = new(new PooledModel(task with { Surcharge = surcharge }), Gap, null);
        try
        {
            generation.Run(budget.Stop);
        }
        catch (OperationCanceledException) when (generation.Best is not null || found.Count > 0)
        {
            // What there is will do.
        }

        if (generation.Best is not PooledSolution solution)
        {
            return null;
        }

        Flowsheet flowsheet = FlowsheetAssembler.Assemble(task.Superstructure, solution.Shares);
        double estimate =
            solution.Cost
            + flowsheet.Units.Sum(unit =>
                unit.Operation.FixedCost - (surcharge(unit.Mixture, unit.Operation) * unit.Share)
            )
            + (exchangerFixedCost * flowsheet.Carriers.Count(carrier => !carrier.Optional));
        Proposal proposal = new(flowsheet, estimate);
        lock (gate)
        {
            string signature = Proposal.SignatureOf(flowsheet);
            found[signature] =
                found.TryGetValue(signature, out Proposal? known) && known.Estimate <= estimate ? known : proposal;
        }

        return proposal;
    }

    /// <summary>A unit brings an exchanger for each latent heat, and mostly one on its inlet.</summary>
    private double FixedCostOf(Operation operation) =>
        operation.FixedCost + (exchangerFixedCost * (operation.LatentHeats.Count + 1));

    /// <summary>
    /// Slope scaling can drive out two units that pay only together, such as a double effect. So this starts again from the linear answer,
    /// takes its units as paid for, and drops one at a time: whichever of the two smallest is missed least.
    /// </summary>
    private void Thin(long steps)
    {
        HashSet<UnitKey> dropped = [];
        Proposal? current = steps > 0 && !budget.IsOver ? Propose((_, operation) => FixedCostOf(operation)) : null;
        for (int step = 0; step < steps && current is not null && !budget.IsOver; step++)
        {
            HashSet<UnitKey> paid = [.. Proposal.UnitsOf(current.Flowsheet)];
            PlannedUnit[] smallest =
            [
                .. current.Flowsheet.Units.Where(unit => unit.Share < 1 - 1e-6).OrderBy(unit => unit.Share).Take(2),
            ];
            Proposal?[] results = new Proposal?[smallest.Length];
            UnitKey KeyOf(int index) => UnitKey.Of(smallest[index]);
            Parallel.For(0, smallest.Length, index =>
            {
                HashSet<UnitKey> barred = [.. dropped, KeyOf(index)];
                double share = Math.Max(smallest[index].Share / 4, 1e-3);
                results[index] = Propose(
                    (mixture, operation) =>
                        new UnitKey(mixture, operation) is var key && barred.Contains(key) ? double.PositiveInfinity
                        : paid.Contains(key) ? 0
                        : FixedCostOf(operation) / share
                );
            });
            current = results.OfType<Proposal>().MinBy(result => result.Estimate);
            dropped.UnionWith(current is null ? [] : [KeyOf(Array.IndexOf(results, current))]);
        }
    }

    private Proposal? Without(Flowsheet from, PlannedUnit unit, HashSet<UnitKey> barred)
    {
        UnitKey gone = UnitKey.Of(unit);
        Dictionary<UnitKey, double> shares = Proposal
            .UnitsOf(from)
            .Zip(from.Units, (key, own) => (key, Math.Max(own.Share, 1e-3)))
            .ToDictionary();
        HashSet<UnitKey> all = [.. barred, gone];
        return Scale(all.Contains, shares, Math.Max(unit.Share, 1e-3), 3);
    }
}
