using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Heat;

/// <summary>The ends of the temperature intervals, ascending on the shifted scale.</summary>
internal sealed class TemperatureGrid
{
    private readonly double[] nodes;

    /// <summary>
    /// Cuts at the ends of every range, and within ranges so that no interval is wider than the given width.
    /// </summary>
    public TemperatureGrid(IReadOnlyCollection<TemperatureRange> ranges, double? maxInterval = null)
    {
        nodes = EndsOf(ranges);
        RefuseAbove(nodes.Length - 1, "Round the temperatures, or merge streams");
        if (maxInterval is double widest)
        {
            nodes = Refined(ranges, widest);
        }
    }

    public int Intervals => Math.Max(0, nodes.Length - 1);

    public double this[int node] => nodes[node];

    /// <summary>The distinct ends of some ranges, ascending.</summary>
    public static double[] EndsOf(IEnumerable<TemperatureRange> ranges) =>
        Distinct(ranges.SelectMany(range => new[] { range.Low, range.High }));

    /// <summary>Ascending, with temperatures that differ only by rounding taken once.</summary>
    public static double[] Distinct(IEnumerable<double> temperatures, double tolerance = TemperatureRange.Tolerance)
    {
        double[] sorted = [.. temperatures];
        Array.Sort(sorted);
        List<double> distinct = [];
        foreach (double temperature in sorted)
        {
            if (distinct.Count == 0 || temperature - distinct[^1] > tolerance)
            {
                distinct.Add(temperature);
            }
        }

        return [.. distinct];
    }

    /// <summary>
    /// The place in a result of <see cref="Distinct"/> that stands for one of its inputs: the last not above it.
    /// </summary>
    public static int IndexIn(double[] distinct, double temperature)
    {
        int found = Array.BinarySearch(distinct, temperature);
        if (found >= 0)
        {
            return found;
        }

        int firstAbove = ~found;
        return Math.Max(0, firstAbove - 1);
    }

    public int IndexOf(double shifted) => IndexIn(nodes, shifted);

    public TemperatureRange Range(int low, int high) => new(nodes[low], nodes[high]);

    private static void RefuseAbove(double intervals, string remedy, Setting? setting = null)
    {
        if (intervals > Limits.Intervals)
        {
            string limit = Wording.Number(Limits.Intervals);
            throw new LimitReachedException(
                $"The problem has more than the limit of {limit} temperature intervals. {remedy}.",
                setting
            );
        }
    }

    /// <summary>An interval that no range covers stays whole.</summary>
    private double[] Refined(IReadOnlyCollection<TemperatureRange> ranges, double widest)
    {
        int[] rangesStarting = new int[nodes.Length];
        foreach (TemperatureRange range in ranges)
        {
            rangesStarting[IndexOf(range.Low)]++;
            rangesStarting[IndexOf(range.High)]--;
        }

        List<double> refined = [.. nodes.Take(1)];
        int covering = 0;
        for (int node = 1; node < nodes.Length; node++)
        {
            covering += rangesStarting[node - 1];
            TemperatureRange interval = Range(node - 1, node);
            double parts = covering > 0 ? Math.Max(1, Noise.RoundUp(interval.Width / widest)) : 1;
            RefuseAbove(refined.Count + parts - 1, "Allow wider intervals", Setting.MaxInterval);
            refined.AddRange(Enumerable.Range(1, (int)parts).Select(part => interval.At(part / parts)));
        }

        return [.. refined];
    }
}
