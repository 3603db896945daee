using Sephex.Cli;
using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites that compare a network's cost with a known one.</summary>
internal static class CostChecks
{
    /// <summary>The default gap of a solve.</summary>
    private const double Gap = 1e-5;

    public static string PaperModel(Case item)
    {
        if (item.Number("paper_lp") is not double optimum)
        {
            item.Run(ExitCode.NoNetwork, "solve", "--model", "full");
            return item.Run(ExitCode.NoNetwork, "solve");
        }

        Network network = item.Solve();
        RequireOptimal(network, most: optimum * (1 + Gap));
        Network full = item.Solve("--model", "full");
        RequireNear("the full model's cost", full.Cost.Total, optimum, 1e-6 * optimum);
        if (item.Number("sequential") is double sequential)
        {
            RequireNear("the sequential cost", item.Solve("--sequential").Cost.Total, sequential, 1e-3 * sequential);
        }

        return $"{Describe(network, optimum)} ({full.Exchangers.Count} in the full model)";
    }

    public static string Scale(Case item)
    {
        Network network = item.Solve();
        double reference = item.Number("reference")!.Value;
        RequireOptimal(network, most: reference * (1 + 1e-4));
        return Describe(network, reference);
    }

    public static string LeastUtility(Case item)
    {
        if (item.Number("cost") is not double cost)
        {
            return item.Run(ExitCode.NoNetwork, "solve");
        }

        Network network = item.Solve();
        RequireOptimal(network, most: cost * (1 + Gap));
        RequireNear("the cost", network.Cost.Total, cost, Gap * cost);
        int pairs = network.Exchangers.DistinctBy(exchanger => (exchanger.Hot.Name, exchanger.Cold.Name)).Count();
        string? fewest = item.Expected.GetValueOrDefault("fewest_matched_pairs");
        return $"{Describe(network, cost)} on {pairs} pairs (fewest known: {fewest})";
    }

    /// <summary>A short search of fixed effort; the benchmark measures the long ones.</summary>
    public static string TotalCost(Case item)
    {
        Network network = item.Solve();
        double known = item.Number("best_known")!.Value;
        Require(network.Cost.Total <= 1.03 * known, $"the cost is {network.Cost.Total}, over 3% above {known}");
        Require(!(network.LowerBound > known), $"the bound of {network.LowerBound} is above the known cost of {known}");
        return Describe(network, known);
    }

    /// <summary>The known cost is that of a plant with fewer separator types to choose from.</summary>
    public static string Joint(Case item)
    {
        Network network = item.Solve();
        double known = item.Number("best_known")!.Value;
        Require(network.Cost.Total <= 1.002 * known, $"the cost is {network.Cost.Total}, over 0.2% above {known}");
        return Describe(network, known);
    }

    /// <summary>No cost is known. There must be a network, which <see cref="Case.Solve"/> verifies.</summary>
    public static string Rough(Case item)
    {
        string[] options = item.Expected["options"].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Network network = item.Solve(options);
        return Invariant($"cost {network.Cost.Total:G9}, {network.Exchangers.Count} exchangers, {network.Status}");
    }

    private static void RequireOptimal(Network network, double most)
    {
        double cost = network.Cost.Total;
        Require(
            network.Status == NetworkStatus.Optimal,
            $"the status is {network.Status}, with cost {cost} and bound {network.LowerBound}"
        );
        Require(cost <= most + 1e-9, $"the cost is {cost}, above {most}");
    }

    private static string Describe(Network network, double reference)
    {
        double excess = reference > 0 ? (network.Cost.Total / reference) - 1 : 0;
        string units = Invariant($"{network.Separators.Count} separators, {network.Exchangers.Count} exchangers");
        return Invariant($"cost {network.Cost.Total:G9} ({excess:+0.0e0;-0.0e0;0}), {units}");
    }
}
