using Sephex.Numerics;

namespace Sephex.Heat;

/// <summary>The problem table algorithm of pinch analysis.</summary>
internal static class ProblemTable
{
    /// <summary>An optional stream of which less than this fraction is of use is left out.</summary>
    private const double LeastUse = 1e-9;

    public static EnergyTargets Targets(IReadOnlyList<HeatCarrier> carriers)
    {
        List<CascadeStep> unaided = Cascade.Steps(carriers);
        double released = unaided.Sum(step => step.Released);
        double noise = Noise.OfSums * (released + unaided.Sum(step => step.Absorbed));
        double Clean(double heat) => Math.Abs(heat) <= noise ? 0 : heat;

        // The least hot utility lifts the deepest deficit to zero.
        double deepest = unaided.Select(step => step.Passed).Append(0).Min();
        double hot = Clean(-deepest);
        List<CascadeStep> steps = [.. unaided.Select(step => step with { Passed = Clean(step.Passed + hot) })];
        double cold = steps.Count == 0 ? 0 : steps[^1].Passed;
        IEnumerable<CascadeStep> pinched = steps.SkipLast(1).Where(step => step.Passed == 0);
        return new EnergyTargets
        {
            HotUtility = hot,
            ColdUtility = cold,
            HeatRecovered = Clean(released - cold),
            PinchTemperatures = [.. pinched.Select(step => step.LowerTemperature).Distinct()],
            ProblemTable = steps,
        };
    }

    /// <summary>
    /// Optional streams cut to the stretch from their supply end that lowers the utility they compete with, and no
    /// further, since beyond that they would only need the other utility.
    /// </summary>
    public static List<HeatCarrier> WithUsefulPartsOfOptional(IReadOnlyList<HeatCarrier> carriers)
    {
        HeatCarrier[] compulsory = [.. carriers.Where(carrier => !carrier.Optional)];
        IEnumerable<HeatCarrier> optional = carriers.Where(carrier => carrier.Optional);
        List<HeatCarrier> used = [.. compulsory];
        foreach (IGrouping<bool, HeatCarrier> side in optional.GroupBy(carrier => carrier.IsHot))
        {
            bool hot = side.Key;
            EnergyTargets before = Targets(compulsory);
            EnergyTargets after = Targets([.. compulsory, .. side]);
            double saved = hot ? before.HotUtility - after.HotUtility : before.ColdUtility - after.ColdUtility;
            double reach = Reach([.. side], saved);
            foreach (HeatCarrier carrier in side)
            {
                double span = hot ? carrier.Range.High - reach : reach - carrier.Range.Low;
                double fraction = Math.Min(1, span / carrier.Range.Width);
                if (fraction > LeastUse)
                {
                    used.Add(FirstPart(carrier, fraction));
                }
            }
        }

        return used;
    }

    private static HeatCarrier FirstPart(HeatCarrier stream, double fraction)
    {
        double end = stream.Supply + (fraction * (stream.Target - stream.Supply));
        return new HeatCarrier(stream.Name, stream.Kind, stream.IsHot, stream.Supply, end, stream.Traits)
        {
            Load = fraction * stream.Load,
        };
    }

    /// <summary>
    /// The shifted temperature by which streams of one side have given or taken <paramref name="heat"/>.
    /// </summary>
    private static double Reach(HeatCarrier[] side, double heat)
    {
        bool hot = side[0].IsHot;
        List<CascadeStep> steps = Cascade.Steps(side);
        IEnumerable<CascadeStep> fromSupply = hot ? steps : Enumerable.Reverse(steps);
        foreach (CascadeStep step in fromSupply)
        {
            double here = step.Released + step.Absorbed;
            if (heat <= here && here > 0)
            {
                TemperatureRange interval = new(step.LowerTemperature, step.UpperTemperature);
                return interval.At(hot ? 1 - (heat / here) : heat / here);
            }

            heat -= here;
        }

        return hot ? steps[^1].LowerTemperature : steps[0].UpperTemperature;
    }
}
