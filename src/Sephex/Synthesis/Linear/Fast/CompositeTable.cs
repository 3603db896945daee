using System.Numerics;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>Composites with near ends, and the most that any of them can offer a match: the highest price, at the best temperatures.</summary>
internal struct Tile
{
    public int Pool;
    public int Start;
    public int End;
    public double Low;
    public double High;
    public double Price;
}

/// <summary>The composites of all hot or all cold pools up to a width, in flat arrays for vector instructions and in tiles for pruning.</summary>
internal sealed class CompositeTable
{
    /// <summary>A tile holds this many low ends by this many high ends.</summary>
    private const int TileSide = 8;

    private readonly int[] lowPlace;
    private readonly int[] highPlace;
    private readonly int[] poolOf;

    public CompositeTable(HeatPool[] pools, int maxWidth)
    {
        Pools = pools;
        PoolTiles = new Tile[pools.Length];
        List<Tile> tiles = [];
        List<int> lows = [],
            highs = [],
            owners = [];
        for (int index = 0; index < pools.Length; index++)
        {
            HeatPool pool = pools[index];
            (int least, int most) = pool.IsLatent ? (0, 0) : (1, Math.Min(maxWidth, pool.Last));
            PoolTiles[index].Start = tiles.Count;
            for (int firstLow = 0; firstLow < pool.Balances; firstLow += TileSide)
            {
                for (
                    int firstHigh = firstLow + least;
                    firstHigh <= Math.Min(pool.Last, firstLow + TileSide - 1 + most);
                    firstHigh += TileSide
                )
                {
                    int start = lows.Count;
                    for (int low = firstLow; low < firstLow + TileSide; low++)
                    {
                        for (
                            int high = Math.Max(firstHigh, low + least);
                            high < firstHigh + TileSide && high <= Math.Min(pool.Last, low + most);
                            high++
                        )
                        {
                            Add(index, low, high);
                        }
                    }

                    tiles.Add(
                        new Tile
                        {
                            Pool = index,
                            Start = start,
                            End = lows.Count,
                        }
                    );
                    while (lows.Count % Vector<double>.Count != 0)
                    {
                        Add(index, lows[^1], highs[^1]);
                    }
                }
            }

            PoolTiles[index].End = tiles.Count;
        }

        (Tiles, lowPlace, highPlace, poolOf) = ([.. tiles], [.. lows], [.. highs], [.. owners]);
        (Low, High, Price) = (new double[lows.Count], new double[lows.Count], new double[lows.Count]);
        for (int composite = 0; composite < Count; composite++)
        {
            double[] temperatures = pools[poolOf[composite]].Temperatures;

            // The padding after a tile keeps this price, and so is never chosen.
            (Low[composite], High[composite], Price[composite]) = (
                temperatures[lowPlace[composite]],
                temperatures[highPlace[composite]],
                -1e200
            );
        }

        void Add(int pool, int low, int high)
        {
            owners.Add(pool);
            lows.Add(low);
            highs.Add(high);
        }
    }

    public HeatPool[] Pools { get; }

    public Tile[] Tiles { get; }

    /// <summary>One for each pool, whose start and end count tiles.</summary>
    public Tile[] PoolTiles { get; }

    public double[] Low { get; }

    public double[] High { get; }

    public double[] Price { get; }

    public int Count => Price.Length;

    public HeatPool PoolOf(int composite) => Pools[poolOf[composite]];

    /// <summary>The row of the composite's coldest or hottest balance.</summary>
    public int RowOf(int composite, bool hottest) =>
        PoolOf(composite).FirstRow
        + (hottest ? Math.Max(lowPlace[composite], highPlace[composite] - 1) : lowPlace[composite]);

    public PoolRange RangeOf(int composite) => new(PoolOf(composite), lowPlace[composite], highPlace[composite]);

    public void ReadPrices()
    {
        for (int index = 0; index < Pools.Length; index++)
        {
            HeatPool pool = Pools[index];
            bool hot = pool.Carrier.IsHot;
            ref Tile whole = ref PoolTiles[index];
            Reset(ref whole, hot);
            foreach (ref Tile tile in Tiles.AsSpan(whole.Start..whole.End))
            {
                Reset(ref tile, hot);
                for (int composite = tile.Start; composite < tile.End; composite++)
                {
                    Price[composite] = pool.MeanPrice(lowPlace[composite], highPlace[composite]);
                    Widen(ref tile, hot, Low[composite], High[composite], Price[composite]);
                }

                Widen(ref whole, hot, tile.Low, tile.High, tile.Price);
            }
        }
    }

    private static void Reset(ref Tile tile, bool hot) =>
        (tile.Low, tile.High, tile.Price) = (hot ? -1e9 : 1e9, hot ? -1e9 : 1e9, -1e200);

    private static void Widen(ref Tile tile, bool hot, double low, double high, double price)
    {
        tile.Low = hot == low > tile.Low ? low : tile.Low;
        tile.High = hot == high > tile.High ? high : tile.High;
        tile.Price = price > tile.Price ? price : tile.Price;
    }
}
