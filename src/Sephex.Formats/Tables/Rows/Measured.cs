using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Rows;

/// <summary>A quantity from a cell in its bare unit, and how far rounding may have moved it.</summary>
internal sealed record Measured(double Value, double Rounding, Place Place)
{
    /// <summary>The rounding as a share of the value. A zero says nothing of its size.</summary>
    public double RelativeRounding => Value == 0 ? 1 : Rounding / Math.Abs(Value);

    /// <exception cref="QuantityException">The number's unit is unknown or measures something else.</exception>
    public static Measured Of(CellNumber number, Dimension dimension, Place place, QuantityReader quantities)
    {
        double value = quantities.Convert(number.Value, number.Unit, dimension);
        double largest = quantities.Convert(number.Value + number.Rounding, number.Unit, dimension);
        return new Measured(value, Math.Abs(largest - value), place);
    }

    /// <summary>Null unless both are given. It has the place of the first.</summary>
    public static Measured? Product(Measured? first, Measured? second)
    {
        if (first is null || second is null)
        {
            return null;
        }

        double rounding = Math.Abs(first.Value * second.Rounding) + Math.Abs(second.Value * first.Rounding);
        return new Measured(first.Value * second.Value, rounding, first.Place);
    }

    /// <summary>Whether another is the same, within its own rounding, this one's, and a share of its size.</summary>
    public bool Matches(Measured other, double share) =>
        Math.Abs(Value - other.Value) <= Rounding + other.Rounding + (share * Math.Abs(other.Value));
}
