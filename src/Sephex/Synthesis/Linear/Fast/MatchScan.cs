using System.Numerics;
using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>For each composite, the most that a match with it would save per unit of heat, and with which partner.</summary>
internal sealed class Gains(int count)
{
    public double[] Gain { get; } = new double[count];

    public int[] Partner { get; } = new int[count];
}

/// <summary>Each hot pool meets only every <paramref name="Period"/>-th cold pool, and which ones changes with <paramref name="Turn"/>.</summary>
internal sealed record PoolRota(int Period, int Turn)
{
    public static readonly PoolRota Everyone = new(1, 0);
}

/// <summary>
/// The inner loop of match pricing: one worker's share of the hot tiles against all cold ones. A match gains the two prices less
/// its area cost. Whole pools, tiles and then vectors of matches are ruled out by an upper bound on the log mean, so that few need
/// a logarithm. Nothing is allocated.
/// </summary>
internal sealed class MatchScan(CompositeTable hot, CompositeTable cold, MatchTerms?[][] terms, Gains hotGains)
{
    /// <summary>Gains below this are rounding error.</summary>
    public const double Negligible = 1e-11;

    private const double Touching = -10 * TemperatureRange.Tolerance;

    /// <summary>Each worker has its own, while every hot composite belongs to one worker.</summary>
    public Gains ColdGains { get; } = new(cold.Count);

    /// <summary><paramref name="weight"/> turns a cost per kW into the model's units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int firstTile, int stride, double weight, PoolRota rota, CancellationToken cancellation)
    {
        Array.Fill(ColdGains.Gain, Negligible);
        for (int index = firstTile; index < hot.Tiles.Length && !cancellation.IsCancellationRequested; index += stride)
        {
            ref readonly Tile hotTile = ref hot.Tiles[index];
            MatchTerms?[] row = terms[hotTile.Pool];
            for (int pool = (hotTile.Pool + rota.Turn) % rota.Period; pool < row.Length; pool += rota.Period)
            {
                if (row[pool] is not MatchTerms pair)
                {
                    continue;
                }

                // With nothing to pay for area, any positive difference serves the bound.
                double coefficient = weight * pair.Coefficient;
                double approach = coefficient > 0 ? pair.Approach : 1;
                ref readonly Tile whole = ref cold.PoolTiles[pool];
                if (!MayGain(hotTile.Low, hotTile.High, hotTile.Price, whole, coefficient, approach))
                {
                    continue;
                }

                foreach (ref readonly Tile coldTile in cold.Tiles.AsSpan(whole.Start..whole.End))
                {
                    if (MayGain(hotTile.Low, hotTile.High, hotTile.Price, coldTile, coefficient, approach))
                    {
                        Scan(hotTile, coldTile, pair, weight, coefficient, approach);
                    }
                }
            }
        }
    }

    /// <summary>The log mean is at most a third of the arithmetic mean plus two thirds of the geometric one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayGain(
        double low,
        double high,
        double price,
        in Tile cold,
        double coefficient,
        double approach
    )
    {
        double offer = price + cold.Price - Negligible;
        double hotEnd = high - cold.High;
        double coldEnd = low - cold.Low;
        double sum = hotEnd + coldEnd + (2 * approach);
        return offer * sum > 2 * coefficient
            && hotEnd >= Touching
            && coldEnd >= Touching
            && offer * (sum + (4 * Math.Sqrt((hotEnd + approach) * (coldEnd + approach)))) > 6 * coefficient;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(
        in Tile hotTile,
        in Tile coldTile,
        in MatchTerms pair,
        double weight,
        double coefficient,
        double approach
    )
    {
        (double[] coldLow, double[] coldHigh, double[] coldPrice, double[] coldGain) = (
            cold.Low,
            cold.High,
            cold.Price,
            ColdGains.Gain
        );
        Vector<double> approaches = new(approach),
            touching = new(Touching),
            needed = new(6 * coefficient);
        for (int source = hotTile.Start; source < hotTile.End; source++)
        {
            (double low, double high, double price) = (hot.Low[source], hot.High[source], hot.Price[source]);
            if (!MayGain(low, high, price, coldTile, coefficient, approach))
            {
                continue;
            }

            Vector<double> lows = new(low),
                highs = new(high),
                prices = new(price);
            for (int first = coldTile.Start; first < coldTile.End; first += Vector<double>.Count)
            {
                Vector<double> toBeat = Vector.MinNative(
                    new Vector<double>(hotGains.Gain[source]),
                    new Vector<double>(coldGain, first)
                );
                Vector<double> offer = prices + new Vector<double>(coldPrice, first) - toBeat;
                Vector<double> hotEnd = highs - new Vector<double>(coldHigh, first);
                Vector<double> coldEnd = lows - new Vector<double>(coldLow, first);
                Vector<long> open = Vector.GreaterThanOrEqual(Vector.MinNative(hotEnd, coldEnd), touching);
                hotEnd += approaches;
                coldEnd += approaches;
                open &= Vector.GreaterThan(
                    offer * (hotEnd + coldEnd + (4 * Vector.SquareRoot(hotEnd * coldEnd))),
                    needed
                );
                for (int lane = 0; open != Vector<long>.Zero && lane < Vector<double>.Count; lane++)
                {
                    if (open[lane] != 0)
                    {
                        int sink = first + lane;
                        double cost = pair.CostPerKilowatt(
                            new TemperatureRange(low, high),
                            new TemperatureRange(coldLow[sink], coldHigh[sink])
                        );
                        Record(source, sink, double.IsFinite(cost) ? price + coldPrice[sink] - (weight * cost) : 0);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(int source, int sink, double gain)
    {
        if (gain > hotGains.Gain[source])
        {
            (hotGains.Gain[source], hotGains.Partner[source]) = (gain, sink);
        }

        if (gain > ColdGains.Gain[sink])
        {
            (ColdGains.Gain[sink], ColdGains.Partner[sink]) = (gain, source);
        }
    }
}
