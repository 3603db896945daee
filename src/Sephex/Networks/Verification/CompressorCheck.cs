using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// The compressor of a column: its pressure, work, heat, flash and cost. The design finds the isentropic work from
/// entropies. Here it is the integral of v dP, with the temperature at each step taken from the enthalpy.
/// </summary>
/// <param name="settings">The problem's.</param>
/// <param name="unit">It has a compressor's design.</param>
/// <param name="model">At the column's pressure.</param>
/// <param name="findings">Gets what is wrong.</param>
internal sealed class CompressorCheck(
    Recompression settings,
    HeatPumpUnit unit,
    IPhaseEquilibrium model,
    Findings findings
)
{
    /// <summary>Of the logarithm of the pressure, for Runge and Kutta's method.</summary>
    private const int Steps = 8;

    /// <summary>K above the suction, within which each temperature is sought.</summary>
    private const double MostWarming = 400;

    /// <summary>The reduced temperature above which no vapour is condensed.</summary>
    private const double TooNearCritical = 0.95;

    private readonly CompressorDesign design = unit.Compressor!;

    /// <param name="top">The column's top stage.</param>
    /// <param name="stated">The column's heats, which include the compressed vapour.</param>
    public void Run(SaturationPoint top, StatedHeats stated)
    {
        double ratio = design.Pressure / model.Pressure;
        if (!(ratio > 1 && ratio <= settings.MaxRatio * (1 + Findings.Relative)))
        {
            Fail($"has a pressure ratio of {Number(ratio)}, and needs one from 1 to {Number(settings.MaxRatio)}");
            return;
        }

        IPhaseEquilibrium discharge = model.At(design.Pressure);
        SaturationPoint? condensate = Saturation.BubblePoint(discharge, top.Vapour);
        SaturationPoint? reflux = Saturation.BubblePoint(model, top.Vapour);
        if (condensate is null || reflux is null || IsNearCritical(top.Vapour))
        {
            Fail("has a vapour that is too near its critical point to condense");
            return;
        }

        CheckTemperatures(condensate, stated);
        double suction = EnthalpyOf(model, Phase.Vapour, top.Temperature, top.Vapour);
        double condensed = EnthalpyOf(discharge, Phase.Liquid, condensate.Temperature, top.Vapour);
        double letDown = EnthalpyOf(model, Phase.Liquid, reflux.Temperature, top.Vapour);
        Near("power", unit.Power, design.Flow * IsentropicWork(top, suction) / settings.Efficiency);
        Near("heat", unit.Heat, unit.Power + (design.Flow * (suction - condensed)));
        Near("flash", design.Flash, (condensed - letDown) / (suction - letDown));
        findings.Equal($"the heat that {unit.Id} releases", stated.Compressor!.Releases, unit.Heat, "kW");
        findings.Equal(
            $"the cost of compressor {unit.Id}",
            unit.Cost,
            settings.FixedCost + (settings.Cost * unit.Power),
            ""
        );
    }

    private static double EnthalpyOf(IPhaseEquilibrium at, Phase phase, double temperature, double[] fractions) =>
        at.Evaluate(phase, temperature, fractions, new double[fractions.Length]).Enthalpy;

    private void Fail(string what) => findings.Add($"compressor {unit.Id} {what}");

    private void Near(string what, double stated, double expected)
    {
        if (!(Math.Abs(stated - expected) <= Findings.ColumnRelative * Math.Abs(expected)))
        {
            findings.Add($"the {what} of compressor {unit.Id} is {Number(stated)} but should be {Number(expected)}");
        }
    }

    private bool IsNearCritical(double[] vapour)
    {
        double[] critical = [.. model.Components.Select(component => component.CriticalTemperature ?? double.NaN)];
        double reduced = Physical.Kelvin(unit.CondenserTemperature) / Physical.Kelvin(Fractions.Mean(vapour, critical));
        return reduced > TooNearCritical * (1 + Findings.Relative);
    }

    private void CheckTemperatures(SaturationPoint condensate, StatedHeats stated)
    {
        string condenser = $"the condenser temperature of compressor {unit.Id}";
        findings.SameTemperature(condenser, unit.CondenserTemperature, condensate.Temperature, Findings.ColumnKelvin);
        findings.SameTemperature(
            $"the temperature of {unit.Id}",
            stated.Compressor!.Temperature,
            unit.CondenserTemperature
        );
        findings.SameTemperature(
            $"the evaporator temperature of compressor {unit.Id}",
            unit.EvaporatorTemperature,
            stated.Top
        );
    }

    /// <summary>kJ/kmol. At constant entropy, dh = v dP = Z R T d(ln P).</summary>
    private double IsentropicWork(SaturationPoint top, double suction)
    {
        double Slope(double logRatio, double enthalpy)
        {
            IPhaseEquilibrium at = model.At(model.Pressure * Math.Exp(logRatio));
            double temperature = Bisection.Root(
                celsius => EnthalpyOf(at, Phase.Vapour, celsius, top.Vapour) - enthalpy,
                top.Temperature - 1,
                top.Temperature + MostWarming
            );
            PhaseState state = at.Evaluate(Phase.Vapour, temperature, top.Vapour, new double[top.Vapour.Length]);
            return state.Compressibility * Physical.GasConstant * Physical.Kelvin(temperature);
        }

        double width = Math.Log(design.Pressure / model.Pressure) / Steps;
        double reached = suction;
        for (int step = 0; step < Steps; step++)
        {
            double start = step * width;
            double first = Slope(start, reached);
            double second = Slope(start + (width / 2), reached + (width * first / 2));
            double third = Slope(start + (width / 2), reached + (width * second / 2));
            double fourth = Slope(start + width, reached + (width * third));
            reached += width * (first + (2 * second) + (2 * third) + fourth) / 6;
        }

        return reached - suction;
    }
}
