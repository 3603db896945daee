using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>A unit that a flowsheet may use, and what it is charged per unit of share while units are chosen.</summary>
internal sealed record OfferedUnit(PoolUnit Unit, double Surcharge);

/// <summary>
/// Makes the best flowsheet that it can of a few units. The linear program picks among them. It is blind to fixed
/// costs, so each unit and then each heated or cooled stream is closed in turn, and stays closed if that pays.
/// </summary>
internal sealed class Sketcher : IDisposable
{
    /// <summary>A unit or stream with at least this share takes all of its feed, so nothing can replace it.</summary>
    private const double WholeFeed = 1 - 1e-6;

    /// <summary>A sketch is given up when saving the fixed costs of this many units would not make it good.</summary>
    private const int UnitsLikelyToGo = 2;

    /// <summary>And later, when saving those of this many streams' exchangers would not.</summary>
    private const int StreamsLikelyToGo = 2;

    /// <summary>A stream that is not in use is charged as if it would carry this share.</summary>
    private const double ShareOfNewStream = 0.3;

    private readonly Outline outline;
    private readonly UnitPool pool;
    private readonly SketchProgram program;
    private readonly CancellationToken stop;
    private readonly IReadOnlyList<PlannedStream> streams;
    private readonly IReadOnlyList<OfferedUnit> offer;
    private readonly List<Sketch> met = [];

    public Sketcher(IReadOnlyList<OfferedUnit> offer, UnitPool pool, SketchTerms terms, CancellationToken stop)
    {
        this.offer = offer;
        this.pool = pool;
        this.stop = stop;
        outline = new Outline(pool.Superstructure, offer.Select(offered => offered.Unit));
        streams = outline.Flowsheet.Streams;
        program = new SketchProgram(outline, pool, terms);
    }

    public int Rows => program.Rows;

    public int Solves => program.Solves;

    /// <summary>Every sketch that was met on the way. Less is tried where none could get below the goal.</summary>
    public List<Sketch> Run(double goal)
    {
        if (ChooseUnits() is not Sketch best)
        {
            return met;
        }

        best = CloseUnits(best, goal);
        if (pool.ExchangerFixedCost > 0 && best.Estimate - (StreamsLikelyToGo * pool.ExchangerFixedCost) < goal)
        {
            CloseStreams(best);
        }

        return met;
    }

    public void Dispose() => program.Dispose();

    private static bool Uses(Sketch sketch, PoolUnit unit) => sketch.Units.Any(used => used.Unit == unit);

    /// <summary>The surcharges choose the units. The flows through those are then found without them.</summary>
    private Sketch? ChooseUnits()
    {
        double[] surcharges = StreamSurcharges(paidFor: null);
        foreach (OfferedUnit offered in offer)
        {
            foreach (int stream in outline.InletsOf(offered.Unit))
            {
                surcharges[stream] += offered.Surcharge;
            }
        }

        program.SetSurcharges(surcharges);
        if (Solve() is not Sketch chosen)
        {
            return null;
        }

        foreach (PoolUnit unused in outline.Units.Where(unit => !Uses(chosen, unit)))
        {
            outline.InletsOf(unused).ForEach(program.Close);
        }

        program.SetSurcharges(StreamSurcharges(paidFor: chosen));
        return Cheaper(chosen, Solve());
    }

    private static Sketch Cheaper(Sketch best, Sketch? trial) => trial?.Estimate < best.Estimate ? trial : best;

    /// <summary>Each stream that needs an exchanger is charged for it, unless a sketch has paid for that.</summary>
    private double[] StreamSurcharges(Sketch? paidFor)
    {
        double[] surcharges = new double[streams.Count];
        double expectedShare = paidFor is null ? 1 : ShareOfNewStream;
        for (int stream = 0; stream < streams.Count; stream++)
        {
            bool isPaid = paidFor?.ShareOf(stream) > Flowsheet.LeastShare;
            surcharges[stream] = NeedsExchanger(stream) && !isPaid ? pool.ExchangerFixedCost / expectedShare : 0;
        }

        return surcharges;
    }

    private bool NeedsExchanger(int stream) => streams[stream].Heat is { Optional: false };

    /// <summary>The smallest first.</summary>
    private Sketch CloseUnits(Sketch best, double goal)
    {
        UnitShare[] partial = [.. best.Units.Where(used => used.Share < WholeFeed).OrderBy(used => used.Share)];
        foreach ((PoolUnit unit, _) in partial)
        {
            if (best.Estimate - (UnitsLikelyToGo * unit.FixedCost) > goal)
            {
                break;
            }

            if (!Uses(best, unit))
            {
                outline.InletsOf(unit).ForEach(program.Close);
            }
            else if (HasOtherWay(best, unit))
            {
                best = TryWithout(outline.InletsOf(unit), best);
            }
        }

        return best;
    }

    /// <summary>The only unit on a mixture that no product takes can go only with those that supply it.</summary>
    private static bool HasOtherWay(Sketch sketch, PoolUnit unit) =>
        unit.Mixture.Products.Length > 0 || sketch.Units.Count(used => used.Unit.Mixture == unit.Mixture) > 1;

    /// <summary>The smallest first. A stream that is its unit's only inlet would take the unit with it.</summary>
    private void CloseStreams(Sketch best)
    {
        int[] heated = [.. Enumerable.Range(0, streams.Count).Where(NeedsExchanger).OrderBy(best.ShareOf)];
        foreach (int stream in heated)
        {
            double share = best.ShareOf(stream);
            if (share > Flowsheet.LeastShare && share < WholeFeed && !IsOnlyInlet(stream, best))
            {
                best = TryWithout([stream], best);
            }
        }
    }

    private bool IsOnlyInlet(int stream, Sketch sketch)
    {
        List<int>? inlets = outline.Inlets.FirstOrDefault(inlets => inlets.Contains(stream));
        return inlets?.Count(inlet => sketch.ShareOf(inlet) > Flowsheet.LeastShare) == 1;
    }

    private Sketch TryWithout(List<int> closed, Sketch best)
    {
        closed.ForEach(program.Close);
        Sketch cheaper = Cheaper(best, Solve());
        if (cheaper == best)
        {
            closed.ForEach(program.Open);
        }

        return cheaper;
    }

    private Sketch? Solve()
    {
        Sketch? sketch = program.Solve(stop);
        if (sketch is not null)
        {
            met.Add(sketch);
        }

        return sketch;
    }
}
