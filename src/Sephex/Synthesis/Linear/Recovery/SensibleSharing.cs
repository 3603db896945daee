using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Shares streams among blocks by walking up the temperatures. In each interval the streams' heat capacity flows are
/// divided into branches. A branch goes on to the same block as long as it can, so that it stays one strand.
/// </summary>
internal sealed class SensibleSharing
{
    /// <summary>Heat capacity flows that differ by less than this fraction are the same.</summary>
    private const double SameFlow = 1e-9;

    private readonly Strand[] available;
    private readonly Draw[] drawn;
    private readonly int blocks;
    private readonly List<Draw> shares = [];

    // The interval in hand: its low end, and in kW/K what each strand has left and each block still wants.
    private double low;
    private double[] left = [];
    private double[] wanted = [];
    private double noise;
    private List<Branch> branches = [];

    private SensibleSharing(Strand[] available, Draw[] drawn)
    {
        this.available = available;
        this.drawn = drawn;
        blocks = drawn.Max(draw => draw.Block) + 1;
    }

    public static List<Draw> Share(Strand[] available, Draw[] drawn) => new SensibleSharing(available, drawn).Walk();

    private static double CapacityAt(Strand strand, double temperature) =>
        strand.Range.Holds(temperature) ? strand.HeatCapacity : 0;

    private List<Draw> Walk()
    {
        double[] marks = Strand.EndsOf(available.Concat(drawn.Select(draw => draw.Heat)));
        for (int step = 0; step < marks.Length; step++)
        {
            // Nothing flows above the last mark, which ends every branch.
            double high = step + 1 < marks.Length ? marks[step + 1] : double.PositiveInfinity;
            List<Branch> arriving = branches;
            StartInterval(new TemperatureRange(marks[step], high));
            Divide(arriving);
            arriving.ForEach(ContinueOrEnd);
        }

        return shares;
    }

    private void StartInterval(TemperatureRange interval)
    {
        low = interval.Low;
        left = [.. available.Select(strand => CapacityAt(strand, interval.Middle))];
        wanted = new double[blocks];
        foreach (Draw draw in drawn)
        {
            wanted[draw.Block] += CapacityAt(draw.Heat, interval.Middle);
        }

        wanted = BlockSplitter.Fit(wanted, left);
        noise = SameFlow * left.Sum();
        branches = [];
    }

    /// <summary>Arriving branches first keep their flows, then take more. New branches share the rest.</summary>
    private void Divide(List<Branch> arriving)
    {
        foreach (Branch branch in arriving)
        {
            Take(branch.Strand, branch.Block, Math.Min(branch.Capacity, MostFor(branch)));
        }

        foreach (Branch branch in arriving)
        {
            Take(branch.Strand, branch.Block, MostFor(branch));
        }

        foreach (Allotment part in Allotment.Match(left, wanted))
        {
            Take(part.Supply, part.Demand, part.Amount);
        }
    }

    private double MostFor(Branch branch) => Math.Min(left[branch.Strand], wanted[branch.Block]);

    private void Take(int strand, int block, double capacity)
    {
        left[strand] = WithoutNoise(left[strand] - capacity);
        wanted[block] = WithoutNoise(wanted[block] - capacity);
        if (Find(strand, block) is Branch known)
        {
            known.Capacity += capacity;
        }
        else if (capacity > 0)
        {
            branches.Add(new Branch(strand, block) { Capacity = capacity, Start = low });
        }
    }

    private double WithoutNoise(double capacity) => capacity > noise ? capacity : 0;

    private Branch? Find(int strand, int block) =>
        branches.Find(branch => branch.Strand == strand && branch.Block == block);

    /// <summary>A branch whose flow changes here becomes a finished strand of its block.</summary>
    private void ContinueOrEnd(Branch arriving)
    {
        Branch? next = Find(arriving.Strand, arriving.Block);
        if (next is not null && Math.Abs(next.Capacity - arriving.Capacity) <= SameFlow * arriving.Capacity)
        {
            next.Capacity = arriving.Capacity;
            next.Start = arriving.Start;
            return;
        }

        TemperatureRange range = new(arriving.Start, low);
        Strand finished = new(available[arriving.Strand].Carrier, range, arriving.Capacity * range.Width);
        shares.Add(new Draw(arriving.Block, finished));
    }

    /// <summary>The part of one available strand that goes to one block.</summary>
    private sealed class Branch(int strand, int block)
    {
        public int Strand => strand;

        public int Block => block;

        /// <summary>kW/K.</summary>
        public double Capacity { get; set; }

        /// <summary>The temperature from which it has had this flow.</summary>
        public double Start { get; set; }
    }
}
