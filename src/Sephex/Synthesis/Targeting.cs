using Sephex.Heat;
using Sephex.Networks;
using Sephex.Networks.Verification;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Synthesis.Targets;

namespace Sephex.Synthesis;

/// <summary>Pinch analysis. Targets take no account of forbidden matches.</summary>
public static class Targeting
{
    /// <summary>
    /// The targets of a problem's plant streams and latent heats, which need no utilities or prices. An optional stream
    /// counts as far as it saves utility. With <paramref name="network"/>, they are the targets of all its streams, as
    /// far as it takes them. Where the problem has utilities, their shares, the area and the fewest units are added.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="ArgumentException">
    /// The problem has feeds, whose streams only a network can tell, and none is given.
    /// </exception>
    public static EnergyTargets Targets(Problem problem, Network? network = null)
    {
        ProblemValidator.ThrowIfInvalid(problem, Purpose.Targets);
        if (problem.Feeds.Count > 0 && network is null)
        {
            throw new ArgumentException(
                "A problem with feeds has targets only for a network: solve it first.",
                nameof(network)
            );
        }

        List<HeatCarrier> streams = StreamsOf(problem, network);
        EnergyTargets targets = ProblemTable.Targets(streams);
        targets = targets with { Warnings = [.. LeftOut(problem, network)] };
        bool hasUtilities = problem.Utilities.Count is > 0 and <= Limits.UtilitiesInTargets;
        if (!hasUtilities || streams.Count == 0 || !ProblemValidator.UtilitiesAreSound(problem))
        {
            return targets;
        }

        return new CostTargets(problem, streams, targets).Complete();
    }

    /// <summary>The targets at each of some minimum approaches, in K, and the one with the least total cost.</summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="ArgumentException">
    /// It has feeds and no network is given, or there are no approaches.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ApproachScan Scan(
        Problem problem,
        IReadOnlyList<double> approaches,
        Network? network = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(approaches);
        ArgumentOutOfRangeException.ThrowIfZero(approaches.Count);
        List<ScanPoint> points = [];
        foreach (double approach in approaches)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ExchangerSettings settings = (problem.Exchangers ?? new()) with { MinApproach = approach };
            EnergyTargets targets = Targets(problem with { Exchangers = settings }, network);

            // Hundreds of problem tables would only fill the memory.
            points.Add(new ScanPoint { MinApproach = approach, Targets = targets with { ProblemTable = [] } });
        }

        return ApproachScan.Of(problem, points);
    }

    /// <summary>The process streams, segments and latent heats that the targets are of.</summary>
    internal static List<HeatCarrier> StreamsOf(Problem problem, Network? network)
    {
        if (network is null)
        {
            Plant withoutUtilities = new(problem with { Utilities = [] });
            return ProblemTable.WithUsefulPartsOfOptional(withoutUtilities.Carriers);
        }

        MatchRules rules = new(problem.Exchangers);
        List<HeatCarrier> carriers = [];
        foreach ((SideKey key, HeatDemand demand) in HeatDemands.Of(problem, network))
        {
            if (demand.Load is not double load || load <= 0)
            {
                continue;
            }

            if (demand.Item is PlantStream { Segments.Count: > 0 } inSegments)
            {
                carriers.AddRange(Plant.Carry(inSegments, rules).Segments);
                continue;
            }

            double fraction = demand.Optional ? Math.Min(1, HeatExchanged(network, key) / load) : 1;
            double end = demand.Optional ? demand.Supply + (fraction * (demand.End - demand.Supply)) : demand.End;
            if (fraction > 0)
            {
                HeatTraits traits = rules.TraitsOf(demand.RuleName, demand.Item);
                carriers.Add(
                    new(key.Name, key.Kind, demand.IsHot, demand.Supply, end, traits) { Load = fraction * load }
                );
            }
        }

        return carriers;
    }

    /// <summary>What the problem says that the targets take no account of.</summary>
    private static IEnumerable<string> LeftOut(Problem problem, Network? network)
    {
        if (network?.HeatPumps.Count > 0)
        {
            yield return "the network's heat pumps and compressors count as streams, and their costs are left out";
        }
        else if (network is null && problem.HeatPumps.Count > 0)
        {
            yield return "the heat_pumps are not counted, and with them a network may need less than these targets";
        }

        if (problem.MaxEmissions is not null)
        {
            yield return "max_emissions is not held in sharing out the utilities";
        }
    }

    private static double HeatExchanged(Network network, SideKey key) =>
        network
            .Exchangers.Where(exchanger => SideKey.Of(exchanger.Hot) == key || SideKey.Of(exchanger.Cold) == key)
            .Sum(exchanger => exchanger.Duty);
}
