using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Starts from the vertical layout, which is the cheapest and the most finely cut, and merges neighbouring stages while
/// a budget lasts. The merges that save most exchangers for their cost go first.
/// </summary>
internal sealed class StageMerger
{
    private readonly MatchRules rules;
    private readonly PriorityQueue<Offer, double> offers = new();

    private StageMerger(MatchRules rules) => this.rules = rules;

    /// <summary>Null when a block has no feasible layout. The budget is for the area of all blocks.</summary>
    public static List<Stage>? Merge(IEnumerable<Block> blocks, MatchRules rules, double budget, HeatNoise noise)
    {
        List<LinkedList<Stage>> chains = [];
        foreach (Block block in blocks)
        {
            chains.Add(new LinkedList<Stage>(VerticalStages.Of(block, rules, noise)));
        }

        double verticalCost = chains.Sum(chain => chain.Sum(stage => stage.Cost));
        double spare = (budget * (1 + CostNoise.Same)) - verticalCost;
        if (!double.IsFinite(spare))
        {
            return null;
        }

        StageMerger merger = new(rules);
        chains.ForEach(merger.ConsiderAll);
        merger.Spend(spare);
        return [.. chains.SelectMany(chain => chain)];
    }

    private void ConsiderAll(LinkedList<Stage> chain)
    {
        for (LinkedListNode<Stage>? node = chain.First; node is not null; node = node.Next)
        {
            Consider(node);
        }
    }

    /// <summary>Offers to merge a stage with the next, if that is free or saves an exchanger.</summary>
    private void Consider(LinkedListNode<Stage>? node)
    {
        if (node?.Next is null)
        {
            return;
        }

        Stage first = node.Value;
        Stage second = node.Next.Value;
        Stage merged = first.MergedWith(second, rules);
        double extraCost = merged.Cost - first.Cost - second.Cost;
        if (!double.IsFinite(extraCost))
        {
            return;
        }

        // The lowest priority is served first, so free merges come before all others.
        int saved = first.Transfers.Count + second.Transfers.Count - merged.Transfers.Count;
        bool isFree = extraCost <= CostNoise.FreeMerge * (first.Cost + second.Cost);
        if (isFree && saved >= 0)
        {
            offers.Enqueue(new Offer(node, first, second, merged, ExtraCost: 0), priority: -saved);
        }
        else if (saved > 0)
        {
            offers.Enqueue(new Offer(node, first, second, merged, extraCost), priority: extraCost / saved);
        }
    }

    private void Spend(double spare)
    {
        while (offers.TryDequeue(out Offer? offer, out _))
        {
            if (!offer.StillStands || offer.ExtraCost > Math.Max(0, spare))
            {
                continue;
            }

            spare -= offer.ExtraCost;
            LinkedListNode<Stage> node = offer.Node;
            node.Value = offer.Merged;
            node.List!.Remove(node.Next!);
            Consider(node.Previous);
            Consider(node);
        }
    }

    private sealed record Offer(LinkedListNode<Stage> Node, Stage First, Stage Second, Stage Merged, double ExtraCost)
    {
        /// <summary>False once either stage has been merged with another.</summary>
        public bool StillStands => Node.Value == First && Node.Next?.Value == Second;
    }
}
