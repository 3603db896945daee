namespace Sephex.Formats.Quantities;

/// <summary>Powers of the base quantities: kg, m, s, K, kmol and money.</summary>
internal sealed record Powers(
    int Mass = 0,
    int Length = 0,
    int Time = 0,
    int Temperature = 0,
    int Amount = 0,
    int Money = 0
)
{
    public static readonly Powers Energy = new(Mass: 1, Length: 2, Time: -2);

    public Powers Times(Powers other, int exponent = 1) =>
        new(
            Mass + (exponent * other.Mass),
            Length + (exponent * other.Length),
            Time + (exponent * other.Time),
            Temperature + (exponent * other.Temperature),
            Amount + (exponent * other.Amount),
            Money + (exponent * other.Money)
        );
}

/// <summary>A unit: its size in base units, and what it measures.</summary>
internal sealed record Unit(double Factor, Powers Powers)
{
    /// <summary>The base value at which this scale reads zero, as 273.15 K for °C. It is lost in any compound.</summary>
    public double Zero { get; init; }

    /// <summary>Set for units such as ΔK, which cannot be a temperature.</summary>
    public bool IsDifference { get; init; }

    /// <summary>The power of "year" in it. A year is the problem's operating hours, and so is not in <see cref="Factor"/>.</summary>
    public int Years { get; init; }

    public string? Currency { get; init; }

    public Unit Times(Unit other, int exponent = 1) =>
        new(Factor * Math.Pow(other.Factor, exponent), Powers.Times(other.Powers, exponent))
        {
            Years = Years + (exponent * other.Years),
            Currency = Currency ?? other.Currency,
        };
}
