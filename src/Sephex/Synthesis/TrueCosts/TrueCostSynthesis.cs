using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Diagnosis;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.TrueCosts.Structure;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>One solve with fixed costs or economies of scale. docs/true-costs.md describes it.</summary>
internal sealed class TrueCostSynthesis
{
    /// <summary>Moves for each stream in the first round of annealing. Each later round has twice those of the last, up to the most.</summary>
    private const long FirstMoves = 25_000,
        MostMoves = 800_000;

    /// <summary>Rounds without a time limit, and the most moves that one of them may have in all.</summary>
    private const int Rounds = 3,
        MostUntimedMoves = 10_000_000;

    private const int Rivals = 4;

    private readonly SynthesisOptions options;
    private readonly IProgress<SynthesisProgress>? progress;
    private readonly Budget budget;
    private readonly SynthesisTask task;
    private readonly SynthesisTask linear;
    private readonly double exchangerFixedCost;
    private double bound;
    private double? best;

    public TrueCostSynthesis(
        Problem problem,
        SynthesisOptions options,
        IProgress<SynthesisProgress>? progress,
        CancellationToken stop
    )
    {
        // A little of the time is kept back for the last refinement.
        (this.options, this.progress, budget) = (options, progress, new Budget(options.TimeLimit * 0.97, stop));
        task =
            options.Model == SynthesisModel.Fast
                ? SynthesisTask.For(problem, Limits.DividerOutlets, stop) with
                {
                    MaxInterval = options.MaxInterval,
                }
                : throw new InvalidInputException(
                    null,
                    "the full model is linear, and this problem has a fixed_cost or an area_exponent",
                    "Use the default model, or remove those keys"
                );
        (linear, exchangerFixedCost) = (CostLaws.Linearised(task), problem.Exchangers?.Cost.FixedCost ?? 0);
    }

    public Network Run()
    {
        Problem problem = task.Plant.Problem;
        Report("choosing separators");
        List<Candidate> candidates = [];
        if (SequentialDesign.CanDiffer(problem) && (options.Sequential || options.CompareWithSequential))
        {
            // The joint solve runs exactly what a sequential one does, so that it can never end dearer.
            candidates.AddRange(
                Sequential(budget.Part(options.Sequential ? 1 : 0.15)) is Candidate found ? [found]
                : options.Sequential ? throw NoNetwork()
                : []
            );
            if (options.Sequential)
            {
                return Finish(
                    candidates[0].Build(),
                    CostLaws.LowerBound(task with { Given = candidates[0].Flowsheet }, budget.Stop)
                ) with
                {
                    Sequential = true,
                };
            }
        }

        double? sequentialCost = candidates.FirstOrDefault()?.Cost;
        bound = Math.Max(bound, CostLaws.LowerBound(task, budget.Stop));
        List<Candidate> joint = Joint(candidates.FirstOrDefault());
        candidates =
            candidates.Count + joint.Count > 0
                ? [.. joint.Concat(candidates).OrderBy(candidate => candidate.Cost)]
                : throw NoNetwork();
        Network[] networks =
        [
            .. Alternatives(candidates[0])
                .Prepend(candidates[0])
                .OrderBy(candidate => candidate.Cost)
                .Select(candidate => Finish(candidate.Build(), bound)),
        ];
        return networks[0] with
        {
            Sequential = options.Sequential,
            SequentialCost = sequentialCost is double cost
                ? Math.Max(NetworkBuilder.Tidy(cost), networks[0].Cost.Total)
                : null,
            Alternatives = [.. networks.Skip(1)],
        };
    }

    private static long MovesOf(Candidate candidate, int round, Budget time) =>
        Math.Min(
            time.IsTimed ? long.MaxValue : MostUntimedMoves,
            candidate.Size * Math.Min(MostMoves, FirstMoves << Math.Min(round, 10)) / (candidate.HasChoices ? 1 : 20)
        );

    private Exception NoNetwork() =>
        budget.Stop.IsCancellationRequested
            ? new OperationCanceledException(budget.Stop)
            : new NoNetworkException(Diagnoser.Causes(linear, budget.Stop));

    private void Report(string stage) =>
        progress?.Report(
            new SynthesisProgress
            {
                Stage = stage,
                Cost = best,
                LowerBound = bound > 0 ? bound : null,
            }
        );

    private Network Finish(Network network, double proven)
    {
        double total = network.Cost.Total;
        double least = Math.Min(NetworkBuilder.Tidy(proven), total);
        return network with
        {
            LowerBound = least,
            Status =
                total - least <= Math.Max(options.Gap, SynthesisOptions.LeastGap) * total
                    ? NetworkStatus.Optimal
                    : NetworkStatus.Feasible,
        };
    }

    private Candidate? Sequential(Budget time)
    {
        Candidate? candidate = Proposals(linear.WithoutHeat(), time.Part(0.3)) is [Proposal cheapest, ..]
            ? Start(cheapest.Flowsheet, flowsMayChange: false)
            : null;

        // If those cannot be heated or cooled, the cheapest that can.
        candidate ??= Proposals(SequentialDesign.WithFreeHeat(linear), time.Part(0.3), 0) is [Proposal servable, ..]
            ? Start(servable.Flowsheet, flowsMayChange: false)
            : null;
        Search(candidate, 0, time);
        return candidate;
    }

    /// <summary>The best proposals get a short search each, and the winner the rest of the effort.</summary>
    private List<Candidate> Joint(Candidate? sequential)
    {
        IEnumerable<Flowsheet> flowsheets =
            task.Superstructure.Roots.Count == 0
                ? [new Flowsheet(task.Superstructure, [], [])]
                : Proposals(linear, budget.Part(0.4), exchangerFixedCost)
                    .Take(task.HasHeat ? Rivals : 1)
                    .Select(proposal => proposal.Flowsheet)
                    .Concat(sequential is null ? [] : [sequential.Flowsheet])
                    .DistinctBy(Proposal.SignatureOf);
        List<Candidate> rivals =
        [
            .. flowsheets.Select(flowsheet => Start(flowsheet, flowsMayChange: true)).OfType<Candidate>(),
        ];
        foreach ((int index, Candidate rival) in rivals.Index())
        {
            Improve(rival, 0, budget.Part(0.4 / (rivals.Count - index)));
        }

        Search(rivals.MinBy(rival => rival.Cost), 1, budget.Part(options.Alternatives > 0 ? 0.5 : 1));
        return rivals;
    }

    private List<Candidate> Alternatives(Candidate chosen)
    {
        StructureSearch search = new(linear, exchangerFixedCost, budget.Part(0.4));
        List<Proposal> proposals = AlternativeSearch.Find(
            chosen.Flowsheet,
            options.Alternatives,
            barred => search.Scale(barred, [], 1, 4),
            budget.Part(0.4)
        );
        List<Candidate> others =
        [
            .. proposals.Select(proposal => Start(proposal.Flowsheet, flowsMayChange: true)).OfType<Candidate>(),
        ];
        foreach ((int index, Candidate other) in others.Index())
        {
            Search(other, 1, budget.Part(1.0 / (others.Count - index)));
        }

        return others;
    }

    private List<Proposal> Proposals(SynthesisTask model, Budget time, double perExchanger = 0)
    {
        if (budget.Stop.IsCancellationRequested)
        {
            return [];
        }

        StructureSearch search = new(model, perExchanger, time);
        if (
            !model.HasHeat
            && task.Superstructure.DividerOutlets <= SeparationMilp.MostOutlets
            && SeparationMilp.Solve(task.Superstructure, options.Gap, budget.Stop) is var (units, proven)
        )
        {
            bound = Math.Max(bound, proven);
            if (search.Propose(UnitKey.Only(units)) is Proposal exact)
            {
                return [exact];
            }
        }

        try
        {
            return search.Run();
        }
        catch (OperationCanceledException) when (best is not null)
        {
            return [];
        }
    }

    /// <summary>The linear model's exchangers for a flowsheet; null when it has none, or there was no time to find them.</summary>
    private Candidate? Start(Flowsheet flowsheet, bool flowsMayChange)
    {
        try
        {
            // Once stopped, the first flowsheet still gets its exchangers, so that there is a network to return.
            CancellationToken stop = best is null && flowsheet.Streams.Count > 0 ? CancellationToken.None : budget.Stop;
            Design? design = new FastEngine(0.02).Solve(linear with { Given = flowsheet }, stop);
            Candidate? candidate = design is null
                ? null
                : new Candidate(task.Plant, design, linear.Plant.Carriers, flowsMayChange, (ulong)options.Seed);
            best = candidate is null ? best : Math.Min(best ?? double.PositiveInfinity, candidate.Cost);
            return candidate;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private void Search(Candidate? candidate, int firstRound, Budget time)
    {
        for (
            int round = firstRound;
            candidate?.Size > 0
                && (time.IsTimed ? time.Spent < 0.98 || round == firstRound : round < Rounds)
                && !time.Stop.IsCancellationRequested;
            round++
        )
        {
            Improve(candidate, round, time);
        }
    }

    private void Improve(Candidate candidate, int round, Budget time)
    {
        Report("designing exchangers");
        candidate.Improve(MovesOf(candidate, round, time), time);
        best = Math.Min(best ?? double.PositiveInfinity, candidate.Cost);
    }
}
