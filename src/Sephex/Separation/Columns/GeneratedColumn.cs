using Sephex.Equipment;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns.Stages;
using Sephex.Thermodynamics;
using static Sephex.Numerics.Noise;

namespace Sephex.Separation.Columns;

/// <summary>A column that is worked out stage by stage, as a separator for one mixture of a problem.</summary>
internal sealed class GeneratedColumn
{
    /// <summary>The feed's temperature is kept to 0.00001 K, so that all columns of one mixture share it.</summary>
    private const int Decimals = 5;

    private readonly Problem problem;
    private readonly ModelChoice choice;
    private readonly RigorousColumn column;
    private readonly StageProfile profile;
    private readonly ColumnCut cut;

    /// <summary>The whole mixture.</summary>
    private readonly Blend feed;
    private readonly Tower tower;

    public GeneratedColumn(Problem problem, ModelChoice choice, Blend feed, RigorousColumn column)
    {
        this.problem = problem;
        this.choice = choice;
        this.feed = feed;
        this.column = column;
        profile = column.Profile;
        cut = profile.Cut;
        StageTraffic[] traffic = [.. Enumerable.Range(1, profile.Reboiler).Select(TrafficOn)];
        tower = new Tower(problem, cut.Model.At(cut.Pressure), traffic, feedFlow: feed.Mass / feed.Moles);
    }

    /// <summary>
    /// The distillate's bubble point, °C, rounded down: the side on which a condenser is sure to work.
    /// </summary>
    public double TopTemperature =>
        OnStep(Math.Floor(profile.Temperature(StageProfile.Condenser) / ColumnSettings.EndStep));

    /// <summary>The bottoms' bubble point, °C, rounded up: the side on which a reboiler is sure to work.</summary>
    public double BottomTemperature =>
        OnStep(Math.Ceiling(profile.Temperature(profile.Reboiler) / ColumnSettings.EndStep));

    public bool HasDuties => column.CondenserDuty > 0 && column.ReboilerDuty > 0;

    /// <summary>Of the keys: the geometric mean of its values on the top stage and in the reboiler.</summary>
    public double RelativeVolatility
    {
        get
        {
            double atTop = profile.LogVolatility(1, LightKey, HeavyKey);
            double atBottom = profile.LogVolatility(profile.Reboiler, LightKey, HeavyKey);
            return Math.Exp((atTop + atBottom) / 2);
        }
    }

    public CutName Name => CutName.Of(cut.Model.Components.Select(component => component.Name), cut.TopCount);

    /// <summary>bar.</summary>
    public double Pressure => cut.Pressure;

    public MixtureModel Model => cut.Model;

    /// <summary>The stage whose vapour leaves the column.</summary>
    public SaturationPoint TopStage => profile.PointOn(1);

    /// <summary>That vapour once it is condensed.</summary>
    public SaturationPoint Reflux => profile.PointOn(StageProfile.Condenser);

    public bool HasMixedEnd => cut.MixedEnd is not null;

    /// <summary>
    /// By how much less of the shared component the stages send to a mixed end than planned, as a share of it.
    /// </summary>
    public double MixedEndShortfall
    {
        get
        {
            if (cut.MixedEnd is not MixedEndSetting end)
            {
                return 0;
            }

            Leak sent = end.IsTop ? profile.LeakAtTop : profile.LeakAtBottom;
            return cut.Recovery - (Math.Exp(sent.LogShare) / end.Share);
        }
    }

    private MixedEnd? MixedEnd =>
        cut.MixedEnd is MixedEndSetting end
            ? new() { Component = cut.Model.Components[end.IsTop ? HeavyKey : LightKey].Name, Share = Tidy(end.Share) }
            : null;

    private double MinimumStages =>
        HasMixedEnd
            ? new SteppedEstimate(cut).MinimumStages
            : ShortcutEquations.MinimumStages(cut.Recovery, RelativeVolatility);

    private int LightKey => profile.LeakAtBottom.Component;

    private int HeavyKey => profile.LeakAtTop.Component;

    /// <summary>The components that belong at one end, in the order of the problem.</summary>
    public static string[] NamesAt(Problem problem, ColumnCut cut, bool top)
    {
        IEnumerable<Component> there = top
            ? cut.Model.Components.Take(cut.TopCount)
            : cut.Model.Components.Skip(cut.TopCount);
        return [.. problem.Components.Select(one => one.Name).Intersect(there.Select(one => one.Name))];
    }

    /// <summary>The share of a component that leaves at one end, in the network's balances.</summary>
    public double ShareAt(bool top, string component)
    {
        double astray = MixedEnd?.Component == component ? cut.MixedEnd!.Share : 0;
        return NamesAt(problem, cut, top).Contains(component) ? 1 - astray : astray;
    }

    /// <summary>Per period, by the correlations, for a feed in kg/s.</summary>
    public double TowerCost(double flow) => tower.CostPerPeriod(flow);

    public List<Extrapolation> Extrapolations() => Extrapolation.In(cut.Model, profile.Points());

    /// <summary>The figures that a user would type for this cut of this mixture.</summary>
    public Separator AsSeparator()
    {
        CostLine cost = tower.CostLine(feed.Mass);
        double molesPerKilogram = feed.Moles / feed.Mass;
        LatentHeat condenser = new()
        {
            Name = ColumnSettings.Condenser,
            Temperature = TopTemperature,
            Releases = column.CondenserDuty * molesPerKilogram,
        };
        LatentHeat reboiler = new()
        {
            Name = ColumnSettings.Reboiler,
            Temperature = BottomTemperature,
            Absorbs = column.ReboilerDuty * molesPerKilogram,
        };
        return problem.Columns!.Template with
        {
            Top = NamesAt(problem, cut, top: true),
            Bottom = NamesAt(problem, cut, top: false),
            InletTemperature = Math.Round(column.FeedTemperature, Decimals),
            TopTemperature = TopTemperature,
            BottomTemperature = BottomTemperature,
            Cost = cost.PerFlow,
            FixedCost = cost.Fixed,
            LatentHeats = [condenser, reboiler],
        };
    }

    /// <summary>The design of a unit that takes <paramref name="flow"/> kg/s of the mixture.</summary>
    public ColumnDesign DesignFor(double flow)
    {
        double moles = flow * feed.Moles / feed.Mass;
        ColumnWarnings warnings = new(choice, profile);
        return new ColumnDesign
        {
            Model = cut.Model.Kind,
            Pressure = cut.Pressure,
            Top = NamesAt(problem, cut, top: true),
            MixedEnd = MixedEnd,
            LightKey = cut.Model.Components[LightKey].Name,
            HeavyKey = cut.Model.Components[HeavyKey].Name,
            RelativeVolatility = Tidy(RelativeVolatility),
            Recovery = cut.Recovery,
            MinimumStages = Tidy(MinimumStages),
            Stages = profile.Shape.Stages,
            FeedStage = profile.Shape.FeedStage,
            MinimumReflux = Tidy(column.MinimumReflux),
            Reflux = Tidy(column.Reflux),
            Trays = tower.Trays,
            Shells = (int)tower.Shells(flow),
            Diameter = Tidy(tower.Diameter(flow)),
            Height = Tidy(tower.Height),
            Profile = [.. Enumerable.Range(1, profile.Reboiler).Select(stage => StageOf(stage, moles))],
            Warnings = warnings.For(pricedAt: tower.CostLine(feed.Mass).At(flow), trueCost: tower.CostPerPeriod(flow)),
        };
    }

    private static double OnStep(double steps) => Math.Round(steps * ColumnSettings.EndStep, Decimals);

    private StageTraffic TrafficOn(int stage) =>
        new(profile.PointOn(stage), profile.LiquidFlow(stage), profile.VapourFlow(stage));

    private ColumnStage StageOf(int stage, double feedMoles) =>
        new()
        {
            Stage = stage,
            Temperature = Tidy(profile.Temperature(stage)),
            LiquidFlow = Tidy(feedMoles * profile.LiquidFlow(stage)),
            VapourFlow = Tidy(feedMoles * profile.VapourFlow(stage)),
            Liquid = ByName(profile.Liquid(stage)),
            Vapour = ByName(profile.Vapour(stage)),
        };

    /// <summary>In the order of the problem.</summary>
    private OrderedDictionary<string, double> ByName(double[] fractions)
    {
        List<string> names = [.. cut.Model.Components.Select(component => component.Name)];
        OrderedDictionary<string, double> named = [];
        foreach (string name in problem.Components.Select(component => component.Name).Where(names.Contains))
        {
            named[name] = Tidy(fractions[names.IndexOf(name)]);
        }

        return named;
    }
}
