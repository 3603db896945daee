using System.Text.Json;
using Sephex.Cli;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of stream tables.</summary>
internal static class TableChecks
{
    /// <summary>Of the heat load.</summary>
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
}
