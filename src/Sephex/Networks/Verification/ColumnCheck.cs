using Sephex.Equipment;
using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// Puts a generated column's stated figures back into the equations that they must satisfy. Only the problem's own data, its property
/// correlations and its cost law, are shared with the code that designed it.
/// </summary>
internal sealed class ColumnCheck(Problem problem, SeparatorUnit unit, ColumnDesign design, Findings findings)
{
    private readonly ColumnSettings settings = problem.Columns!;
    private readonly Component[] all =
    [
        .. problem.Components.Where(component => unit.Flows.GetValueOrDefault(component.Name) > 0),
    ];

    private Component[] Top => [.. all.Where(component => design.Top.Contains(component.Name))];

    private Component[] Bottom => [.. all.Except(Top)];

    public void Run()
    {
        Feed[] origins = [.. problem.Feeds.Where(IsOrigin)];
        UnitHeat? Heat(string name) => unit.LatentHeats.FirstOrDefault(heat => heat.Id == $"{unit.Id}.{name}");
        if (origins.Length == 0 || Top.Length == 0 || Bottom.Length == 0)
        {
            findings.Add($"column {unit.Id} does not split a mixture in the proportions of one feed");
        }
        else if (!settings.Pressures.Contains(design.Pressure))
        {
            findings.Add(
                $"column {unit.Id} is at {Number(design.Pressure)} bar, which is not among the problem's pressures"
            );
        }
        else if (
            unit
                is {
                    InletTemperature: double inlet,
                    TopTemperature: double top,
                    BottomTemperature: double bottom,
                    LatentHeats.Count: 2
                }
            && Heat(ColumnSettings.Condenser) is { Releases: not null, Absorbs: null } condenser
            && Heat(ColumnSettings.Reboiler) is { Absorbs: not null, Releases: null } reboiler
        )
        {
            findings.SameTemperature($"the temperature of {condenser.Id}", condenser.Temperature, top);
            findings.SameTemperature($"the temperature of {reboiler.Id}", reboiler.Temperature, bottom);
            foreach (
                (string what, Component[] part, double temperature) in new[]
                {
                    ("inlet", all, inlet),
                    ("top", Top, top),
                    ("bottom", Bottom, bottom),
                }
            )
            {
                Near(
                    $"pressure at which the {what} boils",
                    design.Pressure,
                    part.Sum(component => Moles(component) * component.SaturationPressure(temperature))
                        / part.Sum(Moles)
                );
            }

            double dew = Crossing(
                temperature =>
                    Top.Sum(component =>
                        Moles(component) * ((design.Pressure / component.SaturationPressure(temperature)) - 1)
                    ) < 0,
                top - 1,
                Bisection.Hottest
            );
            CheckStages(component =>
                Math.Sqrt(component.SaturationPressure(dew) * component.SaturationPressure(bottom))
            );
            double Enthalpy(Component[] part, double temperature) =>
                part.Sum(component => Mass(component) * component.SpecificHeat!.Value * temperature);
            double vapour = Enthalpy(Top, dew) + Top.Sum(component => Mass(component) * component.LatentHeatAt(dew));
            Near("condenser duty", condenser.Releases.Value, (1 + design.Reflux) * (vapour - Enthalpy(Top, top)));
            Near(
                "reboiler duty",
                reboiler.Absorbs.Value,
                condenser.Releases.Value + Enthalpy(Top, top) + Enthalpy(Bottom, bottom) - Enthalpy(all, inlet)
            );
            CheckTower(
                origins,
                dew,
                bottom,
                reboiler.Absorbs.Value / Bottom.Sum(component => Mass(component) * component.LatentHeatAt(bottom))
            );
        }
        else
        {
            findings.Add($"column {unit.Id} must state its three temperatures, a condenser and a reboiler");
        }

        foreach (
            ForbiddenCut cut in settings.Forbidden.Where(cut =>
                all.Count(component => component.Name == cut.Part || component.Name == cut.From) == 2
            )
        )
        {
            if (design.Top.Contains(cut.Part) != design.Top.Contains(cut.From))
            {
                findings.Add($"column {unit.Id} parts {cut.Part} from {cut.From}, which is forbidden");
            }
        }
    }

    /// <summary>Where a condition turns true between two values.</summary>
    private static double Crossing(Func<double, bool> passed, double before, double after)
    {
        for (int halving = 0; halving < 120; halving++)
        {
            double between = before + ((after - before) / 2);
            (before, after) = passed(between) ? (before, between) : (between, after);
        }

        return after;
    }

    private double Mass(Component component) => unit.Flows[component.Name];

    private double Moles(Component component) => Mass(component) / component.MolarMass!.Value;

    private double WholeOf(Feed feed) => all.Sum(component => feed.Flows.GetValueOrDefault(component.Name));

    private bool IsOrigin(Feed feed) =>
        all.All(component =>
            Math.Abs(
                (feed.Flows.GetValueOrDefault(component.Name) / WholeOf(feed) * all.Sum(Mass) / Mass(component)) - 1
            ) < 1e-6
        );

    private void Near(string what, double stated, double expected, double slack = 0)
    {
        if (!(Math.Abs(stated - expected) <= (1e-4 * Math.Abs(expected)) + slack))
        {
            findings.Add($"the {what} of column {unit.Id} is {Number(stated)} but should be {Number(expected)}");
        }
    }

    private void CheckStages(Func<Component, double> volatility)
    {
        if (
            Top.FirstOrDefault(key => key.Name == design.LightKey) is not Component light
            || Bottom.FirstOrDefault(key => key.Name == design.HeavyKey) is not Component heavy
            || Top.Any(other => volatility(other) < volatility(light) * (1 - 1e-6))
            || Bottom.Any(other => volatility(other) > volatility(heavy) * (1 + 1e-6))
            || !(volatility(light) / volatility(heavy) >= settings.MinRelativeVolatility * (1 - 1e-6))
        )
        {
            findings.Add(
                $"{design.LightKey} and {design.HeavyKey} are not the keys of column {unit.Id}, or are too close in volatility"
            );
            return;
        }

        double alpha = volatility(light) / volatility(heavy);
        Near("relative volatility", design.RelativeVolatility, alpha);
        Near("recovery", design.Recovery, settings.Recovery);
        Near(
            "minimum number of stages",
            design.MinimumStages,
            Math.Log(Math.Pow(settings.Recovery / (1 - settings.Recovery), 2), alpha)
        );

        // At Underwood's root both sections carry the same vapour. The sum that is far from its pole gives it best.
        double Vapour(Component[] part, double root) =>
            part.Sum(component => Moles(component) / (1 - (root / volatility(component))));
        double theta = Crossing(root => Vapour(all, root) > 0, volatility(heavy), volatility(light));
        double least =
            theta - volatility(heavy) > volatility(light) - theta ? -Vapour(Bottom, theta) : Vapour(Top, theta);
        Near("minimum reflux", design.MinimumReflux, (least / Top.Sum(Moles)) - 1, slack: 1e-6);
        Near(
            "reflux",
            design.Reflux,
            Math.Max(design.MinimumReflux * settings.RefluxFactor, ColumnSettings.LeastReflux)
        );

        double excess = (design.Reflux - design.MinimumReflux) / (design.Reflux + 1);
        double gilliland =
            1 - Math.Exp((1 + (54.4 * excess)) * (excess - 1) / ((11 + (117.2 * excess)) * Math.Sqrt(excess)));
        double needed = Math.Max(2, (design.MinimumStages + gilliland) / (1 - gilliland));
        if (!(design.Stages > needed - 1e-3 && design.Stages < needed + 1.001))
        {
            findings.Add($"column {unit.Id} has {Count(design.Stages, "stage")} but needs {Number(needed)}");
        }

        double lightAtBottom = Moles(light) * (1 - settings.Recovery) / Bottom.Sum(Moles),
            heavyAtTop = Moles(heavy) * (1 - settings.Recovery) / Top.Sum(Moles);
        double kirkbride = Math.Pow(
            Moles(heavy) / Moles(light) * Math.Pow(lightAtBottom / heavyAtTop, 2) * Bottom.Sum(Moles) / Top.Sum(Moles),
            0.206
        );
        double above = design.Stages / (1 + (1 / kirkbride));
        if (!(design.FeedStage >= 1 && design.FeedStage > above - 1e-3 && design.FeedStage < above + 1.001))
        {
            findings.Add(
                $"column {unit.Id} is fed on stage {Number(design.FeedStage)} but should be on {Number(Math.Ceiling(above))}"
            );
        }
    }

    /// <summary><paramref name="boilUp"/> is the vapour from the reboiler over the bottom product.</summary>
    private void CheckTower(Feed[] origins, double dew, double bottom, double boilUp)
    {
        double flow = all.Sum(Mass);
        TowerLoad Load(Component[] part, double vapour, double liquid, double temperature) =>
            new(
                vapour * part.Sum(Mass) / flow,
                liquid * part.Sum(Mass) / flow,
                temperature,
                [.. part.Select(component => (component, Mass(component)))]
            );
        Tower tower = new(
            problem,
            design.Pressure,
            design.Stages,
            [Load(Top, design.Reflux + 1, design.Reflux, dew), Load(Bottom, boilUp, boilUp + 1, bottom)]
        );
        Near("number of trays", design.Trays, tower.Trays);
        Near("number of shells", design.Shells, tower.Shells(flow));
        Near("diameter", design.Diameter, tower.Diameter(flow));
        Near("height", design.Height, tower.Height);
        Near(
            "cost",
            unit.Cost,
            origins
                .Select(feed => tower.CostLine(WholeOf(feed)))
                .Select(line => line.Fixed + (line.PerFlow * flow))
                .MinBy(cost => Math.Abs(cost - unit.Cost))
        );
    }
}
