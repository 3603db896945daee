namespace Sephex.Heat;

/// <summary>Sensible heat summed over temperature: a composite curve.</summary>
internal sealed class HeatProfile
{
    /// <summary>kW below each of the temperatures.</summary>
    private readonly double[] below;

    public HeatProfile(IReadOnlyCollection<(TemperatureRange Range, double Duty)> parts)
    {
        Temperatures = TemperatureGrid.EndsOf(parts.Select(part => part.Range));
        Capacities = new double[Math.Max(0, Temperatures.Length - 1)];
        foreach ((TemperatureRange range, double duty) in parts)
        {
            int end = StepOf(range.High);
            for (int step = StepOf(range.Low); step < end; step++)
            {
                Capacities[step] += duty / range.Width;
            }
        }

        below = new double[Temperatures.Length];
        for (int step = 0; step < Capacities.Length; step++)
        {
            below[step + 1] = below[step] + (Capacities[step] * RangeOf(step).Width);
        }
    }

    /// <summary>Where the heat capacity flow may change, ascending.</summary>
    public double[] Temperatures { get; }

    /// <summary>kW/K in each step between neighbouring temperatures.</summary>
    public double[] Capacities { get; }

    public double Total => below.Length == 0 ? 0 : below[^1];

    /// <summary>The step that starts at or below a temperature.</summary>
    public int StepOf(double temperature) => TemperatureGrid.IndexIn(Temperatures, temperature);

    public TemperatureRange RangeOf(int step) => new(Temperatures[step], Temperatures[step + 1]);

    public double HeatBelow(double temperature)
    {
        int step = StepOf(temperature);
        if (step >= Capacities.Length)
        {
            return Total;
        }

        return below[step] + (Capacities[step] * Math.Max(0, temperature - Temperatures[step]));
    }

    /// <summary>
    /// The temperatures that hold the heat from one amount to another, which must lie within one step.
    /// </summary>
    public TemperatureRange RangeOf(double fromHeat, double toHeat)
    {
        int step = Math.Min(TemperatureGrid.IndexIn(below, (fromHeat + toHeat) / 2), Capacities.Length - 1);
        TemperatureRange whole = RangeOf(step);
        double TemperatureAt(double heat) =>
            Math.Clamp(whole.Low + ((heat - below[step]) / Capacities[step]), whole.Low, whole.High);

        return Capacities[step] > 0 ? new(TemperatureAt(fromHeat), TemperatureAt(toHeat)) : new(whole.Low, whole.Low);
    }
}
