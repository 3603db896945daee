using Sephex.Heat;
using Sephex.Networks;
using Sephex.Networks.Verification;
using Sephex.Problems;
using Sephex.Problems.Validation;

namespace Sephex.Synthesis;

/// <summary>Pinch analysis. Targets take no account of forbidden matches.</summary>
public static class Targeting
{
    /// <summary>
    /// The targets of a problem's plant streams and latent heats, which need no utilities or prices. An optional stream counts as far
    /// as it saves utility. With <paramref name="network"/>, they are the targets of all its streams, as far as it takes them.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="ArgumentException">The problem has feeds, whose streams only a network can tell, and none is given.</exception>
    public static EnergyTargets Targets(Problem problem, Network? network = null)
    {
        ProblemValidator.ThrowIfInvalid(problem, Purpose.Targets);
        return problem.Feeds.Count == 0 || network is not null
            ? ProblemTable.Targets(StreamsOf(problem, network))
            : throw new ArgumentException(
                "A problem with feeds has targets only for a network: solve it first.",
                nameof(network)
            );
    }

    /// <summary>The process streams and latent heats that the targets are of.</summary>
    internal static List<HeatCarrier> StreamsOf(Problem problem, Network? network)
    {
        if (network is null)
        {
            return ProblemTable.WithUsefulPartsOfOptional([.. new Plant(problem with { Utilities = [] }).Carriers]);
        }

        MatchRules rules = new(problem.Exchangers);
        ILookup<string, double> duties = network
            .Exchangers.SelectMany(
                exchanger => new[] { exchanger.Hot, exchanger.Cold }.Where(side => side.Kind == SideKind.Stream),
                (exchanger, side) => (side.Name, exchanger.Duty)
            )
            .ToLookup(use => use.Name, use => use.Duty);
        List<HeatCarrier> carriers = [];
        foreach (
            ((SideKind kind, string name), HeatDemand demand) in HeatDemand
                .All(problem, network)
                .Where(entry => entry.Value.Load > 0)
        )
        {
            double fraction = demand.Optional ? Math.Min(1, duties[name].Sum() / demand.Load!.Value) : 1;
            double end = demand.Optional ? demand.Supply + (fraction * (demand.End - demand.Supply)) : demand.End;
            carriers.AddRange(
                fraction > 0
                    ?
                    [
                        new HeatCarrier(
                            name,
                            kind,
                            demand.IsHot,
                            demand.Supply,
                            end,
                            rules.TraitsOf(demand.RuleName, demand.Item)
                        )
                        {
                            Load = fraction * demand.Load!.Value,
                        },
                    ]
                    : []
            );
        }

        return carriers;
    }
}
