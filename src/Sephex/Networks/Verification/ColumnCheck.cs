using Sephex.Equipment;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// Puts a generated column's stated figures back into the equations that they must satisfy. It shares the phase
/// equilibrium and the tower's cost law with the code that designed the column, and none of the design equations.
/// </summary>
internal sealed class ColumnCheck(Problem problem, SeparatorUnit unit, ColumnDesign design, Findings findings)
{
    private readonly ColumnSettings settings = problem.Columns!;
    private readonly IPhaseEquilibrium model = PhaseEquilibrium.Model;
    private readonly Blend feed = PartOf(problem, unit, _ => true);
    private readonly Blend top = PartOf(problem, unit, design.Top.Contains);
    private readonly Blend bottom = PartOf(problem, unit, name => !design.Top.Contains(name));

    public void Run()
    {
        CheckDesign();
        foreach (ForbiddenCut cut in settings.Forbidden.Where(cut => feed.Holds(cut.Part) && feed.Holds(cut.From)))
        {
            if (top.Holds(cut.Part) != top.Holds(cut.From))
            {
                findings.Add($"column {unit.Id} parts {cut.Part} from {cut.From}, which is forbidden");
            }
        }
    }

    private static Blend PartOf(Problem problem, SeparatorUnit unit, Func<string, bool> belongs)
    {
        IEnumerable<ComponentFlow> flows = problem
            .Components.Where(component => belongs(component.Name))
            .Select(component => new ComponentFlow(component, unit.Flows.GetValueOrDefault(component.Name)));
        return new Blend([.. flows.Where(flow => flow.Mass > 0)]);
    }

    /// <summary>Of a liquid, kW above 0 °C.</summary>
    private static double Enthalpy(Blend liquid, double temperature) => liquid.HeatCapacity * temperature;

    private void CheckDesign()
    {
        if (!problem.Feeds.Any(IsOrigin) || top.Flows.Count == 0 || bottom.Flows.Count == 0)
        {
            findings.Add($"column {unit.Id} does not split a mixture in the proportions of one feed");
            return;
        }

        if (!settings.Pressures.Contains(design.Pressure))
        {
            findings.Add(
                $"column {unit.Id} is at {Number(design.Pressure)} bar, which is not among the problem's pressures"
            );
            return;
        }

        if (StatedHeats.Of(unit) is not StatedHeats stated)
        {
            findings.Add($"column {unit.Id} must state its three temperatures, a condenser and a reboiler");
            return;
        }

        double dewPoint = model.DewPoint(top, design.Pressure);
        CheckTemperatures(stated);
        new ShortcutCheck(settings, unit, top, bottom, findings).Run(component =>
            Math.Sqrt(model.Volatility(component, dewPoint) * model.Volatility(component, stated.Bottom))
        );
        CheckDuties(stated, dewPoint);
        CheckTower(stated, dewPoint);
    }

    private void CheckTemperatures(StatedHeats stated)
    {
        findings.SameTemperature($"the temperature of {stated.Condenser.Id}", stated.Condenser.Temperature, stated.Top);
        findings.SameTemperature(
            $"the temperature of {stated.Reboiler.Id}",
            stated.Reboiler.Temperature,
            stated.Bottom
        );
        Near("pressure at which the inlet boils", design.Pressure, model.BubblePressure(feed, stated.Inlet));
        Near("pressure at which the top boils", design.Pressure, model.BubblePressure(top, stated.Top));
        Near("pressure at which the bottom boils", design.Pressure, model.BubblePressure(bottom, stated.Bottom));
    }

    private void CheckDuties(StatedHeats stated, double dewPoint)
    {
        double vapour = Enthalpy(top, dewPoint) + model.HeatToBoil(top, dewPoint);
        double distillate = Enthalpy(top, stated.Top);
        Near("condenser duty", stated.CondenserDuty, (1 + design.Reflux) * (vapour - distillate));

        double leaving = stated.CondenserDuty + distillate + Enthalpy(bottom, stated.Bottom);
        Near("reboiler duty", stated.ReboilerDuty, leaving - Enthalpy(feed, stated.Inlet));
    }

    private void CheckTower(StatedHeats stated, double dewPoint)
    {
        double flow = feed.Mass;
        double distillate = top.Mass / flow;
        double bottoms = bottom.Mass / flow;
        double boilUp = bottoms * stated.ReboilerDuty / model.HeatToBoil(bottom, stated.Bottom);
        TowerLoad atTop = new((design.Reflux + 1) * distillate, design.Reflux * distillate, dewPoint, top);
        TowerLoad atBottom = new(boilUp, boilUp + bottoms, stated.Bottom, bottom);
        Tower tower = new(problem, design.Pressure, design.Stages, [atTop, atBottom]);
        Near("number of trays", design.Trays, tower.Trays);
        Near("number of shells", design.Shells, tower.Shells(flow));
        Near("diameter", design.Diameter, tower.Diameter(flow));
        Near("height", design.Height, tower.Height);

        // The cost line depends on the size of the feed, and several feeds may have these proportions.
        IEnumerable<double> costs = problem
            .Feeds.Where(IsOrigin)
            .Select(origin => tower.CostLine(WholeOf(origin)).At(flow));
        Near("cost", unit.Cost, costs.MinBy(cost => Math.Abs(cost - unit.Cost)));
    }

    /// <summary>kg/s of this column's components in a feed.</summary>
    private double WholeOf(Feed origin) => feed.Flows.Sum(flow => origin.Flows.GetValueOrDefault(flow.Component.Name));

    private bool IsOrigin(Feed origin)
    {
        double share = feed.Mass / WholeOf(origin);
        return feed.Flows.All(flow =>
            Math.Abs((share * origin.Flows.GetValueOrDefault(flow.Component.Name) / flow.Mass) - 1) < Findings.Relative
        );
    }

    private void Near(string what, double stated, double expected) =>
        findings.NearInColumn(unit, what, stated, expected);
}
