using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of generated columns.</summary>
internal static class ColumnChecks
{
    public static string Shortcut(Case item)
    {
        const double Kelvin = 1.5;
        const double Share = 0.08;
        SeparatorUnit column = item.Solve().Separators.Single();
        string[] seen =
        [
            Figure(item, "top_temperature", column.TopTemperature, _ => Kelvin),
            Figure(item, "bottom_temperature", column.BottomTemperature, _ => Kelvin),
            Figure(item, "minimum_reflux", column.Design?.MinimumReflux, expected => Share * expected),
            Figure(item, "minimum_stages", column.Design?.MinimumStages, expected => Share * expected),
            Figure(item, "condenser_duty", column.LatentHeats.Sum(heat => heat.Releases), expected => Share * expected),
        ];
        return string.Join(", ", seen);
    }

    private static string Figure(Case item, string name, double? found, Func<double, double> tolerance)
    {
        double expected = item.Number(name)!.Value;
        RequireNear(name, found ?? double.NaN, expected, tolerance(expected));
        return Invariant($"{name} {found:G5}");
    }
}
