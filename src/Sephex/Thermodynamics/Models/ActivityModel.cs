using Sephex.Problems;

namespace Sephex.Thermodynamics.Models;

/// <summary>How far a liquid is from ideal.</summary>
internal interface IActivityCoefficients
{
    /// <summary>
    /// Adds the logarithm of each activity coefficient to <paramref name="logs"/>. The temperature is in °C.
    /// </summary>
    void AddLogs(double temperature, ReadOnlySpan<double> fractions, Span<double> logs);
}

/// <summary>
/// A liquid with activity coefficients under an ideal gas: y P = x γ Psat. Without coefficients it is Raoult's law. The
/// liquid's enthalpy is the gas's less the heat of vaporisation, with no heat of mixing. It holds up to about 10 bar.
/// </summary>
internal sealed class ActivityModel(
    IReadOnlyList<Component> components,
    double pressure,
    IActivityCoefficients? activity
) : IPhaseEquilibrium
{
    /// <summary>Stands for a vapour pressure of zero, whose logarithm would spoil every sum. In bar.</summary>
    private const double LeastVapourPressure = 1e-250;

    private readonly double[] logVolatilities = new double[components.Count];
    private readonly double[] vapourEnthalpies = new double[components.Count];
    private readonly double[] liquidEnthalpies = new double[components.Count];
    private double preparedFor = double.NaN;

    public IReadOnlyList<Component> Components => components;

    public double Pressure => pressure;

    public IPhaseEquilibrium At(double other) => new ActivityModel(components, other, activity);

    public PhaseState Evaluate(
        Phase phase,
        double temperature,
        ReadOnlySpan<double> fractions,
        Span<double> logCoefficients
    )
    {
        Prepare(temperature);
        if (phase == Phase.Vapour)
        {
            logCoefficients.Clear();
            return new PhaseState(Fractions.Mean(fractions, vapourEnthalpies), Compressibility: 1, IsDense: false);
        }

        logVolatilities.CopyTo(logCoefficients);
        activity?.AddLogs(temperature, fractions, logCoefficients);
        return new PhaseState(Fractions.Mean(fractions, liquidEnthalpies), Compressibility: 0, IsDense: true);
    }

    private void Prepare(double temperature)
    {
        if (temperature == preparedFor)
        {
            return;
        }

        preparedFor = temperature;
        for (int i = 0; i < components.Count; i++)
        {
            Component component = components[i];
            double molarMass = component.MolarMass!.Value;
            double latent = molarMass * component.LatentHeatAt(temperature);
            double saturation = Math.Max(LeastVapourPressure, component.SaturationPressure(temperature));
            logVolatilities[i] = Math.Log(saturation / pressure);
            if (component.IdealGasHeatCapacity is not null)
            {
                vapourEnthalpies[i] = component.IdealGasEnthalpy(temperature);
                liquidEnthalpies[i] = vapourEnthalpies[i] - latent;
            }
            else
            {
                liquidEnthalpies[i] = molarMass * (component.SpecificHeat ?? 0) * temperature;
                vapourEnthalpies[i] = liquidEnthalpies[i] + latent;
            }
        }
    }
}
