using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>
/// The temperatures at which a price may jump or bend, on the shifted scale. Any grid gives a valid bound. A pinch
/// lies at a supply temperature, so those are used first.
/// </summary>
internal sealed class CellGrid
{
    /// <summary>A supply temperature is left out when it is within this fraction of a width of the one below.</summary>
    public const double LeastSpacing = 0.125;

    /// <summary>The first and the last are infinite.</summary>
    private readonly double[] nodes;

    /// <summary>No interval that holds heat is much wider than <paramref name="width"/>, K.</summary>
    public CellGrid(double[] ascendingSupplies, TemperatureRange whole, double width)
    {
        List<double> kept = [double.NegativeInfinity, whole.Low];
        foreach (double supply in ascendingSupplies.Append(whole.High))
        {
            double below = kept[^1];
            double gap = supply - below;
            if (gap < LeastSpacing * width)
            {
                continue;
            }

            int parts = (int)Math.Ceiling(gap / width);
            kept.AddRange(Enumerable.Range(1, parts - 1).Select(part => below + (gap * part / parts)));
            kept.Add(supply);
        }

        nodes = [.. kept, double.PositiveInfinity];
    }

    public int Intervals => nodes.Length - 1;

    public TemperatureRange this[int interval] => new(nodes[interval], nodes[interval + 1]);

    /// <summary>Those that hold a range. An end that passes a node only by rounding is cut off there.</summary>
    public (int First, int Last) IntervalsOf(TemperatureRange range)
    {
        if (range.IsPoint)
        {
            int only = IntervalAt(range.Low);
            return (only, only);
        }

        const double Rounding = TemperatureRange.Tolerance;
        return (IntervalAt(range.Low + Rounding), IntervalAt(range.High - Rounding));
    }

    private int IntervalAt(double temperature)
    {
        int found = Array.BinarySearch(nodes, temperature);
        return found >= 0 ? found : ~found - 1;
    }
}
