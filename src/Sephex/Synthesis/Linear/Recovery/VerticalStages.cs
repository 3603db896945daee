using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Cuts a block at every kink of either composite curve. Passing heat vertically like this needs the least area of any
/// layout, and keeps the widest approach.
/// </summary>
internal sealed class VerticalStages
{
    private readonly StrandCurve hot;
    private readonly StrandCurve cold;
    private readonly HeatNoise noise;

    // The slices that the next stage lies in.
    private int hotSlice;
    private int coldSlice;

    private VerticalStages(Block block, HeatNoise noise)
    {
        hot = new StrandCurve(block.Hot);
        cold = new StrandCurve(block.Cold);
        this.noise = noise;
    }

    /// <summary>Coldest first.</summary>
    public static List<Stage> Of(Block block, MatchRules rules, HeatNoise noise) =>
        new VerticalStages(block, noise).Cut(rules);

    private List<Stage> Cut(MatchRules rules)
    {
        List<Stage> stages = [];
        if (hot.Slices.Count == 0 || cold.Slices.Count == 0)
        {
            return stages;
        }

        CurveCut start = new(hot.Slices[0].At(0), cold.Slices[0].At(0));
        while (hotSlice < hot.Slices.Count && coldSlice < cold.Slices.Count)
        {
            CurveCut end = AdvanceToNextKink(start);
            Stage stage = new(hot, cold, start, end, rules);
            if (stage.Transfers.Count > 0 || stage.Duty > noise.EmptyStage)
            {
                stages.Add(stage);
            }

            start = end;
        }

        return stages;
    }

    /// <summary>Ends whichever slice has less heat left, or both if they have the same.</summary>
    private CurveCut AdvanceToNextKink(CurveCut start)
    {
        Slice source = hot.Slices[hotSlice];
        Slice sink = cold.Slices[coldSlice];
        double hotLeft = source.End - start.Hot.Heat;
        double coldLeft = sink.End - start.Cold.Heat;
        double excess = hotLeft - coldLeft;
        bool bothAreLast = hotSlice == hot.Slices.Count - 1 && coldSlice == cold.Slices.Count - 1;
        if (bothAreLast || Math.Abs(excess) <= noise.Mismatch)
        {
            hotSlice++;
            coldSlice++;
            return new CurveCut(source.At(source.End), sink.At(sink.End));
        }

        // At a pinch, noise in the heat can leave the curves crossed by a hair. The side cut in mid-slice gives way.
        if (excess > 0)
        {
            coldSlice++;
            CurvePoint coldKink = sink.At(sink.End);
            CurvePoint hotPoint = source.At(source.End - excess);
            double coldNext = coldSlice < cold.Slices.Count ? cold.Slices[coldSlice].Range.Low : coldKink.Temperature;
            return new CurveCut(
                hotPoint.Temperature < coldNext ? Nudge(source, hotPoint, coldNext) : hotPoint,
                coldKink
            );
        }

        hotSlice++;
        CurvePoint hotKink = source.At(source.End);
        CurvePoint coldPoint = sink.At(sink.End + excess);
        bool isCrossed = coldPoint.Temperature > hotKink.Temperature;
        return new CurveCut(hotKink, isCrossed ? Nudge(sink, coldPoint, hotKink.Temperature) : coldPoint);
    }

    /// <summary>Moves a point along its slice to a temperature, if that changes its heat only by noise.</summary>
    private CurvePoint Nudge(Slice slice, CurvePoint point, double temperature)
    {
        if (slice.Range.Width == 0)
        {
            return point;
        }

        double heat = slice.HeatAt(temperature);
        return Math.Abs(heat - point.Heat) <= noise.Mismatch ? new CurvePoint(heat, temperature) : point;
    }
}
