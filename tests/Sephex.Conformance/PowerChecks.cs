using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of heat pumps and vapour recompression.</summary>
internal static class PowerChecks
{
    /// <summary>The known cost is that of a heat cascade with pumps at every whole degree.</summary>
    public static string HeatPumps(Case item)
    {
        Network network = item.Solve();
        double cost = network.Cost.Total;
        double known = item.Number("cost")!.Value;
        double without = item.Number("cost_without")!.Value;
        Require(cost <= 1.02 * known, $"the cost is {cost}, over 2% above {known}");
        Require(cost <= without * (1 + 1e-6), $"the cost is {cost}, above the {without} of the plant without pumps");
        return Invariant($"cost {cost:G9} ({(cost / known) - 1:+0.00%;-0.00%}), {network.HeatPumps.Count} machines");
    }

    public static string Recompression(Case item)
    {
        HeatPumpUnit[] compressors = [.. item.Solve().HeatPumps.Where(unit => unit.Type == "recompression")];
        Require(compressors.Length > 0, $"no column has a compressor");
        double ratio = compressors.Sum(unit => unit.Heat) / compressors.Sum(unit => unit.Power);
        double known = item.Number("heat_per_power")!.Value;
        RequireNear("heat over power", ratio, known, 0.12 * known);
        return Invariant($"heat over power {ratio:G4} ({(ratio / known) - 1:+0.0%;-0.0%})");
    }
}
