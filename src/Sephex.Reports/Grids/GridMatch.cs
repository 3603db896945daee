using Sephex.Networks;

namespace Sephex.Reports.Grids;

/// <summary>
/// An exchanger in the grid, with its ends on the streams, hot first. A heater or cooler has one end.
/// </summary>
internal sealed class GridMatch(Branch[] ends)
{
    /// <summary>
    /// K. It puts a heater on the hot side, and a cooler on the cold side, of all else at its temperature.
    /// </summary>
    private const double UtilityNudge = 1e-6;

    public IReadOnlyList<Branch> Ends => ends;

    public Exchanger Exchanger => ends[0].Exchanger!;

    /// <summary>The mean shifted temperature of its process sides, °C.</summary>
    public double Level { get; } = ends.Average(MeanShiftedTemperature) + Nudge(ends);

    /// <summary>Whether its ends stand in different columns.</summary>
    public bool IsBent => ends[0].Column != ends[^1].Column;

    /// <summary>The utility of a heater or cooler.</summary>
    public ExchangerSide? Utility
    {
        get
        {
            if (ends.Length > 1)
            {
                return null;
            }

            return IsHeater ? Exchanger.Hot : Exchanger.Cold;
        }
    }

    public bool IsHeater => Exchanger.Hot.Kind == SideKind.Utility;

    private static double MeanShiftedTemperature(Branch end)
    {
        double mean = (end.Track.TemperatureAt(end.LeftEnd) + end.Track.TemperatureAt(end.RightEnd)) / 2;
        return end.Track.Carrier.Traits.Shift(mean, end.Track.Carrier.IsHot);
    }

    private static double Nudge(Branch[] ends) =>
        ends switch
        {
            [{ Track.Carrier.IsHot: true }] => -UtilityNudge,
            [_] => UtilityNudge,
            _ => 0,
        };
}
