using Sephex.Problems;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// Finds the fewest stages, and the best feed stage, that meet the recoveries at a given reflux. A shape is judged by
/// the reflux that it needs for exactly those recoveries, since that pins both ends of its profile and solves most
/// surely.
/// </summary>
internal sealed class StageSearch(StageSolver solver, ColumnCut cut, MinimumReflux minimum, double reflux)
{
    /// <summary>The reboiler and one above it.</summary>
    private const int FewestStages = 2;

    /// <summary>A feed stage must be worth this many stages more than another to count as better.</summary>
    private const double LeastGain = 0.01;

    private const int MostAdded = 2;

    private readonly Specifications recoveries = Specifications.Recoveries(cut);
    private readonly Specifications atReflux = Specifications.RefluxAndStripping(cut, reflux);
    private readonly List<Trial> trials = [];

    /// <summary>Where a shape stands, from best to worst.</summary>
    private enum Standing
    {
        /// <summary>It does more than is asked however little reflux it has.</summary>
        Ample,

        /// <summary>Some reflux gives exactly the recoveries.</summary>
        Exact,

        /// <summary>No reflux is enough.</summary>
        Hopeless,
    }

    /// <summary>The column at the given reflux, with its light key stripped just as far as it must be.</summary>
    public StageProfile Run()
    {
        trials.AddRange(minimum.Columns.Where(_ => minimum.Ratio > 0).Select(Exact));
        Trial? nearest = trials.MinBy(trial => Math.Abs(Math.Log(trial.Shortfall)));
        ColumnShape next = nearest is null
            ? minimum.Columns[0].Shape
            : nearest.Shape.ScaledTo(Allowed(nearest.LikelyStages));

        // The longest that is known to fail, and the shortest that is known to work, each with its best feed.
        Trial? tooShort = null;
        Trial? enough = null;
        while (true)
        {
            Trial trial = WithBestFeed(next);
            if (trial.Works)
            {
                enough = trial;
            }
            else
            {
                tooShort = trial;
            }

            int least = (tooShort?.Shape.Stages + 1) ?? FewestStages;
            if (least > Limits.ColumnStages)
            {
                throw NoColumnException.TooLong();
            }

            if (enough?.Shape.Stages == least)
            {
                return AtReflux(enough.Column);
            }

            int most = Allowed((enough?.Shape.Stages - 1) ?? (2 * least));
            next = trial.Shape.ScaledTo(Math.Clamp(Allowed(LikelyStages(trial, tooShort, enough)), least, most));
        }
    }

    private static int Allowed(double stages) =>
        (int)Math.Clamp(Math.Ceiling(stages), FewestStages, Limits.ColumnStages);

    private static NoColumnException NotConverged() =>
        NoColumnException.NotConverged("in the search for the fewest stages");

    /// <summary>By the secant between two columns, or else from the latest alone.</summary>
    private static double LikelyStages(Trial latest, Trial? tooShort, Trial? enough)
    {
        if (tooShort is not { Standing: Standing.Exact } || enough is not { Standing: Standing.Exact })
        {
            return latest.LikelyStages;
        }

        double share = (1 - (1 / tooShort.Shortfall)) / ((1 / enough.Shortfall) - (1 / tooShort.Shortfall));
        return tooShort.Shape.Stages + (share * (enough.Shape.Stages - tooShort.Shape.Stages));
    }

    /// <summary>
    /// About how many times the minimum stages a reflux takes: a curve through Gilliland's, with a little added so that
    /// it also serves a minimum of zero. It only steers the search.
    /// </summary>
    private double LengthFor(double ratio)
    {
        const double Slope = 0.64;
        const double Little = 0.02;
        double margin = Math.Max(ratio - minimum.Ratio, Numerics.Noise.OfSolver * ratio);
        return 1 + (Slope * Math.Log(1 + ((minimum.Ratio + Little) / margin)));
    }

    private Trial Exact(StageProfile column) =>
        new(column, Standing.Exact, LengthFor(reflux) / LengthFor(column.Reflux));

    /// <summary>From a column at the design reflux, by the separation that it lacks or has to spare.</summary>
    private Trial Rated(StageProfile column)
    {
        double wanted = -cut.AllowedAtBottom - cut.AllowedAtTop;
        double achieved = -cut.AllowedAtBottom - column.LeakAtTop.LogShare;
        return new Trial(column, achieved >= wanted ? Standing.Ample : Standing.Hopeless, wanted / achieved);
    }

    /// <summary>
    /// A shape that only just works by the reflux that it needs may just fail when it is rated, and gets one more
    /// stage.
    /// </summary>
    private StageProfile AtReflux(StageProfile column)
    {
        for (int added = 0; added <= MostAdded; added++)
        {
            StageProfile guess = Reshaping.To(column.Shape.ScaledTo(column.Reboiler + added), column);
            if (solver.Solve(guess, atReflux) is StageProfile rated && Rated(rated).Works)
            {
                return rated;
            }
        }

        throw NoColumnException.NotConverged("at the design reflux");
    }

    /// <summary>Climbs from a feed stage, in strides that grow while they help and shrink when they do not.</summary>
    private Trial WithBestFeed(ColumnShape start)
    {
        Trial best = Try(start, persist: true) ?? throw NotConverged();
        int stride = 1;
        int direction = 1;
        while (stride > 0)
        {
            Trial? better = BetterThan(best, direction * stride);
            if (better is null)
            {
                direction = -direction;
                better = BetterThan(best, direction * stride);
            }

            stride = better is null ? stride / 2 : stride * 2;
            best = better ?? best;
        }

        return best;
    }

    /// <summary>
    /// A feed stage for which no solution is found is taken as worse: they lie far from the best one.
    /// </summary>
    private Trial? BetterThan(Trial trial, int feedShift)
    {
        int feed = Math.Clamp(trial.Shape.FeedStage + feedShift, 1, trial.Shape.Stages);
        if (Try(trial.Shape with { FeedStage = feed }, persist: Math.Abs(feedShift) == 1) is not Trial other)
        {
            return null;
        }

        if (other.Works != trial.Works)
        {
            return other.Works ? other : null;
        }

        bool areAlike = other.Works || other.Standing == trial.Standing;
        bool isBetter = areAlike
            ? other.LikelyStages < trial.LikelyStages - LeastGain
            : other.Standing < trial.Standing;
        return isBetter ? other : null;
    }

    /// <summary>Starts from the most alike of those that are solved; null when no solution is found.</summary>
    private Trial? Try(ColumnShape shape, bool persist)
    {
        int Distance(StageProfile column) =>
            Math.Abs(column.Shape.AboveFeed - shape.AboveFeed) + Math.Abs(column.Shape.BelowFeed - shape.BelowFeed);

        if (trials.Find(known => known.Shape == shape) is Trial known)
        {
            return known;
        }

        StageProfile nearest = trials.Select(trial => trial.Column).MinBy(Distance) ?? minimum.Columns[0];
        StageProfile guess = Reshaping.To(shape, nearest);
        Trial? trial = solver.SolveDirectly(guess, recoveries) is StageProfile direct ? Exact(direct) : null;
        if (trial is null && (persist || trials.TrueForAll(other => other.Standing != Standing.Exact)))
        {
            trial = Persist(guess);
        }

        if (trial is not null)
        {
            trials.Add(trial);
        }

        return trial;
    }

    /// <summary>
    /// There may be no reflux that gives exactly the recoveries. A rating at the design reflux tells on which side.
    /// </summary>
    private Trial? Persist(StageProfile guess)
    {
        StageProfile? rated = solver.SolveDirectly(guess, atReflux);
        if (rated is null && solver.Solve(guess, recoveries) is StageProfile reached)
        {
            return Exact(reached);
        }

        rated ??= solver.Solve(guess, atReflux);
        if (rated is null)
        {
            return null;
        }

        return solver.SolveDirectly(rated, recoveries) is StageProfile exact ? Exact(exact) : Rated(rated);
    }

    /// <summary>A shape that was tried.</summary>
    /// <param name="Column">Its solution.</param>
    /// <param name="Standing">Which kind of solution that is.</param>
    /// <param name="Shortfall">About by what factor it would have to grow. It works when that is at most 1.</param>
    private sealed record Trial(StageProfile Column, Standing Standing, double Shortfall)
    {
        public ColumnShape Shape => Column.Shape;

        public bool Works => Shortfall <= 1;

        public double LikelyStages => Shape.Stages * Shortfall;
    }
}
