using Sephex.Problems;
using Sephex.Separation.Columns.Stages;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

internal enum ObjectionKind
{
    Other,
    Azeotrope,

    /// <summary>The column would work with a compressor to boil it.</summary>
    NothingHotEnough,

    /// <summary>The calculation failed, so the column may exist all the same.</summary>
    NotConverged,
}

/// <summary>Why a column is left out, in words.</summary>
internal sealed record Objection(string Reason, ObjectionKind Kind = ObjectionKind.Other);

/// <summary>The reasons for which a column is left out. Each method gives the first that applies, or null.</summary>
internal sealed class ColumnObjections(Problem problem, AzeotropeFinder azeotropes)
{
    // The reduced temperatures above which vapour and liquid are too alike: for an ideal vapour, and for an equation of
    // state.
    private const double TooNearCritical = 0.95;
    private const double TooNearCriticalForEquation = 0.98;

    /// <summary>K. An estimated temperature must be this far out of reach to spare the design.</summary>
    private const double EstimateMargin = 5;

    /// <summary>
    /// Likewise, an estimated relative volatility must be below this share of the way from 1 to the least.
    /// </summary>
    private const double EstimateShare = 0.8;

    private readonly ColumnSettings settings = problem.Columns!;
    private readonly HeatReach reach = new(problem);

    public static Objection NotBoiling(string part, MixtureModel model) =>
        model.Kind == ThermodynamicModel.PengRobinson
            ? new($"the {part} does not boil at this pressure, which is near or above its critical point")
            : new($"by its vapour pressures, the {part} has no boiling point at this pressure");

    /// <summary>What can be told from the components alone.</summary>
    public Objection? ToCut(ColumnCut cut)
    {
        string[] top = [.. cut.Model.Components.Take(cut.TopCount).Select(component => component.Name)];
        string[] bottom = [.. cut.Model.Components.Skip(cut.TopCount).Select(component => component.Name)];
        foreach (ForbiddenCut pair in settings.Forbidden)
        {
            if (
                (top.Contains(pair.Part) && bottom.Contains(pair.From))
                || (top.Contains(pair.From) && bottom.Contains(pair.Part))
            )
            {
                return new($"parting {pair.Part} from {pair.From} is forbidden");
            }
        }

        if (cut.MixedEnd is not null)
        {
            return null;
        }

        Azeotrope? parted = azeotropes.PartedBy(cut.Model, component => top.Contains(component.Name), cut.Pressure);
        return parted is null ? null : new(parted.Description, ObjectionKind.Azeotrope);
    }

    /// <summary>What is plain before the stages are worked out.</summary>
    public Objection? ToEstimate(ShortcutEstimate estimate)
    {
        double leastVolatility = 1 + (EstimateShare * (settings.MinRelativeVolatility - 1));
        return Critical("top", estimate.Cut.Model, estimate.Top)
            ?? Critical("bottom", estimate.Cut.Model, estimate.Bottom)
            ?? TooClose(estimate.RelativeVolatility, leastVolatility)
            ?? CannotBeCooled(estimate.Top.Temperature, EstimateMargin)
            ?? (settings.Recompression is null ? CannotBeHeated(estimate.Bottom.Temperature, EstimateMargin) : null);
    }

    public Objection? ToDesign(GeneratedColumn column)
    {
        if (!column.HasDuties)
        {
            return new("its energy balance leaves no duty for the condenser or the reboiler");
        }

        if (column.MixedEndShortfall > ColumnSettings.MixedEndLeeway)
        {
            return new("even the least reflux takes it nearer to the azeotrope than that");
        }

        return TooClose(column.RelativeVolatility, settings.MinRelativeVolatility)
            ?? CannotBeCooled(column.TopTemperature, margin: 0)
            ?? CannotBeHeated(column.BottomTemperature, margin: 0);
    }

    private static string Rough(double temperature) => Celsius(Math.Round(temperature, 1));

    private static Objection? Critical(string end, MixtureModel model, SaturationPoint point)
    {
        double most = model.Kind == ThermodynamicModel.PengRobinson ? TooNearCriticalForEquation : TooNearCritical;
        double critical = ModelWarnings.PseudoCriticalTemperature(model, point.Liquid);
        return ModelWarnings.ReducedTemperature(model, point) > most
            ? new($"the {end}, at {Rough(point.Temperature)}, is near or above its critical point of {Rough(critical)}")
            : null;
    }

    private Objection? TooClose(double volatility, double least) =>
        volatility >= least
            ? null
            : new(
                $"the relative volatility of {Number(volatility, 4)} is below {Number(settings.MinRelativeVolatility)}"
            );

    private Objection? CannotBeCooled(double condenser, double margin) =>
        reach.CanCool(condenser + margin)
            ? null
            : new($"nothing is cold enough for its condenser at {Rough(condenser)}");

    private Objection? CannotBeHeated(double reboiler, double margin) =>
        reach.CanHeat(reboiler - margin)
            ? null
            : new($"nothing is hot enough for its reboiler at {Rough(reboiler)}", ObjectionKind.NothingHotEnough);
}
