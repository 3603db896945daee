using Sephex.Numerics;
using Sephex.Optimization;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>A solution for the master to start from.</summary>
/// <param name="Matches">The matches in its basis.</param>
/// <param name="Unmatched">The balances and utilities whose own column is in its basis.</param>
internal sealed record StartingBasis(IReadOnlyList<PooledMatch> Matches, IReadOnlyList<PoolRange> Unmatched);

/// <summary>
/// With no separators to choose, and with matches between single balances only, the model is a transportation problem.
/// Its optimum is close to the master's, and the network simplex method finds it far sooner. Each balance is a node.
/// So is each utility, which is matched over its whole span only.
/// </summary>
internal sealed class HeatTransport
{
    /// <summary>It ends when all pairs of pools together have gained less than this fraction of the cost.</summary>
    private const double Stall = 1e-6;

    private readonly PooledModel model;
    private readonly double matchWeight;
    private readonly NetworkSimplex network;

    /// <summary>By node.</summary>
    private readonly List<PoolRange> places = [];

    /// <summary>By row of the master.</summary>
    private readonly int[] nodeOfRow;

    /// <summary>Those to the root and those of utilities, which pricing does not find.</summary>
    private readonly List<Arc> standingArcs = [];

    private readonly List<Arc> offers = [];

    /// <summary><paramref name="matchWeight"/> turns a cost per kW into the model's units.</summary>
    public HeatTransport(PooledModel model, double matchWeight)
    {
        this.model = model;
        this.matchWeight = matchWeight;
        nodeOfRow = new int[model.Pools.Balances];
        foreach (HeatPool pool in model.Pools.All)
        {
            AddNodes(pool);
        }

        Arc[] toRoot = [.. places.Select(ArcToRoot)];
        network = new NetworkSimplex(Supplies(), toRoot);
        standingArcs.AddRange(toRoot);
        foreach (PooledMatch match in model.Pools.UtilityMatches())
        {
            AddArc(match, standingArcs);
        }
    }

    /// <summary>When it is stopped, it returns what it has.</summary>
    public StartingBasis Solve(CancellationToken stop)
    {
        Offer([]);
        try
        {
            GenerateMatches(stop);
        }
        catch (OperationCanceledException)
        {
            // Every tree is a solution.
        }

        return ReadBasis();
    }

    /// <summary>Sets the pools' prices to those of the present tree.</summary>
    public void WritePrices()
    {
        foreach (HeatPool pool in model.Pools.All)
        {
            for (int balance = 0; balance < pool.Balances; balance++)
            {
                double perSupply = network.PriceOf(nodeOfRow[pool.FirstRow + balance]);
                pool.Prices[balance] = (pool.IsHot ? perSupply : -perSupply) - UtilityPriceOf(pool);
            }

            pool.IntegratePrices();
        }
    }

    /// <summary>The pools are paired off in turn, until a whole rota gains next to nothing.</summary>
    private void GenerateMatches(CancellationToken stop)
    {
        MatchPricer pricer = new(model, maxWidth: 1);
        ClosestMatches closest = new(model.Pools);
        PoolRota first = PoolRota.InTurn(pricer.ColdPools, turn: 0);
        double before;
        do
        {
            before = network.Cost;
            for (int turn = 0; turn < first.Period; turn++)
            {
                PoolRota rota = first with { Turn = turn };
                WritePrices();
                HideUtilities();
                Offer(pricer.Price(matchWeight, rota, stop).Concat(closest.Among(rota)));
            }
        } while (network.Cost < Margin.Below(before, Stall));
    }

    private void Offer(IEnumerable<PooledMatch> matches)
    {
        offers.Clear();
        foreach (PooledMatch match in matches)
        {
            AddArc(match, offers);
        }

        offers.AddRange(standingArcs);
        network.Improve(offers);
    }

    /// <summary>Pricing would match a part of a utility's span, which is no node.</summary>
    private void HideUtilities()
    {
        foreach (HeatPool utility in model.Pools.All.Where(pool => pool.IsUtility))
        {
            Array.Fill(utility.Prices, Tile.NoOffer);
        }
    }

    private StartingBasis ReadBasis()
    {
        List<PooledMatch> matches = [];
        List<PoolRange> unmatched = [];
        foreach (Arc arc in network.Tree)
        {
            if (arc.To == network.Root)
            {
                unmatched.Add(places[arc.From]);
            }
            else if (arc.From == network.Root)
            {
                unmatched.Add(places[arc.To]);
            }
            else
            {
                matches.Add(new PooledMatch(places[arc.From], places[arc.To]));
            }
        }

        return new StartingBasis(matches, unmatched);
    }

    private void AddNodes(HeatPool pool)
    {
        if (pool.IsUtility)
        {
            Array.Fill(nodeOfRow, places.Count, pool.FirstRow, pool.Balances);
            places.Add(pool.Whole);
            return;
        }

        for (int balance = 0; balance < pool.Balances; balance++)
        {
            nodeOfRow[pool.FirstRow + balance] = places.Count;
            places.Add(pool.RangeOfBalance(balance));
        }
    }

    /// <summary>A utility has its cap to give or take, and without one more than the whole plant could need.</summary>
    private double[] Supplies()
    {
        double[] heats = new double[places.Count];
        foreach (PooledHeat heat in model.FixedHeat)
        {
            Spread(heat, heats);
        }

        double ample = 2 * heats.Sum();
        double[] supplies = new double[places.Count];
        for (int node = 0; node < supplies.Length; node++)
        {
            HeatPool pool = places[node].Pool;
            double heat = pool.IsUtility ? Math.Min(model.CapOf(pool), ample) : heats[node];
            supplies[node] = LinearProgram.Rounded(pool.IsHot ? heat : -heat);
        }

        return supplies;
    }

    private void Spread(PooledHeat heat, double[] heats)
    {
        int first = NodeOf(heat.Place);
        if (heat.Place.Pool.IsLatent)
        {
            heats[first] += heat.Heat;
            return;
        }

        for (int node = first; node < first + heat.Place.High - heat.Place.Low; node++)
        {
            heats[node] += heat.Heat * places[node].Range.Width / heat.Place.Range.Width;
        }
    }

    /// <summary>It stands for heat that finds no partner, as the master's own column of that place does.</summary>
    private Arc ArcToRoot(PoolRange place, int node)
    {
        int root = places.Count;
        bool isFree = place.Pool.IsUtility || place.Pool.Carrier.Optional;
        double cost = isFree ? 0 : LinearProgram.Rounded(model.HeatPenalty);
        return place.Pool.IsHot ? new Arc(node, root, cost) : new Arc(root, node, cost);
    }

    /// <summary>Nothing is added for a match that is not feasible.</summary>
    private void AddArc(PooledMatch match, List<Arc> arcs)
    {
        if (model.CostOf(match) is double area)
        {
            double cost = area + UtilityPriceOf(match.Hot.Pool) + UtilityPriceOf(match.Cold.Pool);
            arcs.Add(new Arc(NodeOf(match.Hot), NodeOf(match.Cold), LinearProgram.Rounded(cost)));
        }
    }

    private int NodeOf(PoolRange place) => nodeOfRow[place.Pool.FirstRow + place.Low];

    private double UtilityPriceOf(HeatPool pool) => pool.IsUtility ? model.PriceOf(pool) : 0;
}
