using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// What the shortcut expects of a cut, on the real model. It rules out what is plainly hopeless, and tells the stage
/// calculation where to start. None of its figures reaches an answer.
/// </summary>
/// <param name="Cut">The cut.</param>
/// <param name="Feed">At its bubble point.</param>
/// <param name="Top">
/// The distillate at its bubble point, when the keys leak as much as they may and the others little.
/// </param>
/// <param name="Bottom">The bottoms likewise.</param>
internal sealed record ShortcutEstimate(
    ColumnCut Cut,
    SaturationPoint Feed,
    SaturationPoint Top,
    SaturationPoint Bottom
)
{
    /// <summary>What a component that is no key leaks, as a share of what a key does.</summary>
    private const double OthersLeak = 1e-4;

    /// <summary>Keeps the estimate a number where the keys are barely apart.</summary>
    private const double LeastVolatility = 1.001;

    /// <summary>
    /// Below this many minimum stages a cut is so easy that even the shortest column leaks far less than it may.
    /// </summary>
    private const double EasyStages = 2.5;

    public bool IsEasy => Stepped is null && MinimumStages < EasyStages;

    /// <summary>kmol/s.</summary>
    public double Distillate => TopFlows(Cut).Take(IsEasy ? Cut.TopCount : Cut.Count).Sum();

    /// <summary>Of the closest pair that is parted: the geometric mean of its values at the two ends.</summary>
    public double RelativeVolatility => MeanVolatility(LightKey) / MeanVolatility(HeavyKey);

    /// <summary>By Fenske's equation, with the volatility in the feed if that is less than at the ends.</summary>
    public double MinimumStages
    {
        get
        {
            if (Stepped is not null)
            {
                return Stepped.MinimumStages;
            }

            double inFeed = KValue(Feed, LightKey) / KValue(Feed, HeavyKey);

            // Other components may bring the keys close in the feed alone, so that counts only so far.
            double volatility = Math.Clamp(
                inFeed,
                Math.Min(Math.Cbrt(RelativeVolatility), RelativeVolatility),
                RelativeVolatility
            );
            return ShortcutEquations.MinimumStages(Cut.Recovery, Math.Max(LeastVolatility, volatility));
        }
    }

    /// <summary>By Underwood's equations, with the volatilities in the feed, where most columns pinch.</summary>
    public double MinimumReflux
    {
        get
        {
            if (Stepped is not null)
            {
                return Stepped.MinimumReflux;
            }

            VolatileFlow[] feed = [.. Cut.Feed.Select((moles, i) => new VolatileFlow(KValue(Feed, i), moles))];
            VolatileFlow[] top = feed[..Cut.TopCount];
            double light = top.Min(flow => flow.Volatility);
            double heavy = feed.Skip(Cut.TopCount).Max(flow => flow.Volatility);
            bool inOrder = light > LeastVolatility * heavy;
            return inOrder ? ShortcutEquations.MinimumReflux(feed, top, light, heavy) : MinimumStages;
        }
    }

    /// <summary>kmol/s at the top, at the minimum reflux.</summary>
    public double LeastVapour => (MinimumReflux + 1) * Distillate;

    private SteppedEstimate? Stepped => Cut.MixedEnd is null ? null : field ??= new SteppedEstimate(Cut);

    private int LightKey => Enumerable.Range(0, Cut.TopCount).MinBy(MeanVolatility);

    private int HeavyKey => Enumerable.Range(Cut.TopCount, Cut.Count - Cut.TopCount).MaxBy(MeanVolatility);

    public static double[] TopFlows(ColumnCut cut) => [.. cut.Feed.Select((moles, i) => moles * ShareAtTop(cut, i))];

    public static double[] BottomFlows(ColumnCut cut) =>
        [.. cut.Feed.Select((moles, i) => moles * (1 - ShareAtTop(cut, i)))];

    /// <summary>
    /// With the feed where stepping puts it; or where Kirkbride's equation does, but not in the outer fifths.
    /// </summary>
    public ColumnShape ShapeWith(int stages)
    {
        if (Stepped is not null)
        {
            int below = (int)Math.Round(Stepped.ShareBelowFeed * stages);
            return new ColumnShape(stages, Math.Clamp(stages - below, 2, stages - 1));
        }

        double keys = Cut.Feed[LightKey] / Cut.Feed[HeavyKey];
        int feed = ShortcutEquations.FeedStage(stages, keys, Distillate, 1 - Distillate);
        int margin = stages / 5;
        return new ColumnShape(stages, Math.Clamp(feed, 1 + margin, stages - margin));
    }

    private static double ShareAtTop(ColumnCut cut, int component)
    {
        bool isKey = component == cut.TopCount - 1 || component == cut.TopCount;
        bool isLight = component < cut.TopCount;
        double leak = Math.Exp(isLight ? cut.AllowedAtBottom : cut.AllowedAtTop) * (isKey ? 1 : OthersLeak);
        return isLight ? 1 - leak : leak;
    }

    private static double KValue(SaturationPoint point, int component) =>
        point.Vapour[component] / point.Liquid[component];

    private double MeanVolatility(int component) =>
        Math.Sqrt(KValue(Top, component)) * Math.Sqrt(KValue(Bottom, component));
}
