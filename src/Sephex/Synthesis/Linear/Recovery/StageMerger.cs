using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Starts from the vertical layout, which is the cheapest and the most finely cut, and merges neighbouring stages while a budget
/// lasts. The merges that save most exchangers for their cost go first.
/// </summary>
internal static class StageMerger
{
    /// <summary>Null when a block has no feasible layout.</summary>
    public static List<Stage>? Merge(IEnumerable<Block> blocks, MatchRules rules, double budget, double noise)
    {
        List<LinkedList<Stage>> chains =
        [
            .. blocks.Select(block => new LinkedList<Stage>(Stage.Vertical(block, rules, noise))),
        ];
        double left = (budget * (1 + 1e-9)) - chains.Sum(chain => chain.Sum(stage => stage.Cost));
        if (!double.IsFinite(left))
        {
            return null;
        }

        PriorityQueue<Offer, double> offers = new();
        void Consider(LinkedListNode<Stage>? node)
        {
            if (node?.Next is null)
            {
                return;
            }

            (Stage first, Stage second) = (node.Value, node.Next.Value);
            Stage merged = first.MergedWith(second, rules);
            double extra = merged.Cost - first.Cost - second.Cost;
            int saved = first.Transfers.Count + second.Transfers.Count - merged.Transfers.Count;
            bool free = extra <= 1e-10 * (first.Cost + second.Cost);
            if (double.IsFinite(extra) && saved >= (free ? 0 : 1))
            {
                offers.Enqueue(new Offer(node, first, second, merged, free ? 0 : extra), free ? -saved : extra / saved);
            }
        }

        foreach (LinkedList<Stage> chain in chains)
        {
            for (LinkedListNode<Stage>? node = chain.First; node is not null; node = node.Next)
            {
                Consider(node);
            }
        }

        while (offers.TryDequeue(out Offer? offer, out _))
        {
            LinkedListNode<Stage> node = offer.Node;
            if (node.Value == offer.First && node.Next?.Value == offer.Second && offer.Extra <= Math.Max(0, left))
            {
                left -= offer.Extra;
                node.Value = offer.Merged;
                node.List!.Remove(node.Next);
                Consider(node.Previous);
                Consider(node);
            }
        }

        return [.. chains.SelectMany(chain => chain)];
    }

    private sealed record Offer(LinkedListNode<Stage> Node, Stage First, Stage Second, Stage Merged, double Extra);
}
