using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// The least stages and reflux of a cut of two components, from their equilibrium curve as McCabe and Thiele would read
/// it. Near an azeotrope the volatility changes too much for the equations of Fenske and Underwood.
/// </summary>
internal sealed class SteppedEstimate
{
    /// <summary>The points in each section at which a pinch is sought.</summary>
    private const int PinchPoints = 12;

    private readonly IPhaseEquilibrium model;

    // Mole fractions of the light component.
    private readonly double feed;
    private readonly double top;
    private readonly double bottom;

    public SteppedEstimate(ColumnCut cut)
    {
        model = cut.Model.At(cut.Pressure);
        feed = cut.Feed[0];
        top = Fractions.Of(ShortcutEstimate.TopFlows(cut))[0];
        bottom = Fractions.Of(ShortcutEstimate.BottomFlows(cut))[0];
        MinimumStages = StepUpTo(top);
        ShareBelowFeed = StepUpTo(feed) / MinimumStages;
        MinimumReflux = RefluxAtWorstPinch();
    }

    /// <summary>With the part of the last stage that is needed.</summary>
    public double MinimumStages { get; }

    /// <summary>Of those stages.</summary>
    public double ShareBelowFeed { get; }

    /// <summary>At constant molar flows.</summary>
    public double MinimumReflux { get; }

    private double VapourOver(double liquid) =>
        Saturation.BubblePoint(model, [liquid, 1 - liquid])?.Vapour[0] ?? liquid;

    /// <summary>From the bottom, at total reflux.</summary>
    private double StepUpTo(double fraction)
    {
        double liquid = bottom;
        for (int stages = 0; stages <= Limits.ColumnStages; stages++)
        {
            double vapour = VapourOver(liquid);
            if (vapour >= fraction)
            {
                return stages + ((fraction - liquid) / (vapour - liquid));
            }

            liquid = vapour;
        }

        return Limits.ColumnStages + 1;
    }

    private double RefluxAtWorstPinch()
    {
        double bottomsPerDistillate = (top - feed) / (feed - bottom);
        double reflux = 0;
        for (int point = 0; point < PinchPoints; point++)
        {
            double share = (double)point / PinchPoints;
            double above = feed + (share * (top - feed));
            double overAbove = VapourOver(above);
            double forRectifying = (top - overAbove) / (overAbove - above);

            double below = feed - (share * (feed - bottom));
            double boilUp = (below - bottom) / (VapourOver(below) - below);
            double forStripping = (boilUp * bottomsPerDistillate) - 1;
            reflux = Math.Max(reflux, Math.Max(forRectifying, forStripping));
        }

        return reflux;
    }
}
