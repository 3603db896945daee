using Sephex.Heat;
using Sephex.Optimization;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// Interchangeable sources or sinks that share their heat balances: one for each interval, or for latent heats one for each
/// temperature. Places count the pool's own temperatures from 0.
/// </summary>
internal sealed class HeatPool(HeatCarrier carrier, double[] temperatures, bool isLatent)
{
    /// <summary>K. It brings a row of heat capacity flows to the size of a row of heat flows.</summary>
    private const double Span = 20;

    private readonly double[] cumulative = new double[temperatures.Length];

    /// <summary>Stands for all members in a pooled transfer. A utility is its own pool.</summary>
    public HeatCarrier Carrier => carrier;

    public double[] Temperatures => temperatures;

    public bool IsLatent => isLatent;

    /// <summary>The marginal cost of one more unit of heat to be served in each balance.</summary>
    public double[] Prices { get; } = new double[isLatent ? temperatures.Length : temperatures.Length - 1];

    public int Balances => Prices.Length;

    public int FirstRow { get; set; }

    public int Last => temperatures.Length - 1;

    public TemperatureRange Range(int low, int high) => new(temperatures[low], temperatures[high]);

    /// <summary>The places that one balance lies between.</summary>
    public (int Low, int High) PlacesOf(int balance) => (balance, isLatent ? balance : balance + 1);

    /// <summary>
    /// The coefficients of heat drawn evenly from <paramref name="low"/> to <paramref name="high"/>. Each row of a stream pool is
    /// the balance of an interval less that of the next, so a composite of any width has two coefficients.
    /// </summary>
    public void AddEntries(int low, int high, double heat, List<Entry> entries)
    {
        if (isLatent)
        {
            entries.Add(new Entry(FirstRow + low, heat));
            return;
        }

        double capacity = heat * Span / (temperatures[high] - temperatures[low]);
        entries.Add(new Entry(FirstRow + high - 1, capacity));
        if (low > 0)
        {
            entries.Add(new Entry(FirstRow + low - 1, -capacity));
        }
    }

    public void ReadPrices(double[] duals)
    {
        for (int balance = 0; balance < Balances; balance++)
        {
            double dual = duals[FirstRow + balance];
            Prices[balance] = isLatent
                ? dual
                : Span
                    * (dual - (balance > 0 ? duals[FirstRow + balance - 1] : 0))
                    / (temperatures[balance + 1] - temperatures[balance]);
        }

        SumPrices();
    }

    /// <summary>Call after changing <see cref="Prices"/>.</summary>
    public void SumPrices()
    {
        for (int balance = 0; !isLatent && balance < Balances; balance++)
        {
            cumulative[balance + 1] =
                cumulative[balance] + (Prices[balance] * (temperatures[balance + 1] - temperatures[balance]));
        }
    }

    public double MeanPrice(int low, int high) =>
        high - low <= 1 ? Prices[low] : (cumulative[high] - cumulative[low]) / (temperatures[high] - temperatures[low]);
}

/// <summary>A run of one pool's intervals, or one of its latent temperatures.</summary>
internal sealed record PoolRange(HeatPool Pool, int Low, int High)
{
    public TemperatureRange Range => Pool.Range(Low, High);

    public double Price => Pool.MeanPrice(Low, High);

    public void AddEntries(double heat, List<Entry> entries) => Pool.AddEntries(Low, High, heat, entries);
}
