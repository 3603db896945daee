using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Equipment;

/// <summary>
/// A column's top vapour on its way round: compressed, condensed at the higher pressure, and let down again. Heats are
/// in kJ per kmol that is compressed.
/// </summary>
/// <param name="Pressure">At the discharge, bar.</param>
/// <param name="Condensate">At its bubble point at that pressure.</param>
/// <param name="Work">The real work of the compressor.</param>
/// <param name="Heat">Given off from the discharge to the condensate.</param>
/// <param name="Flash">The share of the condensate that flashes, by its enthalpy.</param>
/// <param name="IsWet">Whether the discharge is below its dew point.</param>
internal sealed record VapourCompression(
    double Pressure,
    SaturationPoint Condensate,
    double Work,
    double Heat,
    double Flash,
    bool IsWet
)
{
    /// <summary>They find the pressure to a part in ten million.</summary>
    private const int Halvings = 24;

    /// <summary>K. No discharge is sought further above the suction.</summary>
    private const double MostWarming = 400;

    /// <summary>The ideal gas's entropy is summed over so many steps of temperature.</summary>
    private const int EntropySteps = 8;

    /// <summary>What the column's own condenser is spared.</summary>
    public double HeatTaken => Heat - Work;

    /// <summary>
    /// The least pressure in bar, up to <paramref name="highest"/>, at which the vapour condenses wholly at a
    /// temperature in °C. If it never does, the result is the highest pressure, or the last at which there are two
    /// phases.
    /// </summary>
    public static double PressureToCondenseAt(
        IPhaseEquilibrium column,
        SaturationPoint reflux,
        double temperature,
        double highest
    )
    {
        double low = column.Pressure;
        double high = highest;
        SaturationPoint atLow = reflux;
        double? enough = null;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = Math.Sqrt(low * high);
            IPhaseEquilibrium model = column.At(middle);
            SaturationPoint? point = Saturation.BubblePointNear(model, reflux.Liquid, atLow)
                ?? Saturation.BubblePoint(model, reflux.Liquid);
            if (point?.Temperature < temperature)
            {
                low = middle;
                atLow = point;
            }
            else
            {
                high = middle;
                enough = point is null ? enough : middle;
            }
        }

        return enough ?? low;
    }

    /// <summary>Null when the vapour does not stay one on the way, or has no condensate at that pressure.</summary>
    /// <param name="column">The model at the column's pressure.</param>
    /// <param name="top">The top stage, whose vapour is compressed.</param>
    /// <param name="reflux">That vapour as a liquid at its bubble point in the column.</param>
    /// <param name="pressure">At the discharge, bar.</param>
    /// <param name="efficiency">Isentropic.</param>
    public static VapourCompression? Of(
        IPhaseEquilibrium column,
        SaturationPoint top,
        SaturationPoint reflux,
        double pressure,
        double efficiency
    )
    {
        IPhaseEquilibrium discharge = column.At(pressure);
        double[] vapour = top.Vapour;
        if (Saturation.BubblePoint(discharge, vapour) is not SaturationPoint condensate)
        {
            return null;
        }

        double EntropyGain(double temperature) =>
            IdealEntropyGain(column.Components, vapour, top.Temperature, temperature)
            - (Physical.GasConstant * Math.Log(pressure / column.Pressure))
            + ResidualEntropy(discharge, temperature, vapour)
            - ResidualEntropy(column, top.Temperature, vapour);

        double isentropic = Bisection.Root(EntropyGain, top.Temperature, top.Temperature + MostWarming);
        PhaseState reversible = StateOf(discharge, Phase.Vapour, isentropic, vapour);
        bool isRoot = Math.Abs(EntropyGain(isentropic)) < Noise.OfSolver * Physical.GasConstant;
        if (!isRoot || reversible.IsDense)
        {
            return null;
        }

        double suction = StateOf(column, Phase.Vapour, top.Temperature, vapour).Enthalpy;
        double work = (reversible.Enthalpy - suction) / efficiency;
        double condensed = StateOf(discharge, Phase.Liquid, condensate.Temperature, vapour).Enthalpy;
        double letDown = StateOf(column, Phase.Liquid, reflux.Temperature, vapour).Enthalpy;
        double dew = Saturation.DewPoint(discharge, vapour)?.Temperature ?? condensate.Temperature;
        return new VapourCompression(
            pressure,
            condensate,
            work,
            Heat: suction + work - condensed,
            Flash: (condensed - letDown) / (suction - letDown),
            IsWet: suction + work < StateOf(discharge, Phase.Vapour, dew, vapour).Enthalpy
        );
    }

    private static PhaseState StateOf(IPhaseEquilibrium model, Phase phase, double temperature, double[] fractions) =>
        model.Evaluate(phase, temperature, fractions, new double[fractions.Length]);

    private static double IdealEnthalpy(IReadOnlyList<Component> components, double[] fractions, double temperature) =>
        components.Select((component, place) => fractions[place] * component.IdealGasEnthalpy(temperature)).Sum();

    /// <summary>kJ/(kmol K): the integral of dh/T between two temperatures in °C, at one pressure.</summary>
    private static double IdealEntropyGain(
        IReadOnlyList<Component> components,
        double[] fractions,
        double from,
        double to
    )
    {
        double gain = 0;
        double width = (to - from) / EntropySteps;
        double before = IdealEnthalpy(components, fractions, from);
        for (int step = 0; step < EntropySteps; step++)
        {
            double after = IdealEnthalpy(components, fractions, from + ((step + 1) * width));
            gain += (after - before) / Physical.Kelvin(from + ((step + 0.5) * width));
            before = after;
        }

        return gain;
    }

    /// <summary>kJ/(kmol K) above the ideal gas: (h − g)/T, where the residual g is RT Σ y ln φ.</summary>
    private static double ResidualEntropy(IPhaseEquilibrium model, double temperature, double[] vapour)
    {
        double[] logCoefficients = new double[vapour.Length];
        double enthalpy = model.Evaluate(Phase.Vapour, temperature, vapour, logCoefficients).Enthalpy;
        double residualEnthalpy = enthalpy - IdealEnthalpy(model.Components, vapour, temperature);
        double residualGibbs = Physical.GasConstant * Fractions.Mean(vapour, logCoefficients);
        return (residualEnthalpy / Physical.Kelvin(temperature)) - residualGibbs;
    }
}
