using Sephex.Heat;
using Sephex.Numerics;

namespace Sephex.Retrofit;

/// <summary>What one exchanger passes, given how its two sides arrive.</summary>
internal readonly record struct Capacity(InstalledExchanger Exchanger, Station Hot, Station Cold)
{
    /// <summary>K: how close a heater or cooler that is "large enough" can bring its stream to the utility.</summary>
    private const double ClosestApproach = 0.1;

    /// <summary>kW, by its area. It is 0 where the hot side arrives no hotter than the cold.</summary>
    public double BetweenStreams()
    {
        double most = Math.Min(LatentHeatLeft(Exchanger.Hot, Hot), LatentHeatLeft(Exchanger.Cold, Cold));
        if (double.IsInfinity(most))
        {
            // A stream may pass its target, so its load is no limit.
            most = Math.Min(Exchanger.Hot.Load, Exchanger.Cold.Load);
            while (Excess(most, leastApproach: 0) < 0)
            {
                most *= 2;
            }
        }

        return UpTo(most, leastApproach: 0);
    }

    /// <summary>
    /// kW: what its stream needs, or less where its area or its utility's temperature does not reach.
    /// </summary>
    /// <param name="need">kW.</param>
    /// <param name="isLast">Whether no later heater or cooler can finish. If one can, it keeps the approach.</param>
    public double AsHeaterOrCooler(double need, bool isLast)
    {
        if (!Exchanger.HasTemperatures)
        {
            return Math.Max(0, need);
        }

        double withoutArea = isLast ? ClosestApproach : Math.Max(ClosestApproach, Exchanger.Terms.Approach);
        return UpTo(need, leastApproach: Exchanger.Given.Area is null ? withoutArea : 0);
    }

    private static double LatentHeatLeft(HeatCarrier side, Station station) =>
        side.Range.IsPoint ? side.Load - station.HeatBefore : double.PositiveInfinity;

    private double UpTo(double most, double leastApproach)
    {
        if (most <= 0 || Excess(0, leastApproach) >= 0)
        {
            return 0;
        }

        Capacity self = this;
        return Excess(most, leastApproach) < 0
            ? most
            : Bisection.Root(duty => self.Excess(duty, leastApproach), 0, most);
    }

    /// <summary>Negative while it can pass the duty, and rising with the duty.</summary>
    private double Excess(double duty, double leastApproach)
    {
        Zones zones = new(Hot.PassageOf(Exchanger.Hot, duty), Cold.PassageOf(Exchanger.Cold, duty));
        if (zones.NarrowestDifference() <= leastApproach)
        {
            return 1;
        }

        return Exchanger.Given.Area is double area ? (duty * zones.AreaPerKilowatt(Exchanger.Terms) / area) - 1 : -1;
    }
}
