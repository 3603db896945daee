using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>A vertical line through both composite curves of a block.</summary>
internal sealed record CurveCut(CurvePoint Hot, CurvePoint Cold);

/// <summary>The heat between two vertical lines, laid out so that each strand is one piece there.</summary>
internal sealed class Stage
{
    private readonly StrandCurve hotCurve;
    private readonly StrandCurve coldCurve;
    private readonly CurveCut start;
    private readonly CurveCut end;

    private Stage(StrandCurve hotCurve, StrandCurve coldCurve, CurveCut start, CurveCut end, MatchRules rules)
    {
        (this.hotCurve, this.coldCurve, this.start, this.end) = (hotCurve, coldCurve, start, end);
        Pieces = new Block(hotCurve.Between(start.Hot, end.Hot), coldCurve.Between(start.Cold, end.Cold));
        double[] supplies = [.. Pieces.Hot.Select(piece => piece.Duty)];
        double factor = supplies.Sum() / Pieces.Cold.Sum(piece => piece.Duty);
        double[] demands = [.. Pieces.Cold.Select(piece => piece.Duty * factor)];

        // A piece with several partners meets them one after another where that is as cheap, and else on parallel branches.
        Cost = double.PositiveInfinity;
        for (int way = 0; way < 5; way++)
        {
            (bool hotInSeries, bool coldInSeries) = (way is 0 or 1, way is 0 or 2);
            List<Transfer> transfers = Lay(
                Allotment.Match(supplies, demands, keepOrder: way < 4),
                supplies,
                demands,
                hotInSeries,
                coldInSeries
            );
            double cost = transfers.Sum(transfer => transfer.Cost(rules));
            if (cost < Cost * (1 - 1e-9) || (transfers.Count < Transfers.Count && cost <= Cost * (1 + 1e-9)))
            {
                (Transfers, Cost) = (transfers, cost);
            }

            way = supplies.Length + demands.Length <= 2 ? 5 : way;
        }
    }

    public Block Pieces { get; }

    public List<Transfer> Transfers { get; } = [];

    /// <summary>Infinite when the pieces cannot be matched.</summary>
    public double Cost { get; }

    public double Duty => end.Hot.Heat - start.Hot.Heat;

    /// <summary>
    /// Cuts a block at every kink of either curve. Passing heat vertically like this needs the least area of any layout, and keeps
    /// the widest approach. Heat below <paramref name="noise"/> is not worth a stage.
    /// </summary>
    public static List<Stage> Vertical(Block block, MatchRules rules, double noise)
    {
        StrandCurve hot = new(block.Hot),
            cold = new(block.Cold);
        List<Stage> stages = [];
        CurveCut start = new(hot.Slices[0].At(0), cold.Slices[0].At(0));
        for (int h = 0, c = 0; h < hot.Slices.Count && c < cold.Slices.Count; )
        {
            (Slice source, Slice sink) = (hot.Slices[h], cold.Slices[c]);
            double excess = (source.End - start.Hot.Heat) - (sink.End - start.Cold.Heat);
            bool last = h == hot.Slices.Count - 1 && c == cold.Slices.Count - 1;
            (bool hotEnds, bool coldEnds) = (excess <= 10 * noise || last, excess >= -10 * noise || last);
            CurvePoint hotPoint = source.At(hotEnds ? source.End : source.End - excess);
            CurvePoint coldPoint = sink.At(coldEnds ? sink.End : sink.End + excess);
            (h, c) = (h + (hotEnds ? 1 : 0), c + (coldEnds ? 1 : 0));

            // At a pinch, noise in the heat can leave the curves crossed by a hair. The side that is cut in mid-slice gives way.
            double coldAfter = coldEnds && c < cold.Slices.Count ? cold.Slices[c].Range.Low : coldPoint.Temperature;
            if (!hotEnds && hotPoint.Temperature < coldAfter)
            {
                hotPoint = Nudge(source, hotPoint, coldAfter, noise);
            }
            else if (!coldEnds && coldPoint.Temperature > hotPoint.Temperature)
            {
                coldPoint = Nudge(sink, coldPoint, hotPoint.Temperature, noise);
            }

            Stage stage = new(hot, cold, start, new CurveCut(hotPoint, coldPoint), rules);
            if (stage.Transfers.Count > 0 || stage.Duty > 30 * noise)
            {
                stages.Add(stage);
            }

            start = stage.end;
        }

        return stages;
    }

    public Stage MergedWith(Stage next, MatchRules rules) => new(hotCurve, coldCurve, start, next.end, rules);

    private static CurvePoint Nudge(Slice slice, CurvePoint point, double temperature, double noise)
    {
        double heat = slice.Range.IsPoint
            ? double.NaN
            : slice.Start + ((slice.End - slice.Start) * (temperature - slice.Range.Low) / slice.Range.Width);
        return Math.Abs(heat - point.Heat) <= 10 * noise ? new CurvePoint(heat, temperature) : point;
    }

    private List<Transfer> Lay(
        List<Allotment> parts,
        double[] supplies,
        double[] demands,
        bool hotInSeries,
        bool coldInSeries
    )
    {
        double[] given = new double[supplies.Length],
            taken = new double[demands.Length];
        List<Transfer> transfers = new(parts.Count);
        foreach ((int supply, int demand, double duty) in parts)
        {
            static TemperatureRange Next(Strand piece, ref double done, double fraction)
            {
                double from = done;
                done += fraction;
                return piece.Range.Part(from, done > 1 - 1e-7 ? 1 : done);
            }

            (Strand hot, Strand cold) = (Pieces.Hot[supply], Pieces.Cold[demand]);
            TemperatureRange hotRange = hotInSeries ? Next(hot, ref given[supply], duty / supplies[supply]) : hot.Range;
            TemperatureRange coldRange = coldInSeries
                ? Next(cold, ref taken[demand], duty / demands[demand])
                : cold.Range;
            if (hotRange.IsPoint != hot.Range.IsPoint || coldRange.IsPoint != cold.Range.IsPoint)
            {
                // Too small to show as a change of temperature, so only a branch can carry it.
                return Lay(parts, supplies, demands, hotInSeries: false, coldInSeries: false);
            }

            transfers.Add(new Transfer(hot.Carrier, hotRange, cold.Carrier, coldRange, duty));
        }

        return transfers;
    }
}
