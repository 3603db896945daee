using Sephex.Numerics;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// A guess for a column with more or fewer stages in its sections. It copies the levels between stages, where a liquid
/// and a vapour pass each other, so that the material balances still hold. Levels come and go where the composition
/// changes least, since that is where a real column spends the stages that it has to spare.
/// </summary>
internal static class Reshaping
{
    public static StageProfile To(ColumnShape shape, StageProfile column)
    {
        // A level goes by the stage above it. The last has the bottoms, and no vapour.
        int feed = column.Shape.FeedStage;
        double[] places = Places(column);
        List<double> origins =
        [
            .. Section(places, StageProfile.Condenser, feed - 1, levels: shape.FeedStage),
            .. Section(places, feed, column.Reboiler, levels: shape.BelowFeed + 1),
        ];

        StageProfile guess = new(column.Cut, shape);
        column.LogVapour(StageProfile.Condenser).CopyTo(guess.LogVapour(StageProfile.Condenser));
        foreach ((int level, double origin) in origins.Index())
        {
            int upper = (int)origin;
            int lower = (int)Math.Ceiling(origin);
            double share = origin - upper;
            guess.Temperature(level) = Between(column.Temperature(upper), column.Temperature(lower), share);
            for (int i = 0; i < column.Cut.Count; i++)
            {
                guess.LogLiquid(level)[i] = Between(column.LogLiquid(upper)[i], column.LogLiquid(lower)[i], share);
                if (level < guess.Reboiler)
                {
                    double rising = Between(Rising(column, upper, i), Rising(column, lower, i), share);
                    guess.LogVapour(level + 1)[i] = rising;
                    if (level >= shape.FeedStage)
                    {
                        guess.LogLiquid(level)[i] = LogSum.Of(rising, column.LogLiquid(column.Reboiler)[i]);
                    }
                }
            }
        }

        return guess;
    }

    private static double Between(double one, double other, double share) => one + (share * (other - one));

    /// <summary>A level that is copied from the last gets the reboiler's own vapour.</summary>
    private static double Rising(StageProfile column, int level, int component) =>
        column.LogVapour(Math.Min(level + 1, column.Reboiler))[component];

    /// <summary>
    /// How far the liquid has come at each level: in mole fractions, and in the logarithm of the keys' ratio.
    /// </summary>
    private static double[] Places(StageProfile column)
    {
        int light = column.LeakAtBottom.Component;
        int heavy = column.LeakAtTop.Component;
        double KeyRatio(int stage) => column.LogLiquid(stage)[light] - column.LogLiquid(stage)[heavy];

        double[] places = new double[column.Reboiler + 1];
        double[] last = column.Liquid(StageProfile.Condenser);
        for (int stage = 1; stage <= column.Reboiler; stage++)
        {
            double[] liquid = column.Liquid(stage);
            double change = Math.Abs(KeyRatio(stage) - KeyRatio(stage - 1)) + Fractions.Distance(liquid, last);
            places[stage] = places[stage - 1] + change;
            last = liquid;
        }

        return places;
    }

    /// <summary>
    /// Where each of a section's new levels comes from: an old level, or a number between two. The end of the column
    /// stays.
    /// </summary>
    private static List<double> Section(double[] places, int first, int last, int levels)
    {
        if (levels == 1 || first == last)
        {
            int end = first == StageProfile.Condenser ? first : last;
            return [.. Enumerable.Repeat((double)end, levels)];
        }

        List<double> origins = [.. Enumerable.Range(first, last - first + 1).Select(level => (double)level)];
        double Change(int from, int to) => places[(int)origins[to]] - places[(int)origins[from]];
        while (origins.Count > levels)
        {
            int dullest = Enumerable.Range(1, origins.Count - 2).MinBy(index => Change(index - 1, index + 1));
            origins.RemoveAt(dullest);
        }

        int missing = levels - origins.Count;
        if (missing > 0)
        {
            int pinch = Enumerable.Range(0, origins.Count - 1).MinBy(index => Change(index, index + 1));
            double start = origins[pinch];
            origins.InsertRange(
                pinch + 1,
                Enumerable.Range(1, missing).Select(added => start + (added / (missing + 1.0)))
            );
        }

        return origins;
    }
}
