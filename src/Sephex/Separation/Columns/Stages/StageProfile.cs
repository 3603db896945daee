using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>How many stages a column has, with its reboiler, and which is fed. The top one is 1.</summary>
internal sealed record ColumnShape(int Stages, int FeedStage)
{
    public int AboveFeed => FeedStage - 1;

    public int BelowFeed => Stages - FeedStage;

    public static ColumnShape WithSections(int above, int below) => new(above + 1 + below, above + 1);

    /// <summary>Another number of stages, fed at about the same share of the height.</summary>
    public ColumnShape ScaledTo(int stages)
    {
        double share = (FeedStage - 0.5) / Stages;
        return new(stages, Math.Clamp((int)Math.Ceiling(share * stages), 1, stages));
    }
}

/// <summary>The component that leaves most at the wrong end, and the logarithm of its share that does.</summary>
internal sealed record Leak(int Component, double LogShare);

/// <summary>
/// The unknowns of a column: on each stage the logarithm of each component's flow in the liquid that leaves it, the
/// temperature in °C, and the same logarithms for the vapour. Logarithms keep the digits of a trace.
/// </summary>
/// <remarks>
/// Stage 0 is the total condenser. Its liquid is the reflux. No vapour leaves it, so that place holds the first
/// bubble's composition, scaled to the flow of the distillate.
/// </remarks>
internal sealed class StageProfile(ColumnCut cut, ColumnShape shape)
{
    public const int Condenser = 0;

    public ColumnCut Cut => cut;

    public ColumnShape Shape => shape;

    public int Reboiler => shape.Stages;

    public int UnknownsPerStage => (2 * cut.Count) + 1;

    /// <summary>Stage after stage.</summary>
    public double[] Unknowns { get; } = new double[(shape.Stages + 1) * ((2 * cut.Count) + 1)];

    public double Reflux => LiquidFlow(Condenser) / Distillate;

    /// <summary>kmol/s.</summary>
    public double Distillate => VapourFlow(Condenser);

    /// <summary>
    /// Of the components that belong at the bottom. The distillate has the composition of the reflux.
    /// </summary>
    public Leak LeakAtTop => WorstLeak(cut.TopCount, cut.Count, LogLiquid(Condenser), -Math.Log(Reflux));

    /// <summary>Of the components that belong at the top.</summary>
    public Leak LeakAtBottom => WorstLeak(0, cut.TopCount, LogLiquid(Reboiler), logScale: 0);

    public Span<double> Stage(int stage) => Unknowns.AsSpan(stage * UnknownsPerStage, UnknownsPerStage);

    public Span<double> LogLiquid(int stage) => Stage(stage)[..cut.Count];

    public ref double Temperature(int stage) => ref Stage(stage)[cut.Count];

    public Span<double> LogVapour(int stage) => Stage(stage)[(cut.Count + 1)..];

    /// <summary>kmol/s.</summary>
    public double LiquidFlow(int stage) => Flows(LogLiquid(stage)).Sum();

    /// <summary>kmol/s.</summary>
    public double VapourFlow(int stage) => Flows(LogVapour(stage)).Sum();

    /// <summary>Mole fractions.</summary>
    public double[] Liquid(int stage) => Fractions.Of(Flows(LogLiquid(stage)));

    /// <summary>Mole fractions.</summary>
    public double[] Vapour(int stage) => Fractions.Of(Flows(LogVapour(stage)));

    public SaturationPoint PointOn(int stage) => new(Temperature(stage), Liquid(stage), Vapour(stage));

    /// <summary>Every stage, the condenser first.</summary>
    public SaturationPoint[] Points() => [.. Enumerable.Range(Condenser, Reboiler + 1).Select(PointOn)];

    /// <summary>The logarithm of the relative volatility of two components on a stage.</summary>
    public double LogVolatility(int stage, int light, int heavy) =>
        LogVapour(stage)[light] - LogLiquid(stage)[light] - (LogVapour(stage)[heavy] - LogLiquid(stage)[heavy]);

    public StageProfile Copy()
    {
        StageProfile copy = new(cut, shape);
        Unknowns.CopyTo(copy.Unknowns, 0);
        return copy;
    }

    private static double[] Flows(ReadOnlySpan<double> logs)
    {
        double[] flows = new double[logs.Length];
        for (int i = 0; i < flows.Length; i++)
        {
            flows[i] = Math.Exp(logs[i]);
        }

        return flows;
    }

    private Leak WorstLeak(int first, int end, ReadOnlySpan<double> logFlows, double logScale)
    {
        Leak worst = new(first, double.NegativeInfinity);
        for (int component = first; component < end; component++)
        {
            double logShare = logFlows[component] + logScale - Math.Log(cut.Feed[component]);
            if (logShare > worst.LogShare)
            {
                worst = new Leak(component, logShare);
            }
        }

        return worst;
    }
}
