using System.Text.Json;
using Sephex.Cli;
using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>What must hold in each suite. A check returns a line about what it saw, or throws.</summary>
internal static class Suites
{
    public static readonly (string Name, Func<Case, string> Check)[] All =
    [
        ("paper", PaperModel),
        ("small", PaperModel),
        ("edge", PaperModel),
        ("scale", Scale),
        ("least-utility", LeastUtility),
        ("tables", item => Targets(item, "--min-approach", "10")),
        ("targets", item => Targets(item)),
        ("total-cost", TotalCost),
        ("columns", Columns),
    ];

    private static string PaperModel(Case item)
    {
        if (item.Number("paper_lp") is not double optimum)
        {
            item.Run(ExitCode.NoNetwork, "solve", "--model", "full");
            return item.Run(ExitCode.NoNetwork, "solve");
        }

        Network network = item.Solve();
        RequireOptimal(network, optimum * (1 + 1e-5));
        Network full = item.Solve("--model", "full");
        RequireNear("the full model's cost", full.Cost.Total, optimum, 1e-6 * optimum);
        if (item.Number("sequential") is double sequential)
        {
            RequireNear("the sequential cost", item.Solve("--sequential").Cost.Total, sequential, 1e-3 * sequential);
        }

        return $"{Describe(network, optimum)} ({full.Exchangers.Count} in the full model)";
    }

    private static string Scale(Case item)
    {
        Network network = item.Solve();
        double reference = item.Number("reference")!.Value;
        RequireOptimal(network, reference * (1 + 1e-4));
        return Describe(network, reference);
    }

    private static string LeastUtility(Case item)
    {
        if (item.Number("cost") is not double cost)
        {
            return item.Run(ExitCode.NoNetwork, "solve");
        }

        Network network = item.Solve();
        RequireOptimal(network, cost * (1 + 1e-5));
        RequireNear("the cost", network.Cost.Total, cost, 1e-5 * cost);
        int pairs = network.Exchangers.DistinctBy(exchanger => (exchanger.Hot.Name, exchanger.Cold.Name)).Count();
        return $"{Describe(network, cost)} on {pairs} pairs (fewest known: {item.Expected.GetValueOrDefault("fewest_matched_pairs")})";
    }

    /// <summary>A short search of fixed effort; the benchmark measures the long ones.</summary>
    private static string TotalCost(Case item)
    {
        Network network = item.Solve();
        double known = item.Number("best_known")!.Value;
        Require(network.Cost.Total <= 1.03 * known, $"the cost is {network.Cost.Total}, over 3% above {known}");
        Require(!(network.LowerBound > known), $"the bound of {network.LowerBound} is above the known cost of {known}");
        return Describe(network, known);
    }

    private static string Columns(Case item)
    {
        Network network = item.Solve();
        SeparatorUnit column = network.Separators.Single();
        (string Name, double? Found)[] figures =
        [
            ("top_temperature", column.TopTemperature),
            ("bottom_temperature", column.BottomTemperature),
            ("minimum_reflux", column.Design?.MinimumReflux),
            ("minimum_stages", column.Design?.MinimumStages),
            ("condenser_duty", column.LatentHeats.Sum(heat => heat.Releases)),
        ];
        foreach ((string name, double? found) in figures)
        {
            double expected = item.Number(name)!.Value;
            RequireNear(
                name,
                found ?? double.NaN,
                expected,
                name.EndsWith("temperature", StringComparison.Ordinal) ? 1.5 : 0.08 * expected
            );
        }

        return string.Join(", ", figures.Select(figure => Invariant($"{figure.Name} {figure.Found:G5}")));
    }

    private static string Targets(Case item, params string[] flags)
    {
        if (item.Number("hot_utility") is not double hot)
        {
            return item.Run(ExitCode.BadInput, "targets", flags);
        }

        using JsonDocument document = JsonDocument.Parse(item.Run(ExitCode.Done, "targets", ["--json", "-", .. flags]));
        double Field(string name) => document.RootElement.GetProperty(name).GetDouble();
        double load = Field("heat_recovered") + Math.Max(hot, item.Number("cold_utility")!.Value);
        RequireNear("the hot utility", Field("hot_utility"), hot, 1e-5 * load);
        RequireNear("the cold utility", Field("cold_utility"), item.Number("cold_utility")!.Value, 1e-5 * load);
        return Invariant($"hot {Field("hot_utility"):G8}, cold {Field("cold_utility"):G8}");
    }

    private static void RequireOptimal(Network network, double most)
    {
        Require(
            network.Status == NetworkStatus.Optimal,
            $"the status is {network.Status}, with cost {network.Cost.Total} and bound {network.LowerBound}"
        );
        Require(network.Cost.Total <= most + 1e-9, $"the cost is {network.Cost.Total}, above {most}");
    }

    private static string Describe(Network network, double reference) =>
        Invariant(
            $"cost {network.Cost.Total:G9} ({(reference > 0 ? (network.Cost.Total / reference) - 1 : 0):+0.0e0;-0.0e0;0}), {network.Separators.Count} separators, {network.Exchangers.Count} exchangers"
        );
}
