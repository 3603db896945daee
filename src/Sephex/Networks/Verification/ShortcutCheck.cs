using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>A column's keys, reflux and stages, by the shortcut equations in other forms than the designer's.</summary>
internal sealed class ShortcutCheck(
    ColumnSettings settings,
    SeparatorUnit unit,
    Blend top,
    Blend bottom,
    Findings findings
)
{
    /// <summary>A number of stages this close to a whole one may have been rounded either way.</summary>
    private const double StageSlack = 1e-3;

    private readonly ColumnDesign design = unit.Design!;

    public void Run(Func<Component, double> volatility)
    {
        ComponentFlow? light = top.Flows.FirstOrDefault(flow => flow.Component.Name == design.LightKey);
        ComponentFlow? heavy = bottom.Flows.FirstOrDefault(flow => flow.Component.Name == design.HeavyKey);
        if (light is null || heavy is null || !AreKeys(light.Component, heavy.Component, volatility))
        {
            findings.Add(
                $"{design.LightKey} and {design.HeavyKey} are not the keys of column {unit.Id}, "
                    + "or are too close in volatility"
            );
            return;
        }

        double relativeVolatility = volatility(light.Component) / volatility(heavy.Component);
        double separation = Math.Pow(settings.Recovery / (1 - settings.Recovery), 2);
        Near("relative volatility", design.RelativeVolatility, relativeVolatility);
        Near("recovery", design.Recovery, settings.Recovery);
        Near("minimum number of stages", design.MinimumStages, Math.Log(separation, relativeVolatility));
        CheckReflux(volatility(light.Component), volatility(heavy.Component), volatility);
        CheckStages();
        CheckFeedStage(light, heavy);
    }

    private static bool IsRoundedUpFrom(int stated, double exact) =>
        stated > exact - StageSlack && stated < exact + 1 + StageSlack;

    private bool AreKeys(Component light, Component heavy, Func<Component, double> volatility)
    {
        const double Slack = Findings.Relative;
        return top.Flows.All(other => volatility(other.Component) >= volatility(light) * (1 - Slack))
            && bottom.Flows.All(other => volatility(other.Component) <= volatility(heavy) * (1 + Slack))
            && volatility(light) / volatility(heavy) >= settings.MinRelativeVolatility * (1 - Slack);
    }

    /// <summary>
    /// At Underwood's root both sections carry the same vapour. The sum that is far from its pole gives it best.
    /// </summary>
    private void CheckReflux(double light, double heavy, Func<Component, double> volatility)
    {
        double Vapour(Blend part, double root) =>
            part.Flows.Sum(flow => flow.Moles / (1 - (root / volatility(flow.Component))));

        double root = Bisection.Root(root => Vapour(top, root) + Vapour(bottom, root), heavy, light);
        bool nearerLight = root - heavy > light - root;
        double leastVapour = nearerLight ? -Vapour(bottom, root) : Vapour(top, root);
        findings.NearInColumn(
            unit,
            "minimum reflux",
            design.MinimumReflux,
            (leastVapour / top.Moles) - 1,
            Findings.Relative
        );
        Near(
            "reflux",
            design.Reflux,
            Math.Max(design.MinimumReflux * settings.RefluxFactor, ColumnSettings.LeastReflux)
        );
    }

    /// <summary>Gilliland's correlation, in Molokanov's form.</summary>
    private void CheckStages()
    {
        double excess = (design.Reflux - design.MinimumReflux) / (design.Reflux + 1);
        double exponent = (1 + (54.4 * excess)) * (excess - 1) / ((11 + (117.2 * excess)) * Math.Sqrt(excess));
        double extra = 1 - Math.Exp(exponent);
        double needed = Math.Max(2, (design.MinimumStages + extra) / (1 - extra));
        if (!IsRoundedUpFrom(design.Stages, needed))
        {
            findings.Add($"column {unit.Id} has {Count(design.Stages, "stage")} but needs {Number(needed)}");
        }
    }

    /// <summary>Kirkbride's equation.</summary>
    private void CheckFeedStage(ComponentFlow light, ComponentFlow heavy)
    {
        double lightInBottoms = light.Moles * (1 - settings.Recovery) / bottom.Moles;
        double heavyInDistillate = heavy.Moles * (1 - settings.Recovery) / top.Moles;
        double leaks = Math.Pow(lightInBottoms / heavyInDistillate, 2);
        double aboveOverBelow = Math.Pow(heavy.Moles / light.Moles * leaks * bottom.Moles / top.Moles, 0.206);
        double above = design.Stages / (1 + (1 / aboveOverBelow));
        if (design.FeedStage < 1 || !IsRoundedUpFrom(design.FeedStage, above))
        {
            findings.Add(
                $"column {unit.Id} is fed on stage {Number(design.FeedStage)} "
                    + $"but should be on {Number(Math.Ceiling(above))}"
            );
        }
    }

    private void Near(string what, double stated, double expected) =>
        findings.NearInColumn(unit, what, stated, expected);
}
