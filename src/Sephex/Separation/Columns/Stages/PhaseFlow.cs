using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// The liquid or the vapour that leaves a stage: its properties, and their slopes for Newton's method.
/// </summary>
internal sealed class PhaseFlow(IPhaseEquilibrium model, Phase phase)
{
    /// <summary>The share by which a flow is raised to find a slope.</summary>
    private const double FlowNudge = 1e-6;

    /// <summary>K.</summary>
    private const double TemperatureNudge = 1e-5;

    /// <summary>A component below this mole fraction has no effect on the others.</summary>
    private const double Negligible = 1e-10;

    private readonly int count = model.Components.Count;
    private double temperature;

    /// <summary>kmol/s.</summary>
    public double Total { get; private set; }

    public double LogTotal { get; private set; }

    public PhaseState State { get; private set; }

    /// <summary>The enthalpy that it carries, kW.</summary>
    public double Heat => Total * State.Enthalpy;

    public double[] MoleFractions { get; } = new double[model.Components.Count];

    /// <summary>The logarithms of the fugacity coefficients.</summary>
    public double[] Coefficients { get; } = new double[model.Components.Count];

    /// <summary>[i, k] is the slope of coefficient i with the logarithm of flow k.</summary>
    public double[,] CoefficientByFlow { get; } = new double[model.Components.Count, model.Components.Count];

    public double[] CoefficientByTemperature { get; } = new double[model.Components.Count];

    /// <summary>The slope of the heat with the logarithm of each flow.</summary>
    public double[] HeatByFlow { get; } = new double[model.Components.Count];

    public double HeatByTemperature { get; private set; }

    public void Evaluate(ReadOnlySpan<double> logFlows, double celsius)
    {
        temperature = celsius;
        for (int i = 0; i < count; i++)
        {
            MoleFractions[i] = Math.Exp(logFlows[i]);
        }

        Total = Fractions.Normalise(MoleFractions);
        LogTotal = Math.Log(Total);
        State = model.Evaluate(phase, temperature, MoleFractions, Coefficients);
    }

    public void FindSlopesWithFlows()
    {
        Span<double> nudged = stackalloc double[count];
        Span<double> coefficients = stackalloc double[count];
        for (int k = 0; k < count; k++)
        {
            PhaseState state = State;
            Coefficients.CopyTo(coefficients);
            if (MoleFractions[k] > Negligible)
            {
                MoleFractions.CopyTo(nudged);
                nudged[k] *= 1 + FlowNudge;
                Fractions.Normalise(nudged);
                state = model.Evaluate(phase, temperature, nudged, coefficients);
            }

            HeatByFlow[k] = (Heat * MoleFractions[k]) + (Total * (state.Enthalpy - State.Enthalpy) / FlowNudge);
            for (int i = 0; i < count; i++)
            {
                CoefficientByFlow[i, k] = (coefficients[i] - Coefficients[i]) / FlowNudge;
            }
        }
    }

    public void FindSlopesWithTemperature()
    {
        PhaseState state = model.Evaluate(
            phase,
            temperature + TemperatureNudge,
            MoleFractions,
            CoefficientByTemperature
        );
        HeatByTemperature = Total * (state.Enthalpy - State.Enthalpy) / TemperatureNudge;
        for (int i = 0; i < count; i++)
        {
            CoefficientByTemperature[i] = (CoefficientByTemperature[i] - Coefficients[i]) / TemperatureNudge;
        }
    }
}
