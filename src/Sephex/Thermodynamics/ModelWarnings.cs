using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Thermodynamics;

/// <summary>Where a model is weak for a mixture, at a pressure in bar and at the points where it is used.</summary>
internal sealed class ModelWarnings(ModelChoice choice, MixtureModel model, double pressure)
{
    /// <summary>bar. Above it a vapour is too far from an ideal gas.</summary>
    public const double HighPressure = 10;

    /// <summary>The reduced temperature from which every model loses accuracy.</summary>
    private const double NearCritical = 0.9;

    private bool HasIdealVapour => model.Kind != ThermodynamicModel.PengRobinson;

    /// <summary>Kay's rule: the mean by moles of the critical temperatures, °C. NaN when one is unknown.</summary>
    public static double PseudoCriticalTemperature(MixtureModel model, double[] fractions) =>
        Fractions.Mean(
            fractions,
            [.. model.Components.Select(component => component.CriticalTemperature ?? double.NaN)]
        );

    /// <summary>A liquid's temperature over its pseudo-critical one, both in K.</summary>
    public static double ReducedTemperature(MixtureModel model, SaturationPoint point) =>
        Physical.Kelvin(point.Temperature) / Physical.Kelvin(PseudoCriticalTemperature(model, point.Liquid));

    public List<string> At(IReadOnlyList<SaturationPoint> points)
    {
        string?[] warnings = [Ideal(), Acids(), Polar(), Pressure(), Critical(points)];
        return [.. warnings.OfType<string>(), .. Extrapolation.In(model, points).Select(use => use.Warning)];
    }

    private string NamesOf(Func<Component, bool> which) => List(model.Components.Where(which).Select(one => one.Name));

    private string? Ideal()
    {
        if (model.Kind != ThermodynamicModel.Ideal || model.Components.Count < 2)
        {
            return null;
        }

        const string Risk = "Raoult's law sees no azeotrope, and is far off for unlike molecules";
        return choice.IsAutomatic
            ? $"the mixture is taken as ideal, as {choice.Lacking(ThermodynamicModel.Unifac, model.Components)}; {Risk}"
            : $"the mixture is taken as ideal, as was asked; {Risk}";
    }

    private string? Acids() =>
        model.Components.Any(Chemistry.IsAcid)
            ? $"the molecules of {NamesOf(Chemistry.IsAcid)} pair up in the vapour or ionise, which no model here knows; "
                + "volatilities, azeotropes and duties may be far off"
            : null;

    private string? Polar()
    {
        static bool IsOther(Component one) => one.Formula is not null && !one.IsHydrocarbon() && !one.IsLightGas();
        return !HasIdealVapour && model.Components.Any(IsOther)
            ? $"Peng-Robinson is meant for hydrocarbons and light gases, and is weak for {NamesOf(IsOther)}"
            : null;
    }

    private string? Pressure() =>
        HasIdealVapour && pressure > HighPressure
            ? $"{model.Kind.Title()} takes the vapour as an ideal gas, which above {Number(HighPressure)} bar "
                + "overstates the relative volatility"
            : null;

    private string? Critical(IReadOnlyList<SaturationPoint> points)
    {
        SaturationPoint? nearest = points.MaxBy(point => ReducedTemperature(model, point));
        if (nearest is null || !(ReducedTemperature(model, nearest) > NearCritical))
        {
            return null;
        }

        double critical = PseudoCriticalTemperature(model, nearest.Liquid);
        return $"at {Celsius(Math.Round(nearest.Temperature, 1))} the liquid is near its critical point of about "
            + $"{Celsius(Math.Round(critical))}, where every model is less accurate";
    }
}
