using Sephex.Equipment;
using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>One sharp cut of one mixture at one pressure, by Fenske, Underwood, Gilliland and Kirkbride. Duties are for the whole mixture.</summary>
internal sealed class ShortcutColumn
{
    private readonly Problem problem;
    private readonly ColumnSettings settings;
    private readonly (Component Component, double Mass) light;
    private readonly (Component Component, double Mass) heavy;

    public ShortcutColumn(Problem problem, double pressure, Liquid feed, Liquid top, Liquid bottom)
    {
        (this.problem, settings, Pressure, Feed, Top, Bottom) = (
            problem,
            problem.Columns!,
            pressure,
            feed,
            top,
            bottom
        );
        light = top.Flows.MinBy(flow => Volatility(flow.Component));
        heavy = bottom.Flows.MaxBy(flow => Volatility(flow.Component));
        RelativeVolatility = Volatility(light.Component) / Volatility(heavy.Component);
        MinimumReflux = Underwood();
        CondenserDuty =
            (Reflux + 1) * (top.LatentHeatAt(top.DewPoint) + (top.HeatCapacity * (top.DewPoint - top.BubblePoint)));
        ReboilerDuty =
            CondenserDuty
            + (top.HeatCapacity * (top.BubblePoint - feed.BubblePoint))
            + (bottom.HeatCapacity * (bottom.BubblePoint - feed.BubblePoint));
    }

    public double Pressure { get; }

    public Liquid Feed { get; }

    public Liquid Top { get; }

    public Liquid Bottom { get; }

    public double RelativeVolatility { get; }

    /// <summary>The keys' relative volatility where it is least, of the two ends.</summary>
    public double LeastRelativeVolatility =>
        new[] { Top.DewPoint, Bottom.BubblePoint }.Min(temperature =>
            light.Component.SaturationPressure(temperature) / heavy.Component.SaturationPressure(temperature)
        );

    public double MinimumReflux { get; }

    public double Reflux => Math.Max(ColumnSettings.LeastReflux, settings.RefluxFactor * MinimumReflux);

    public double MinimumStages =>
        2 * Math.Log(settings.Recovery / (1 - settings.Recovery)) / Math.Log(RelativeVolatility);

    /// <summary>Molokanov's form of Gilliland's correlation, rounded up.</summary>
    public double Stages
    {
        get
        {
            double x = (Reflux - MinimumReflux) / (Reflux + 1);
            return Math.Max(
                2,
                Math.Ceiling(
                    ((MinimumStages + 1) / Math.Exp((1 + (54.4 * x)) / (11 + (117.2 * x)) * (x - 1) / Math.Sqrt(x))) - 1
                )
            );
        }
    }

    /// <summary>kW.</summary>
    public double CondenserDuty { get; }

    /// <summary>kW.</summary>
    public double ReboilerDuty { get; }

    public string Split => $"{Components(InProblemOrder(Top))} | {Components(InProblemOrder(Bottom))}";

    public Tower Tower => field ??= SizeTower();

    /// <summary>Each component's correlations that are used outside their range, with the range and the farthest temperature.</summary>
    public IEnumerable<(string What, double Temperature)> Extrapolations()
    {
        foreach (Component component in problem.Components.Where(component => Feed.Names.Contains(component.Name)))
        {
            bool atTop = Top.Names.Contains(component.Name);
            (string Property, Correlation? Curve, double[] Used)[] uses =
            [
                (
                    "vapour pressure",
                    component.VapourPressure,
                    [atTop ? Top.BubblePoint : Top.DewPoint, Bottom.BubblePoint]
                ),
                (
                    "heat of vaporisation",
                    component.HeatOfVaporisationCurve,
                    [atTop ? Top.DewPoint : Bottom.BubblePoint]
                ),
            ];
            foreach ((string property, Correlation? curve, double[] used) in uses.Where(use => use.Curve is not null))
            {
                double Edge(double temperature) => component.Within(curve!, temperature);
                foreach (double temperature in used.Where(temperature => Edge(temperature) != temperature))
                {
                    yield return (
                        $"the {property} of {component.Name} holds {(temperature < Edge(temperature) ? "from" : "up to")} {Celsius(Math.Round(Edge(temperature), 1))}",
                        temperature
                    );
                }
            }
        }
    }

    /// <summary>The figures that a user would type for this cut of this mixture.</summary>
    public Separator AsSeparator()
    {
        (double fixedCost, double perFlow) = Tower.CostLine(Feed.Mass);
        return settings.Template with
        {
            Top = [.. Top.Names],
            Bottom = [.. Bottom.Names],
            InletTemperature = Feed.BubblePoint,
            TopTemperature = Top.BubblePoint,
            BottomTemperature = Bottom.BubblePoint,
            Cost = perFlow,
            FixedCost = fixedCost,
            LatentHeats =
            [
                new()
                {
                    Name = ColumnSettings.Condenser,
                    Temperature = Top.BubblePoint,
                    Releases = CondenserDuty / Feed.Mass,
                },
                new()
                {
                    Name = ColumnSettings.Reboiler,
                    Temperature = Bottom.BubblePoint,
                    Absorbs = ReboilerDuty / Feed.Mass,
                },
            ],
        };
    }

    /// <summary>The design of a unit that takes <paramref name="flow"/> kg/s of the mixture.</summary>
    public ColumnDesign DesignFor(double flow, Func<double, double> tidy)
    {
        // Both keys have the same recovery, which cancels from Kirkbride's ratio of the stages above the feed to those below.
        double ratio = Math.Pow(Liquid.MolesOf(light) / Liquid.MolesOf(heavy) * Top.Moles / Bottom.Moles, 0.206);
        return new ColumnDesign
        {
            Pressure = Pressure,
            Top = InProblemOrder(Top),
            LightKey = light.Component.Name,
            HeavyKey = heavy.Component.Name,
            RelativeVolatility = tidy(RelativeVolatility),
            Recovery = settings.Recovery,
            MinimumStages = tidy(MinimumStages),
            Stages = (int)Stages,
            FeedStage = (int)Math.Max(1, Math.Ceiling((Stages * ratio / (1 + ratio)) - 1e-9)),
            MinimumReflux = tidy(MinimumReflux),
            Reflux = tidy(Reflux),
            Trays = Tower.Trays,
            Shells = (int)Tower.Shells(flow),
            Diameter = tidy(Tower.Diameter(flow)),
            Height = tidy(Tower.Height),
            Warnings =
            [
                .. Extrapolations()
                    .Select(use => $"{use.What}, and is used at {Celsius(Math.Round(use.Temperature, 1))}"),
            ],
        };
    }

    private Tower SizeTower()
    {
        double boilUp = Bottom.Mass * ReboilerDuty / Bottom.LatentHeatAt(Bottom.BubblePoint);
        return new Tower(
            problem,
            Pressure,
            (int)Stages,
            [
                new((Reflux + 1) * Top.Mass / Feed.Mass, Reflux * Top.Mass / Feed.Mass, Top.DewPoint, Top.Flows),
                new(boilUp / Feed.Mass, (boilUp + Bottom.Mass) / Feed.Mass, Bottom.BubblePoint, Bottom.Flows),
            ]
        );
    }

    private string[] InProblemOrder(Liquid liquid) =>
        [.. problem.Components.Select(component => component.Name).Intersect(liquid.Names)];

    private double Volatility(Component component) =>
        Math.Sqrt(component.SaturationPressure(Top.DewPoint) * component.SaturationPressure(Bottom.BubblePoint));

    /// <summary>The root is sought as its distance below the light key's volatility, which keeps its digits for a trace of that key.</summary>
    private double Underwood()
    {
        double key = Volatility(light.Component);
        (double Volatility, double Moles)[] Terms(Liquid liquid) =>
            [.. liquid.Flows.Select(flow => (Volatility(flow.Component), Liquid.MolesOf(flow)))];
        (double Volatility, double Moles)[] all = Terms(Feed);
        double Sum((double Volatility, double Moles)[] terms, double below) =>
            terms.Sum(term => term.Volatility * term.Moles / (term.Volatility - key + below));
        return Math.Max(
            0,
            (
                Sum(Terms(Top), Bisection.Root(below => -Sum(all, below), 0, key - Volatility(heavy.Component)))
                / Top.Moles
            ) - 1
        );
    }
}
