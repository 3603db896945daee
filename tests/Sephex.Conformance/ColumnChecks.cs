using Sephex.Cli;
using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of generated columns.</summary>
internal static class ColumnChecks
{
    /// <summary>Against a shortcut design by hand, so the tolerances are wide.</summary>
    public static string Estimate(Case item)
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

    public static string RealColumn(Case item)
    {
        const double DutyShare = 0.04;
        const double StageShare = 0.1;
        const double SpareStages = 1.5;
        if (item.Expected["reboiler_duty"] == "azeotrope")
        {
            string message = item.Run(ExitCode.NoNetwork, "solve");
            Require(message.Contains("-boiling azeotrope at", StringComparison.Ordinal), $"no azeotrope in: {message}");
            return "the azeotrope is named";
        }

        SeparatorUnit column = item.Solve().Separators.Single();
        RequireModel(item, column);
        string duty = Figure(item, "reboiler_duty", ReboilerDuty(column), expected => DutyShare * expected);
        string stages = Figure(item, "stages", column.Design!.Stages, expected => StageShare * expected + SpareStages);
        return $"{duty}, {stages}";
    }

    /// <summary>
    /// The verifier has redone every stage. Here the recoveries are taken from the ends of the profile.
    /// </summary>
    public static string Train(Case item)
    {
        double wanted = ProblemFile.Read(item.File).Columns!.Recovery;
        Network network = item.Solve();
        foreach (SeparatorUnit column in network.Separators)
        {
            RequireModel(item, column);
            double recovery = LeastRecovery(column.Design!);
            Require(recovery >= wanted, $"{column.Id} recovers {recovery:0.#####}, and should recover {wanted}");
        }

        return Invariant($"{network.Separators.Count} columns, cost {network.Cost.Total:0}");
    }

    private static double LeastRecovery(ColumnDesign design)
    {
        ColumnStage top = design.Profile[0];
        ColumnStage reboiler = design.Profile[^1];
        double distillate = top.VapourFlow / (1 + design.Reflux);

        double RecoveryOf(string component)
        {
            double atTop = distillate * top.Vapour[component];
            double atBottom = reboiler.LiquidFlow * reboiler.Liquid[component];
            return (design.Top.Contains(component) ? atTop : atBottom) / (atTop + atBottom);
        }

        return top.Vapour.Keys.Min(RecoveryOf);
    }

    private static double? ReboilerDuty(SeparatorUnit column) => column.LatentHeats.Sum(heat => heat.Absorbs);

    private static void RequireModel(Case item, SeparatorUnit column)
    {
        ThermodynamicModel expected = Enum.Parse<ThermodynamicModel>(
            item.Expected["model"].Replace("-", ""),
            ignoreCase: true
        );
        ThermodynamicModel? used = column.Design?.Model;
        Require(used == expected, $"{column.Id} was worked out by {used}, expected {expected}");
    }

    private static string Figure(Case item, string name, double? found, Func<double, double> tolerance)
    {
        double expected = item.Number(name)!.Value;
        RequireNear(name, found ?? double.NaN, expected, tolerance(expected));
        return Invariant($"{name} {found:G5}");
    }
}
