using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>A column that the superstructure does not hold, and why.</summary>
internal sealed record LeftOutColumn(Mixture Mixture, string Split, double Pressure, string Reason);

/// <summary>Works out the columns that can split a mixture, and keeps the reasons against the others.</summary>
internal sealed class ColumnGenerator(Problem problem, IReadOnlyList<Component> components)
{
    /// <summary>The reduced temperature above which vapour and liquid are too alike for Raoult's law.</summary>
    private const double NearCritical = 0.95;

    private readonly ColumnSettings settings = problem.Columns!;
    private readonly Dictionary<(double[] Feed, ulong Set, double Pressure), Liquid> liquids = [];
    private readonly HeatReach reach = new(problem);
    private readonly List<LeftOutColumn> leftOut = [];
    private int considered;

    public IReadOnlyList<LeftOutColumn> LeftOut => leftOut;

    public List<ShortcutColumn> For(Mixture mixture)
    {
        int[] held = [.. Enumerable.Range(0, components.Count).Where(mixture.Holds)];
        double[] pressures = [.. settings.Pressures.Distinct().Order()];
        if ((considered += (held.Length - 1) * pressures.Length) > Limits.ColumnCandidates)
        {
            throw new LimitReachedException(
                $"The problem has more than the limit of {Number(Limits.ColumnCandidates)} candidate columns. List fewer pressures, or lump components that always travel together."
            );
        }

        List<ShortcutColumn> columns = [];
        foreach (double pressure in held.Length > 1 ? pressures : [])
        {
            Liquid feed = LiquidOf(mixture, mixture.Set, pressure);
            ulong top = 0;
            foreach (
                int component in held.OrderByDescending(component =>
                        components[component].SaturationPressure(feed.BubblePoint)
                    )
                    .SkipLast(1)
            )
            {
                top |= 1UL << component;
                ShortcutColumn column = new(
                    problem,
                    pressure,
                    feed,
                    LiquidOf(mixture, top, pressure),
                    LiquidOf(mixture, mixture.Set & ~top, pressure)
                );
                if (Objection(column) is string reason)
                {
                    leftOut.Add(new(mixture, column.Split, pressure, reason));
                }
                else
                {
                    columns.Add(column);
                }
            }
        }

        return columns;
    }

    private static string Rough(double temperature) => Celsius(Math.Round(temperature, 1));

    private Liquid LiquidOf(Mixture mixture, ulong set, double pressure)
    {
        if (!liquids.TryGetValue((mixture.FeedFlows, set, pressure), out Liquid? liquid))
        {
            liquid = new(
                [
                    .. Enumerable
                        .Range(0, components.Count)
                        .Where(index => (set >> index & 1) != 0)
                        .Select(index => (components[index], mixture.FeedFlows[index])),
                ],
                pressure
            );
            liquids[(mixture.FeedFlows, set, pressure)] = liquid;
        }

        return liquid;
    }

    private string? Objection(ShortcutColumn column)
    {
        (Liquid top, Liquid bottom) = (column.Top, column.Bottom);
        foreach (ForbiddenCut cut in settings.Forbidden)
        {
            if (
                column.Feed.Names.Contains(cut.Part)
                && column.Feed.Names.Contains(cut.From)
                && top.Names.Contains(cut.Part) != top.Names.Contains(cut.From)
            )
            {
                return $"parting {cut.Part} from {cut.From} is forbidden";
            }
        }

        if (!top.Boils || !bottom.Boils)
        {
            return $"by its vapour pressures, the {(top.Boils ? "bottom" : "top")} has no boiling point at this pressure";
        }

        foreach (
            (string end, Liquid liquid, double temperature) in new[]
            {
                ("top", top, top.DewPoint),
                ("bottom", bottom, bottom.BubblePoint),
            }
        )
        {
            if (Correlation.Kelvin(temperature) > NearCritical * Correlation.Kelvin(liquid.PseudoCriticalTemperature))
            {
                return $"the {end}, at {Rough(temperature)}, is near or above its critical point of {Rough(liquid.PseudoCriticalTemperature)}";
            }
        }

        if (!(column.RelativeVolatility >= settings.MinRelativeVolatility))
        {
            return $"the relative volatility of {Number(column.RelativeVolatility, 4)} is below {Number(settings.MinRelativeVolatility)}";
        }

        if (!(column.LeastRelativeVolatility > 1))
        {
            return "the keys change their order of volatility between the two ends";
        }

        if (!(column.Stages <= Limits.ColumnStages))
        {
            return $"it needs more than {Number(Limits.ColumnStages)} stages";
        }

        if (
            !(
                column.CondenserDuty > 0
                && column.ReboilerDuty > 0
                && double.IsFinite(column.ReboilerDuty)
                && bottom.LatentHeatAt(bottom.BubblePoint) > 0
            )
        )
        {
            return "by its heats of vaporisation, its energy balance leaves no duty for the condenser or the reboiler";
        }

        return !reach.CanCool(top.BubblePoint) ? $"nothing is cold enough for its condenser at {Rough(top.BubblePoint)}"
            : !reach.CanHeat(bottom.BubblePoint)
                ? $"nothing is hot enough for its reboiler at {Rough(bottom.BubblePoint)}"
            : null;
    }
}
