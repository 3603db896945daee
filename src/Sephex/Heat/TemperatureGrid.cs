using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Heat;

/// <summary>The ends of the temperature intervals, ascending on the shifted scale.</summary>
internal sealed class TemperatureGrid
{
    private readonly double[] nodes;

    /// <summary>Cuts at the ends of every range, and within ranges so that no interval is wider than <paramref name="maxInterval"/>.</summary>
    public TemperatureGrid(IReadOnlyCollection<TemperatureRange> ranges, double? maxInterval = null)
    {
        nodes = Distinct(ranges.SelectMany(range => new[] { range.Low, range.High }));
        RefuseAbove(nodes.Length - 1, "Round the temperatures, or merge streams");
        if (maxInterval is not double widest)
        {
            return;
        }

        int[] opened = new int[nodes.Length];
        foreach (TemperatureRange range in ranges)
        {
            opened[IndexOf(range.Low)]++;
            opened[IndexOf(range.High)]--;
        }

        List<double> refined = [.. nodes.Take(1)];
        for (int node = 1, open = 0; node < nodes.Length; node++)
        {
            open += opened[node - 1];
            TemperatureRange interval = new(nodes[node - 1], nodes[node]);
            double parts = open > 0 ? Math.Max(1, Math.Ceiling((interval.Width / widest) - 1e-9)) : 1;
            RefuseAbove(refined.Count + parts - 1, "Give a larger --max-interval");
            refined.AddRange(Enumerable.Range(1, (int)parts).Select(part => interval.At(part / parts)));
        }

        nodes = [.. refined];
    }

    public int Intervals => Math.Max(0, nodes.Length - 1);

    public double this[int node] => nodes[node];

    /// <summary>Ascending, with temperatures that differ only by rounding taken once.</summary>
    public static double[] Distinct(IEnumerable<double> temperatures)
    {
        double[] sorted = [.. temperatures];
        Array.Sort(sorted);
        List<double> distinct = [];
        foreach (double temperature in sorted)
        {
            if (distinct.Count == 0 || temperature - distinct[^1] > TemperatureRange.Tolerance)
            {
                distinct.Add(temperature);
            }
        }

        return [.. distinct];
    }

    /// <summary>The place in a result of <see cref="Distinct"/> that stands for one of its inputs.</summary>
    public static int IndexIn(double[] distinct, double temperature)
    {
        int found = Array.BinarySearch(distinct, temperature);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }

    public int IndexOf(double shifted) => IndexIn(nodes, shifted);

    public TemperatureRange Range(int low, int high) => new(nodes[low], nodes[high]);

    private static void RefuseAbove(double intervals, string remedy)
    {
        if (intervals > Limits.Intervals)
        {
            throw new LimitReachedException(
                $"The problem has more than the limit of {Wording.Number(Limits.Intervals)} temperature intervals. {remedy}."
            );
        }
    }
}
