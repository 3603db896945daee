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

    public static readonly Powers PerTime = new(Time: -1);

    /// <summary>The powers of a product with <paramref name="other"/> raised to the exponent; -1 divides.</summary>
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
