using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sephex.Optimization;

/// <summary>A way from one node to another, with no limit on its flow. Its cost per unit is not negative.</summary>
internal readonly record struct Arc(int From, int To, double Cost);

/// <summary>
/// The cheapest flow from supplies to demands, by the network simplex method. The basis is a tree, so a pivot needs no
/// factorisation. Only the tree is kept: the caller offers arcs as it finds them. The root is one more node, numbered
/// after the others, which makes up the balance.
/// </summary>
internal sealed class NetworkSimplex
{
    private const int NoNode = -1;

    /// <summary>The best of this many offers enters the tree.</summary>
    private const int OffersPerBlock = 64;

    /// <summary>Far more than an optimum takes. It ends a cycle of pivots that rounding might cause.</summary>
    private const int MostPivotsPerOffer = 50;

    private readonly Node[] nodes;

    /// <param name="supplies">By node; a demand is negative.</param>
    /// <param name="firstArcs">By node, one that takes its supply to the root, or brings its demand from there.</param>
    public NetworkSimplex(IReadOnlyList<double> supplies, IReadOnlyList<Arc> firstArcs)
    {
        nodes = new Node[supplies.Count + 1];
        Array.Fill(nodes, new Node { Parent = NoNode, FirstChild = NoNode });
        for (int node = 0; node < Root; node++)
        {
            Attach(node, Root, firstArcs[node], Math.Abs(supplies[node]));
            Reprice(node);
        }
    }

    public int Root => nodes.Length - 1;

    public double Cost => nodes.Sum(node => node.Flow * node.Arc.Cost);

    /// <summary>One for each node but the root. No other arc has a flow.</summary>
    public IEnumerable<Arc> Tree => nodes.Take(Root).Select(node => node.Arc);

    /// <summary>What one more unit of supply at a node would cost.</summary>
    public double PriceOf(int node) => nodes[node].Price;

    /// <summary>Pivots until no offer gains. An arc that leaves the tree becomes an offer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(List<Arc> offered)
    {
        Span<Arc> offers = CollectionsMarshal.AsSpan(offered);
        long pivotsLeft = (long)MostPivotsPerOffer * offers.Length;
        int offersWithoutGain = 0;
        int start = 0;
        while (offersWithoutGain < offers.Length && pivotsLeft > 0)
        {
            Span<Arc> block = offers.Slice(start, Math.Min(OffersPerBlock, offers.Length - start));
            start = (start + block.Length) % offers.Length;
            offersWithoutGain += block.Length;
            if (BestOf(block) is int best)
            {
                block[best] = Pivot(block[best]);
                offersWithoutGain = 0;
                pivotsLeft--;
            }
        }
    }

    /// <summary>What a unit of flow along an arc would save.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GainOf(in Arc arc) => nodes[arc.From].Price - nodes[arc.To].Price - arc.Cost;

    /// <summary>Null when none gains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? BestOf(ReadOnlySpan<Arc> block)
    {
        int? best = null;
        double bestGain = SolverTolerance.Optimality;
        for (int index = 0; index < block.Length; index++)
        {
            double gain = GainOf(block[index]);
            if (gain > bestGain)
            {
                best = index;
                bestGain = gain;
            }
        }

        return best;
    }

    /// <summary>Sends all that it can around the cycle that an arc closes. Returns the arc that runs dry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Arc Pivot(Arc entering)
    {
        // The flow comes down from the apex to the arc's start, and goes up again from its end.
        int apex = ApexOf(entering.From, entering.To);
        Bottleneck down = BottleneckOf(entering.From, apex, goesUp: false);
        Bottleneck up = BottleneckOf(entering.To, apex, goesUp: true);

        // Among equals the last on the way from the apex leaves, which is Cunningham's rule against cycling.
        bool leavesOnWayUp = up.Flow <= down.Flow;
        Bottleneck leaving = leavesOnWayUp ? up : down;
        Arc dry = nodes[leaving.Node].Arc;
        Send(entering.From, apex, -leaving.Flow);
        Send(entering.To, apex, leaving.Flow);

        int cutOff = leavesOnWayUp ? entering.To : entering.From;
        Rehang(cutOff, entering, leaving);
        RepriceSubtree(cutOff);
        return dry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ApexOf(int first, int second)
    {
        while (first != second)
        {
            if (nodes[first].Depth > nodes[second].Depth)
            {
                first = nodes[first].Parent;
            }
            else
            {
                second = nodes[second].Parent;
            }
        }

        return first;
    }

    /// <summary>Of the arcs up to the apex that run against the new flow, the one that carries least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bottleneck BottleneckOf(int start, int apex, bool goesUp)
    {
        Bottleneck least = new(NoNode, double.PositiveInfinity);
        for (int node = start; node != apex; node = nodes[node].Parent)
        {
            double flow = nodes[node].Flow;
            bool isLeast = goesUp ? flow <= least.Flow : flow < least.Flow;
            if (isLeast && PointsUp(node) != goesUp)
            {
                least = new Bottleneck(node, flow);
            }
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Send(int start, int apex, double upwards)
    {
        for (int node = start; node != apex; node = nodes[node].Parent)
        {
            nodes[node].Flow += PointsUp(node) ? upwards : -upwards;
        }
    }

    /// <summary>Hangs what the leaving arc cuts off from the entering one. The path between them turns over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rehang(int cutOff, Arc entering, Bottleneck leaving)
    {
        int node = cutOff;
        int parent = entering.From == cutOff ? entering.To : entering.From;
        Arc arc = entering;
        double flow = leaving.Flow;
        while (parent != leaving.Node)
        {
            Node before = nodes[node];
            Detach(node);
            Attach(node, parent, arc, flow);
            parent = node;
            node = before.Parent;
            arc = before.Arc;
            flow = before.Flow;
        }
    }

    /// <summary>Visits parents before their children.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RepriceSubtree(int top)
    {
        int node = top;
        while (true)
        {
            Reprice(node);
            if (nodes[node].FirstChild != NoNode)
            {
                node = nodes[node].FirstChild;
                continue;
            }

            while (node != top && nodes[node].NextSibling == NoNode)
            {
                node = nodes[node].Parent;
            }

            if (node == top)
            {
                return;
            }

            node = nodes[node].NextSibling;
        }
    }

    /// <summary>An arc of the tree neither gains nor loses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reprice(int node)
    {
        ref Node child = ref nodes[node];
        ref Node parent = ref nodes[child.Parent];
        child.Price = parent.Price + child.PriceAboveParent;
        child.Depth = parent.Depth + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool PointsUp(int node) => nodes[node].Arc.From == node;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Attach(int node, int parent, Arc arc, double flow)
    {
        ref Node child = ref nodes[node];
        child.Parent = parent;
        child.Arc = arc;
        child.Flow = flow;
        child.PriceAboveParent = PointsUp(node) ? arc.Cost : -arc.Cost;
        child.PreviousSibling = NoNode;
        child.NextSibling = nodes[parent].FirstChild;
        if (child.NextSibling != NoNode)
        {
            nodes[child.NextSibling].PreviousSibling = node;
        }

        nodes[parent].FirstChild = node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Detach(int node)
    {
        ref Node child = ref nodes[node];
        if (child.PreviousSibling == NoNode)
        {
            nodes[child.Parent].FirstChild = child.NextSibling;
        }
        else
        {
            nodes[child.PreviousSibling].NextSibling = child.NextSibling;
        }

        if (child.NextSibling != NoNode)
        {
            nodes[child.NextSibling].PreviousSibling = child.PreviousSibling;
        }
    }

    /// <summary>The arc between a node and its parent, and the flow on it.</summary>
    private readonly record struct Bottleneck(int Node, double Flow);

    /// <summary>A node's place in the tree, with the arc between it and its parent.</summary>
    private struct Node
    {
        public int Parent;
        public int Depth;
        public int FirstChild;
        public int NextSibling;
        public int PreviousSibling;
        public double Price;
        public double PriceAboveParent;
        public double Flow;
        public Arc Arc;
    }
}
