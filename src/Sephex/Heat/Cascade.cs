namespace Sephex.Heat;

/// <summary>
/// The heat cascade with no utility at the top: one sort and one sweep down the shifted temperatures.
/// </summary>
internal static class Cascade
{
    /// <summary>Shifted temperatures are given to this many decimals, which hides what shifting leaves.</summary>
    private const int Decimals = 9;

    /// <summary>Hottest first. A temperature with latent heat has a step of its own.</summary>
    public static List<CascadeStep> Steps(IReadOnlyList<HeatCarrier> carriers)
    {
        double[] marks = TemperatureGrid.EndsOf(carriers.Select(carrier => carrier.Range));
        Side hot = new(marks);
        Side cold = new(marks);
        foreach (HeatCarrier carrier in carriers)
        {
            (carrier.IsHot ? hot : cold).Add(carrier);
        }

        List<CascadeStep> steps = [];
        for (int mark = marks.Length - 1; mark >= 0; mark--)
        {
            if (hot.LatentAt(mark) + cold.LatentAt(mark) > 0)
            {
                Append(steps, new(marks[mark], marks[mark]), hot.LatentAt(mark), cold.LatentAt(mark));
            }

            if (mark > 0)
            {
                TemperatureRange interval = new(marks[mark - 1], marks[mark]);
                double released = hot.CapacityBelow(mark) * interval.Width;
                double absorbed = cold.CapacityBelow(mark) * interval.Width;
                Append(steps, interval, released, absorbed);
            }
        }

        return steps;
    }

    private static void Append(List<CascadeStep> steps, TemperatureRange interval, double released, double absorbed)
    {
        double fromAbove = steps.Count == 0 ? 0 : steps[^1].Passed;
        steps.Add(
            new CascadeStep
            {
                UpperTemperature = Math.Round(interval.High, Decimals),
                LowerTemperature = Math.Round(interval.Low, Decimals),
                Released = released,
                Absorbed = absorbed,
                Passed = fromAbove + released - absorbed,
            }
        );
    }

    /// <summary>The hot streams or the cold ones, as what changes at each mark on the way down.</summary>
    private sealed class Side(double[] marks)
    {
        private readonly double[] capacityChange = new double[marks.Length];
        private readonly int[] streamChange = new int[marks.Length];
        private readonly double[] latent = new double[marks.Length];
        private double capacity;
        private int streams;

        public void Add(HeatCarrier carrier)
        {
            int low = TemperatureGrid.IndexIn(marks, carrier.Range.Low);
            int high = TemperatureGrid.IndexIn(marks, carrier.Range.High);
            if (low == high)
            {
                latent[low] += carrier.Load;
                return;
            }

            double flow = carrier.Load / (marks[high] - marks[low]);
            capacityChange[high] += flow;
            capacityChange[low] -= flow;
            streamChange[high]++;
            streamChange[low]--;
        }

        /// <summary>kW.</summary>
        public double LatentAt(int mark) => latent[mark];

        /// <summary>kW/K, exactly zero where no stream runs. Ask for each mark once, from the top.</summary>
        public double CapacityBelow(int mark)
        {
            streams += streamChange[mark];
            capacity = streams == 0 ? 0 : capacity + capacityChange[mark];
            return capacity;
        }
    }
}
