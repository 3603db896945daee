using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Recovery;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>Solves the paper's model as it stands, and keeps its optimum exactly: the reference for all else.</summary>
internal sealed class FullEngine : IEngine
{
    /// <exception cref="InvalidInputException">The problem offers heat pumps.</exception>
    public static void RefuseHeatPumps(Problem problem, string remedy)
    {
        if (problem.HeatPumps.Count > 0)
        {
            const string Message =
                "the paper's full model is one program, and the temperatures of this problem's heat_pumps take several";
            throw new InvalidInputException(null, Message, remedy);
        }
    }

    public Design? Solve(SynthesisTask task, CancellationToken cancellation)
    {
        FullModel model = new(task, cancellation);
        if (model.Solve(cancellation) is not FullSolution solution)
        {
            return null;
        }

        double cost = solution.Cost + (task.Given?.Cost ?? 0);
        Design design = task.Given is Flowsheet given
            ? new Design(given, solution.Transfers, cost)
            : PruneTree(model.Tree!, solution, task.Plant);

        MatchRules rules = task.Plant.Rules;
        IReadOnlyList<Transfer> transfers = TakeOptionalHeatFromSupplyEnds(design.Transfers, rules);
        return Settlement.Settle(design with { Transfers = ExchangerJoiner.Join(transfers, rules) }, task);
    }

    /// <summary>The part of the tree that carries flow, with the transfers moved onto its carriers.</summary>
    private static Design PruneTree(Flowsheet tree, FullSolution solution, Plant plant)
    {
        (Flowsheet flowsheet, Dictionary<HeatCarrier, HeatCarrier> became) = tree.WithShares(solution.ShareOf);
        foreach (HeatCarrier carrier in plant.Carriers)
        {
            became[carrier] = carrier;
        }

        List<Transfer> transfers = [];
        foreach (Transfer transfer in solution.Transfers)
        {
            HeatCarrier? hot = became.GetValueOrDefault(transfer.Hot);
            HeatCarrier? cold = became.GetValueOrDefault(transfer.Cold);
            if (hot is not null && cold is not null)
            {
                transfers.Add(transfer with { Hot = hot, Cold = cold });
            }
        }

        return new Design(flowsheet, transfers, solution.Cost);
    }

    /// <summary>
    /// Where area has a price, the optimum may put only a branch of an optional stream through an exchanger. That can
    /// be built, and is kept so that the cost stays the paper's.
    /// </summary>
    private static IReadOnlyList<Transfer> TakeOptionalHeatFromSupplyEnds(
        IReadOnlyList<Transfer> transfers,
        MatchRules rules
    )
    {
        IEnumerable<HeatCarrier> sides = transfers.SelectMany(transfer => new[] { transfer.Hot, transfer.Cold });
        HeatCarrier[] optional = [.. sides.Where(carrier => carrier.Optional).Distinct()];
        foreach (HeatCarrier carrier in optional)
        {
            if (rules.AreaIsFree || OptionalStreams.HasGap(transfers, carrier))
            {
                HeatProfile available = new([(carrier.Range, carrier.Load)]);
                transfers = OptionalStreams.MoveToSupplyEnd(transfers, carrier, available);
            }
        }

        return transfers;
    }
}
