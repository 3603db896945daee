namespace Sephex.Heat;

/// <summary>Sensible heat summed over temperature: a composite curve.</summary>
internal sealed class HeatProfile
{
    private readonly double[] below;

    public HeatProfile(IReadOnlyCollection<(TemperatureRange Range, double Duty)> parts)
    {
        Temperatures = TemperatureGrid.Distinct(parts.SelectMany(part => new[] { part.Range.Low, part.Range.High }));
        Capacities = new double[Math.Max(0, Temperatures.Length - 1)];
        foreach ((TemperatureRange range, double duty) in parts)
        {
            for (
                int step = TemperatureGrid.IndexIn(Temperatures, range.Low),
                    end = TemperatureGrid.IndexIn(Temperatures, range.High);
                step < end;
                step++
            )
            {
                Capacities[step] += duty / range.Width;
            }
        }

        below = new double[Temperatures.Length];
        for (int step = 0; step < Capacities.Length; step++)
        {
            below[step + 1] = below[step] + (Capacities[step] * (Temperatures[step + 1] - Temperatures[step]));
        }
    }

    /// <summary>Where the heat capacity flow may change, ascending.</summary>
    public double[] Temperatures { get; }

    /// <summary>kW/K between neighbouring temperatures.</summary>
    public double[] Capacities { get; }

    public double Total => below.Length == 0 ? 0 : below[^1];

    public double HeatBelow(double temperature)
    {
        int step = TemperatureGrid.IndexIn(Temperatures, temperature);
        return step >= Capacities.Length
            ? Total
            : below[step] + (Capacities[step] * Math.Max(0, temperature - Temperatures[step]));
    }

    /// <summary>The temperatures that hold the heat from one amount to another, which must lie within one step.</summary>
    public TemperatureRange RangeOf(double fromHeat, double toHeat)
    {
        int step = Math.Min(TemperatureGrid.IndexIn(below, (fromHeat + toHeat) / 2), Capacities.Length - 1);
        double At(double heat) =>
            Math.Clamp(
                Temperatures[step] + ((heat - below[step]) / Capacities[step]),
                Temperatures[step],
                Temperatures[step + 1]
            );
        return Capacities[step] > 0 ? new(At(fromHeat), At(toHeat)) : new(Temperatures[step], Temperatures[step]);
    }
}
