using Sephex.Heat;

namespace Sephex.Retrofit;

/// <summary>The cut of the cascade that no heat need pass. A threshold problem has it at one end.</summary>
/// <param name="Temperature">Shifted, °C.</param>
/// <param name="LatentHeatIsAbove">Whether a latent heat at just that temperature is above it.</param>
internal sealed record Pinch(double Temperature, bool LatentHeatIsAbove)
{
    /// <summary>The hottest.</summary>
    public static Pinch Of(EnergyTargets targets)
    {
        if (targets.ProblemTable.SkipLast(1).FirstOrDefault(step => step.Passed == 0) is CascadeStep last)
        {
            return new Pinch(last.LowerTemperature, LatentHeatIsAbove: last.UpperTemperature == last.LowerTemperature);
        }

        return new Pinch(targets.HotUtility == 0 ? double.PositiveInfinity : double.NegativeInfinity, false);
    }

    /// <summary>The share of one side's heat. A hot utility counts as above, and a cold one as below.</summary>
    public double ShareAbove(Passage passage)
    {
        bool isHot = passage.Carrier.IsHot;
        if (passage.Carrier.Utility is not null)
        {
            return isHot ? 1 : 0;
        }

        // A side against itself has a zone for each of its own segments.
        double above = 0;
        double all = 0;
        foreach (Zone zone in new Zones(passage, passage))
        {
            HeatTraits traits = zone.Hot.Segment.Traits;
            above +=
                zone.Share
                * ShareAbove(
                    new TemperatureRange(traits.Shift(zone.Hot.Low, isHot), traits.Shift(zone.Hot.High, isHot))
                );
            all += zone.Share;
        }

        return above / all;
    }

    private double ShareAbove(TemperatureRange range)
    {
        double height = range.High - Temperature;
        if (!range.IsPoint)
        {
            return Math.Clamp(height / range.Width, 0, 1);
        }

        bool isAbove = Math.Abs(height) <= TemperatureRange.Leeway ? LatentHeatIsAbove : height > 0;
        return isAbove ? 1 : 0;
    }
}
