namespace Sephex.Formats.Quantities;

/// <summary>A unit: its size in base units, and what it measures.</summary>
internal sealed record Unit(double Factor, Powers Powers)
{
    /// <summary>The unit of a pure number.</summary>
    public static readonly Unit One = new(1, new Powers());

    /// <summary>The base value at which this scale reads zero, as 273.15 K for °C. A compound unit loses it.</summary>
    public double Zero { get; init; }

    /// <summary>Set for units such as ΔK, which cannot be a temperature.</summary>
    public bool IsDifference { get; init; }

    /// <summary>
    /// The power of "year" in it. A year is the problem's operating hours, and so is not in <see cref="Factor"/>.
    /// </summary>
    public int Years { get; init; }

    public string? Currency { get; init; }

    /// <summary>The product with <paramref name="other"/> raised to the exponent; -1 divides.</summary>
    public Unit Times(Unit other, int exponent = 1) =>
        new(Factor * Math.Pow(other.Factor, exponent), Powers.Times(other.Powers, exponent))
        {
            Years = Years + (exponent * other.Years),
            Currency = Currency ?? other.Currency,
        };
}
