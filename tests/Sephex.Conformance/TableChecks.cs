using System.Text.Json;
using Sephex.Cli;
using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of stream tables.</summary>
internal static class TableChecks
{
    /// <summary>Of the heat load, and of a cost.</summary>
    private const double Tolerance = 1e-5;

    public static string Targets(Case item, params string[] flags)
    {
        if (item.Number("hot_utility") is not double expectedHot)
        {
            return item.Run(ExitCode.BadInput, "targets", flags);
        }

        double expectedCold = item.Number("cold_utility")!.Value;
        JsonElement targets = item.Json("targets", flags);
        double hot = targets.GetProperty("hot_utility").GetDouble();
        double cold = targets.GetProperty("cold_utility").GetDouble();
        double load = targets.GetProperty("heat_recovered").GetDouble() + Math.Max(expectedHot, expectedCold);
        RequireNear("the hot utility", hot, expectedHot, Tolerance * load);
        RequireNear("the cold utility", cold, expectedCold, Tolerance * load);
        return Invariant($"hot {hot:G8}, cold {cold:G8}");
    }

    /// <summary>
    /// The targets where they are given, and a solve where a cost is, both with the case's own options.
    /// </summary>
    public static string WithOptions(Case item)
    {
        string[] options = item.Expected["options"].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        List<string> seen = [];
        if (item.Expected["hot_utility"].Length > 0)
        {
            seen.Add(Targets(item, options));
        }

        if (item.Expected["cost"].Length > 0)
        {
            seen.Add(Cost(item, options));
        }

        return string.Join("; ", seen);
    }

    /// <summary>The word "priced" in place of a cost asks that the table's exchanger costs are used.</summary>
    private static string Cost(Case item, string[] options)
    {
        Network network = item.SolveReading(options);
        if (item.Number("cost") is double expected)
        {
            RequireNear("the cost", network.Cost.Total, expected, Tolerance * expected);
        }
        else
        {
            int free = network.Exchangers.Count(exchanger => exchanger.Cost <= 0);
            Require(network.Exchangers.Count > 0 && free == 0, $"{free} of the exchangers are free");
        }

        return Invariant($"cost {network.Cost.Total:G8}");
    }
}
