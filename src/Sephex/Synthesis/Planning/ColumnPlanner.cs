using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Separation.Columns.Pressures;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.TrueCosts;

namespace Sephex.Synthesis.Planning;

/// <summary>Settles what a problem leaves open about its columns, by quick linear solves.</summary>
internal sealed class ColumnPlanner(Problem problem, IProgress<SynthesisProgress>? progress, CancellationToken stop)
{
    /// <summary>For a solve among a few columns, whose cost is compared with others.</summary>
    private const double Gap = 1e-4;

    /// <summary>
    /// For a solve among all candidates, which only points the way. Its last digits would take most of the time.
    /// </summary>
    private const double RoughGap = 1e-3;

    /// <summary>One is usual. More are needed when a dearer column changes the flowsheet.</summary>
    private const int MostRaises = 6;

    /// <summary>Each halves the step between pressures, which ends at 5%.</summary>
    private const int Refinements = 4;

    /// <summary>In so many of them the whole ladder still competes, so that other cuts may come in.</summary>
    private const int OpenRefinements = 2;

    /// <summary>Only so many units of a flowsheet, the dearest, are given new pressures.</summary>
    private const int MostRefined = 12;

    /// <summary>Of the columns of a flowsheet, one in so many is dropped at a time.</summary>
    private const int ThinningStride = 3;

    /// <summary>
    /// The share by which fewer columns may raise the cost of a linear problem, which is what was asked for.
    /// </summary>
    private const double MostForFewer = 0.03;

    /// <summary>The most candidates on a ladder that a search is given whole: those of about five components.</summary>
    private const int MostForSearch = 150;

    /// <summary>Whether time ran out before a solve, or before its candidates were all designed.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>The plan with the recoveries that the products' purities need.</summary>
    public ColumnPlan WithRecoveries(ColumnPlan plan)
    {
        for (int raise = 0; raise < MostRaises && problem.Products.Any(product => product.Purity is not null); raise++)
        {
            if (
                Try(plan) is not Trial trial
                || PurityNeeds.Raised(problem, plan, trial.Units, trial.Streams) is not ColumnPlan raised
            )
            {
                break;
            }

            plan = raised;
        }

        return plan;
    }

    /// <summary>A plan of a few columns at refined pressures; null when there is no network or no time.</summary>
    /// <param name="ladder">The plan in which each cut has its first pressures.</param>
    public ColumnPlan? Refined(ColumnPlan ladder)
    {
        if (Try(ladder) is not Trial first)
        {
            return null;
        }

        List<Trial> kept = [Thinned(first, ladder)];
        double step = PressureChoice.LadderStep;
        for (int round = 0; round < Refinements; round++)
        {
            step = Math.Sqrt(step);
            ColumnPlan around = WithPressuresAround(Trial.PlanOf(kept[^1].Columns, ladder), kept[^1].Units, step);
            if (Try(around with { HasOnlyItsPressures = round >= OpenRefinements }) is Trial trial)
            {
                kept.Add(Thinned(trial, ladder));
            }
        }

        if (problem.NeedsSearch)
        {
            // The search weighs fixed costs itself, so it gets all that any round kept, and a ladder that is not too
            // large.
            ColumnPlan all = Trial.PlanOf(kept.Prepend(first).SelectMany(trial => trial.Columns), ladder);
            return all with { HasOnlyItsPressures = first.Candidates > MostForSearch };
        }

        double least = kept.Min(trial => trial.Cost);
        Trial best = kept.Where(trial => IsAffordable(trial, least)).MinBy(trial => trial.TrueCost)!;
        return Trial.PlanOf(best.Columns, ladder);
    }

    /// <summary>The plan with further pressures for the cuts of some columns, within two steps of their own.</summary>
    public ColumnPlan WithPressuresAround(ColumnPlan plan, IReadOnlyList<SeparatorUnit> units, double step)
    {
        SeparatorUnit[] dearest = [.. units.OrderByDescending(unit => unit.Cost).Take(MostRefined)];
        foreach (SeparatorUnit column in dearest.Where(unit => unit.Design is not null))
        {
            PressureChoice choice = new(problem, ColumnEnds.Of(problem, column));
            IEnumerable<double> around = choice.Around(column.Design!.Pressure, step, dearest.Except([column]));
            plan = plan.WithPressures(CutName.Of(column), around);
        }

        return plan;
    }

    private bool IsAffordable(Trial trial, double least) =>
        !problem.IsLinear || trial.Cost <= least + (MostForFewer * Math.Abs(least));

    /// <summary>
    /// A linear model takes every pressure that it is offered, each for a trickle. So the most underpriced columns are
    /// dropped for as long as that makes the plant truly cheaper.
    /// </summary>
    private Trial Thinned(Trial rough, ColumnPlan like)
    {
        Trial whole = Try(Trial.PlanOf(rough.Columns, like)) ?? rough;
        Trial trial = whole;
        while (true)
        {
            Trial current = trial;
            IEnumerable<Trial?> thinner = Thinnings(current.Columns)
                .Select(columns => Try(Trial.PlanOf(columns, like)));
            Trial? better = thinner.FirstOrDefault(other =>
                other?.TrueCost < current.TrueCost && IsAffordable(other, whole.Cost)
            );
            if (better is null)
            {
                return trial;
            }

            trial = better;
        }
    }

    /// <summary>Without many, without the smallest, and without the next, as the smallest may be needed.</summary>
    private static IEnumerable<IEnumerable<PlannedUnit>> Thinnings(PlannedUnit[] columns)
    {
        for (int dropped = columns.Length / ThinningStride; dropped > 1; dropped /= 2)
        {
            yield return columns.Skip(dropped);
        }

        foreach (PlannedUnit dropped in columns.Take(2).Where(column => column.Share < 1))
        {
            yield return columns.Except([dropped]);
        }
    }

    /// <summary>Null when there is no network, which the solve itself will explain, or no time.</summary>
    private Trial? Try(ColumnPlan plan)
    {
        if (plan.Time.IsOver)
        {
            WasCutShort = true;
            return null;
        }

        progress?.Report(new SynthesisProgress { Stage = "settling the columns" });
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, plan, stop);
        WasCutShort |= plan.Time.Skipped > 0;
        FastEngine engine = plan.HasOnlyItsPressures ? new(Gap) : new(RoughGap) { IsNarrow = true };
        Design? design = engine.Solve(problem.IsLinear ? task : LinearStandIn.For(task), stop);
        return design?.LowerBound is null ? null : new Trial(problem, design);
    }
}
