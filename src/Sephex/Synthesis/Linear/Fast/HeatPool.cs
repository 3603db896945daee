using Sephex.Heat;
using Sephex.Optimization;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Interchangeable sources or sinks that share their heat balances: one for each interval, or for latent heats one for
/// each temperature. Places count the pool's own temperatures from 0, and balance n starts at place n.
/// </summary>
internal sealed class HeatPool(HeatCarrier carrier, double[] temperatures, bool isLatent)
{
    /// <summary>K. It brings a row of heat capacity flows to the size of a row of heat flows.</summary>
    private const double UsualSpan = 20;

    /// <summary>K. A pool that is narrower has its rows scaled by its own span instead.</summary>
    public const double Narrow = 1;

    private readonly double rowSpan = RowSpanFor(temperatures[^1] - temperatures[0]);

    /// <summary>At each place, the prices integrated over temperature from the first.</summary>
    private readonly double[] priceIntegrals = new double[temperatures.Length];

    /// <summary>Stands for all members in a pooled transfer. A utility is its own pool.</summary>
    public HeatCarrier Carrier => carrier;

    public bool IsHot => carrier.IsHot;

    public bool IsUtility => carrier.Utility is not null;

    public bool IsLatent => isLatent;

    /// <summary>By place, ascending on the shifted scale.</summary>
    public double[] Temperatures => temperatures;

    /// <summary>The marginal cost of one more unit of heat to be served in each balance.</summary>
    public double[] Prices { get; } = new double[isLatent ? temperatures.Length : temperatures.Length - 1];

    public int Balances => Prices.Length;

    /// <summary>The master's row of the coldest balance. The others follow it.</summary>
    public int FirstRow { get; init; }

    /// <summary>The hottest place.</summary>
    public int Last => temperatures.Length - 1;

    public PoolRange Whole => new(this, 0, Last);

    public PoolRange RangeOfBalance(int balance) => new(this, balance, isLatent ? balance : balance + 1);

    /// <summary>
    /// The coefficients of heat drawn evenly from <paramref name="low"/> to <paramref name="high"/>. Each row of a
    /// stream pool is the balance of an interval less that of the next, so a composite of any width has two.
    /// </summary>
    public void AddEntries(int low, int high, double heat, List<Entry> entries)
    {
        if (isLatent)
        {
            entries.Add(new Entry(FirstRow + low, heat));
            return;
        }

        double capacity = heat * rowSpan / (temperatures[high] - temperatures[low]);
        entries.Add(new Entry(FirstRow + high - 1, capacity));
        if (low > 0)
        {
            entries.Add(new Entry(FirstRow + low - 1, -capacity));
        }
    }

    /// <summary>Takes the prices from the master's duals: what one unit of heat in each balance is charged.</summary>
    public void ReadPrices(double[] duals)
    {
        for (int balance = 0; balance < Balances; balance++)
        {
            double dual = duals[FirstRow + balance];
            if (isLatent)
            {
                Prices[balance] = dual;
                continue;
            }

            double dualBelow = balance > 0 ? duals[FirstRow + balance - 1] : 0;
            Prices[balance] = rowSpan * (dual - dualBelow) / WidthOf(balance);
        }

        IntegratePrices();
    }

    /// <summary>Call after changing <see cref="Prices"/>.</summary>
    public void IntegratePrices()
    {
        if (isLatent)
        {
            return;
        }

        for (int balance = 0; balance < Balances; balance++)
        {
            priceIntegrals[balance + 1] = priceIntegrals[balance] + (Prices[balance] * WidthOf(balance));
        }
    }

    /// <summary>The price of heat drawn evenly between two places.</summary>
    public double MeanPrice(int low, int high)
    {
        if (high - low <= 1)
        {
            return Prices[low];
        }

        return (priceIntegrals[high] - priceIntegrals[low]) / (temperatures[high] - temperatures[low]);
    }

    private static double RowSpanFor(double span) => span < Narrow ? span : UsualSpan;

    private double WidthOf(int balance) => temperatures[balance + 1] - temperatures[balance];
}

/// <summary>A run of one pool's intervals, or one of its latent temperatures, by its end places.</summary>
internal sealed record PoolRange(HeatPool Pool, int Low, int High)
{
    public TemperatureRange Range => new(Pool.Temperatures[Low], Pool.Temperatures[High]);

    public double Price => Pool.MeanPrice(Low, High);

    public void AddEntries(double heat, List<Entry> entries) => Pool.AddEntries(Low, High, heat, entries);
}

/// <summary>A match between composites of two pools.</summary>
internal sealed record PooledMatch(PoolRange Hot, PoolRange Cold);
