namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Composites with near ends, and the most that any of them can offer a match: the highest price, at the best
/// temperatures. If a match with that offer cannot gain, none with the tile's composites can.
/// </summary>
internal struct Tile
{
    /// <summary>A price at which no match gains. Unlike infinity, it makes no NaN when multiplied by zero.</summary>
    public const double NoOffer = -1e200;

    /// <summary>°C, beyond any temperature of a problem.</summary>
    private const double Extreme = 1e9;

    /// <summary>The pool's place in its table.</summary>
    public int Pool;

    /// <summary>The first composite; in the tile of a whole pool, the first of its tiles.</summary>
    public int Start;

    /// <summary>One past the last.</summary>
    public int End;

    /// <summary>The best low end: the hottest on the hot side, and the coldest on the cold.</summary>
    public double Low;

    /// <summary>The best high end.</summary>
    public double High;

    public double Price;

    public void ClearOffer(bool isHot)
    {
        Low = isHot ? -Extreme : Extreme;
        High = Low;
        Price = NoOffer;
    }

    public void Include(bool isHot, double low, double high, double price)
    {
        if (IsBetter(isHot, low, Low))
        {
            Low = low;
        }

        if (IsBetter(isHot, high, High))
        {
            High = high;
        }

        if (price > Price)
        {
            Price = price;
        }
    }

    private static bool IsBetter(bool isHot, double temperature, double best) =>
        isHot ? temperature > best : temperature < best;
}
