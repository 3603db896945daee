using Sephex.Networks;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Pumps;

/// <summary>The last steps of a solve in which heat pumps or compressors were on offer.</summary>
internal static class PumpAnswer
{
    /// <summary>
    /// More candidates cannot raise the optimum of a model. But two solves stop at different points within the gap, and
    /// their exchangers undercut the model by different amounts, so the cheaper of the two answers stands.
    /// </summary>
    public static Network NoDearerThan(Network offered, Network? without)
    {
        if (without is null || without.Cost.Total >= offered.Cost.Total)
        {
            return offered;
        }

        // Where the two chose other pressures, the first bound need not cover this network.
        double? bound = offered.LowerBound > without.Cost.Total ? without.LowerBound : offered.LowerBound;
        return without with
        {
            Status = bound is null ? NetworkStatus.Feasible : offered.Status,
            LowerBound = bound,
            SequentialCost = offered.SequentialCost,
            Alternatives = offered.Alternatives,
        };
    }

    /// <summary>Says which pump temperatures the status and the bound hold for.</summary>
    public static Network WithItsLimits(Problem problem, Network network)
    {
        if (problem.HeatPumps.Count == 0)
        {
            return network;
        }

        return network with
        {
            Warnings = [.. network.Warnings, LimitOf(problem, network)],
        };
    }

    private static string LimitOf(Problem problem, Network network)
    {
        if (problem.NeedsSearch)
        {
            return "the heat pumps and their temperatures are the best that a search found, and no bound covers others";
        }

        if (network.LowerBound is null)
        {
            return "the heat pumps' temperatures were not settled, so more time may find a cheaper network";
        }

        string ladder = $"the ends of the streams and steps of {Number(PumpLevels.RungStep)} K or more";
        if (PumpCandidate.Behind(problem, network).Count == 0)
        {
            return $"no heat pump pays at {ladder}; the status and the bound hold for the plant without one";
        }

        return "the status and the bound hold for heat pumps at these temperatures, at any size; "
            + "they were chosen among "
            + $"{ladder}, refined to {Number(PumpPlanner.Steps[^1])} K, and thinned for at most "
            + $"{Percent(PumpPlanner.MostForFewer)} of the cost, so more machines may save a little more";
    }
}
