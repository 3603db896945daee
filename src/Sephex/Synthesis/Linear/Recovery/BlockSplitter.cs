using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>Shares out the real strands of each class of pools among the blocks that draw on that class, temperature by temperature.</summary>
internal static class BlockSplitter
{
    /// <summary>With <paramref name="mergeTransfers"/>, all transfers between two classes make one block; else each makes its own.</summary>
    public static List<Block> Split(
        List<Transfer> transfers,
        Dictionary<HeatCarrier, List<Strand>> strands,
        Func<HeatCarrier, object> classOf,
        bool mergeTransfers
    )
    {
        List<Block> blocks = [];
        List<Draw> draws = [];
        foreach (
            IGrouping<object, Transfer> group in transfers.GroupBy(transfer =>
                mergeTransfers ? Tuple.Create(classOf(transfer.Hot), classOf(transfer.Cold)) : new object()
            )
        )
        {
            blocks.Add(new Block([], []));
            foreach (Transfer transfer in group)
            {
                draws.Add(new Draw(blocks.Count - 1, new Strand(transfer.Hot, transfer.HotRange, transfer.Duty)));
                draws.Add(new Draw(blocks.Count - 1, new Strand(transfer.Cold, transfer.ColdRange, transfer.Duty)));
            }
        }

        foreach (
            IGrouping<object, Draw> side in draws.GroupBy(
                object (draw) =>
                    Tuple.Create(draw.Heat.Carrier.IsHot, draw.Heat.Range.IsPoint, classOf(draw.Heat.Carrier))
            )
        )
        {
            Draw[] drawn = [.. side];
            Strand[] available =
            [
                .. drawn.Select(draw => draw.Heat.Carrier).Distinct().SelectMany(pool => strands[pool]),
            ];
            IEnumerable<Draw> shares =
                drawn.All(draw => draw.Block == drawn[0].Block)
                    ? available.Select(strand => new Draw(drawn[0].Block, strand))
                : drawn[0].Heat.Range.IsPoint ? ShareLatent(available, drawn)
                : ShareSensible(available, drawn);
            foreach ((int block, Strand strand) in shares)
            {
                blocks[block].Side(strand.Carrier.IsHot).Add(strand);
            }
        }

        return blocks;
    }

    private static IEnumerable<Draw> ShareLatent(Strand[] available, Draw[] drawn)
    {
        foreach (double temperature in TemperatureGrid.Distinct(drawn.Select(draw => draw.Heat.Range.Low)))
        {
            bool IsHere(Strand strand) => Math.Abs(strand.Range.Low - temperature) <= TemperatureRange.Tolerance;
            Strand[] sources = [.. available.Where(IsHere).OrderByDescending(strand => strand.Duty)];
            IGrouping<int, Draw>[] blocks = [.. drawn.Where(draw => IsHere(draw.Heat)).GroupBy(draw => draw.Block)];
            double[] supplies = [.. sources.Select(strand => strand.Duty)];
            foreach (
                (int source, int block, double duty) in Allotment.Match(
                    supplies,
                    Fit([.. blocks.Select(block => block.Sum(draw => draw.Heat.Duty))], supplies)
                )
            )
            {
                yield return new Draw(blocks[block].Key, sources[source] with { Duty = duty });
            }
        }
    }

    /// <summary>Walks up the temperatures. A branch goes on to the same block as long as it can, so that it stays one strand.</summary>
    private static List<Draw> ShareSensible(Strand[] available, Draw[] drawn)
    {
        double[] marks = TemperatureGrid.Distinct(
            available
                .Concat(drawn.Select(draw => draw.Heat))
                .SelectMany(strand => new[] { strand.Range.Low, strand.Range.High })
        );
        int blocks = drawn.Max(draw => draw.Block) + 1;
        List<Branch> open = [];
        List<Draw> shares = [];
        for (int step = 0; step < marks.Length; step++)
        {
            double middle = step + 1 < marks.Length ? (marks[step] + marks[step + 1]) / 2 : double.PositiveInfinity;
            double Capacity(Strand strand) => strand.Range.Holds(middle) ? strand.Duty / strand.Range.Width : 0;
            double[] left = [.. available.Select(Capacity)];
            double[] wanted = new double[blocks];
            foreach (Draw draw in drawn)
            {
                wanted[draw.Block] += Capacity(draw.Heat);
            }

            wanted = Fit(wanted, left);
            double noise = 1e-9 * left.Sum();
            List<Branch> next = [];
            void Take(int strand, int block, double capacity)
            {
                (left[strand], wanted[block]) = (left[strand] - capacity, wanted[block] - capacity);
                (left[strand], wanted[block]) = (
                    left[strand] > noise ? left[strand] : 0,
                    wanted[block] > noise ? wanted[block] : 0
                );
                int known = next.FindIndex(branch => branch.Strand == strand && branch.Block == block);
                if (known >= 0)
                {
                    next[known] = next[known] with { Capacity = next[known].Capacity + capacity };
                }
                else if (capacity > 0)
                {
                    next.Add(new Branch(strand, block, capacity, marks[step]));
                }
            }

            open.ForEach(branch =>
                Take(
                    branch.Strand,
                    branch.Block,
                    Math.Min(branch.Capacity, Math.Min(left[branch.Strand], wanted[branch.Block]))
                )
            );
            open.ForEach(branch =>
                Take(branch.Strand, branch.Block, Math.Min(left[branch.Strand], wanted[branch.Block]))
            );
            Allotment.Match(left, wanted).ForEach(part => Take(part.Supply, part.Demand, part.Amount));
            foreach (Branch branch in open)
            {
                int same = next.FindIndex(other =>
                    other.Strand == branch.Strand
                    && other.Block == branch.Block
                    && Math.Abs(other.Capacity - branch.Capacity) <= 1e-9 * branch.Capacity
                );
                if (same >= 0)
                {
                    next[same] = branch;
                }
                else
                {
                    shares.Add(
                        new Draw(
                            branch.Block,
                            new Strand(
                                available[branch.Strand].Carrier,
                                new(branch.Start, marks[step]),
                                branch.Capacity * (marks[step] - branch.Start)
                            )
                        )
                    );
                }
            }

            open = next;
        }

        return shares;
    }

    /// <summary>Scales demands to the total supply, from which they differ by solver noise.</summary>
    private static double[] Fit(double[] demands, double[] supplies)
    {
        double factor = demands.Sum() > 0 ? supplies.Sum() / demands.Sum() : 0;
        return [.. demands.Select(demand => demand * factor)];
    }

    private sealed record Draw(int Block, Strand Heat);

    private sealed record Branch(int Strand, int Block, double Capacity, double Start);
}
