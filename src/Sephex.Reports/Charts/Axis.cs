using Sephex.Text;

namespace Sephex.Reports.Charts;

/// <summary>
/// An axis that runs from one round tick to another, and takes in all the values that are to be plotted.
/// </summary>
internal sealed class Axis
{
    /// <summary>Values that differ by less than this share of their size count as one.</summary>
    private const double LeastRelativeRange = 1e-7;

    /// <summary>A value that passes a tick by this share of a step, through round-off, needs no further tick.</summary>
    private const double RoundOff = 1e-9;

    /// <summary>Enough to tell the ticks of the narrowest range apart.</summary>
    private const int LabelDigits = 8;

    private readonly double[] ticks;

    /// <summary>The length and the wanted distance between ticks are in pixels.</summary>
    public Axis(string title, IEnumerable<double> values, double length, double tickDistance)
    {
        Title = title;
        Length = length;
        double[] all = [.. values.DefaultIfEmpty()];
        ticks = RoundTicks(all.Min(), all.Max(), length / tickDistance);
    }

    public string Title { get; }

    public double Length { get; }

    public IReadOnlyList<double> Ticks => ticks;

    public static string LabelOf(double tick) => Wording.Number(tick, LabelDigits);

    /// <summary>Pixels from the start of the axis.</summary>
    public double OffsetOf(double value) => Length * (value - ticks[0]) / (ticks[^1] - ticks[0]);

    private static double[] RoundTicks(double least, double most, double wantedSteps)
    {
        double range = most - least;
        if (range <= LeastRelativeRange * Math.Abs(most))
        {
            // A single value still needs a scale around it.
            range = Math.Max(1, Math.Abs(most) / 10);
        }

        double step = RoundUp(range / wantedSteps);
        double first = Math.Floor((least / step) + RoundOff);
        double last = Math.Ceiling((most / step) - RoundOff);
        int steps = (int)Math.Max(1, last - first);
        return [.. Enumerable.Range(0, steps + 1).Select(index => (first + index) * step)];
    }

    /// <summary>To 1, 2 or 5 times a power of ten.</summary>
    private static double RoundUp(double step)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        int factor = (step / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * factor;
    }
}
