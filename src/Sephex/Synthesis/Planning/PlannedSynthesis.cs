using System.Diagnostics;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.Linear.Full;
using Sephex.Synthesis.Pumps;
using Sephex.Synthesis.TrueCosts;
using Sephex.Text;

namespace Sephex.Synthesis.Planning;

/// <summary>One solve, with the steps around it that open pressures and purities need.</summary>
internal sealed class PlannedSynthesis(
    Problem problem,
    SynthesisOptions options,
    IProgress<SynthesisProgress>? progress,
    CancellationToken stop
)
{
    /// <summary>The share of the time left that a solve may take, when another may have to follow.</summary>
    private const double TimeBeforeAnother = 0.7;

    /// <summary>The share of the time that the plant without compressors may take before a search with them.</summary>
    private const double TimeWithoutCompressors = 0.3;

    private const int MostSolvesForPurity = 5;

    /// <summary>The factors by which the pressures of a searched network are moved.</summary>
    private static readonly double[] PolishingSteps = [1.3, 1.1];

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly ColumnPlanner planner = new(problem, progress, stop);

    public DesignTime Time { get; } = new(options.TimeLimit);

    /// <summary>
    /// A sequential design chooses its columns with no thought of heat, and so from the first pressures.
    /// </summary>
    private bool RefinesPressures =>
        problem is { HasHeat: true, Columns.ChoosesPressures: true } && !options.Sequential;

    public Network Run()
    {
        if (options.Model == SynthesisModel.Full)
        {
            FullEngine.RefuseHeatPumps(problem, remedy: "Use the default model, or remove that key");
            return SolveAsPlanned();
        }

        return PumpAnswer.WithItsLimits(problem, problem.OffersCompressors ? SolveWithCompressors() : SolveAsPlanned());
    }

    /// <summary>The plant without them is solved too, unless one search covers both.</summary>
    private Network SolveWithCompressors()
    {
        if (!problem.NeedsSearch)
        {
            Network network = SolveAsPlanned();
            return PumpAnswer.NoDearerThan(network, SolveWithoutCompressors(shareOfTime: 1));
        }

        // A search may miss a linear optimum, and the pressures or separators that suit a machine may lead it astray.
        bool mayStray = RefinesPressures || (problem.HeatPumps.Count > 0 && problem.Feeds.Count > 0);
        if (!mayStray && problem.WithoutCompressors().NeedsSearch)
        {
            return SolveAsPlanned();
        }

        // A search spends all of its time, so it comes last.
        Network? without = SolveWithoutCompressors(TimeWithoutCompressors);
        try
        {
            return PumpAnswer.NoDearerThan(SolveAsPlanned(), without);
        }
        catch (OperationCanceledException) when (without is not null)
        {
            return WithoutProof(without, "left heat pumps and compressors untried");
        }
    }

    /// <summary>Null when there is no network without them, or no time.</summary>
    private Network? SolveWithoutCompressors(double shareOfTime)
    {
        if (stop.IsCancellationRequested)
        {
            return null;
        }

        SynthesisOptions how = WithTimeLeft(options, shareOfTime) with { Alternatives = 0 };
        try
        {
            return new PlannedSynthesis(problem.WithoutCompressors(), how, progress: null, stop).Run();
        }
        catch (Exception error)
            when (error is OperationCanceledException or LimitReachedException or NoNetworkException)
        {
            return null;
        }
    }

    private Network SolveAsPlanned()
    {
        ColumnPlan plan = new() { Time = Time };
        if (!problem.HasOpenColumns)
        {
            return Solve(plan, WithTimeLeft(options, share: 1));
        }

        Network network = SettleAndSolve(plan);
        bool isUnsettled = RefinesPressures && planner.WasCutShort;
        return isUnsettled ? WithoutProof(network, "ended the choice of pressures early") : network;
    }

    /// <summary>A column that was passed over might have been better, so no bound holds.</summary>
    private static Network WithoutProof(Network network, string whatTimeDid) =>
        network with
        {
            Status = NetworkStatus.Feasible,
            LowerBound = null,
            SequentialCost = null,
            Warnings = [.. network.Warnings, $"the time limit {whatTimeDid}, so more time may find a cheaper network"],
            Alternatives = [.. network.Alternatives.Select(other => WithoutProof(other, whatTimeDid))],
        };

    private Network SettleAndSolve(ColumnPlan plan)
    {
        plan = planner.WithRecoveries(plan);
        ColumnPlan? refined = RefinesPressures ? planner.Refined(plan) : null;
        if (refined is null)
        {
            return SolveToPurity(plan, options);
        }

        if (!problem.NeedsSearch)
        {
            return WithComparison(SolveToPurity(refined, options with { CompareWithSequential = false }), plan);
        }

        Network searched = SolveToPurity(refined, options);
        return Time.Skipped == 0 ? Polished(searched, plan) : searched;
    }

    /// <summary>The plan's recoveries nearly always serve, but they were settled on another flowsheet.</summary>
    private Network SolveToPurity(ColumnPlan plan, SynthesisOptions how)
    {
        for (int solve = 0; solve < MostSolvesForPurity; solve++)
        {
            Network network = Solve(plan, WithTimeLeft(how, TimeBeforeAnother));
            if (PurityNeeds.AreMet(problem, network))
            {
                return network;
            }

            foreach (Network spoilt in network.Alternatives.Prepend(network))
            {
                plan = PurityNeeds.Raised(problem, plan, spoilt.Separators, spoilt.Streams) ?? plan;
            }
        }

        throw new LimitReachedException(
            "No network with the products' purities was found, "
                + $"after raising the recoveries {MostSolvesForPurity} times. "
                + "Ask for a lower purity, or give the columns a higher recovery to start from."
        );
    }

    private Network WithComparison(Network joint, ColumnPlan ladder)
    {
        Network? sequential = options.CompareWithSequential
            ? TrySolve(ladder, options with { Sequential = true })
            : null;
        if (sequential is not { Status: NetworkStatus.Optimal })
        {
            return joint;
        }

        // The two have other candidates, so by a little the sequential design may be the better.
        Network best =
            sequential.Cost.Total < joint.Cost.Total
                ? sequential with
                {
                    Sequential = false,
                    Status = NetworkStatus.Feasible,
                    LowerBound = null,
                }
                : joint;
        return best with { SequentialCost = sequential.Cost.Total };
    }

    private SynthesisOptions WithTimeLeft(SynthesisOptions how, double share)
    {
        if (options.TimeLimit is not TimeSpan limit)
        {
            return how;
        }

        TimeSpan left = limit - Stopwatch.GetElapsedTime(start);
        return how with { TimeLimit = left > TimeSpan.Zero ? share * left : TimeSpan.Zero };
    }

    private Network Solve(ColumnPlan plan, SynthesisOptions how)
    {
        Time.Skipped = 0;
        Network network = problem.NeedsSearch
            ? new TrueCostSynthesis(problem, how, progress, plan, stop).Run()
            : new LinearSynthesis(problem, how, progress, plan, stop).Run();
        string untried = Wording.Count(Time.Skipped, "candidate column");
        return Time.Skipped > 0 ? WithoutProof(network, $"left {untried} untried") : network;
    }

    /// <summary>Searches again among the network's own cuts, at pressures near its own.</summary>
    private Network Polished(Network network, ColumnPlan plan)
    {
        ColumnPlan near = ColumnPlan.AsGiven with { Recoveries = plan.Recoveries, HasOnlyItsPressures = true };
        near = near.WithPressuresOf(network.Separators);
        if (near.Pressures.IsEmpty)
        {
            return network;
        }

        foreach (double step in PolishingSteps)
        {
            near = planner.WithPressuresAround(near, network.Separators, step);
        }

        Network? other = TrySolve(near, options);
        if (other is null || other.Cost.Total >= network.Cost.Total)
        {
            return network;
        }

        // Each bound holds for its own candidates only, and this network is not among those of the first.
        return other with
        {
            Status = NetworkStatus.Feasible,
            LowerBound = null,
            SequentialCost = network.SequentialCost,
            Alternatives = network.Alternatives,
        };
    }

    /// <summary>A further solve, which may fail: null when it has no network with the purities.</summary>
    private Network? TrySolve(ColumnPlan plan, SynthesisOptions how)
    {
        try
        {
            Network network = Solve(
                plan,
                WithTimeLeft(how, share: 1) with
                {
                    Alternatives = 0,
                    CompareWithSequential = false,
                }
            );
            return PurityNeeds.AreMet(problem, network) ? network : null;
        }
        catch (Exception error)
            when (error is OperationCanceledException or LimitReachedException or NoNetworkException)
        {
            return null;
        }
    }
}
