using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Diagnosis;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.Pumps;
using Sephex.Synthesis.TrueCosts.Pumps;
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
    private const double TimeForFlowsheets = 0.5;
    private const double TimeForRace = 0.5;
    private const double TimeForPumps = 0.3;
    private const double TimeForAlternativeFlowsheets = 0.4;
    private const double TimeForWinnerBeforeAlternatives = 0.5;

    // Rounds of annealing are counted from 0, and grow longer.
    private const int ShortRound = 0;
    private const int FirstLongRound = 1;

    /// <summary>Rounds of slope scaling for each set of barred units.</summary>
    private const int ScalingRoundsForAlternatives = 4;

    /// <summary>The linear exchangers are only where the search starts.</summary>
    private const double StartingGap = 0.02;

    /// <summary>
    /// The annealing's answer depends on where it starts, by about 1% at forty streams. Up to this size a plain start
    /// is quick enough, and a plant and a seed keep the answer that they have always had.
    /// </summary>
    private const int MostStreamsForPlainStart = 50;

    private readonly SynthesisOptions options;
    private readonly IProgress<SynthesisProgress>? progress;
    private readonly Budget budget;
    private readonly SynthesisTask task;

    /// <summary>The same task with a linear cost law.</summary>
    private readonly SynthesisTask linear;

    private readonly FlowsheetChoice choice;
    private readonly PumpChoice pumps;

    /// <summary>Minus infinity while there is none.</summary>
    private double bound;

    /// <summary>Null until there is a network.</summary>
    private double? bestCost;

    public TrueCostSynthesis(
        Problem problem,
        SynthesisOptions options,
        IProgress<SynthesisProgress>? progress,
        ColumnPlan plan,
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
        task = SynthesisTask.For(problem, Limits.DividerOutlets, plan, stop) with { MaxInterval = options.MaxInterval };
        linear = LinearStandIn.For(task);
        pumps = new PumpChoice(task, linear, budget);
        choice = new FlowsheetChoice(task, linear, pumps, options, RaiseBound);
        bound = task.LeastCost;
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

        Candidate leader = WithBestPumps(ChooseFlowsheet(quick, sequential), flowsMayChange: true, budget);
        double timeForWinner = options.Alternatives > 0 ? TimeForWinnerBeforeAlternatives : 1;
        Search(leader, FirstLongRound, budget.Part(timeForWinner));
        Candidate?[] candidates = [leader, sequential, quick];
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
        candidate = candidate is null ? null : WithBestPumps(candidate, flowsMayChange: false, time);
        Search(candidate, ShortRound, time);
        return candidate is { HasNetwork: true } ? candidate : null;
    }

    private Candidate? StartCheapest(SynthesisTask separation, Budget time)
    {
        Flowsheet? cheapest = choice.CheapestSeparators(separation, time.Part(TimeForSequentialSeparators));
        return cheapest is null ? null : Start(cheapest, flowsMayChange: false, budget.Stop);
    }

    /// <summary>The flowsheet that is cheapest after a short search for its exchangers.</summary>
    private Candidate ChooseFlowsheet(Candidate quick, Candidate? sequential)
    {
        if (!HasFeeds)
        {
            // There is only the one.
            Improve(quick, ShortRound, budget.Part(TimeForRace));
            return quick;
        }

        // Without heat there are no exchangers to design, so nothing else needs time.
        bool isLastStep = !task.HasHeat && options.Alternatives == 0;
        Budget time = budget.Part(isLastStep ? 1 : TimeForFlowsheets);
        Report("choosing separators");
        IEnumerable<Rival> rivals = choice.Rivals((sequential ?? quick).Flowsheet, time);

        Report("designing exchangers");
        Race race = new(rival => TryStart(rival, flowsMayChange: true, budget.Stop), NoteLeader);
        return race.Run(rivals, budget.Part(TimeForRace)) ?? quick;
    }

    /// <summary>The same flowsheet with other heat pumps, where a race shows that to be cheaper.</summary>
    private Candidate WithBestPumps(Candidate candidate, bool flowsMayChange, Budget time)
    {
        if (!pumps.AreOffered || time.IsOver)
        {
            return candidate;
        }

        Report("choosing heat pumps");
        IEnumerable<Rival> rivals = pumps.RivalsOn(candidate.Flowsheet, time.Part(TimeForPumps));
        Race race = new(rival => TryStart(rival, flowsMayChange, budget.Stop), NoteLeader);
        Candidate? winner = race.Run(rivals, time.Part(TimeForRace));
        return winner?.Cost < candidate.Cost ? winner : candidate;
    }

    private List<Candidate> SearchAlternatives(Candidate chosen)
    {
        Budget time = budget.Part(TimeForAlternativeFlowsheets);
        Proposer proposer = new(linear, choice.ExchangerFixedCost, time);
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

    private List<Candidate> StartAll(IEnumerable<Flowsheet> flowsheets) =>
        [.. flowsheets.Select(flowsheet => Start(flowsheet, flowsMayChange: true, budget.Stop)).OfType<Candidate>()];

    /// <summary>A flowsheet with linear exchangers; null when it has none, or there was no time to find them.</summary>
    private Candidate? Start(Flowsheet flowsheet, bool flowsMayChange, CancellationToken stop)
    {
        Candidate? candidate = TryStart(new Rival(flowsheet, Estimate: null), flowsMayChange, stop);
        if (candidate is not null)
        {
            NoteCostOf(candidate);
        }

        return candidate;
    }

    /// <summary>The same without a note of its cost, so that several threads may use it.</summary>
    private Candidate? TryStart(Rival rival, bool flowsMayChange, CancellationToken stop)
    {
        try
        {
            Problem problem = task.Plant.Problem;
            bool isSmallPlant = problem.Feeds.Count == 0 && problem.Streams.Count <= MostStreamsForPlainStart;
            FastEngine engine = new(StartingGap) { StartsPlain = isSmallPlant };
            SynthesisTask given = linear with { Given = rival.Flowsheet };
            Design? design = engine.Solve(
                given with
                {
                    Pumps = rival.Pumps ?? pumps.QuicklyFor(rival.Flowsheet),
                },
                stop
            );
            if (design is null && pumps.AreOffered && rival.Pumps is null)
            {
                // The estimate has missed something that the linear model knows.
                design = new PumpEngine(engine).Solve(given, stop);
            }

            if (design is null)
            {
                return null;
            }

            return new Candidate(task.Plant, design, linear.Plant.Carriers, flowsMayChange, (ulong)options.Seed);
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
        candidate.Improve(SearchEffort.MovesInRound(candidate, round, time), time);
        NoteCostOf(candidate);
    }

    private void NoteLeader(Candidate leader)
    {
        NoteCostOf(leader);
        Report("designing exchangers");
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
        if (pumps.AreOffered || double.IsNegativeInfinity(proven))
        {
            return network;
        }

        double least = ProvenBound.Checked(Noise.Tidy(proven), network.Cost.Total, Scales.Of(linear));
        return network with { LowerBound = least, Status = NetworkBuilder.StatusOf(network, least, options.Gap) };
    }

    private void Report(string stage) =>
        progress?.Report(
            new SynthesisProgress
            {
                Stage = stage,
                Cost = bestCost,
                LowerBound = bound > task.LeastCost ? bound : null,
            }
        );
}
