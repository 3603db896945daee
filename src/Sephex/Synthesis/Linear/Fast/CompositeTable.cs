using System.Numerics;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// The composites of all hot or all cold pools up to a width, in flat arrays for vector instructions and in tiles for
/// pruning. Each tile is padded to whole vectors with composites that offer nothing.
/// </summary>
internal sealed class CompositeTable
{
    /// <summary>A tile holds this many low ends by this many high ends.</summary>
    private const int TileSide = 8;

    // By composite: its pool's place in this table, and the places of its ends in that pool.
    private readonly List<int> poolOf = [];
    private readonly List<int> lowPlace = [];
    private readonly List<int> highPlace = [];

    /// <summary><paramref name="maxWidth"/> counts intervals.</summary>
    public CompositeTable(HeatPool[] pools, int maxWidth)
    {
        Pools = pools;
        PoolTiles = new Tile[pools.Length];
        List<Tile> tiles = [];
        for (int pool = 0; pool < pools.Length; pool++)
        {
            PoolTiles[pool].Start = tiles.Count;
            AddTiles(pool, maxWidth, tiles);
            PoolTiles[pool].End = tiles.Count;
        }

        Tiles = [.. tiles];
        Low = new double[Count];
        High = new double[Count];
        Price = new double[Count];
        for (int composite = 0; composite < Count; composite++)
        {
            double[] temperatures = PoolOf(composite).Temperatures;
            Low[composite] = temperatures[lowPlace[composite]];
            High[composite] = temperatures[highPlace[composite]];

            // The padding keeps this price, and so is never chosen.
            Price[composite] = Tile.NoOffer;
        }
    }

    public HeatPool[] Pools { get; }

    public Tile[] Tiles { get; }

    /// <summary>One for each pool, whose start and end count tiles.</summary>
    public Tile[] PoolTiles { get; }

    /// <summary>By composite, the shifted temperature of its low end.</summary>
    public double[] Low { get; }

    /// <summary>By composite, the shifted temperature of its high end.</summary>
    public double[] High { get; }

    /// <summary>By composite, the mean price of its heat.</summary>
    public double[] Price { get; }

    public int Count => poolOf.Count;

    public HeatPool PoolOf(int composite) => Pools[poolOf[composite]];

    public int ColdestRowOf(int composite) => PoolOf(composite).FirstRow + lowPlace[composite];

    /// <summary>An interval's balance has the number of its low end, and a latent heat's that of its place.</summary>
    public int HottestRowOf(int composite) =>
        PoolOf(composite).FirstRow + Math.Max(lowPlace[composite], highPlace[composite] - 1);

    public PoolRange RangeOf(int composite) => new(PoolOf(composite), lowPlace[composite], highPlace[composite]);

    /// <summary>Takes each composite's price from its pool, and works out what each tile and pool can offer.</summary>
    public void ReadPrices()
    {
        for (int index = 0; index < Pools.Length; index++)
        {
            HeatPool pool = Pools[index];
            ref Tile whole = ref PoolTiles[index];
            whole.ClearOffer(pool.IsHot);
            foreach (ref Tile tile in Tiles.AsSpan(whole.Start..whole.End))
            {
                ReadPrices(pool, ref tile);
                whole.Include(pool.IsHot, tile.Low, tile.High, tile.Price);
            }
        }
    }

    private void ReadPrices(HeatPool pool, ref Tile tile)
    {
        bool isHot = pool.IsHot;
        tile.ClearOffer(isHot);
        for (int composite = tile.Start; composite < tile.End; composite++)
        {
            Price[composite] = pool.MeanPrice(lowPlace[composite], highPlace[composite]);
            tile.Include(isHot, Low[composite], High[composite], Price[composite]);
        }
    }

    private void AddTiles(int poolIndex, int maxWidth, List<Tile> tiles)
    {
        HeatPool pool = Pools[poolIndex];
        int narrowest = pool.IsLatent ? 0 : 1;
        int widest = pool.IsLatent ? 0 : Math.Min(maxWidth, pool.Last);
        for (int firstLow = 0; firstLow < pool.Balances; firstLow += TileSide)
        {
            int lastLow = firstLow + TileSide - 1;
            int highest = Math.Min(pool.Last, lastLow + widest);
            for (int firstHigh = firstLow + narrowest; firstHigh <= highest; firstHigh += TileSide)
            {
                int start = Count;
                int lastHigh = Math.Min(pool.Last, firstHigh + TileSide - 1);
                for (int low = firstLow; low <= lastLow; low++)
                {
                    AddComposites(
                        poolIndex,
                        low,
                        Math.Max(firstHigh, low + narrowest),
                        Math.Min(lastHigh, low + widest)
                    );
                }

                tiles.Add(
                    new Tile
                    {
                        Pool = poolIndex,
                        Start = start,
                        End = Count,
                    }
                );
                PadToWholeVectors(poolIndex);
            }
        }
    }

    private void AddComposites(int pool, int low, int firstHigh, int lastHigh)
    {
        for (int high = firstHigh; high <= lastHigh; high++)
        {
            AddComposite(pool, low, high);
        }
    }

    private void PadToWholeVectors(int pool)
    {
        while (Count % Vector<double>.Count != 0)
        {
            AddComposite(pool, lowPlace[^1], highPlace[^1]);
        }
    }

    private void AddComposite(int pool, int low, int high)
    {
        poolOf.Add(pool);
        lowPlace.Add(low);
        highPlace.Add(high);
    }
}
