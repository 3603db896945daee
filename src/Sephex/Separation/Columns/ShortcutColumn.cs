using Sephex.Equipment;
using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>One sharp cut of one mixture at one pressure, by the shortcut. Duties are for the whole mixture.</summary>
internal sealed class ShortcutColumn
{
    private readonly Problem problem;
    private readonly ColumnSettings settings;
    private readonly IPhaseEquilibrium model = PhaseEquilibrium.Model;
    private readonly ComponentFlow lightKey;
    private readonly ComponentFlow heavyKey;

    public ShortcutColumn(Problem problem, double pressure, BoilingLiquid feed, BoilingLiquid top, BoilingLiquid bottom)
    {
        this.problem = problem;
        settings = problem.Columns!;
        Pressure = pressure;
        Feed = feed;
        Top = top;
        Bottom = bottom;
        lightKey = top.Blend.Flows.MinBy(MeanVolatility)!;
        heavyKey = bottom.Blend.Flows.MaxBy(MeanVolatility)!;
        RelativeVolatility = MeanVolatility(lightKey) / MeanVolatility(heavyKey);
        MinimumReflux = ShortcutEquations.MinimumReflux(
            VolatileFlows(feed),
            VolatileFlows(top),
            MeanVolatility(lightKey),
            MeanVolatility(heavyKey)
        );

        // The condenser takes the reflux and the distillate from dew point to bubble point.
        double cooling = top.Blend.HeatCapacity * (top.DewPoint - top.BubblePoint);
        CondenserDuty = (Reflux + 1) * (model.HeatToBoil(top.Blend, top.DewPoint) + cooling);

        // The reboiler closes the energy balance.
        double warmingOfTop = top.Blend.HeatCapacity * (top.BubblePoint - feed.BubblePoint);
        double warmingOfBottom = bottom.Blend.HeatCapacity * (bottom.BubblePoint - feed.BubblePoint);
        ReboilerDuty = CondenserDuty + warmingOfTop + warmingOfBottom;
    }

    /// <summary>bar absolute.</summary>
    public double Pressure { get; }

    public BoilingLiquid Feed { get; }

    public BoilingLiquid Top { get; }

    public BoilingLiquid Bottom { get; }

    public double RelativeVolatility { get; }

    /// <summary>The keys' relative volatility where it is least, of the two ends.</summary>
    public double LeastRelativeVolatility =>
        Math.Min(RelativeVolatilityAt(Top.DewPoint), RelativeVolatilityAt(Bottom.BubblePoint));

    public double MinimumReflux { get; }

    public double Reflux => Math.Max(ColumnSettings.LeastReflux, settings.RefluxFactor * MinimumReflux);

    public double MinimumStages => ShortcutEquations.MinimumStages(settings.Recovery, RelativeVolatility);

    public double Stages => ShortcutEquations.Stages(MinimumStages, MinimumReflux, Reflux);

    /// <summary>kW.</summary>
    public double CondenserDuty { get; }

    /// <summary>kW.</summary>
    public double ReboilerDuty { get; }

    /// <summary>kW to boil as much as the bottoms.</summary>
    public double HeatToBoilBottoms => model.HeatToBoil(Bottom.Blend, Bottom.BubblePoint);

    public Tower Tower => field ??= SizeTower();

    /// <summary>The correlations that are used outside their range, at the ends of the column.</summary>
    public IEnumerable<Extrapolation> Extrapolations()
    {
        List<Extrapolation> found = [];
        foreach (Component component in problem.Components.Where(component => Feed.Blend.Holds(component.Name)))
        {
            bool leavesAtTop = Top.Blend.Holds(component.Name);
            double coldest = leavesAtTop ? Top.BubblePoint : Top.DewPoint;
            double boiledAt = leavesAtTop ? Top.DewPoint : Bottom.BubblePoint;
            found.AddRange(
                Extrapolation.Of(component, "vapour pressure", component.VapourPressure, coldest, Bottom.BubblePoint)
            );
            found.AddRange(
                Extrapolation.Of(component, "heat of vaporisation", component.HeatOfVaporisationCurve, boiledAt)
            );
        }

        return found;
    }

    /// <summary>Such as "AB | C".</summary>
    public static string SplitOf(Problem problem, Blend top, Blend bottom) =>
        $"{Components(NamesIn(problem, top))} | {Components(NamesIn(problem, bottom))}";

    /// <summary>The figures that a user would type for this cut of this mixture.</summary>
    public Separator AsSeparator()
    {
        double flow = Feed.Blend.Mass;
        CostLine cost = Tower.CostLine(flow);
        LatentHeat condenser = new()
        {
            Name = ColumnSettings.Condenser,
            Temperature = Top.BubblePoint,
            Releases = CondenserDuty / flow,
        };
        LatentHeat reboiler = new()
        {
            Name = ColumnSettings.Reboiler,
            Temperature = Bottom.BubblePoint,
            Absorbs = ReboilerDuty / flow,
        };
        return settings.Template with
        {
            Top = NamesIn(problem, Top.Blend),
            Bottom = NamesIn(problem, Bottom.Blend),
            InletTemperature = Feed.BubblePoint,
            TopTemperature = Top.BubblePoint,
            BottomTemperature = Bottom.BubblePoint,
            Cost = cost.PerFlow,
            FixedCost = cost.Fixed,
            LatentHeats = [condenser, reboiler],
        };
    }

    /// <summary>The design of a unit that takes <paramref name="flow"/> kg/s of the mixture.</summary>
    public ColumnDesign DesignFor(double flow) =>
        new()
        {
            Pressure = Pressure,
            Top = NamesIn(problem, Top.Blend),
            LightKey = lightKey.Component.Name,
            HeavyKey = heavyKey.Component.Name,
            RelativeVolatility = Noise.Tidy(RelativeVolatility),
            Recovery = settings.Recovery,
            MinimumStages = Noise.Tidy(MinimumStages),
            Stages = (int)Stages,
            FeedStage = ShortcutEquations.FeedStage(
                Stages,
                lightKey.Moles / heavyKey.Moles,
                Top.Blend.Moles,
                Bottom.Blend.Moles
            ),
            MinimumReflux = Noise.Tidy(MinimumReflux),
            Reflux = Noise.Tidy(Reflux),
            Trays = Tower.Trays,
            Shells = (int)Tower.Shells(flow),
            Diameter = Noise.Tidy(Tower.Diameter(flow)),
            Height = Noise.Tidy(Tower.Height),
            Warnings = [.. Extrapolations().Select(use => use.Warning)],
        };

    /// <summary>In the order of the problem.</summary>
    private static string[] NamesIn(Problem problem, Blend blend) =>
        [.. problem.Components.Select(component => component.Name).Where(blend.Holds)];

    private Tower SizeTower()
    {
        double feed = Feed.Blend.Mass;
        double distillate = Top.Blend.Mass;
        double bottoms = Bottom.Blend.Mass;
        double boilUp = bottoms * ReboilerDuty / HeatToBoilBottoms;
        TowerLoad atTop = new((Reflux + 1) * distillate / feed, Reflux * distillate / feed, Top.DewPoint, Top.Blend);
        TowerLoad atBottom = new(boilUp / feed, (boilUp + bottoms) / feed, Bottom.BubblePoint, Bottom.Blend);
        return new Tower(problem, Pressure, (int)Stages, [atTop, atBottom]);
    }

    /// <summary>The geometric mean of a component's volatility at the two ends.</summary>
    private double MeanVolatility(ComponentFlow flow) =>
        Math.Sqrt(
            model.Volatility(flow.Component, Top.DewPoint) * model.Volatility(flow.Component, Bottom.BubblePoint)
        );

    private double RelativeVolatilityAt(double temperature) =>
        model.Volatility(lightKey.Component, temperature) / model.Volatility(heavyKey.Component, temperature);

    private VolatileFlow[] VolatileFlows(BoilingLiquid liquid) =>
        [.. liquid.Blend.Flows.Select(flow => new VolatileFlow(MeanVolatility(flow), flow.Moles))];
}
