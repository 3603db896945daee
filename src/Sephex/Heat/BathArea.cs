namespace Sephex.Heat;

/// <summary>
/// The area target of Townsend and Linnhoff, known as the Bath formula. Heat passes straight down from the hot
/// composite curve to the cold one, and each slice needs Σ(q/h) over its log mean difference.
/// </summary>
internal static class BathArea
{
    /// <summary>A slice with a smaller share of all heat lies between kinks that differ only by rounding.</summary>
    private const double Sliver = 1e-9;

    /// <summary>m²; null where the curves touch or cross.</summary>
    /// <param name="balanced">Streams, and utilities with their loads, that give as much heat as they take.</param>
    /// <param name="filmOf">kW/(m² K).</param>
    public static double? Of(IReadOnlyList<HeatCarrier> balanced, Func<HeatCarrier, double> filmOf)
    {
        Queue<Stretch> hot = CompositeOf([.. balanced.Where(carrier => carrier.IsHot)], filmOf);
        Queue<Stretch> cold = CompositeOf([.. balanced.Where(carrier => !carrier.IsHot)], filmOf);
        double least = Sliver * hot.Sum(stretch => stretch.Heat);
        double area = 0;
        double done = 0;
        while (hot.TryPeek(out Stretch? above) && cold.TryPeek(out Stretch? below))
        {
            double end = Math.Min(above.End, below.End);
            if (end - done > least)
            {
                double hotEnd = above.TemperatureAt(done) - below.TemperatureAt(done);
                double coldEnd = above.TemperatureAt(end) - below.TemperatureAt(end);
                if (Math.Min(hotEnd, coldEnd) <= TemperatureRange.LeastDrivingForce)
                {
                    return null;
                }

                area += (end - done) * (above.Resistance + below.Resistance) / LogMean.Of(hotEnd, coldEnd);
            }

            done = end;
            (above.End <= below.End ? hot : cold).Dequeue();
        }

        return area;
    }

    /// <summary>From the hot end. The cascade of one side sums its heats, and with other loads its q/h.</summary>
    private static Queue<Stretch> CompositeOf(HeatCarrier[] side, Func<HeatCarrier, double> filmOf)
    {
        List<CascadeStep> heats = Cascade.Steps([.. side.Select(carrier => carrier.Unshifted(carrier.Load))]);
        List<CascadeStep> quotients = Cascade.Steps([
            .. side.Select(carrier => carrier.Unshifted(carrier.Load / filmOf(carrier))),
        ]);
        Queue<Stretch> stretches = [];
        double start = 0;
        foreach ((CascadeStep step, CascadeStep quotient) in heats.Zip(quotients))
        {
            double heat = step.Released + step.Absorbed;
            if (heat > 0)
            {
                stretches.Enqueue(new Stretch(step, start, heat, (quotient.Released + quotient.Absorbed) / heat));
                start += heat;
            }
        }

        return stretches;
    }

    /// <summary>A straight part of a composite curve.</summary>
    /// <param name="Step">Its temperatures.</param>
    /// <param name="Start">kW from the hot end of the curve.</param>
    /// <param name="Heat">kW.</param>
    /// <param name="Resistance">The mean of 1/h by heat, m² K/kW.</param>
    private sealed record Stretch(CascadeStep Step, double Start, double Heat, double Resistance)
    {
        public double End => Start + Heat;

        public double TemperatureAt(double heat) =>
            Step.UpperTemperature - ((Step.UpperTemperature - Step.LowerTemperature) * (heat - Start) / Heat);
    }
}
