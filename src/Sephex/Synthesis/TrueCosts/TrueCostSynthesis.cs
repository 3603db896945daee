using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Diagnosis;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.TrueCosts.Structure;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>One solve with fixed costs or economies of scale. docs/true-costs.md describes it.</summary>
internal sealed class TrueCostSynthesis
{
    /// <summary>The share of a time limit that is planned. The rest is kept back for the last refinement.</summary>
    private const double PlannedTime = 0.97;

    // The share of the time that is still left which each part may spend.
    private const double TimeForComparison = 0.15;
    private const double TimeForSequentialSeparators = 0.3;
    private const double TimeForProposals = 0.4;
    private const double TimeForRivals = 0.4;
    private const double TimeForWinnerBeforeAlternatives = 0.5;

    /// <summary>The share of the time for separators after which the mixed-integer program gives way.</summary>
    private const double TimeForExactChoice = 0.8;

    /// <summary>The proposals that get a short search each.</summary>
    private const int Rivals = 4;

    // Rounds of annealing are counted from 0, and grow longer.
    private const int ShortRound = 0;
    private const int FirstLongRound = 1;

    /// <summary>Rounds of slope scaling for each set of barred units.</summary>
    private const int ScalingRoundsForAlternatives = 4;

    /// <summary>The linear exchangers are only where the search starts.</summary>
    private const double StartingGap = 0.02;

    private readonly SynthesisOptions options;
    private readonly IProgress<SynthesisProgress>? progress;
    private readonly Budget budget;
    private readonly SynthesisTask task;

    /// <summary>The same task with a linear cost law.</summary>
    private readonly SynthesisTask linear;

    private readonly double exchangerFixedCost;
    private double bound;

    /// <summary>Null until there is a network.</summary>
    private double? bestCost;

    public TrueCostSynthesis(
        Problem problem,
        SynthesisOptions options,
        IProgress<SynthesisProgress>? progress,
        DesignTime designTime,
        CancellationToken stop
    )
    {
        SplitLimit.RefuseFullModel(problem, options);
        if (options.Model != SynthesisModel.Fast)
        {
            throw new InvalidInputException(
                null,
                "the full model is linear, and this problem has a fixed_cost or an area_exponent",
                "Use the default model, or remove those keys"
            );
        }

        this.options = options;
        this.progress = progress;
        budget = new Budget(options.TimeLimit * PlannedTime, stop);
        task = SynthesisTask.For(problem, Limits.DividerOutlets, designTime, stop) with
        {
            MaxInterval = options.MaxInterval,
        };
        linear = LinearStandIn.For(task);
        exchangerFixedCost = problem.Exchangers?.Cost.FixedCost ?? 0;
    }

    private bool HasFeeds => task.Superstructure.Roots.Count > 0;

    public Network Run()
    {
        Report("choosing separators");
        Candidate quick = QuickNetwork();
        Report("choosing separators");
        bool canDiffer = SequentialDesign.CanDiffer(task.Plant.Problem);
        if (canDiffer && options.Sequential)
        {
            return SolveSequentially(quick);
        }

        // The joint solve runs exactly what a sequential one does, so that it can never end dearer.
        bool compares = canDiffer && options.CompareWithSequential;
        Candidate? sequential = compares ? SearchSequentially(budget.Part(TimeForComparison)) : null;
        return SolveJointly(quick, sequential);
    }

    /// <summary>
    /// A network before anything that may take long, so that a time limit or Ctrl-C has one to return. Its separators
    /// are the linear model's cheapest, or if those cannot be heated or cooled, the cheapest that can.
    /// </summary>
    private Candidate QuickNetwork()
    {
        Candidate? quick;
        if (HasFeeds)
        {
            quick = StartQuickly(linear.WithoutHeat());
            quick ??= task.HasHeat ? StartQuickly(SequentialDesign.WithFreeHeat(linear)) : null;

            // Free area may have led to a flowsheet that needs an exchanger with no driving force.
            quick ??= task.HasHeat ? StartQuickly(linear) : null;
        }
        else
        {
            quick = Start(new Flowsheet(task.Superstructure, [], []), flowsMayChange: true, budget.Stop);
        }

        if (quick is null)
        {
            budget.Stop.ThrowIfCancellationRequested();
            throw new NoNetworkException(Diagnoser.Causes(linear, budget.Stop));
        }

        return quick;
    }

    private Candidate? StartQuickly(SynthesisTask separation)
    {
        Proposer proposer = new(separation, exchangerFixedCost: 0, budget);
        if (proposer.ScaleSlopes(isBarred: _ => false, rounds: 1) is not Proposal proposal)
        {
            return null;
        }

        // Even once stopped, this flowsheet gets its exchangers.
        return Start(proposal.Flowsheet, flowsMayChange: false, CancellationToken.None);
    }

    private Network SolveSequentially(Candidate quick)
    {
        Candidate found = SearchSequentially(budget.Part(1)) ?? quick;
        double proven = TrueCostBound.Of(task with { Given = found.Flowsheet }, budget.Stop);
        return Finish(found, proven) with { Sequential = true };
    }

    private Network SolveJointly(Candidate quick, Candidate? sequential)
    {
        RaiseBound(TrueCostBound.Of(task, budget));

        // Without feeds there is only the one flowsheet.
        List<Candidate> rivals = HasFeeds ? StartAll(RivalFlowsheets(sequential)) : [quick];
        SearchRivals(rivals);
        Candidate?[] candidates = [.. rivals, sequential, quick];
        Candidate winner = candidates.OfType<Candidate>().MinBy(candidate => candidate.Cost)!;

        List<Candidate> finalists = [winner, .. SearchAlternatives(winner)];
        Network[] networks = [.. finalists.OrderBy(finalist => finalist.Cost).Select(found => Finish(found, bound))];
        Network best = networks[0] with { Sequential = options.Sequential, Alternatives = [.. networks.Skip(1)] };
        if (sequential is null)
        {
            return best;
        }

        // The two costs are rounded in different ways, which must not make the joint one look dearer.
        return best with
        {
            SequentialCost = Math.Max(Noise.Tidy(sequential.Cost), best.Cost.Total),
        };
    }

    /// <summary>The cheapest separators, or if those cannot be heated or cooled, the cheapest that can.</summary>
    private Candidate? SearchSequentially(Budget time)
    {
        Candidate? candidate = StartCheapest(linear.WithoutHeat(), time);
        candidate ??= StartCheapest(SequentialDesign.WithFreeHeat(linear), time);
        Search(candidate, ShortRound, time);
        return candidate is { HasNetwork: true } ? candidate : null;
    }

    private Candidate? StartCheapest(SynthesisTask separation, Budget time)
    {
        List<Proposal> proposals = Propose(separation, perExchanger: 0, time.Part(TimeForSequentialSeparators));
        return proposals.Count == 0 ? null : Start(proposals[0].Flowsheet, flowsMayChange: false, budget.Stop);
    }

    /// <summary>The best proposals get a short search each, and the winner the rest of the effort.</summary>
    private void SearchRivals(List<Candidate> rivals)
    {
        for (int index = 0; index < rivals.Count; index++)
        {
            int waiting = rivals.Count - index;
            Improve(rivals[index], ShortRound, budget.Part(TimeForRivals / waiting));
        }

        double timeForWinner = options.Alternatives > 0 ? TimeForWinnerBeforeAlternatives : 1;
        Search(rivals.MinBy(rival => rival.Cost), FirstLongRound, budget.Part(timeForWinner));
    }

    private IEnumerable<Flowsheet> RivalFlowsheets(Candidate? sequential)
    {
        // Without heat an estimate is the true cost, so only the first proposal matters, and nothing else needs time.
        int rivals = task.HasHeat ? Rivals : 1;
        bool isLastStep = !task.HasHeat && options.Alternatives == 0;
        Budget time = budget.Part(isLastStep ? 1 : TimeForProposals);
        List<Proposal> proposals = Propose(linear, exchangerFixedCost, time);
        List<Flowsheet> flowsheets = [.. proposals.Take(rivals).Select(proposal => proposal.Flowsheet)];
        if (sequential is not null)
        {
            flowsheets.Add(sequential.Flowsheet);
        }

        return flowsheets.DistinctBy(Proposal.SignatureOf);
    }

    private List<Candidate> SearchAlternatives(Candidate chosen)
    {
        Budget time = budget.Part(TimeForProposals);
        Proposer proposer = new(linear, exchangerFixedCost, time);
        AlternativeSearch search = new(isBarred => proposer.ScaleSlopes(isBarred, ScalingRoundsForAlternatives), time);
        List<Proposal> proposals = search.Find(chosen.Flowsheet, options.Alternatives);
        List<Candidate> others = StartAll(proposals.Select(proposal => proposal.Flowsheet));
        for (int index = 0; index < others.Count; index++)
        {
            int waiting = others.Count - index;
            Search(others[index], FirstLongRound, budget.Part(1.0 / waiting));
        }

        return others.FindAll(other => other.HasNetwork);
    }

    /// <summary>Cheapest first. <paramref name="perExchanger"/> is the fixed cost that an exchanger counts.</summary>
    private List<Proposal> Propose(SynthesisTask model, double perExchanger, Budget time)
    {
        if (budget.Stop.IsCancellationRequested)
        {
            return [];
        }

        Proposer proposer = new(model, perExchanger, time);
        Budget timeForExact = time.Part(TimeForExactChoice);
        Proposal? exact = model.HasHeat ? null : ProposeExactly(proposer, timeForExact);
        if (exact is not null && !timeForExact.IsOver)
        {
            return [exact];
        }

        // What a program that was cut short had found stays among the proposals.
        try
        {
            return new StructureSearch(proposer, time).Run();
        }
        catch (OperationCanceledException)
        {
            return [];
        }
    }

    /// <summary>The cheapest separators, heat aside, by a mixed-integer program. Null where that cannot tell.</summary>
    private Proposal? ProposeExactly(Proposer proposer, Budget time)
    {
        using CancellationTokenSource alarm = time.StartAlarm();
        if (SeparationMilp.Solve(task.Superstructure, options.Gap, alarm.Token) is not UnitChoice choice)
        {
            return null;
        }

        RaiseBound(choice.LowerBound);
        return proposer.ProposeWithOnly(choice.Units);
    }

    private List<Candidate> StartAll(IEnumerable<Flowsheet> flowsheets) =>
        [.. flowsheets.Select(flowsheet => Start(flowsheet, flowsMayChange: true, budget.Stop)).OfType<Candidate>()];

    /// <summary>A flowsheet with linear exchangers; null when it has none, or there was no time to find them.</summary>
    private Candidate? Start(Flowsheet flowsheet, bool flowsMayChange, CancellationToken stop)
    {
        try
        {
            if (new FastEngine(StartingGap).Solve(linear with { Given = flowsheet }, stop) is not Design design)
            {
                return null;
            }

            Candidate candidate = new(task.Plant, design, linear.Plant.Carriers, flowsMayChange, (ulong)options.Seed);
            NoteCostOf(candidate);
            return candidate;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Rounds of annealing until the effort is spent, and at least one unless it is stopped.</summary>
    private void Search(Candidate? candidate, int firstRound, Budget time)
    {
        if (candidate is null || candidate.Size == 0)
        {
            return;
        }

        for (int round = firstRound; !time.Stop.IsCancellationRequested; round++)
        {
            Improve(candidate, round, time);
            if (!SearchEffort.Allows(round + 1, time))
            {
                return;
            }
        }
    }

    private void Improve(Candidate candidate, int round, Budget time)
    {
        Report("designing exchangers");
        candidate.Improve(SearchEffort.MovesOf(candidate, round, time), time);
        NoteCostOf(candidate);
    }

    private void NoteCostOf(Candidate candidate)
    {
        if (candidate.HasNetwork)
        {
            bestCost = Math.Min(bestCost ?? double.PositiveInfinity, candidate.Cost);
        }
    }

    private void RaiseBound(double proven) => bound = Math.Max(bound, proven);

    private Network Finish(Candidate candidate, double proven)
    {
        Network network = candidate.Build();
        double total = network.Cost.Total;
        double least = ProvenBound.Checked(Noise.Tidy(proven), total, Scales.Of(linear));
        bool isOptimal = total - least <= Math.Max(options.Gap, SynthesisOptions.LeastGap) * total;
        return network with { LowerBound = least, Status = isOptimal ? NetworkStatus.Optimal : NetworkStatus.Feasible };
    }

    private void Report(string stage) =>
        progress?.Report(
            new SynthesisProgress
            {
                Stage = stage,
                Cost = bestCost,
                LowerBound = bound > 0 ? bound : null,
            }
        );
}
