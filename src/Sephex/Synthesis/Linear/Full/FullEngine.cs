using Sephex.Heat;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>Solves the paper's model as it stands, and keeps its optimum exactly: the reference for everything else.</summary>
internal sealed class FullEngine : IEngine
{
    public Design? Solve(SynthesisTask task, CancellationToken cancellation)
    {
        FullModel model = new(task, cancellation);
        if (
            model.Solve(cancellation)
            is not
            (double cost, Func<PlannedStream, double> shareOf, List<Transfer> transfers)
        )
        {
            return null;
        }

        Flowsheet? flowsheet = task.Given;
        if (flowsheet is null)
        {
            (flowsheet, Dictionary<HeatCarrier, HeatCarrier> built) = model.Tree!.WithShares(shareOf);
            foreach (HeatCarrier carrier in task.Plant.Carriers)
            {
                built[carrier] = carrier;
            }

            transfers =
            [
                .. transfers
                    .Where(transfer => built.ContainsKey(transfer.Hot) && built.ContainsKey(transfer.Cold))
                    .Select(transfer => transfer with { Hot = built[transfer.Hot], Cold = built[transfer.Cold] }),
            ];
        }

        // Where area has a price, the optimum may put only a branch of an optional stream through an exchanger. That can be
        // built, and is kept so that the cost stays the paper's.
        MatchRules rules = task.Plant.Rules;
        foreach (
            HeatCarrier carrier in transfers
                .SelectMany(transfer => new[] { transfer.Hot, transfer.Cold })
                .Where(carrier => carrier.Optional)
                .Distinct()
                .ToList()
        )
        {
            if (rules.AreaIsFree || OptionalStreams.HasGap(transfers, carrier))
            {
                transfers = OptionalStreams.MoveToSupplyEnd(
                    transfers,
                    carrier,
                    new HeatProfile([(carrier.Range, carrier.Load)])
                );
            }
        }

        return new Design(flowsheet, ExchangerJoiner.Join(transfers, rules), cost + (task.Given?.Cost ?? 0));
    }
}
