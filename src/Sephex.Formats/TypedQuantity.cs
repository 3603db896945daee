using Sephex.Formats.Quantities;
using Sephex.Problems;

namespace Sephex.Formats;

/// <summary>Reads a single quantity as a problem file would: a bare number, or one with a unit.</summary>
public static class TypedQuantity
{
    /// <summary>bar absolute, from text such as <c>2.5</c>, <c>250 kPa</c> or <c>1.5 barg</c>.</summary>
    /// <exception cref="InvalidInputException">The text is no pressure.</exception>
    public static double Pressure(string text) => Read(text, Dimension.Pressure);

    /// <summary>A share of one, from text such as <c>0.3</c> or <c>30%</c>.</summary>
    /// <exception cref="InvalidInputException">The text is no fraction.</exception>
    public static double Fraction(string text) => Read(text, Dimension.Fraction);

    /// <summary>Money per kW and period, from text such as <c>250</c> or <c>8 $/GJ</c>.</summary>
    /// <exception cref="InvalidInputException">The text is no price of heat.</exception>
    public static double HeatPrice(string text, CostBasis basis)
    {
        ArgumentNullException.ThrowIfNull(basis);
        return Read(text, Dimension.HeatPrice, new QuantityReader { Basis = basis, Currency = basis.Currency });
    }

    private static double Read(string text, Dimension dimension, QuantityReader? reader = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return (reader ?? new QuantityReader()).Read(text, dimension);
        }
        catch (QuantityException error)
        {
            throw new InvalidInputException(null, error.Message, error.Remedy);
        }
    }
}
