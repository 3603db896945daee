using Sephex.Equipment;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// Puts a column's stated profile into the equations of an equilibrium column: each stage's material balances,
/// equilibrium and energy balance, then the duties, the temperatures and the recoveries. Nothing is solved but two
/// bubble points.
/// </summary>
internal sealed class ProfileCheck(SeparatorUnit unit, Blend feed, IPhaseEquilibrium model, Findings findings)
{
    /// <summary>A mole fraction that is lost in rounding beside the others.</summary>
    private const double Nothing = 1e-13;

    private readonly ColumnDesign design = unit.Design!;
    private readonly double[] fed = feed.MolarFlows;

    /// <summary>
    /// The stated stages, with their fractions in the order of the model; null when they are no column's.
    /// </summary>
    public StageTraffic[]? Read()
    {
        bool numbered = design
            .Profile.Select(stage => stage.Stage)
            .SequenceEqual(Enumerable.Range(1, design.Profile.Count));
        if (!numbered || design.Profile.Count != design.Stages || design.Stages < 2)
        {
            Fail($"has {Count(design.Stages, "stage")}, and its profile does not list them in order");
            return null;
        }

        if (design.FeedStage < 1 || design.FeedStage > design.Stages)
        {
            Fail($"is fed on stage {Number(design.FeedStage)}, which it does not have");
            return null;
        }

        if (design.Profile.FirstOrDefault(stage => !IsWellFormed(stage)) is ColumnStage odd)
        {
            Fail(
                $"needs on stage {odd.Stage} a temperature, two flows, and fractions of its components that add up to 1"
            );
            return null;
        }

        return [.. design.Profile.Select(TrafficOn)];
    }

    public void Run(StageTraffic[] stages, StatedHeats stated, double leastVolatility)
    {
        SaturationPoint? inlet = Saturation.BubblePoint(model, Fractions.Of(fed));
        SaturationPoint? condensate = Saturation.BubblePoint(model, stages[0].Point.Vapour);
        if (inlet is null || condensate is null)
        {
            Fail($"has a {(inlet is null ? "feed" : "distillate")} that does not boil at its pressure");
            return;
        }

        // An end may be stated up to one step to its safe side: a condenser colder, and a reboiler hotter.
        const double HalfStep = ColumnSettings.EndStep / 2;
        SameTemperature("inlet", stated.Inlet, inlet.Temperature, leeway: 0);
        SameTemperature("top", stated.Top, condensate.Temperature - HalfStep, HalfStep);
        SameTemperature("bottom", stated.Bottom, stages[^1].Point.Temperature + HalfStep, HalfStep);

        double distillateFlow = stages[0].VapourFlow / (design.Reflux + 1);
        Stream distillate = StreamOf(Phase.Liquid, distillateFlow, condensate);
        Stream reflux = StreamOf(Phase.Liquid, design.Reflux * distillateFlow, condensate);
        Stream[] liquids = [.. stages.Select(stage => StreamOf(Phase.Liquid, stage.LiquidFlow, stage.Point))];
        Stream[] vapours = [.. stages.Select(stage => StreamOf(Phase.Vapour, stage.VapourFlow, stage.Point))];
        Near("condenser duty", stated.CondenserDuty, vapours[0].Heat - reflux.Heat - distillate.Heat);
        for (int index = 0; index < stages.Length; index++)
        {
            bool isReboiler = index == stages.Length - 1;
            List<Stream> entering = [index == 0 ? reflux : liquids[index - 1]];
            if (!isReboiler)
            {
                entering.Add(vapours[index + 1]);
            }

            if (index + 1 == design.FeedStage)
            {
                entering.Add(StreamOf(Phase.Liquid, fed.Sum(), inlet));
            }

            // One broken stage breaks its neighbours too, so the first is enough.
            if (
                !StageHolds(
                    index + 1,
                    entering,
                    liquids[index],
                    vapours[index],
                    isReboiler ? stated.ReboilerDuty : 0,
                    stated
                )
            )
            {
                return;
            }
        }

        CheckRecoveries(distillate, bottoms: liquids[^1]);
        CheckKeys(stages[0].Point, stages[^1].Point, leastVolatility);
    }

    private void Fail(string what) => findings.Add($"column {unit.Id} {what}");

    private void Near(string what, double stated, double expected) =>
        findings.NearInColumn(unit, what, stated, expected);

    private void SameTemperature(string where, double stated, double expected, double leeway) =>
        findings.SameTemperature(
            $"the {where} temperature of column {unit.Id}",
            stated,
            expected,
            leeway + Findings.ColumnKelvin
        );

    private bool IsWellFormed(ColumnStage stage)
    {
        bool AreFractions(IReadOnlyDictionary<string, double> named) =>
            named.Values.All(fraction => fraction >= 0)
            && Math.Abs(named.Values.Sum() - 1) <= Findings.Relative
            && Math.Abs(InOrder(named).Sum() - 1) <= Findings.Relative;

        bool hasFlows =
            stage is { LiquidFlow: > 0, VapourFlow: > 0 } && double.IsFinite(stage.LiquidFlow + stage.VapourFlow);
        bool hasTemperature = stage.Temperature is > PureProperties.Coldest and < PureProperties.Hottest;
        return hasFlows && hasTemperature && AreFractions(stage.Liquid) && AreFractions(stage.Vapour);
    }

    private double[] InOrder(IReadOnlyDictionary<string, double> named) =>
        [.. feed.Components.Select(component => named.GetValueOrDefault(component.Name))];

    private StageTraffic TrafficOn(ColumnStage stage) =>
        new(
            new SaturationPoint(stage.Temperature, InOrder(stage.Liquid), InOrder(stage.Vapour)),
            stage.LiquidFlow,
            stage.VapourFlow
        );

    private Stream StreamOf(Phase phase, double flow, SaturationPoint point)
    {
        double[] fractions = phase == Phase.Liquid ? point.Liquid : point.Vapour;
        double[] logs = new double[fractions.Length];
        PhaseState state = model.Evaluate(phase, point.Temperature, fractions, logs);
        return new Stream(
            flow,
            fractions,
            state,
            [.. fractions.Zip(logs, (fraction, log) => fraction * Math.Exp(log))]
        );
    }

    private bool StageHolds(
        int stage,
        List<Stream> entering,
        Stream liquid,
        Stream vapour,
        double heatAdded,
        StatedHeats stated
    )
    {
        static bool Agree(double one, double other, double floor) =>
            Math.Abs(one - other) <= (Findings.Relative * Math.Max(one, other)) + floor;

        foreach ((int i, Component component) in feed.Components.Index())
        {
            double arriving = entering.Sum(stream => stream.FlowOf(i));
            double leaving = liquid.FlowOf(i) + vapour.FlowOf(i);
            if (!Agree(arriving, leaving, Nothing * fed[i]))
            {
                Fail(
                    $"gets {Number(arriving, 8)} kmol/s of {component.Name} on stage {stage}, "
                        + $"and {Number(leaving, 8)} leave"
                );
                return false;
            }

            if (
                !Agree(liquid.Fugacities[i], vapour.Fugacities[i], Nothing)
                || !PhaseState.AreDistinct(liquid.State, vapour.State)
            )
            {
                Fail($"has on stage {stage} a liquid and a vapour that are not in equilibrium for {component.Name}");
                return false;
            }
        }

        double surplus = entering.Sum(stream => stream.Heat) + heatAdded - liquid.Heat - vapour.Heat;
        if (!(Math.Abs(surplus) <= Findings.Relative * (stated.CondenserDuty + stated.ReboilerDuty)))
        {
            Fail($"is {Number(Math.Abs(surplus))} kW out of its energy balance on stage {stage}");
            return false;
        }

        return true;
    }

    private void CheckRecoveries(Stream distillate, Stream bottoms)
    {
        foreach ((int i, Component component) in feed.Components.Index())
        {
            Stream wrongEnd = design.Top.Contains(component.Name) ? bottoms : distillate;
            double leak = wrongEnd.FlowOf(i) / fed[i];
            if (design.MixedEnd?.Component == component.Name)
            {
                CheckMixedEnd(design.MixedEnd, leak);
            }
            else if (!(leak <= (1 - design.Recovery) * (1 + Findings.ColumnRelative)))
            {
                Fail(
                    $"recovers {Number(1 - leak, 9)} of its {component.Name}, "
                        + $"and should recover {Number(design.Recovery, 9)}"
                );
            }
        }
    }

    /// <summary>
    /// It must be as rich as the balances say, though it loses some of its own component, and not much richer.
    /// </summary>
    private void CheckMixedEnd(MixedEnd mixed, double sent)
    {
        double shortfall = design.Recovery - (sent / mixed.Share);
        if (
            !(
                shortfall >= -Findings.ColumnRelative
                && shortfall <= ColumnSettings.MixedEndLeeway + Findings.ColumnRelative
            )
        )
        {
            Fail($"sends {Number(sent)} of its {mixed.Component} to its mixed end, and states {Number(mixed.Share)}");
        }
    }

    private void CheckKeys(SaturationPoint top, SaturationPoint bottom, double leastVolatility)
    {
        List<string> names = [.. feed.Components.Select(component => component.Name)];
        int light = names.IndexOf(design.LightKey);
        int heavy = names.IndexOf(design.HeavyKey);
        if (light < 0 || heavy < 0 || !design.Top.Contains(design.LightKey) || design.Top.Contains(design.HeavyKey))
        {
            Fail($"does not part {design.LightKey} from {design.HeavyKey}, which it calls its keys");
            return;
        }

        // The model gives a K value even for a component that has run out.
        double Volatility(SaturationPoint point)
        {
            double[] inLiquid = new double[names.Count];
            double[] inVapour = new double[names.Count];
            model.Evaluate(Phase.Liquid, point.Temperature, point.Liquid, inLiquid);
            model.Evaluate(Phase.Vapour, point.Temperature, point.Vapour, inVapour);
            return Math.Exp(inLiquid[light] - inVapour[light] - inLiquid[heavy] + inVapour[heavy]);
        }

        double volatility = Math.Sqrt(Volatility(top) * Volatility(bottom));
        double separation = Math.Pow(design.Recovery / (1 - design.Recovery), 2);
        Near("relative volatility", design.RelativeVolatility, volatility);
        if (design.MixedEnd is null)
        {
            Near("minimum number of stages", design.MinimumStages, Math.Log(separation, volatility));
        }

        if (!(volatility >= leastVolatility * (1 - Findings.Relative)))
        {
            Fail($"has keys that are closer in volatility than {Number(leastVolatility)}");
        }
    }

    /// <summary>A flow in kmol/s, with its mole fractions and its fugacities over the pressure.</summary>
    private sealed record Stream(double Flow, double[] MoleFractions, PhaseState State, double[] Fugacities)
    {
        /// <summary>kW.</summary>
        public double Heat => Flow * State.Enthalpy;

        public double FlowOf(int component) => Flow * MoleFractions[component];
    }
}
