using Sephex.Heat;
using Sephex.Optimization;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>A source or sink in the bound, whose carrier has the greatest load that it can have.</summary>
internal sealed class Duty(HeatCarrier carrier)
{
    /// <summary>K. Within a narrower span, the leeway on an approach would be a real share of the heat.</summary>
    private const double Narrow = 1;

    public HeatCarrier Carrier => carrier;

    /// <summary>On the shifted scale. A narrow stream has all its heat at its supply, which can only help.</summary>
    public TemperatureRange Range { get; } = RangeOf(carrier);

    /// <summary>The cells that it has heat in, coldest first.</summary>
    public ArraySegment<Cell> Cells { get; set; }

    /// <summary>Per kW, spread evenly over its range, as last worked out by <see cref="Reprice"/>.</summary>
    public double Price { get; private set; }

    public void Reprice()
    {
        Price = 0;
        foreach (Cell cell in Cells)
        {
            TemperatureRange part = PartWithin(cell.Range);
            Price += ShareOf(part) * cell.PriceAt(part.Middle);
        }
    }

    /// <summary>The coefficients of so much heat, spread evenly over its range.</summary>
    public void AddEntries(double heat, List<Entry> entries)
    {
        foreach (Cell cell in Cells)
        {
            TemperatureRange part = PartWithin(cell.Range);
            cell.AddEntries(part.Middle, heat * ShareOf(part), entries);
        }
    }

    /// <summary>kW: the most that it can exchange with partners that lie within a range.</summary>
    public double MostHeatFor(TemperatureRange partners)
    {
        if (carrier.Utility is not null)
        {
            return carrier.Utility.MaxDuty ?? double.PositiveInfinity;
        }

        // One exchanger may span all the segments of a stream.
        if (carrier.Whole != carrier)
        {
            return carrier.Whole.Load;
        }

        double reach = carrier.IsHot ? Range.High - partners.Low : partners.High - Range.Low;
        double share = Range.IsPoint ? 1 : Math.Clamp((reach + TemperatureRange.Leeway) / Range.Width, 0, 1);
        return share * carrier.Load;
    }

    public TemperatureRange PartWithin(TemperatureRange interval) =>
        new(Math.Max(Range.Low, interval.Low), Math.Min(Range.High, interval.High));

    private static TemperatureRange RangeOf(HeatCarrier carrier)
    {
        double supply = carrier.IsHot ? carrier.Range.High : carrier.Range.Low;
        return carrier.Range.Width < Narrow ? new TemperatureRange(supply, supply) : carrier.Range;
    }

    private double ShareOf(TemperatureRange part) => Range.IsPoint ? 1 : part.Width / Range.Width;
}
