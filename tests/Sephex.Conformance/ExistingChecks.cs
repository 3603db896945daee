using System.Text.Json;
using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of segments, area targets and plants that exist.</summary>
internal static class ExistingChecks
{
    private const double Tolerance = 1e-3;

    public static string Segments(Case item)
    {
        string targets = TableChecks.Targets(item);
        Network network = item.Solve();
        IEnumerable<Exchanger> heaters = network.Exchangers.Where(exchanger => exchanger.Hot.Kind == SideKind.Utility);
        double heating = heaters.Sum(heater => heater.Duty);
        Require(heating >= item.Number("hot_utility") * (1 - 1e-6), $"a network needs only {heating:G8} kW");
        return Invariant($"{targets}; a network needs {heating:G8} kW");
    }

    public static string AreaTarget(Case item)
    {
        JsonElement targets = item.Json("targets", "--min-approach", item.Expected["min_approach"]);
        double area = RequireField(item, targets, "area");
        RequireNear("the number of units", targets.GetProperty("units").GetDouble(), item.Number("units")!.Value, 0);
        return Invariant($"area {area:G6}");
    }

    public static string Survey(Case item)
    {
        JsonElement rating = item.Json("rate");
        RequireField(item, rating, "hot_utility");
        RequireField(item, rating, "cold_utility");
        double across = RequireField(item, rating, "across_pinch");
        double sum = rating
            .GetProperty("exchangers")
            .EnumerateArray()
            .Sum(one => one.GetProperty("across_pinch").GetDouble());
        RequireNear("the sum over the exchangers", sum, across, 1e-6 * across);
        return Invariant($"{across:G7} kW across the pinch");
    }

    public static string Retrofit(Case item)
    {
        // A case without a known benefit is one whose published balance is off.
        double? known = item.Number("net_benefit");
        double expected = item.Number("rated_hot_utility")!.Value;
        double heating = item.Json("rate").GetProperty("hot_utility").GetDouble();
        RequireNear("the rated hot utility", heating, expected, (known is null ? 0.02 : Tolerance) * expected);

        JsonElement plan = item.Json("retrofit", known is null ? [] : ["--changes", item.Expected["changes"]]);
        JsonElement[] steps = [.. plan.GetProperty("steps").EnumerateArray()];
        foreach (
            JsonElement network in steps.Select(step => step.GetProperty("network")).Append(plan.GetProperty("base"))
        )
        {
            item.Verify(network.GetRawText());
        }

        double best = steps.Max(step => step.GetProperty("net_benefit").GetDouble());
        Require(best >= 0.998 * (known ?? 0) && best > 0, $"the best net benefit is {best:G8}");
        return Invariant($"hot utility {heating:G6}, net benefit {best:G8}");
    }

    private static double RequireField(Case item, JsonElement result, string field)
    {
        double value = result.GetProperty(field).GetDouble();
        double expected = item.Number(field)!.Value;
        RequireNear(field, value, expected, Tolerance * expected);
        return value;
    }
}
