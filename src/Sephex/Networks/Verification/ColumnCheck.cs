using Sephex.Equipment;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// A generated column: that its cut is one that the problem allows, that its stages work, and that its tower has the
/// size and the price of those stages. Of a column without a profile, only the first can be checked.
/// </summary>
internal sealed class ColumnCheck
{
    private readonly Problem problem;
    private readonly ColumnSettings settings;
    private readonly SeparatorUnit unit;
    private readonly ColumnDesign design;
    private readonly Findings findings;
    private readonly Blend feed;

    public ColumnCheck(Problem problem, SeparatorUnit unit, ColumnDesign design, Findings findings)
    {
        this.problem = problem;
        this.unit = unit;
        this.design = design;
        this.findings = findings;
        settings = problem.Columns!;
        Component[] held = [.. problem.Components.Where(component => unit.Flows.GetValueOrDefault(component.Name) > 0)];
        feed = new Blend(held, [.. held.Select(component => unit.Flows[component.Name])]);
    }

    /// <summary>The one among the network's heat pumps that names this column, if any.</summary>
    public HeatPumpUnit? Compressor { get; init; }

    public void Run()
    {
        if (!problem.Feeds.Any(IsOrigin) || feed.Components.All(LeavesAtTop) || !feed.Components.Any(LeavesAtTop))
        {
            Fail("does not split a mixture in the proportions of one feed");
            return;
        }

        bool isOpen = settings.ChoosesPressures && design.Pressure > 0 && double.IsFinite(design.Pressure);
        if (!isOpen && !settings.Pressures.Contains(design.Pressure))
        {
            Fail($"is at {Number(design.Pressure)} bar, which is not among the problem's pressures");
            return;
        }

        if (StatedHeats.Of(unit) is not StatedHeats stated)
        {
            Fail("must state its three temperatures, a condenser and a reboiler");
            return;
        }

        if (stated.Compressor?.Id != Compressor?.Id || (Compressor is not null && design.Profile.Count == 0))
        {
            Fail(
                "must have a compressor both among its latent heats and among the heat pumps, with a profile, or none"
            );
            return;
        }

        stated = stated with { Recompressed = (Compressor?.Heat - Compressor?.Power) ?? 0 };
        ModelChoice choice = ModelChoice.Of(problem);
        MixtureModel model = choice.For(feed.Components);
        CheckPairs(choice, model);
        CheckSettings(stated);
        if (design.Profile.Count > 0 || design.Model is not null)
        {
            CheckProfile(model, stated);
        }
    }

    private void Fail(string what) => findings.Add($"column {unit.Id} {what}");

    private void Near(string what, double stated, double expected) =>
        findings.NearInColumn(unit, what, stated, expected);

    private bool LeavesAtTop(Component component) => design.Top.Contains(component.Name);

    private void CheckPairs(ModelChoice choice, MixtureModel model)
    {
        bool Holds(string name) => unit.Flows.GetValueOrDefault(name) > 0;
        foreach (ForbiddenCut cut in settings.Forbidden.Where(cut => Holds(cut.Part) && Holds(cut.From)))
        {
            if (design.Top.Contains(cut.Part) != design.Top.Contains(cut.From))
            {
                Fail($"parts {cut.Part} from {cut.From}, which is forbidden");
            }
        }

        Azeotrope? parted = new AzeotropeFinder(choice).PartedBy(model, LeavesAtTop, design.Pressure);
        if (design.MixedEnd is not MixedEnd mixed)
        {
            if (parted is not null)
            {
                Fail($"cannot make its split: {parted.Description}");
            }

            return;
        }

        bool isOfPair = feed.Components.Count == 2 && Holds(mixed.Component) && mixed.Share is > 0 and < 1;
        if (!isOfPair || design.Profile.Count == 0 || parted is not { Kind: not AzeotropeKind.TwoLiquids })
        {
            Fail("has a mixed end, which needs a profile, and two components with an azeotrope in one liquid");
        }
    }

    private void CheckSettings(StatedHeats stated)
    {
        findings.SameTemperature($"the temperature of {stated.Condenser.Id}", stated.Condenser.Temperature, stated.Top);
        findings.SameTemperature(
            $"the temperature of {stated.Reboiler.Id}",
            stated.Reboiler.Temperature,
            stated.Bottom
        );

        // It is the leak that tells one high recovery from another.
        double leak = 1 - design.Recovery;
        if (!(leak > 0 && leak <= (1 - settings.Recovery) * (1 + Findings.ColumnRelative)))
        {
            Fail(
                $"is designed for a recovery of {Number(design.Recovery, 9)}, and needs {Number(settings.Recovery, 9)}"
            );
        }

        Near(
            "reflux",
            design.Reflux,
            Math.Max(design.MinimumReflux * settings.RefluxFactor, ColumnSettings.LeastReflux)
        );
    }

    private void CheckProfile(MixtureModel model, StatedHeats stated)
    {
        if (design.Model != model.Kind)
        {
            Fail($"must be worked out with {model.Kind.Title()}, and does not say that it was");
            return;
        }

        IPhaseEquilibrium equilibrium = model.At(design.Pressure);
        ProfileCheck stages = new(unit, feed, equilibrium, findings);
        if (stages.Read() is not StageTraffic[] traffic)
        {
            return;
        }

        int before = findings.Items.Count;
        stages.Run(traffic, stated, settings.MinRelativeVolatility);
        if (findings.Items.Count == before)
        {
            CheckTower(new Tower(problem, equilibrium, traffic, feed.Mass));
        }

        if (Compressor is not null)
        {
            new CompressorCheck(settings.Recompression!, Compressor, equilibrium, findings).Run(
                traffic[0].Point,
                stated
            );
        }
    }

    private void CheckTower(Tower tower)
    {
        double flow = feed.Mass;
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
    private double WholeOf(Feed origin) =>
        feed.Components.Sum(component => origin.Flows.GetValueOrDefault(component.Name));

    private bool IsOrigin(Feed origin)
    {
        double share = feed.Mass / WholeOf(origin);
        bool InProportion(Component component) =>
            Math.Abs((share * origin.Flows.GetValueOrDefault(component.Name) / unit.Flows[component.Name]) - 1)
            < Findings.Relative;

        return feed.Components.All(InProportion);
    }
}
