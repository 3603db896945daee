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

    private static double RequireField(Case item, JsonElement result, string field)
    {
        double value = result.GetProperty(field).GetDouble();
        double expected = item.Number(field)!.Value;
        RequireNear(field, value, expected, Tolerance * expected);
        return value;
    }
}
