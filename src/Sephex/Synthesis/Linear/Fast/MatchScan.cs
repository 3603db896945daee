using System.Numerics;
using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>For each composite, the most that a match with it would save per unit of heat, and with whom.</summary>
internal sealed class Gains(int count)
{
    public double[] Gain { get; } = new double[count];

    public int[] Partner { get; } = new int[count];

    public void Clear() => Array.Fill(Gain, PricingTolerance.Negligible);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void KeepIfBetter(int composite, int partner, double gain)
    {
        if (gain > Gain[composite])
        {
            Gain[composite] = gain;
            Partner[composite] = partner;
        }
    }
}

/// <summary>
/// Each hot pool meets only every <paramref name="Period"/>-th cold pool, and which ones changes with
/// <paramref name="Turn"/>.
/// </summary>
internal sealed record PoolRota(int Period, int Turn)
{
    /// <summary>The cold pools that a hot one meets in a turn, where there are many.</summary>
    private const int Partners = 2;

    public static readonly PoolRota Everyone = new(1, 0);

    public static PoolRota InTurn(int coldPools, int turn) => new(Math.Max(1, coldPools / Partners), turn);

    public int FirstPartnerOf(int hotPool) => (hotPool + Turn) % Period;
}

/// <summary>
/// The inner loop of match pricing: one worker's share of the hot tiles against all cold ones. Nothing is allocated.
/// <para>
/// A match gains the two prices, its offer, less coefficient / log mean. With end differences a and b, the log mean is
/// at most (a + b + 4 √(ab)) / 6, and that is at most (a + b) / 2. These bounds rule out whole pools, tiles and then
/// vectors of matches, so that few need a logarithm.
/// </para>
/// </summary>
internal sealed class MatchScan(CompositeTable hot, CompositeTable cold, MatchTerms?[][] terms, Gains hotGains)
{
    /// <summary>K. The least shifted difference at which <see cref="MatchTerms"/> lets heat pass.</summary>
    private const double Touching = -TemperatureRange.Leeway;

    /// <summary>Each worker has its own, while every hot composite belongs to one worker.</summary>
    public Gains ColdGains { get; } = new(cold.Count);

    /// <summary><paramref name="weight"/> turns a cost per kW into the model's units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int firstTile, int stride, double weight, PoolRota rota, CancellationToken cancellation)
    {
        ColdGains.Clear();
        for (int index = firstTile; index < hot.Tiles.Length && !cancellation.IsCancellationRequested; index += stride)
        {
            ref readonly Tile hotTile = ref hot.Tiles[index];
            MatchTerms?[] termsWith = terms[hotTile.Pool];
            for (int pool = rota.FirstPartnerOf(hotTile.Pool); pool < termsWith.Length; pool += rota.Period)
            {
                if (termsWith[pool] is MatchTerms pair)
                {
                    ScanPool(hotTile, cold.PoolTiles[pool], pair, weight);
                }
            }
        }
    }

    /// <summary>False when no match between this hot offer and the tile's composites can gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayGain(double low, double high, double price, in Tile coldTile, AreaLaw law)
    {
        double offer = price + coldTile.Price - PricingTolerance.Negligible;
        double hotEnd = high - coldTile.High;
        double coldEnd = low - coldTile.Low;
        double sumOfEnds = hotEnd + coldEnd + (2 * law.Approach);
        bool paysAtArithmeticMean = offer * sumOfEnds > 2 * law.Coefficient;
        if (!paysAtArithmeticMean || hotEnd < Touching || coldEnd < Touching)
        {
            return false;
        }

        double geometricMean = Math.Sqrt((hotEnd + law.Approach) * (coldEnd + law.Approach));
        return offer * (sumOfEnds + (4 * geometricMean)) > 6 * law.Coefficient;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ScanPool(in Tile hotTile, in Tile coldPool, in MatchTerms pair, double weight)
    {
        // With nothing to pay for area, any positive difference serves the bound.
        double coefficient = weight * pair.Coefficient;
        AreaLaw law = new(coefficient, Approach: coefficient > 0 ? pair.Approach : 1);
        if (!MayGain(hotTile.Low, hotTile.High, hotTile.Price, coldPool, law))
        {
            return;
        }

        foreach (ref readonly Tile coldTile in cold.Tiles.AsSpan(coldPool.Start..coldPool.End))
        {
            if (MayGain(hotTile.Low, hotTile.High, hotTile.Price, coldTile, law))
            {
                ScanTile(hotTile, coldTile, pair, weight, law);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScanTile(in Tile hotTile, in Tile coldTile, in MatchTerms pair, double weight, AreaLaw law)
    {
        double[] coldLow = cold.Low;
        double[] coldHigh = cold.High;
        double[] coldPrice = cold.Price;
        double[] coldGain = ColdGains.Gain;
        for (int source = hotTile.Start; source < hotTile.End; source++)
        {
            double low = hot.Low[source];
            double high = hot.High[source];
            double price = hot.Price[source];
            if (!MayGain(low, high, price, coldTile, law))
            {
                continue;
            }

            for (int first = coldTile.Start; first < coldTile.End; first += Vector<double>.Count)
            {
                // A match is of interest only if it beats the best so far of at least one of its sides.
                Vector<double> toBeat = Vector.MinNative(
                    new Vector<double>(hotGains.Gain[source]),
                    new Vector<double>(coldGain, first)
                );
                Vector<double> offer = new Vector<double>(price) + new Vector<double>(coldPrice, first) - toBeat;
                Vector<double> hotEnd = new Vector<double>(high) - new Vector<double>(coldHigh, first);
                Vector<double> coldEnd = new Vector<double>(low) - new Vector<double>(coldLow, first);
                Vector<long> mayGain = LanesThatMayGain(offer, hotEnd, coldEnd, law);
                if (mayGain == Vector<long>.Zero)
                {
                    continue;
                }

                for (int lane = 0; lane < Vector<double>.Count; lane++)
                {
                    if (mayGain[lane] != 0)
                    {
                        PriceExactly(source, first + lane, pair, weight);
                    }
                }
            }
        }
    }

    /// <summary>The test of <see cref="MayGain"/> on a vector of matches, with shifted end differences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> LanesThatMayGain(
        Vector<double> offer,
        Vector<double> hotEnd,
        Vector<double> coldEnd,
        AreaLaw law
    )
    {
        Vector<double> narrowest = Vector.MinNative(hotEnd, coldEnd);
        Vector<long> isFeasible = Vector.GreaterThanOrEqual(narrowest, new Vector<double>(Touching));
        hotEnd += new Vector<double>(law.Approach);
        coldEnd += new Vector<double>(law.Approach);
        Vector<double> sixMeans = hotEnd + coldEnd + (4 * Vector.SquareRoot(hotEnd * coldEnd));
        return isFeasible & Vector.GreaterThan(offer * sixMeans, new Vector<double>(6 * law.Coefficient));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PriceExactly(int source, int sink, in MatchTerms pair, double weight)
    {
        TemperatureRange hotRange = new(hot.Low[source], hot.High[source]);
        TemperatureRange coldRange = new(cold.Low[sink], cold.High[sink]);
        double cost = pair.CostPerKilowatt(hotRange, coldRange);
        if (double.IsFinite(cost))
        {
            double gain = hot.Price[source] + cold.Price[sink] - (weight * cost);
            hotGains.KeepIfBetter(source, sink, gain);
            ColdGains.KeepIfBetter(sink, source, gain);
        }
    }

    /// <summary>What the bounds need of a pair's terms.</summary>
    /// <param name="Coefficient">The cost of area at a mean difference of 1 K, in the model's units.</param>
    /// <param name="Approach">K. It turns a shifted difference into a real one.</param>
    private readonly record struct AreaLaw(double Coefficient, double Approach);
}
