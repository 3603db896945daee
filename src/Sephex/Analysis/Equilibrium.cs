using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Analysis;

/// <summary>What to work out an equilibrium for.</summary>
public sealed record EquilibriumOptions
{
    /// <summary>Absolute, in bar.</summary>
    public double Pressure { get; init; } = Physical.Atmosphere;

    /// <summary>The model; by default the one that a column on these components would have.</summary>
    public ThermodynamicModel Model { get; init; }

    /// <summary>The user's own parameters. Those of other components are passed over.</summary>
    public IReadOnlyList<ComponentPair> Pairs { get; init; } = [];

    /// <summary>
    /// The mole fraction of each component, for a bubble and a dew point; null for the azeotropes alone.
    /// </summary>
    public IReadOnlyList<double>? Fractions { get; init; }
}

/// <summary>How a mixture boils at one pressure. Temperatures are in °C, and fractions by moles.</summary>
public sealed class Equilibrium
{
    private readonly MixtureModel model;
    private readonly List<string> warnings = [];

    private Equilibrium(IReadOnlyList<Component> components, EquilibriumOptions options)
    {
        ModelChoice choice = new(options.Model, options.Pairs, components);
        model = choice.For(components);
        Pressure = options.Pressure;
        Azeotropes = FindAzeotropes(choice);
        List<SaturationPoint> points = [];
        if (options.Fractions is null)
        {
            points.AddRange(PureBoilingPoints());
        }
        else
        {
            double[] fractions = Thermodynamics.Fractions.Of(options.Fractions);
            Fractions = ByName(fractions);
            if (Boil(fractions) is SaturationPoint bubble)
            {
                BubbleTemperature = Noise.Tidy(bubble.Temperature);
                Vapour = ByName(bubble.Vapour);
                points.Add(bubble);
            }

            if (Condense(fractions) is SaturationPoint dew)
            {
                DewTemperature = Noise.Tidy(dew.Temperature);
                Liquid = ByName(dew.Liquid);
                points.Add(dew);
            }
        }

        warnings.AddRange(new ModelWarnings(choice, model, Pressure).At(points));
    }

    /// <summary>As they were given.</summary>
    public IReadOnlyList<Component> Components => model.Components;

    /// <summary>The model that was used.</summary>
    public ThermodynamicModel Model => model.Kind;

    /// <summary>Absolute, in bar.</summary>
    public double Pressure { get; }

    /// <summary>The mixture by name; null when no fractions were given.</summary>
    public IReadOnlyDictionary<string, double>? Fractions { get; }

    /// <summary>
    /// Where the mixture starts to boil; null without fractions, or when it does not at this pressure.
    /// </summary>
    public double? BubbleTemperature { get; }

    /// <summary>The first bubble, by name.</summary>
    public IReadOnlyDictionary<string, double>? Vapour { get; }

    /// <summary>Where the mixture's vapour starts to condense; null like the bubble point.</summary>
    public double? DewTemperature { get; }

    /// <summary>The first drop, by name.</summary>
    public IReadOnlyDictionary<string, double>? Liquid { get; }

    /// <summary>Of each pair of the components. Those of three or more are not sought.</summary>
    public IReadOnlyList<Azeotrope> Azeotropes { get; }

    /// <summary>Where the model is weak for this mixture.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>
    /// Works out the azeotropes of the components, and with fractions the mixture's bubble and dew points.
    /// </summary>
    /// <param name="components">Such as those of <see cref="BuiltInComponents"/>.</param>
    /// <param name="options">The pressure, the model and the fractions.</param>
    /// <exception cref="InvalidInputException">A value is out of range, or the model lacks its data.</exception>
    public static Equilibrium Of(IReadOnlyList<Component> components, EquilibriumOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(components);
        options ??= new EquilibriumOptions();
        EquilibriumValidator.ThrowIfInvalid(components, options);
        return new Equilibrium(components, options);
    }

    /// <summary>For two components.</summary>
    internal BinaryCurve Curve() => new(model.At(Pressure));

    private OrderedDictionary<string, double> ByName(double[] fractions) =>
        new(
            Components.Zip(fractions, (component, fraction) =>
                KeyValuePair.Create(component.Name, Noise.Tidy(fraction))
            )
        );

    private List<Azeotrope> FindAzeotropes(ModelChoice choice)
    {
        AzeotropeFinder finder = new(choice);
        List<Azeotrope> found = [];
        foreach ((int index, Component one) in Components.Index())
        {
            found.AddRange(Components.Skip(index + 1).SelectMany(other => finder.Of(model, one, other, Pressure)));
        }

        if (
            found.Any(azeotrope => azeotrope.Kind == AzeotropeKind.TwoLiquids)
            || (Components.Count == 2 && Curve().HasTwoLiquids())
        )
        {
            warnings.Add(
                "some mixtures of these split into two liquids, whose solubilities the model gives only roughly"
            );
        }

        return found;
    }

    private List<SaturationPoint> PureBoilingPoints()
    {
        List<SaturationPoint> points = [];
        foreach ((int index, Component component) in Components.Index())
        {
            double[] pure = Thermodynamics.Fractions.Pure(index, Components.Count);
            if (Saturation.BubblePoint(model.At(Pressure), pure) is SaturationPoint point)
            {
                points.Add(point);
            }
            else
            {
                warnings.Add(
                    $"{component.Name} does not boil at this pressure, which is near or above its critical point"
                );
            }
        }

        return points;
    }

    private SaturationPoint? Boil(double[] liquid)
    {
        IPhaseEquilibrium equilibrium = model.At(Pressure);
        if (Saturation.BubblePoint(equilibrium, liquid) is not SaturationPoint asOneLiquid)
        {
            warnings.Add("no bubble point is found at this pressure, as is usual near or above the critical point");
            return null;
        }

        StableBubblePoint stable = TwoLiquids.Correct(equilibrium, asOneLiquid);
        if (stable.Split is not null)
        {
            warnings.Add("this mixture is two liquids at its bubble point, which is that of the two together");
        }

        return stable.Point;
    }

    private SaturationPoint? Condense(double[] vapour)
    {
        SaturationPoint? point = Saturation.DewPoint(model.At(Pressure), vapour);
        if (point is null)
        {
            warnings.Add("no dew point is found at this pressure, as is usual near or above the critical point");
        }

        return point;
    }
}
