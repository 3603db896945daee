using Sephex.Numerics;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// A profile that is near enough for Newton's method, from nothing: damped sweeps of the bubble-point method at
/// constant molar overflow, with Holland's theta correction to hold the distillate.
/// </summary>
internal sealed class FirstGuess
{
    private const int MostSweeps = 60;

    /// <summary>The sweeps end when no mole fraction changes by more.</summary>
    private const double Settled = 1e-3;

    /// <summary>The share of a sweep's change that is taken.</summary>
    private const double Damping = 0.6;

    /// <summary>Stands for any smaller flow, so that its logarithm and its reciprocal are numbers.</summary>
    private const double LeastFlow = 1e-140;

    /// <summary>The logarithm of theta is sought within this of zero.</summary>
    private const double WidestLogTheta = 700;

    /// <summary>K, for the slope of a bubble point's error.</summary>
    private const double Nudge = 1e-3;

    /// <summary>K.</summary>
    private const double LongestStep = 30;

    private readonly IPhaseEquilibrium model;
    private readonly ColumnCut cut;
    private readonly ColumnShape shape;
    private readonly double reflux;
    private readonly double distillate;

    /// <summary>One for each stage, the condenser first.</summary>
    private readonly SaturationPoint[] points;

    private FirstGuess(IPhaseEquilibrium model, ShortcutEstimate estimate, ColumnShape shape, double reflux)
    {
        this.model = model;
        this.shape = shape;
        this.reflux = reflux;
        cut = estimate.Cut;
        distillate = estimate.Distillate;
        points = [.. Enumerable.Range(0, shape.Stages + 1).Select(stage => Start(estimate, stage))];
    }

    public static StageProfile For(IPhaseEquilibrium model, ShortcutEstimate estimate, ColumnShape shape, double reflux)
    {
        FirstGuess guess = new(model, estimate, shape, reflux);
        double change = double.PositiveInfinity;
        for (int sweep = 0; sweep < MostSweeps && change > Settled; sweep++)
        {
            change = guess.Sweep(share: sweep == 0 ? 1 : Damping);
        }

        return guess.Profile();
    }

    /// <summary>Each stage starts as whichever is nearest of the distillate, the feed and the bottoms.</summary>
    private SaturationPoint Start(ShortcutEstimate estimate, int stage)
    {
        if (2 * stage < shape.FeedStage)
        {
            return estimate.Top;
        }

        return 2 * stage > shape.FeedStage + shape.Stages ? estimate.Bottom : estimate.Feed;
    }

    private double LiquidFlow(int stage)
    {
        if (stage == shape.Stages)
        {
            return 1 - distillate;
        }

        return (reflux * distillate) + (stage >= shape.FeedStage ? 1 : 0);
    }

    private double VapourFlow(int stage) => stage == StageProfile.Condenser ? distillate : (reflux + 1) * distillate;

    /// <summary>Returns the largest change in a mole fraction.</summary>
    private double Sweep(double share)
    {
        double[][] flows = [.. Enumerable.Range(0, cut.Count).Select(LiquidFlowsOf)];
        double[] corrections = ThetaCorrections(flows);
        double change = 0;
        for (int stage = 0; stage < points.Length; stage++)
        {
            double[] last = points[stage].Liquid;
            double[] liquid = new double[cut.Count];
            for (int i = 0; i < liquid.Length; i++)
            {
                liquid[i] = Math.Max(LeastFlow, flows[i][stage] * corrections[i]);
            }

            Fractions.Normalise(liquid);
            change = Math.Max(change, Fractions.Distance(liquid, last));
            for (int i = 0; i < liquid.Length; i++)
            {
                liquid[i] = last[i] + (share * (liquid[i] - last[i]));
            }

            points[stage] = TowardsBubblePoint(liquid, points[stage]);
        }

        return change;
    }

    /// <summary>
    /// One component's balances at the present K values, by Thomas's algorithm in a form that never subtracts.
    /// </summary>
    private double[] LiquidFlowsOf(int component)
    {
        double Stripping(int stage)
        {
            double k = points[stage].Vapour[component] / points[stage].Liquid[component];
            return k * VapourFlow(stage) / LiquidFlow(stage);
        }

        // What leaves at the top for each kmol that goes on down from a stage, when nothing comes from below.
        double[] escaping = new double[points.Length];
        double[] flows = new double[points.Length];
        escaping[0] = 1 / reflux;
        for (int stage = 1; stage < points.Length; stage++)
        {
            escaping[stage] = Stripping(stage) * escaping[stage - 1] / (1 + escaping[stage - 1]);
            double fed = stage == shape.FeedStage ? cut.Feed[component] : 0;
            flows[stage] = (fed + flows[stage - 1]) / (1 + escaping[stage]);
        }

        for (int stage = points.Length - 2; stage >= 0; stage--)
        {
            flows[stage] += Stripping(stage + 1) * flows[stage + 1] / (1 + escaping[stage]);
        }

        return flows;
    }

    /// <summary>
    /// A factor on each component's flows, by which the distillates add up to the one that is wanted.
    /// </summary>
    private double[] ThetaCorrections(double[][] flows)
    {
        double Top(int i) => Math.Max(LeastFlow, flows[i][0] / reflux);
        double Correction(int i, double theta) => cut.Feed[i] / (Top(i) + (theta * Math.Max(LeastFlow, flows[i][^1])));
        double Shortfall(double logTheta)
        {
            double theta = Math.Exp(logTheta);
            return distillate - Enumerable.Range(0, cut.Count).Sum(i => Top(i) * Correction(i, theta));
        }

        double found = Math.Exp(Bisection.Root(Shortfall, -WidestLogTheta, WidestLogTheta));
        return Fractions.Of(Enumerable.Range(0, cut.Count).Select(i => Correction(i, found)));
    }

    /// <summary>
    /// One step of Newton's method. If that loses a phase, the stage keeps its temperature and its K values.
    /// </summary>
    private SaturationPoint TowardsBubblePoint(double[] liquid, SaturationPoint last)
    {
        double[] scaled = Fractions.Of(liquid.Select((fraction, i) => fraction * last.Vapour[i] / last.Liquid[i]));
        double[] vapour = new double[liquid.Length];
        double Excess(double temperature) =>
            Saturation.Excess(model, Phase.Liquid, temperature, liquid, scaled, vapour);

        double excess = Excess(last.Temperature);
        double slope = (Excess(last.Temperature + Nudge) - excess) / Nudge;
        double temperature = last.Temperature - Math.Clamp(excess / slope, -LongestStep, LongestStep);
        if (slope > 0 && double.IsFinite(Excess(temperature)))
        {
            return new SaturationPoint(temperature, liquid, vapour);
        }

        return Saturation.BubblePoint(model, liquid) ?? new SaturationPoint(last.Temperature, liquid, scaled);
    }

    private StageProfile Profile()
    {
        StageProfile profile = new(cut, shape);
        foreach ((int stage, SaturationPoint point) in points.Index())
        {
            profile.Temperature(stage) = point.Temperature;
            for (int i = 0; i < cut.Count; i++)
            {
                profile.LogLiquid(stage)[i] = Math.Log(point.Liquid[i] * LiquidFlow(stage));
                profile.LogVapour(stage)[i] = Math.Log(Math.Max(double.Epsilon, point.Vapour[i] * VapourFlow(stage)));
            }
        }

        return profile;
    }
}
