using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>A vertical line through both composite curves of a block.</summary>
internal sealed record CurveCut(CurvePoint Hot, CurvePoint Cold);

/// <summary>The heat between two vertical lines, laid out so that each strand is one piece there.</summary>
internal sealed class Stage
{
    /// <summary>A piece of which this fraction is left has been used up to its end.</summary>
    private const double UsedUp = 1e-7;

    /// <summary>
    /// A piece with several partners meets them one after another where that is as cheap, and else on parallel
    /// branches. So these are tried in turn, and a later one must be cheaper or have fewer exchangers.
    /// </summary>
    private static readonly Arrangement[] Arrangements =
    [
        new(HotInSeries: true, ColdInSeries: true, KeepsOrder: true),
        new(HotInSeries: true, ColdInSeries: false, KeepsOrder: true),
        new(HotInSeries: false, ColdInSeries: true, KeepsOrder: true),
        new(HotInSeries: false, ColdInSeries: false, KeepsOrder: true),
        new(HotInSeries: false, ColdInSeries: false, KeepsOrder: false),
    ];

    private readonly StrandCurve hotCurve;
    private readonly StrandCurve coldCurve;
    private readonly CurveCut start;
    private readonly CurveCut end;

    // The duties of the pieces. The cold ones are scaled to the same total as the hot.
    private readonly double[] supplies;
    private readonly double[] demands;

    public Stage(StrandCurve hotCurve, StrandCurve coldCurve, CurveCut start, CurveCut end, MatchRules rules)
    {
        this.hotCurve = hotCurve;
        this.coldCurve = coldCurve;
        this.start = start;
        this.end = end;
        Pieces = new Block(hotCurve.Between(start.Hot, end.Hot), coldCurve.Between(start.Cold, end.Cold));
        supplies = [.. Pieces.Hot.Select(piece => piece.Duty)];
        double factor = supplies.Sum() / Pieces.Cold.Sum(piece => piece.Duty);
        demands = [.. Pieces.Cold.Select(piece => piece.Duty * factor)];
        ChooseArrangement(rules);
    }

    public Block Pieces { get; }

    public List<Transfer> Transfers { get; private set; } = [];

    /// <summary>Infinite when the pieces cannot be matched.</summary>
    public double Cost { get; private set; } = double.PositiveInfinity;

    public double Duty => end.Hot.Heat - start.Hot.Heat;

    /// <summary>K on the shifted scale, weighted by duty.</summary>
    public double MeanDrivingForce =>
        Transfers.Sum(transfer => transfer.Duty * (transfer.HotRange.Middle - transfer.ColdRange.Middle)) / Duty;

    /// <summary>One stage from the start of this one to the end of a later one.</summary>
    public Stage MergedWith(Stage later, MatchRules rules) => new(hotCurve, coldCurve, start, later.end, rules);

    /// <summary>The next stretch of a piece, of which the fraction <paramref name="done"/> has its partners.</summary>
    private static TemperatureRange TakeStretch(Strand piece, ref double done, double fraction)
    {
        double from = done;
        done += fraction;
        double to = done > 1 - UsedUp ? 1 : done;
        return piece.Range.Part(from, to);
    }

    private void ChooseArrangement(MatchRules rules)
    {
        foreach (Arrangement arrangement in Arrangements)
        {
            List<Allotment> parts = Allotment.Match(supplies, demands, arrangement.KeepsOrder);
            List<Transfer> transfers = Lay(parts, arrangement.HotInSeries, arrangement.ColdInSeries);
            double cost = transfers.Sum(transfer => transfer.Cost(rules));
            bool isCheaper = cost < Cost * (1 - CostNoise.Same);
            bool isSimpler = transfers.Count < Transfers.Count && cost <= Cost * (1 + CostNoise.Same);
            if (isCheaper || isSimpler)
            {
                Transfers = transfers;
                Cost = cost;
            }

            // A single pair can meet in only one way.
            if (Pieces.Count <= 2)
            {
                return;
            }
        }
    }

    private List<Transfer> Lay(List<Allotment> parts, bool hotInSeries, bool coldInSeries)
    {
        double[] hotDone = new double[supplies.Length];
        double[] coldDone = new double[demands.Length];
        List<Transfer> transfers = new(parts.Count);
        foreach ((int supply, int demand, double duty) in parts)
        {
            Strand hot = Pieces.Hot[supply];
            Strand cold = Pieces.Cold[demand];
            TemperatureRange hotRange = hotInSeries
                ? TakeStretch(hot, ref hotDone[supply], duty / supplies[supply])
                : hot.Range;
            TemperatureRange coldRange = coldInSeries
                ? TakeStretch(cold, ref coldDone[demand], duty / demands[demand])
                : cold.Range;
            if (hotRange.IsPoint != hot.Range.IsPoint || coldRange.IsPoint != cold.Range.IsPoint)
            {
                // Too small to show as a change of temperature, so only a branch can carry it.
                return Lay(parts, hotInSeries: false, coldInSeries: false);
            }

            transfers.Add(new Transfer(hot.Carrier, hotRange, cold.Carrier, coldRange, duty));
        }

        return transfers;
    }

    /// <summary>Unless it keeps the order of temperatures, pieces with equal duties pair off first.</summary>
    private sealed record Arrangement(bool HotInSeries, bool ColdInSeries, bool KeepsOrder);
}
