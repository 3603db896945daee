using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// Gets flowsheets from the linear model, and so with heat in view, by putting surcharges on its units in place of
/// their fixed costs. It keeps the best proposal for each set of units. Several threads may use it at once.
/// </summary>
internal sealed class Proposer(SynthesisTask task, double exchangerFixedCost, Budget budget)
{
    /// <summary>No fixed cost is spread over a smaller share, so that a surcharge stays within bounds.</summary>
    private const double LeastShare = 1e-3;

    /// <summary>Proposals need only be ranked.</summary>
    private const double Gap = 1e-3;

    private readonly OrderedDictionary<string, Proposal> bySignature = [];
    private readonly Lock gate = new();
    private int solves;

    /// <summary>How often the linear model has been solved.</summary>
    public int Solves => solves;

    /// <summary>The size of the model, which the time of a solve grows with.</summary>
    public long DividerOutlets => task.Superstructure.DividerOutlets;

    /// <summary>The share to spread a fixed cost over, for a unit that had this one.</summary>
    public static double Spread(double share) => Math.Max(share, LeastShare);

    /// <summary>Every distinct proposal so far, in an order that does not depend on the timing of threads.</summary>
    public List<Proposal> CheapestFirst()
    {
        IEnumerable<KeyValuePair<string, Proposal>> ranked = bySignature
            .OrderBy(entry => entry.Value.Estimate)
            .ThenBy(entry => entry.Key, StringComparer.Ordinal);
        return [.. ranked.Select(entry => entry.Value)];
    }

    /// <summary>A unit brings an exchanger for each latent heat, and mostly one on its inlet.</summary>
    public double FixedCostOf(Operation operation) =>
        operation.FixedCost + (exchangerFixedCost * (operation.LatentHeats.Count + 1));

    /// <summary>
    /// The best of a few rounds of slope scaling: each unit's fixed cost is spread over the share of its feed that it
    /// last had, which drives small units out. Null when no network is left.
    /// </summary>
    /// <param name="isBarred">The units to do without.</param>
    /// <param name="rounds">The most solves.</param>
    /// <param name="start">A flowsheet whose units begin with the shares that they have there.</param>
    /// <param name="untriedShare">Taken for a unit that has had no flow yet.</param>
    public Proposal? ScaleSlopes(
        Func<UnitKey, bool> isBarred,
        int rounds,
        Flowsheet? start = null,
        double untriedShare = 1
    )
    {
        Dictionary<UnitKey, double> shares = [];
        double Surcharge(Mixture mixture, Operation operation)
        {
            UnitKey unit = new(mixture, operation);
            return isBarred(unit)
                ? UnitKey.Barred
                : FixedCostOf(operation) / shares.GetValueOrDefault(unit, untriedShare);
        }

        Proposal? best = null;
        Flowsheet? last = start;
        string? lastSignature = null;
        for (int round = 0; round < rounds; round++)
        {
            NoteShares(last, shares);
            if (Propose(Surcharge) is not Proposal proposal)
            {
                break;
            }

            if (best is null || proposal.Estimate < best.Estimate)
            {
                best = proposal;
            }

            string signature = Proposal.SignatureOf(proposal.Flowsheet);
            if (signature == lastSignature || budget.IsOver)
            {
                break;
            }

            last = proposal.Flowsheet;
            lastSignature = signature;
        }

        return best;
    }

    /// <summary>Solves the linear model with these surcharges. Null when no network is left.</summary>
    public Proposal? Propose(Func<Mixture, Operation, double> surcharge) => Propose(surcharge, budget.Stop);

    /// <summary>The best flows through chosen units. That is so quick that it is never stopped.</summary>
    public Proposal? ProposeWithOnly(HashSet<UnitKey> units) => Propose(UnitKey.Only(units), CancellationToken.None);

    private Proposal? Propose(Func<Mixture, Operation, double> surcharge, CancellationToken stop)
    {
        Interlocked.Increment(ref solves);
        if (Solve(surcharge, stop) is not PooledSolution solution)
        {
            return null;
        }

        Flowsheet flowsheet = FlowsheetAssembler.Assemble(task.Superstructure, solution.Shares);
        Proposal proposal = new(flowsheet, EstimateTrueCost(flowsheet, solution.Cost, surcharge));
        Remember(proposal);
        return proposal;
    }

    private static void NoteShares(Flowsheet? flowsheet, Dictionary<UnitKey, double> shares)
    {
        if (flowsheet is null)
        {
            return;
        }

        foreach (PlannedUnit unit in flowsheet.Units)
        {
            shares[UnitKey.Of(unit)] = Spread(unit.Share);
        }
    }

    private PooledSolution? Solve(Func<Mixture, Operation, double> surcharge, CancellationToken stop)
    {
        PooledModel model = new(task with { Surcharge = surcharge });
        using ColumnGeneration generation = new(model, Gap, progress: null);
        try
        {
            generation.Run(stop);
        }
        catch (OperationCanceledException) when (generation.Best is not null || bySignature.Count > 0)
        {
            // What there is will do.
        }

        return generation.Best;
    }

    /// <summary>Real fixed costs replace the surcharges, with one exchanger for each stream to be served.</summary>
    private double EstimateTrueCost(Flowsheet flowsheet, double linearCost, Func<Mixture, Operation, double> surcharge)
    {
        double correction = 0;
        foreach (PlannedUnit unit in flowsheet.Units)
        {
            correction += unit.Operation.FixedCost - (surcharge(unit.Mixture, unit.Operation) * unit.Share);
        }

        int exchangers = flowsheet.Carriers.Count(carrier => !carrier.Optional);
        return linearCost + correction + (exchangerFixedCost * exchangers);
    }

    private void Remember(Proposal proposal)
    {
        string signature = Proposal.SignatureOf(proposal.Flowsheet);
        lock (gate)
        {
            if (!bySignature.TryGetValue(signature, out Proposal? known) || proposal.Estimate < known.Estimate)
            {
                bySignature[signature] = proposal;
            }
        }
    }
}
