using Sephex.Separation;
using Sephex.Synthesis.Pumps;
using Sephex.Synthesis.TrueCosts.Pumps;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>A flowsheet that is worth real exchangers. One from the linear model has no estimate.</summary>
internal sealed record Rival(Flowsheet Flowsheet, double? Estimate)
{
    /// <summary>The heat pumps that it may use; null when they are still to be chosen.</summary>
    public IReadOnlyList<PumpCandidate>? Pumps { get; init; }
}

/// <summary>Chooses the flowsheets of one solve, before any exchanger is designed.</summary>
/// <param name="task">With the true cost law.</param>
/// <param name="linear">The same with a linear one.</param>
/// <param name="pumps">Chooses the heat pumps that sketches may use.</param>
/// <param name="options">For the gap and the seed.</param>
/// <param name="raiseBound">Is told of each bound on the cost that is proven on the way.</param>
internal sealed class FlowsheetChoice(
    SynthesisTask task,
    SynthesisTask linear,
    PumpChoice pumps,
    SynthesisOptions options,
    Action<double> raiseBound
)
{
    // The share of the time that is still left which each part may spend.
    private const double TimeForExactChoice = 0.8;
    private const double TimeForProposalsWithoutHeat = 0.8;
    private const double TimeForProposalsWithHeat = 0.4;

    /// <summary>The linear model's best proposals, which start the search and are rivals themselves.</summary>
    private const int MostProposals = 4;

    /// <summary>Holds for the separators alone, and so for a whole problem in which nothing is sold.</summary>
    private double provenBound;

    public double ExchangerFixedCost => task.Plant.Problem.Exchangers?.Cost.FixedCost ?? 0;

    /// <summary>A sketch knows no forbidden match, and a search in part of a superstructure misses the rest.</summary>
    private bool SketchesMayMiss =>
        task.Plant.Problem.Exchangers?.Forbidden.Count > 0 || !UnitPool.CanHoldAllOf(task.Superstructure);

    /// <summary>The cheapest separators of a model in which heat costs nothing; null if none were found.</summary>
    public Flowsheet? CheapestSeparators(SynthesisTask separation, Budget time) =>
        ProposeThoroughly(separation, perExchanger: 0, time).FirstOrDefault()?.Flowsheet;

    /// <summary>
    /// The linear model's proposals and <paramref name="known"/>, and then what the search found, by its estimates.
    /// </summary>
    public IEnumerable<Rival> Rivals(Flowsheet known, Budget time)
    {
        List<Proposal> proposals = Propose(time);
        IEnumerable<Flowsheet> best = proposals.Take(MostProposals).Select(proposal => proposal.Flowsheet);
        Flowsheet[] starts = [.. best.Append(known).DistinctBy(Proposal.SignatureOf)];
        Rival[] rivals = Array.ConvertAll(starts, flowsheet => new Rival(flowsheet, Estimate: null));
        bool hasChoice = task.Superstructure.Mixtures.Sum(mixture => mixture.Cuts.Length) > 1;
        if (!hasChoice || IsProvenBest(proposals) || time.IsOver)
        {
            return rivals;
        }

        UnitPool pool = new(task, [known, .. proposals.Select(proposal => proposal.Flowsheet)]);
        SketchTerms terms = new(task, linear) { Pumps = [.. starts.SelectMany(pumps.QuicklyFor).Distinct()] };
        FlowsheetSearch search = new(pool, terms, (ulong)options.Seed, time);
        List<Sketch> sketches = search.Run(starts);
        Rival AsRival(Sketch sketch) => new(sketch.ToFlowsheet(pool.Superstructure), sketch.Estimate);

        return rivals.Concat(sketches.Select(AsRival));
    }

    /// <summary>Without heat an estimate is the true cost.</summary>
    private bool IsProvenBest(List<Proposal> proposals)
    {
        if (task.HasHeat || proposals.Count == 0)
        {
            return false;
        }

        double cost = proposals[0].Estimate;
        return cost - provenBound <= Math.Max(options.Gap, SynthesisOptions.LeastGap) * cost;
    }

    /// <summary>Cheapest first.</summary>
    private List<Proposal> Propose(Budget time)
    {
        if (!task.HasHeat)
        {
            return ProposeThoroughly(linear, perExchanger: 0, time.Part(TimeForProposalsWithoutHeat));
        }

        Budget part = time.Part(TimeForProposalsWithHeat);
        return SketchesMayMiss ? ProposeThoroughly(linear, ExchangerFixedCost, part) : ProposeOnce(part);
    }

    /// <summary>The linear answer, which is a good start where fixed costs are small.</summary>
    private List<Proposal> ProposeOnce(Budget time)
    {
        using CancellationTokenSource alarm = time.StartAlarm();
        Proposer proposer = new(linear, ExchangerFixedCost, new Budget(time: null, alarm.Token));
        try
        {
            proposer.ScaleSlopes(isBarred: _ => false, rounds: 1);
            return proposer.CheapestFirst();
        }
        catch (OperationCanceledException)
        {
            return [];
        }
    }

    /// <summary>Cheapest first. <paramref name="perExchanger"/> is the fixed cost that an exchanger counts.</summary>
    private List<Proposal> ProposeThoroughly(SynthesisTask model, double perExchanger, Budget time)
    {
        if (time.Stop.IsCancellationRequested)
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

        provenBound = Math.Max(provenBound, choice.LowerBound);
        raiseBound(choice.LowerBound + task.LeastCost);
        return proposer.ProposeWithOnly(choice.Units);
    }
}
