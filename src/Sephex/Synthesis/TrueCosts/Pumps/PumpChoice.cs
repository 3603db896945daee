using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Pumps;
using Sephex.Synthesis.TrueCosts.Structure;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Pumps;

/// <summary>Chooses the heat pumps of each flowsheet of a search. Several threads may use it at once.</summary>
/// <param name="task">With the true cost law.</param>
/// <param name="linear">The same with a linear one.</param>
/// <param name="budget">Of the whole search.</param>
internal sealed class PumpChoice(SynthesisTask task, SynthesisTask linear, Budget budget)
{
    /// <summary>So many sets of machines get real exchangers, besides the set of none.</summary>
    private const int MostRivals = 3;

    /// <summary>The most of the time left that a quick choice may take.</summary>
    private const double TimeForQuickChoice = 0.1;

    private readonly Lazy<SketchTerms> terms = new(() => new SketchTerms(task, linear));

    public bool AreOffered => task.Pumps.Count > 0;

    /// <summary>The best machines at the ladder's temperatures.</summary>
    public IReadOnlyList<PumpCandidate> QuicklyFor(Flowsheet flowsheet) =>
        AreOffered
            ? Search(flowsheet, budget.Part(TimeForQuickChoice), polishes: false).FirstOrDefault()?.Machines ?? []
            : [];

    /// <summary>The flowsheet with each of the best sets of machines at refined temperatures, and with none.</summary>
    public IEnumerable<Rival> RivalsOn(Flowsheet flowsheet, Budget time)
    {
        List<PumpSet> sets = Search(flowsheet, time, polishes: true);
        IEnumerable<PumpSet> chosen = sets.Where((set, rank) => rank < MostRivals || set.Machines.Count == 0);
        return chosen.Select(set => new Rival(flowsheet, Estimate: null) { Pumps = set.Machines });
    }

    private List<PumpSet> Search(Flowsheet flowsheet, Budget time, bool polishes)
    {
        SynthesisTask given = linear with { Given = flowsheet };
        ExchangerSettings settings = task.Plant.Problem.Exchangers ?? new();
        PumpSet? Judge(IReadOnlyList<PumpCandidate> offered)
        {
            try
            {
                return settings.Forbidden.Count > 0
                    ? PumpSet.ByLinearModel(given, offered, settings.Cost.FixedCost ?? 0, time.Stop)
                    : PumpSet.ByCascade(terms.Value, flowsheet, offered, time.Stop);
            }
            catch (OperationCanceledException)
            {
                return null;
            }
        }

        return new PumpSearch(PumpLevels.Of(given), Judge, time) { Polishes = polishes }.Run();
    }
}
