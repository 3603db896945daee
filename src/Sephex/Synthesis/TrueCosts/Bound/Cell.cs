using Sephex.Heat;
using Sephex.Optimization;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>
/// The heat of one group within one temperature interval. Its price, the cost of having one more kW to serve, is a
/// straight line between the two ends. So it has a row for each end, and heat in between is shared by the lever rule.
/// </summary>
internal sealed class Cell(TemperatureRange range, int firstRow)
{
    private double lowPrice;

    /// <summary>On the shifted scale.</summary>
    public TemperatureRange Range => range;

    /// <summary>No other cell has this row, so it also serves as its number.</summary>
    public int FirstRow => firstRow;

    public int Rows => range.IsPoint ? 1 : 2;

    /// <summary>The rise of the price per K.</summary>
    public double Slope { get; private set; }

    /// <summary>Per kW.</summary>
    public double PriceAt(double temperature) => lowPrice + (Slope * (temperature - range.Low));

    /// <summary>From the price of each row, per kW, but to no more than <paramref name="most"/>.</summary>
    public void SetPrices(ReadOnlySpan<double> rowPrices, double most)
    {
        lowPrice = Math.Min(most, rowPrices[firstRow]);
        double highPrice = Math.Min(most, rowPrices[firstRow + Rows - 1]);
        Slope = range.IsPoint ? 0 : (highPrice - lowPrice) / range.Width;
    }

    public void RaisePrices(double rise) => lowPrice += rise;

    /// <summary>The coefficients of heat whose mean temperature is this one.</summary>
    public void AddEntries(double temperature, double heat, List<Entry> entries)
    {
        double upperShare = range.IsPoint ? 0 : Math.Clamp((temperature - range.Low) / range.Width, 0, 1);
        if (upperShare < 1)
        {
            entries.Add(new Entry(firstRow, heat * (1 - upperShare)));
        }

        if (upperShare > 0)
        {
            entries.Add(new Entry(firstRow + 1, heat * upperShare));
        }
    }
}
