using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>The reasons for which a column is left out. Each method gives the first that applies, or null.</summary>
internal sealed class ColumnObjections(Problem problem)
{
    /// <summary>The reduced temperature above which vapour and liquid are too alike for Raoult's law.</summary>
    private const double NearCritical = 0.95;

    private readonly ColumnSettings settings = problem.Columns!;
    private readonly HeatReach reach = new(problem);

    /// <summary>What can be told from the two products alone.</summary>
    public string? ToEnds(BoilingLiquid top, BoilingLiquid bottom) =>
        Forbidden(top.Blend, bottom.Blend)
        ?? NotBoiling("top", top)
        ?? NotBoiling("bottom", bottom)
        ?? Critical("top", top.Blend, top.DewPoint)
        ?? Critical("bottom", bottom.Blend, bottom.BubblePoint);

    public string? ToDesign(ShortcutColumn column) => TooHard(column) ?? NoDuty(column) ?? OutOfReach(column);

    private static string Rough(double temperature) => Celsius(Math.Round(temperature, 1));

    private static string? NotBoiling(string end, BoilingLiquid liquid) =>
        liquid.Boils ? null : $"by its vapour pressures, the {end} has no boiling point at this pressure";

    private static string? Critical(string end, Blend blend, double temperature)
    {
        double critical = blend.PseudoCriticalTemperature;
        return Physical.Kelvin(temperature) > NearCritical * Physical.Kelvin(critical)
            ? $"the {end}, at {Rough(temperature)}, is near or above its critical point of {Rough(critical)}"
            : null;
    }

    private static string? NoDuty(ShortcutColumn column)
    {
        bool condenses = column.CondenserDuty > 0;
        bool boils = column.ReboilerDuty > 0 && double.IsFinite(column.ReboilerDuty) && column.HeatToBoilBottoms > 0;
        return condenses && boils
            ? null
            : "by its heats of vaporisation, its energy balance leaves no duty for the condenser or the reboiler";
    }

    private string? Forbidden(Blend top, Blend bottom)
    {
        foreach (ForbiddenCut cut in settings.Forbidden)
        {
            if ((top.Holds(cut.Part) && bottom.Holds(cut.From)) || (top.Holds(cut.From) && bottom.Holds(cut.Part)))
            {
                return $"parting {cut.Part} from {cut.From} is forbidden";
            }
        }

        return null;
    }

    /// <summary>Each comparison is written so that NaN fails it.</summary>
    private string? TooHard(ShortcutColumn column)
    {
        if (!(column.RelativeVolatility >= settings.MinRelativeVolatility))
        {
            string least = Number(settings.MinRelativeVolatility);
            return $"the relative volatility of {Number(column.RelativeVolatility, 4)} is below {least}";
        }

        if (!(column.LeastRelativeVolatility > 1))
        {
            return "the keys change their order of volatility between the two ends";
        }

        return column.Stages <= Limits.ColumnStages ? null : $"it needs more than {Number(Limits.ColumnStages)} stages";
    }

    private string? OutOfReach(ShortcutColumn column)
    {
        if (!reach.CanCool(column.Top.BubblePoint))
        {
            return $"nothing is cold enough for its condenser at {Rough(column.Top.BubblePoint)}";
        }

        if (!reach.CanHeat(column.Bottom.BubblePoint))
        {
            return $"nothing is hot enough for its reboiler at {Rough(column.Bottom.BubblePoint)}";
        }

        return null;
    }
}
